# Combines the tests of several networks into one Monte Carlo test, whose statistic is the sum of
# the standardised values, as in Stouffer's method. Networks that share ties, such as waves of one
# study, are not independent. Their correlation is then estimated conservatively from the ties that
# they share, and is imposed on the replicates by a Gaussian copula. This correction is specific to
# this library. For k networks with R replicates each, pooling takes O(k R log R) time and O(k R)
# memory. Estimating the correlation takes up to eight more random networks for each network.

# Compares the sum of the standardised observed values with the same sum in each replicate. Each
# observed value is standardised together with its random values, so that they stay exchangeable
# under the null hypothesis. If `correlation` is positive, each network's replicates are reordered
# to have that correlation with the others.
pooled_test <- function(tests, alternative, correlation) {
  if (length(tests) == 0 || is.na(correlation)) {
    return(list(z = NA_real_, p.value = NA_real_, verdict = NA_character_))
  }
  common <- if (correlation > 0) stats::rnorm(length(tests[[1]]$null_values))
  standardised <- lapply(tests, function(test) {
    values <- test$null_values
    if (correlation > 0) {
      normal <- sqrt(correlation) * common + sqrt(1 - correlation) * stats::rnorm(length(values))
      values <- sort(values)[rank(normal, ties.method = "first")]
    }
    values <- c(test$statistic, values)
    spread <- max(stats::sd(values), 1000 * tolerance_for(values), .Machine$double.xmin)
    c(test$margin %||% no_margin, values - mean(values)) / spread
  })
  # The margins allow for a bias, and biases add up over the networks just as the values do.
  sums <- Reduce(`+`, standardised)
  margin <- sums[1:2]
  sums <- unname(sums[-(1:2)])
  p <- monte_carlo_p(sums[1], sums[-1], alternative, margin + 1e-12)
  list(
    z = pooled_z(vapply(tests, `[[`, 0, "z"), correlation), p.value = p,
    verdict = verdict_from(p, alternative, sums[1])
  )
}

pooled_z <- function(z, correlation) {
  z <- z[is.finite(z)]
  sum(z) / sqrt(length(z) * (1 + correlation * (length(z) - 1)))
}

# Returns the residuals of a network against its null model. Each pair of vertices, identified by
# their `ids`, gets a `residual`: its observed value minus its mean value in a few random networks.
# The residuals are scaled so that they would have unit norm without the noise in that mean. The
# random networks also preserve the best two sides, because sides that several networks have in
# common are the effect under test, and must not count as shared ties.
residual_ties <- function(plan, null, ids) {
  network <- plan$observed
  groups <- 2 * (plan$model$settings$groups %||% 0) + quick_b1(network, plan)$types
  # A chain that preserves triangles may stay too close to the observed network to reveal which ties
  # are particular to it.
  kind <- if (null %in% c("own", "triangles", "clustering")) "mutual" else null
  keep_strengths <- isTRUE(plan$model$keep_strengths)
  model <- start_chain(network, kind, match(groups, groups), keep_strengths, call = NULL)
  # With twice the chain length, the random networks retain no common ties of the midpoint that
  # could be mistaken for residuals.
  model$settings[c("steps", "walks")] <- lapply(model$settings[c("steps", "walks")], `*`, 2)
  count <- min(8, ceiling(2e4 / nrow(network$ends)))
  ends <- do.call(rbind, c(list(network$ends), lapply(-seq_len(count), function(index) {
    draw_null(model, index)$ends
  })))
  values <- rep_len((network$weights %||% 1) * (network$signs %||% 1), nrow(network$ends))
  values <- values / max(abs(values))
  pair <- first_copies(ends, directed = FALSE)
  residual <- sum_by(c(values, rep(-values / count, count)), pair, length(pair))
  kept <- which(abs(residual) > 1e-9)
  list(
    from = ids[ends[kept, 1]], to = ids[ends[kept, 2]],
    residual = residual[kept] / sqrt(sum(residual^2) / (1 + 1 / count))
  )
}

# Returns the mean correlation between the residuals of two networks, or 0 unless that is more than
# three standard errors above 0. If two networks share a fraction of their randomness, any measure
# of them has a correlation of at most that fraction (Dembo, Kagan and Shepp, 2001). Pooling with
# this estimate is therefore conservative.
correlation_of_ties <- function(residuals) {
  all <- function(field) unlist(lapply(residuals, `[[`, field), use.names = FALSE)
  residual <- all("residual")
  if (length(residuals) < 2 || length(residual) == 0) {
    return(0)
  }
  ids <- c(all("from"), all("to"))
  pair <- first_copies(matrix(match(ids, ids), ncol = 2), directed = FALSE)
  sums <- rowsum(cbind(residual, residual^2, residual^4), pair, reorder = FALSE)
  shared <- sum(sums[, 1]^2 - sums[, 2])
  standard_error <- sqrt(max(0, 2 * sum(sums[, 2]^2 - sums[, 3])))
  if (shared <= 3 * standard_error + 1e-9) 0 else min(1, shared / 2 / choose(length(residuals), 2))
}

# Merges the feature comparisons of several networks. A feature is flagged if its pooled difference
# could explain the pooled result. It is also flagged if it could explain the result of a single
# network, at a level with a Bonferroni correction. Returns the `checks` table, and in `whose` a
# phrase for each row that names the networks concerned.
pooled_checks <- function(outcomes, pooled, correlation) {
  if (length(outcomes) == 0) {
    return(NULL)
  }
  all <- function(field) unname(unlist(lapply(outcomes, function(x) x$comparison[[field]])))
  feature <- factor(all("feature"), intersect(features$name, all("feature")))
  by_feature <- function(values, f, ...) unname(sapply(split(values, feature), f, ...))
  comparison <- list(
    feature = levels(feature), observed = by_feature(all("observed"), mean),
    null_mean = by_feature(all("null_mean"), mean), remedy = by_feature(all("remedy"), `[`, 1),
    effect_z = by_feature(all("effect_z"), pooled_z, correlation),
    count = by_feature(all("count"), min), can_hide = by_feature(all("can_hide"), mean) >= 0.5
  )
  alone <- unlist(use.names = FALSE, lapply(outcomes, function(outcome) {
    # If the pooled test finds a preference, no feature is reported as hiding one.
    outcome$comparison$can_hide <- outcome$comparison$can_hide & !identical(pooled$verdict, "more")
    could_explain(outcome$comparison, outcome$test, 0.001 / length(outcomes))
  }))
  owner <- rep(names(outcomes), vapply(outcomes, function(x) length(x$comparison$effect_z), 0))
  together <- if (is.na(pooled$p.value)) FALSE else could_explain(comparison, pooled)
  clearest <- lapply(split(owner[alone], feature[alone]), function(names) {
    if (length(names) > 0) paste0(", most clearly in ", some_of(names, 3)) else ""
  })
  list(
    checks = checks_table(comparison, together | by_feature(alone, any)),
    whose = paste0(", on average", unlist(clearest, use.names = FALSE))
  )
}
