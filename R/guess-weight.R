# Recognises edge lists that have a row for every pair of vertices, tied or not, and drops the rows
# of the untied pairs. A "flag" is a column that says which pairs are tied: it holds yes and no, or
# numbers of which at least half are 0. The heuristic is specific to this library. It drops rows
# only if at least 90% of the possible pairs are listed, and it reports what it drops. Time and
# memory are linear in the number of cells.

# `weight` is the user's argument, and flags are looked for only if it is NULL. `is_named` says
# whether the table has a header.
with_all_pairs <- function(ties, weight, is_named) {
  values <- if (!is.null(ties$weight_name)) ties$edge[[ties$weight_name]]
  flags <- if (is.null(weight)) possible_flags(ties, values, is_named)
  has_blanks <- ties$n > 3 && anyNA(values)
  listed <- if (any(length(flags) > 0, has_blanks)) share_of_pairs(ties) else 0
  if (listed < 0.9 || length(flags) > 0 && is_event_log(ties, flags)) {
    if (listed >= 0.7) warn_of_most_pairs(ties, flags)
    return(ties)
  }
  flag <- flag_of_ties(ties, flags)
  if (length(flag) == 1) {
    return(flagged_ties(weighted_by(ties, flag), flag, is_whole = listed > 0.99))
  }
  without_ties(ties, is.na(values), "Took {counted(count, 'blank value')} to mean no tie.")
}

flagged_ties <- function(ties, flag, is_whole) {
  reason <- "Every pair has a row, so {some_of(flag)} was taken to say which are tied."
  remedy <- paste(
    "That left out {counted(count, 'row')}. If it is right, set",
    "{.code read_network(weight = {deparse1(flag)})}, and otherwise {.code weight = NA}."
  )
  is_untied <- ties$edge[[flag]] %in% c(0, NA)
  if (is_whole && is_long_matrix(ties)) {
    return(without_ties(ties, is_untied, paste(reason, remedy)))
  }
  without_ties(ties, is_untied, reason, remedy)
}

# Whether the rows are a matrix in long format, one row for each cell, in which case dropping the
# zeros is not a guess. Such a list has each pair in both directions, or has each pair once and is
# grouped by one end. A list of a season's games usually has neither pattern.
is_long_matrix <- function(ties) {
  arcs <- pair_key(ties$from, ties$to, ties$n)
  starts_rows <- function(ends) anyDuplicated(ends) > 0 && !anyDuplicated(rle(ends)$values)
  all(pair_key(ties$to, ties$from, ties$n) %in% arcs) ||
    !anyDuplicated(arcs) && (starts_rows(ties$from) || starts_rows(ties$to))
}

# Whether the rows record events, so that some pairs recur more often than others. A list of all
# pairs instead has each pair equally often, either overall or within each wave or class.
is_event_log <- function(ties, flags) {
  others <- ties$edge[!names(ties$edge) %in% flags]
  could_be_waves <- function(values) {
    is.atomic(values) && length(unique(values)) <= length(values) / 3
  }
  lists_all <- function(wave) {
    wave <- match(wave, unique(wave)) - 1
    ends <- c(ties$from, ties$to) + ties$n * wave
    ends <- matrix(match(ends, unique(ends)), ncol = 2)
    copies <- tabulate(first_copies(ends, directed = TRUE))
    copies <- copies[copies > 0]
    max(tabulate(copies) * seq_len(max(copies))) >= 0.9 * nrow(ends) &&
      share_of_pairs(list(from = ends[, 1], to = ends[, 2], n = max(ends))) >= 0.9
  }
  is.null(Find(lists_all, c(list(0), utils::head(Filter(could_be_waves, others), 12))))
}

# The names of the columns that could be flags. There are none if the weight column, whose `values`
# are given, already marks some pairs as untied. A plain triangle also lists all its pairs, so with
# three vertices a column counts only if the table has a header.
possible_flags <- function(ties, values, is_named) {
  flags <- names(Filter(function(x) is_flag(x) || ties$n > 4 && is_mostly_zero(x), ties$edge))
  if (length(flags) > 0 && ties$n >= 4 - is_named && !any(values %in% c(0, NA))) flags
}

# Whether a column holds only yes, no and blanks, with yes in some rows but not in all.
is_flag <- function(values) {
  fits <- function(cells) all(entry_values(cells) %in% 0:1 | is_blank(cells))
  values <- decoded_values(values)
  is.atomic(values) && fits(utils::head(values, 20)) && fits(unique(values)) &&
    mean(entry_values(values) %in% 1) %% 1 > 0
}

is_mostly_zero <- function(values) {
  is.numeric(values) && !is.object(values) && any(values != 0, na.rm = TRUE) &&
    sum(values == 0, na.rm = TRUE) >= length(values) / 2
}

flag_of_ties <- function(ties, flags) {
  # A column that is determined by one end, such as a person's sex, describes vertices, not ties.
  is_trait <- function(values) {
    is_determined_by(values, ties$from) || is_determined_by(values, ties$to)
  }
  if (ties$n > 4) flags <- flags[!vapply(ties$edge[flags], is_trait, NA)]
  if (length(flags) > 1) {
    malformed(c(
      "Every pair has a row, and any of {some_of(flags)} could say which are tied. Choose one, as",
      "in {.code read_network(weight = {deparse1(flags[1])})}, or keep all by {.code weight = NA}."
    ))
  }
  flags
}

# Reports that a flag was ignored although most pairs are listed. In a very small group most pairs
# may really be tied, so the report is then a message instead of a warning.
warn_of_most_pairs <- function(ties, flags) {
  if (length(flags) == 0) {
    return(invisible())
  }
  say <- if (ties$n < 8) inform else warn
  say(paste(
    "Most pairs have a row, and each became a tie. If a 0 in {some_of(flags)} means none, use",
    "{.code read_network(weight = {deparse1(flags[1])})}, and otherwise {.code weight = NA}."
  ))
}

# The share of the possible pairs that are listed, counting only pairs within a connected component.
# It is the larger of two shares: that of all unordered pairs, and that of all arcs from a vertex in
# `from` to a vertex in `to`. Isolated couples and stars would trivially be complete, so the share
# is 0 if there are fewer pairs than non-isolated vertices, as in a forest.
share_of_pairs <- function(ties) {
  proper <- ties$from != ties$to
  from <- ties$from[proper]
  to <- ties$to[proper]
  pairs <- sum(!duplicated(pair_key(pmin(from, to), pmax(from, to), ties$n)))
  arcs <- sum(!duplicated(pair_key(from, to, ties$n)))
  parts <- igraph::components(igraph::make_graph(c(rbind(from, to)), n = ties$n), "weak")
  per_part <- function(vertices) as.numeric(tabulate(parts$membership[unique(vertices)], parts$no))
  possible_arcs <- sum(per_part(from) * per_part(to) - per_part(intersect(from, to)))
  if (pairs < max(1, sum(parts$csize[parts$csize > 1]))) {
    return(0)
  }
  max(pairs / sum(choose(parts$csize, 2)), if (arcs > 8) arcs / possible_arcs)
}
