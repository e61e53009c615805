# Decides how to read a table, whether it comes from a file or from an R object. Every candidate
# reading (edge list, nomination list or matrix) gets an additive heuristic score, and the best is
# chosen. The method and its weights are specific to this library. If a different reading scores
# nearly as well, the user gets a warning or an error that names the arguments for each. Scoring
# uses the column profiles of table-columns.R, which come from a sample of the rows.
#
# A reading has a `shape`, the `columns` that hold its ids, and a `score`. The score is a sum of
# named pieces of `evidence`, in points that stand roughly for log odds. A reading is `conventional`
# if it is what most programs would assume, such as ties between the first two columns. It
# `is_ambiguous` if it leaves a column unexplained, in which case the user has to choose whatever
# the score.

# A reading must lead by this many points to be chosen without regard to its rivals.
winning_margin <- 2

ranked_readings <- function(table, settings) {
  columns <- table$described
  wanted <- function(...) is.null(settings$shape) || settings$shape %in% c(...)
  readings <- c(
    if (wanted("two-mode") && is.null(table$weight)) matrix_readings(table, columns, settings),
    if (wanted("edges", "two-mode")) edge_readings(table, columns, settings),
    if (wanted("nominations")) nomination_readings(table, columns)
  )
  readings[order(-vapply(readings, `[[`, 0, "score"))]
}

choose_reading <- function(table, settings) {
  columns <- table$described
  readings <- ranked_readings(table, settings)
  best <- readings[[1]]
  close <- Filter(function(other) other$score > best$score - winning_margin, readings)
  best <- Find(function(reading) reading$conventional, close) %||% best
  rivals <- Filter(function(other) !is_equivalent(other, best, columns), close)
  if (best$is_ambiguous) {
    others <- Filter(function(other) !is_equivalent(other, best, columns), readings)
    rivals <- others[!duplicated(vapply(others, `[[`, "", "shape"))]
  }
  if (length(rivals) > 0 || best$is_ambiguous) warn_ambiguous(best, rivals, table, settings)
  best
}

new_reading <- function(shape, columns, evidence, conventional = FALSE, is_ambiguous = FALSE, ...) {
  list(
    shape = shape, columns = columns, score = sum(evidence), evidence = evidence,
    conventional = conventional, is_ambiguous = is_ambiguous, ...
  )
}

# Whether two readings give the same network up to the names of its vertices. That happens when a
# table identifies the same people twice, by number and by name.
is_equivalent <- function(other, reading, columns) {
  same <- function(i, j) {
    a <- columns[[i]]$cells
    b <- columns[[j]]$cells
    identical(a, b) || sum(duplicated(a)) > 1 && is_determined_by(a, b) && is_determined_by(b, a)
  }
  other$shape == reading$shape && length(other$columns) == length(reading$columns) &&
    all(unlist(Map(same, other$columns, reading$columns)))
}

# Reports that the evidence does not single out one reading. If `best` is conventional and not
# ambiguous, it is kept, with a warning that lists any workable rivals. Otherwise this stops with an
# error, and the user must choose. A reading is offered as an alternative only if it gives a
# sensible network from the first rows.
warn_ambiguous <- function(best, rivals, table, settings) {
  top <- rows_of_table(table, seq_len(min(length(table$line), max(2000, length(table$columns)))))
  works <- function(reading) !is.null(try_read(ties_by_reading(top, reading, settings)))
  rivals <- utils::head(Filter(works, utils::head(rivals, 8)), 3)
  is_usual <- best$conventional && !best$is_ambiguous
  possible <- c(if (is_usual || works(best)) list(best), rivals)
  options <- vapply(possible, describe_option, "", table = table)
  if (length(options) == 0) {
    malformed(c(
      "The columns do not show what the ties are, and no choice of them gives a network. Give each",
      "tie a row, with the id of each end in a cell of its own."
    ))
  }
  if (!is_usual) {
    malformed(c(
      "The columns do not show what the ties are. Say so in {.fn read_network}, which could read",
      "{paste(options, collapse = '; or ')}."
    ))
  }
  if (length(rivals) == 0) {
    return(invisible())
  }
  warn(c(
    "The table can be read in several ways. It was taken for {options[1]}.",
    i = "It may be {paste(options[-1], collapse = '; or ')}. Say which in {.fn read_network}."
  ))
}

describe_option <- function(reading, table) {
  named <- table$names[reading$columns]
  ids <- if (any(named == "", duplicated(named))) as.numeric(reading$columns) else named
  columns <- paste("columns =", deparse1(ids, width.cutoff = 500))
  switch(reading$shape,
    edges = sprintf("%s (`%s`)", describe_ends(table, reading$columns), columns),
    nominations = sprintf(
      "nominations%s (`shape = \"nominations\", %s`)",
      if (pools_questions(table, reading)) " with the questions pooled" else "", columns
    ),
    matrix = "a matrix (`shape = \"matrix\"`, or `\"two-mode\"`)"
  )
}

# Scores how likely a column is to hold vertex ids, without regard to the other columns.
evidence_for_end <- function(column) {
  by_kind <- c(
    empty = -8, time = -8, value = -7, flag = -4, constant = -3, counter = -2, group = -1, id = 0
  )
  by_role <- c(person = 1.5, other = 0, group = -2, attribute = -8, time = -8, row = -8)
  recurring_words <- holds_words(column) && column$kind == "id" &&
    anyDuplicated(column$cells, incomparables = NA) > 0
  by_kind[[column$kind]] + by_role[[column$role]] + 1.5 * recurring_words -
    3 * (mean(is.na(column$cells)) > 0.4 && column$kind != "empty")
}

# Returns the indices of the columns that may hold ids, in table order. If there are more than
# `most`, only the likeliest are kept.
candidate_ends <- function(columns, most = 12) {
  fit <- vapply(columns, evidence_for_end, 0)
  sort(utils::head(order(fit < -5, fit < 0, fit < 1.5), most))
}

plausible_ends <- function(columns) {
  which(vapply(columns, evidence_for_end, 0) > -5)
}

# Scores two columns as the ends of ties, from their contents. The two ends of real ties share their
# ids. A network also has few loops and often no repeated ties, whereas two unrelated columns would
# produce some of each by chance.
evidence_for_pair <- function(a, b) {
  similarity <- id_similarity(a, b)
  filled <- !is.na(a$cells) & !is.na(b$cells)
  rows <- max(1, sum(filled))
  ids <- union(a$ids, b$ids)
  code <- lapply(list(a, b), function(column) match(column$cells[filled], ids))
  share <- lapply(code, function(codes) tabulate(codes, length(ids)) / rows)
  loops <- sum(code[[1]] == code[[2]])
  repeats <- anyDuplicated(code[[1]] * (length(ids) + 1) + code[[2]]) > 0
  matches <- vapply(code, function(codes) sum(choose(tabulate(codes), 2)), 0)
  c(
    shared = similarity * min(9, 3 + log2(max(1, sum(a$ids %in% b$ids)))),
    not_by_chance = if (similarity > 0.25 && !a$small_ids && !b$small_ids) 3 else 0,
    mixed = if (is.null(a$range) != is.null(b$range)) -2 else 0,
    loops = if (loops > 0) -8 * loops / rows else min(3, rows * sum(share[[1]] * share[[2]])),
    repeats = if (repeats) 0 else min(3, prod(matches) / max(1, choose(rows, 2)))
  )
}
