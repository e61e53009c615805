# This file reviews the ties of any list for a header, a comment or a missing-value code that was
# guessed wrongly. The checks only warn or inform, and never change the network.

review_list <- function(ties, table, reading, spec) {
  review <- if (spec$shape == "nominations") review_nominations else review_edges
  review(ties, table, reading, spec)
  if (table$short_header) {
    inform("The first column has no heading, so it was read as row numbers.")
  }
  is_open <- if (is_from_file(table)) !is_given(spec, "header") else isTRUE(table$may_hide_header)
  if (is_open && !spec$header && is.null(headings(table))) warn_of_header(ties, table)
  if (!is_given(spec, "na")) warn_of_coded_ids(ties)
}

# Warns if the first row looks like a header that was read as a tie. Its names then occur in no
# other row and differ in form from the other ids. In a sparse network many ties stand apart like
# that, so there the names must also stand out by their length or by a common stem.
warn_of_header <- function(ties, table) {
  in_first_row <- ties$line == table$line[1]
  first <- unique(c(rbind(ties$from[in_first_row], ties$to[in_first_row])))
  degree <- tabulate(c(ties$from, ties$to), ties$n)
  is_apart <- sum(degree[first]) == 2 * sum(in_first_row) && !all(in_first_row)
  if (length(first) < 2 || length(ties$from) <= length(first) || !is_apart) {
    return(invisible())
  }
  names <- ties$vertex$name[first]
  others <- ties$vertex$name[setdiff(seq_len(min(1000, ties$n)), first)]
  stems <- substr(names, 1, 4)
  stands_out <- any(
    mean((degree[ties$from] + degree[ties$to] == 2)[!in_first_row]) < 0.05,
    min(nchar(names)) > max(nchar(others)) + 1, roles_of(names) == "person" & nchar(names) > 3,
    !varies(stems) && !stems[1] %in% substr(others, 1, 4)
  )
  if (stands_out && !any(gsub("[0-9]+", "0", names) %in% gsub("[0-9]+", "0", others))) {
    remedy <- if (is_from_file(table)) "header = TRUE" else "skip = 1"
    warn("{some_of(names)} were read as a tie. If they are a header, set {.code {remedy}}.")
  }
}

# Warns about vertices that may stand for nobody: a word such as "unknown", or a survey's code such
# as 99 that is named repeatedly, names no one, and lies far above all other ids.
warn_of_coded_ids <- function(ties) {
  names <- ties$vertex$name
  codes <- which(names %in% survey_codes)
  codes <- codes[tabulate(ties$to, ties$n)[codes] > 1 & tabulate(ties$from, ties$n)[codes] == 0]
  is_far <- if (length(codes) > 0) as_number(names[codes]) > 2 * max(0, as_number(names[-codes]))
  na <- c(names[codes][is_far %in% TRUE], names[is_word_for_nobody(names)])
  if (length(na) > 0) {
    warn("{some_of(na)} is a vertex. If it means nobody, set {.code na = {deparse1(na)}}.")
  }
  if ("NA" %in% names) inform("'NA' is a vertex. If it means nobody, set {.code na = \"NA\"}.")
}

# Warns if only a few of the ids have a value label, such as 99 for "Refused".
warn_of_labelled_codes <- function(columns, spec) {
  ids <- labelled_ids(Filter(function(column) inherits(column, "haven_labelled"), columns))
  is_coded <- !is.na(ids$label) & !ids$code %in% spec$na & !is_nobody(ids$code)
  codes <- unique(ids$code[is_coded])
  if (length(codes) > 0 && length(codes) < length(unique(unlist(lapply(columns, as_codes)))) / 2) {
    warn(c(
      "The id {some_of(codes)} is labelled {some_of(unique(ids$label[is_coded]))}.",
      i = "If it is nobody, set {.code read_network(na = {deparse1(codes)})}."
    ))
  }
}

# Warns about comments whose `second` cell is a vertex. A tie that was switched off on purpose, as
# in "# Ann,Bo", has a space after the mark and then a vertex in its `first` cell too.
warn_of_commented_ties <- function(comments, ties) {
  is_vertex <- function(cells) text_of(cells) %in% ties$vertex$name
  is_tie <- is_vertex(comments$second) & !is_vertex(sub("^\\s*\\S+\\s", "", comments$first))
  if (any(is_tie)) {
    warn(paste(
      "Line {some_of(comments$line[is_tie])} was skipped as a comment, but looks like a tie.",
      "To read it, set {.code comment = \"\"}."
    ))
  }
}
