# This file scores columns as the ends of ties. Edge lists and nomination lists share this evidence.
# guess-readings.R explains the scores.

# A reading holds the `fields` of a specification that it would set, and its named pieces of
# `evidence`. It is `conventional` if it is what most programs would assume, such as ties between
# the first two columns. It `is_ambiguous` if it leaves a column unexplained, in which case the user
# has to choose whatever the score.
new_reading <- function(fields, evidence, conventional = FALSE, is_ambiguous = FALSE, ...) {
  list(
    fields = fields, evidence = evidence, conventional = conventional, is_ambiguous = is_ambiguous,
    ...
  )
}

# Adds the `score` to each reading, and sorts the best first.
by_score <- function(readings) {
  scores <- vapply(readings, function(reading) sum(reading$evidence), 0)
  Map(replace, readings, "score", scores)[order(-scores)]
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
  ends <- list(a$cells[filled], b$cells[filled])
  size <- max(1, unlist(ends))
  counts <- lapply(ends, function(codes) as.numeric(tabulate(codes, size)))
  loops <- sum(ends[[1]] == ends[[2]])
  repeats <- anyDuplicated(pair_key(ends[[1]], ends[[2]], size)) > 0
  matches <- vapply(counts, function(count) sum(count * (count - 1) / 2), 0)
  c(
    shared = similarity * min(9, 3 + log2(max(1, sum(a$ids %in% b$ids)))),
    not_by_chance = if (similarity > 0.25 && !a$small_ids && !b$small_ids) 3 else 0,
    mixed = if (is.null(a$range) != is.null(b$range)) -2 else 0,
    loops = if (loops > 0) -8 * loops / rows else min(3, sum(counts[[1]] * counts[[2]]) / rows),
    repeats = if (repeats) 0 else min(3, prod(matches) / max(1, choose(rows, 2)))
  )
}
