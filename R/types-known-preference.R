# The preference r of two known types, which is the observed number of ties between them divided by
# the expected number, minus one. Without groups it is minus Newman's (2003) nominal assortativity.
# Its interval comes from the delta method with cluster-robust variances. The time is that of one
# run of community detection.

# Returns the `known` field of a preference. `types` is a factor with two levels, and `groups` is
# NULL or a number for each vertex. The estimate is NA if no tie between the types could be expected
# to vary.
known_preference <- function(network, types, groups, level) {
  is_second <- matrix(as.integer(types)[network$ends] - 1, ncol = 2)
  is_known <- !is.na(rowSums(is_second))
  ends <- network$ends[is_known, , drop = FALSE]
  is_second <- is_second[is_known, , drop = FALSE]
  crosses <- is_second[, 1] != is_second[, 2]
  result <- list(
    estimate = NA_real_, conf.int = c(NA_real_, NA_real_), std.error = NA_real_,
    cross_share = mean(crosses), expected_share = NA_real_, types = levels(types),
    n_edges = nrow(ends), n_missing = sum(is.na(types)), n_edges_left_out = sum(!is_known)
  )
  chance <- if (nrow(ends) > 0) chance_of_crossing(ends, is_second, groups)
  if (!isTRUE(chance$can_vary)) {
    return(result)
  }
  expected <- sum(chance$expected)
  ratio <- sum(crosses) / expected
  influence <- (crosses - ratio * chance$slope) / expected
  variance <- robust_variance(influence - mean(influence), ends, network$vertex_count) +
    variance_of_unseen_ties(ratio, mean(is_second)) / expected^2
  half_width <- stats::qt((1 + level) / 2, max(1, length(unique(c(ends))) - 1)) * sqrt(variance)
  utils::modifyList(result, list(
    estimate = ratio - 1, conf.int = pmin(pmax(ratio - 1 + c(-1, 1) * half_width, -1), 1),
    std.error = sqrt(variance), expected_share = expected / nrow(ends)
  ))
}

# Returns for each tie the chance that it is `expected` to join the two types, if the ends of the
# ties between its two groups were paired at random. `slope` is the derivative of the sum of those
# chances with respect to the tie's own weight.
chance_of_crossing <- function(ends, is_second, groups) {
  block <- blocks_of_ends(ends, groups)
  count <- max(block)
  size <- tabulate(block, count)
  share <- matrix((sum_by(is_second, c(block), count) / size)[block], ncol = 2)
  expected <- share[, 1] + share[, 2] - 2 * share[, 1] * share[, 2]
  slope <- expected + rowSums((is_second - share) * (1 - 2 * share[, 2:1, drop = FALSE]))
  # Nobody is tied to themselves. That hardly matters in a whole network, and Newman's coefficient
  # ignores it, but in many small groups it would add up to a false preference.
  if (!is.null(groups)) {
    copy <- first_copies(cbind(c(block), c(ends)), directed = TRUE)
    self_pairs <- sum_by(tabulate(copy)[copy], c(block), count) / size^2
    is_within <- block[, 1] == block[, 2]
    correction <- ifelse(is_within, 1 / (1 - self_pairs[block[, 1]]), 1)
    expected <- expected * correction
    slope <- slope * correction
  }
  is_mixed <- share > 0 & share < 1
  list(expected = expected, slope = slope, can_vary = any(is_mixed[, 1] & is_mixed[, 2]))
}

# Returns the largest of three sandwich estimates of the variance of a sum over ties. They take the
# ties to be independent, to depend on ties that share a vertex (Aronow, Samii and Assenova, 2015),
# and to depend on ties in the same community. A tie between two communities counts half in each.
robust_variance <- function(influence, ends, vertex_count) {
  independent <- sum(influence^2)
  by_vertex <- sum_by(c(influence, influence), c(ends), vertex_count)
  community <- find_communities(ends, vertex_count)$membership
  by_community <- rowsum(by_vertex / 2, community)
  count <- length(unique(community[ends]))
  max(independent, sum(by_vertex^2) - independent, sum(by_community^2) * count / max(1, count - 1))
}

# A kind of tie that happens not to occur, such as one within a rare type, adds nothing to a
# sandwich estimate, so the interval would be far too narrow. This is the variance of one more tie
# of each kind.
variance_of_unseen_ties <- function(ratio, share) {
  slopes <- 2 * share * (1 - share) + (0:2 - 2 * share) * (1 - 2 * share)
  sum((c(0, 1, 0) - ratio * slopes)^2)
}

# Cochran's Q test that several networks have the same r of their known types.
test_of_equal_known <- function(preferences) {
  field <- function(name) vapply(preferences, function(x) x$known[[name]] %||% NA_real_, 0)
  estimates <- stats::na.omit(field("estimate"))
  if (length(estimates) < 2) {
    return(list(statistic = NA_real_, df = NA_real_, p.value = NA_real_))
  }
  weights <- 1 / stats::na.omit(field("std.error"))^2
  statistic <- sum(weights * (estimates - stats::weighted.mean(estimates, weights))^2)
  df <- length(estimates) - 1
  list(statistic = statistic, df = df, p.value = stats::pchisq(statistic, df, lower.tail = FALSE))
}
