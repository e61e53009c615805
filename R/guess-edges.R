# Scores the readings of a table as an edge list, one for each pair of candidate columns. The
# evidence comes from the contents, names and positions of the two columns. guess-readings.R
# explains the scores. There are at most 14 candidates, and only their sampled rows are compared.

edge_readings <- function(table, columns, spec) {
  named <- named_ends(table$names)
  plausible <- plausible_ends(columns)
  series <- numbered_series(table$names)
  two_sets <- identical(spec$shape, "two-mode")
  has_headings <- !is.null(headings(table))
  pairs <- utils::combn(sort(union(candidate_ends(columns), named)), 2, simplify = FALSE)
  lapply(pairs, function(ends) {
    is_named <- setequal(ends, named)
    comes_first <- setequal(ends, plausible[1:2])
    contents <- evidence_for_pair(columns[[ends[1]]], columns[[ends[2]]])
    in_order <- contents[["shared"]] > 0 | two_sets
    # Two-mode lists often start with numbered people and named events, so the first two plausible
    # columns are not penalised for mixing numbers and words.
    if (comes_first) contents["mixed"] <- 0
    evidence <- c(contents[if (two_sets) "repeats" else TRUE],
      ends = sum(vapply(columns[ends], evidence_for_end, 0)),
      names = max(10 * is_named, 2 * vapply(series, identical, NA, ends)),
      place = (diff(ends) == 1) + comes_first * (1 + 1.5 * in_order)
    )
    others <- columns[setdiff(plausible, ends)]
    guessed <- !any(is_named, two_sets, all(roles_in(columns[ends]) == "person"))
    new_reading(list(shape = "edges", columns = if (is_named) named else ends), evidence,
      conventional = if (is.null(named)) comes_first else is_named,
      is_ambiguous = any(
        !is_named & splits_a_series(ends, series, columns),
        guessed && !in_order && has_conflicting_column(columns[ends], others, has_headings)
      ),
      guessed = guessed && any(vapply(others, could_replace_end, NA, columns[ends]))
    )
  })
}

# Whether the pair takes just one column from a numbered series, although several columns of that
# series share ids with the other end. The reading would leave those columns unexplained.
splits_a_series <- function(ends, series, columns) {
  any(vapply(series, function(set) {
    other <- setdiff(ends, set)
    length(other) == 1 &&
      sum(vapply(columns[utils::head(set, 30)], shares_ids, NA, columns[[other]])) > 1
  }, NA))
}

# Whether some column casts doubt on two ends that share no id. Their contents give such ends no
# support, so it is enough that one has a name such as "age", or that a table without a header has a
# third column of names.
has_conflicting_column <- function(ends, others, has_headings) {
  is_names <- function(column) holds_words(column) && column$kind == "id"
  only_words <- !has_headings && all(vapply(ends, holds_words, NA))
  any(roles_in(ends) %in% c("attribute", "time"), only_words && any(vapply(others, is_names, NA)))
}

could_replace_end <- function(column, ends) {
  column$kind %in% c("id", "counter") &&
    all(vapply(ends, function(end) is.null(end$range) == is.null(column$range), NA))
}
