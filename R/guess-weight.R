# This file guesses which column of an edge list holds the weights. Usually its name tells. But a
# list may have a row for every pair of vertices, tied or not, and a "flag" that says which pairs
# are tied: a column of yes and no, or of numbers of which at least half are 0. A flag is taken only
# if at least 90% of the possible pairs are listed. Time and memory are linear in the cells.

# Returns the fields `weight` and `all_pairs`. `is_named` says whether the table has a header.
guess_weight <- function(ties, spec, is_named) {
  named <- names(ties$edge)[find_weight(names(ties$edge))]
  weight <- spec$weight %||% if (length(named) == 1) named else NA
  codes <- if (is_given(spec, "na")) setdiff(spec$na, ties$codes)
  ties$edge <- lapply(ties$edge, without_codes, codes)
  values <- if (!is.na(weight)) entry_values(unlist(ties$edge[[weight]]))
  flags <- if (is.null(spec$weight) && !any(values %in% c(0, NA))) possible_flags(ties, is_named)
  has_blanks <- all(ties$n > 3, anyNA(values), !all(is.na(values)))
  listed <- if (length(flags) > 0 || has_blanks) share_of_pairs(ties) else 0
  all_pairs <- lists_all_pairs(ties, flags, listed)
  flag <- if (all_pairs) flag_of_ties(ties, flags)
  if (length(flag) == 1) report_flag(ties, flag, is_whole = listed > 0.99)
  list(weight = if (length(flag) == 1) flag else weight, all_pairs = all_pairs)
}

lists_all_pairs <- function(ties, flags, listed) {
  all_pairs <- listed >= 0.9 && (length(flags) == 0 || !is_event_log(ties, flags))
  if (!all_pairs && listed >= 0.7 && length(flags) > 0) warn_of_most_pairs(ties, flags)
  all_pairs
}

report_flag <- function(ties, flag, is_whole) {
  is_untied <- entry_values(ties$edge[[flag]]) %in% c(0, NA)
  report_guess(if (is_whole && is_long_matrix(ties)) 0.01 else mean(is_untied), paste(
    "Every pair has a row, so {some_of(flag)} was read as marking the tied pairs. That left out",
    "{counted(sum(is_untied), 'row')}. If it is right, set",
    "{.code read_network(weight = {deparse1(flag)})}, and otherwise {.code weight = NA}."
  ))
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

# Returns the names of the columns that could be flags. A plain triangle also lists all its pairs,
# so with three vertices a column counts only if the table has a header.
possible_flags <- function(ties, is_named) {
  is_mostly_zero <- function(values) {
    is.numeric(values) && !is.object(values) && any(values != 0, na.rm = TRUE) &&
      sum(values == 0, na.rm = TRUE) >= length(values) / 2
  }
  flags <- names(Filter(function(x) is_flag(x) || ties$n > 4 && is_mostly_zero(x), ties$edge))
  if (ties$n >= 4 - is_named) flags
}

# Whether a column holds only yes, no and blanks, with yes in some rows but not in all.
is_flag <- function(values) {
  fits <- function(cells) all(entry_values(cells) %in% 0:1 | is_blank(as_label(cells)))
  values <- decoded_values(values)
  is.atomic(values) && fits(utils::head(values, 20)) && fits(unique(values)) &&
    mean(entry_values(values) %in% 1) %% 1 > 0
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
      "in {.code read_network(weight = {deparse1(flags[1])})}, or set {.code weight = NA} to",
      "treat every row as a tie."
    ))
  }
  flags
}

# Reports that a flag was ignored although most pairs are listed. In a very small group most pairs
# may really be tied, so the report is then a message instead of a warning.
warn_of_most_pairs <- function(ties, flags) {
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
