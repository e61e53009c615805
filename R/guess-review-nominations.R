# This file reviews the ties of a nomination list for signs that a guess was wrong. The checks only
# warn or inform, and never change the network.

review_nominations <- function(ties, table, reading, spec) {
  egos <- text_of(table$columns[[table$ids[1]]])
  keys <- do.call(paste, c(list(egos), lapply(table$columns[table$names %in% spec$by], as_label)))
  twice <- if (!is.null(headings(table))) setdiff(egos[duplicated(keys)], c("", NA, spec$na))
  names <- table$names[table$ids]
  # Columns that are only numbered may be questions, each of which has a row for every answer.
  is_pooled <- pools_questions(reading) || length(twice) > 0 && !isTRUE(reading$is_named)
  if (is_pooled && !is_given(spec, "columns")) {
    warn(c(
      "The nominations in {some_of(names[-1])} were pooled into one network.",
      i = "For one question, set {.code columns = {deparse1(names[1:2])}}.",
      i = "To pool them without this warning, give the ego's column and these as {.arg columns}."
    ))
  } else if (length(twice) > 0) {
    warn(c(
      "The ego {some_of(twice)} has two rows or more, which were merged into one person.",
      i = "If ids recur between schools or waves, separate them with {.fn slice_network}."
    ))
  }
  named <- ties$vertex$name[ties$to]
  if (all(is.null(reading$is_given), length(egos) > 1, length(named) > 0, !named %in% egos)) {
    warn(c(
      "None of the nominees has a row, and the nominations join two separate sets of ids.",
      i = "If the ids differ in spelling, fix them. If not, set {.code read_network(columns = )}."
    ))
  }
  again <- setdiff(named[duplicated(pair_key(ties$line, ties$to, ties$n))], egos)
  if (length(again) > 0) {
    warn(c(
      "One person names {some_of(again)} more than once.",
      i = "If that answer is a code for nobody, give it as {.arg na}."
    ))
  }
  mention_choice_of_nominees(reading, egos)
}

# Tells the user which columns were taken as nominees if that was a guess, or if another series of
# columns also names egos. A survey may, for example, ask for enemies as well as friends.
mention_choice_of_nominees <- function(reading, egos) {
  table <- reading$table
  nominees <- table$names[reading$fields$columns[-1]]
  if (!isTRUE(reading$is_named)) {
    where <- if (is.null(headings(table))) "" else paste(" in", some_of(nominees))
    inform(c(
      "Each row was read as one person and those whom they name{where}.",
      i = "If not, set {.arg columns} or {.code shape = \"edges\"} in {.fn read_network}."
    ))
  }
  names_egos <- function(set) {
    given <- unlist(lapply(table$columns[utils::head(set, 20)], as.character))
    !any(set %in% reading$fields$columns) && isTRUE(mean(given[!is_nobody(given)] %in% egos) > 0.5)
  }
  other <- if (is.null(reading$is_given)) Find(names_egos, numbered_series(table$names))
  if (!is.null(other)) {
    inform(c(
      "The ties are those in {some_of(nominees)}, not {some_of(table$names[other])}.",
      i = "To choose, set {.arg columns} in {.fn read_network}."
    ))
  }
}

# Whether the nominee columns seem to answer different questions, because their names differ by more
# than a counter and do not form a numbered series.
pools_questions <- function(reading) {
  counter <- "first|second|third|fourth|fifth|[0-9]+(st|nd|rd|th)?|[^a-z]|(?<![^ ._])[a-z]{1,2}$"
  nominees <- reading$fields$columns[-1]
  names <- tolower(headings(reading$table)[nominees])
  length(setdiff(gsub(counter, "", names, perl = TRUE), "")) > 1 &&
    !list(nominees) %in% numbered_series(reading$table$names)
}
