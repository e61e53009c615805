# Turns the measured replicates into the result of a test: the p-value, the verdict, and warnings of
# low power. src/chance/significance.h defines the p-value.

# The significance level of every verdict.
alpha <- 0.05

# Returns the `test`, the `comparison` of its features, and `remedy_if_slow`, which is advice for
# the user if the chain moved too few ties.
summarise_replicates <- function(found, draws, plan, null) {
  values <- unname(draws[, "value"])
  compared <- draws[seq_len(min(plan$reps, replicates_compared)), , drop = FALSE]
  observed <- features_of(plan$observed, plan$observed)
  margin <- if (null == "clustering") clustering_margins(plan, draws)
  test <- structure(class = c("bipartivity_test", "htest"), c(list(
    statistic = rlang::set_names(found$value, name_of_measure(plan)),
    parameter = c(reps = plan$reps, max_length = found$max_length, tries = plan$options$tries),
    p.value = monte_carlo_p(found$value, values, plan$alternative, margin),
    alternative = plan$alternative,
    method = paste("Bipartivity against", describe_null(null, !is.null(plan$observed$signs))),
    data.name = "",
    null_values = values, z = z_score(found$value, values),
    effort = plan$options[["effort"]], exact = found[["exact"]],
    null_exact = if (plan$measure == "b1") unname(draws[, "exact"]) == 1,
    reciprocity = if (plan$observed$follow) {
      c(observed = observed[["reciprocity"]], null = mean(compared[, "reciprocity"]))
    },
    moved = mean(compared[, "moved"]), margin = margin
  ), fields_of_design(plan, null)))
  test$verdict <- verdict_of(test)
  test$has_power <- has_power(test)
  # The number of triangles that two sides would remove is worked out from b1 or b2.
  share <- if (test$own_measure) quick_b1(plan$observed, plan)$value else found$value
  comparison <- compare_features(observed, compared, share, plan, null, modularities(plan, null))
  # A predetermined result is already explained, so no feature is blamed for it.
  if (!is.null(test$fixed)) comparison$effect_z[] <- 0
  test$checks <- checks_table(comparison, could_explain(comparison, test))
  is_slow <- null != "own" && has_low_mobility(plan$model, test$moved)
  list(
    test = test, comparison = comparison,
    remedy_if_slow = if (is_slow) mobility_advice(plan$model)
  )
}

# Returns the fields of a test that do not depend on the replicates.
fields_of_design <- function(plan, null) {
  settings <- plan$model$settings
  allows_any_tie <- !null %in% c("signs", "own") && is.null(settings$groups)
  list(
    null = null, n_groups = max(1, settings$groups),
    keep_strengths = isTRUE(plan$model$keep_strengths), n_bands = plan$model$n_bands,
    fixed = plan$fixed[[1]], n_communities = if (null == "clustering") max(settings$communities),
    signed = any(plan$observed$signs > 0), own_measure = plan$measure == "own",
    could_be_interviews = allows_any_tie && could_be_interviews(plan$observed),
    n_vertices = plan$observed$vertex_count, n_edges = nrow(plan$observed$ends),
    group_variables = plan[["group_variables"]], version = package_release()
  )
}

# A test has no power if all its replicates have the observed value, or if so many of them are
# bipartite that even a bipartite network would not be significant. Having too few replicates does
# not count here, because it is reported separately.
has_power <- function(test) {
  values <- test$null_values
  if (test$verdict != "neither" || lowest_p(test, length(values)) > alpha) {
    return(TRUE)
  }
  can_be_more <- test$own_measure ||
    monte_carlo_p(1, values, test$alternative, test$margin) <= alpha + 1e-12
  !all_equal_observed(test) && (can_be_more || test$alternative == "less")
}

# The tolerance keeps two equal values equal when their terms were summed in different orders.
tolerance_for <- function(values) {
  1e-12 * max(abs(values))
}

# A difference or a standard deviation that is only rounding error counts as 0.
z_score <- function(observed, values) {
  without_rounding <- function(x) x * (abs(x) > tolerance_for(values))
  without_rounding(observed - mean(values)) / without_rounding(stats::sd(values))
}

all_equal_observed <- function(test) {
  all(abs(test$null_values - test$statistic) <= tolerance_for(test$null_values))
}

# Returns a sentence that explains why a test has no power.
describe_no_power <- function(test) {
  measure <- names(test$statistic)
  if (all_equal_observed(test)) {
    sprintf("Every random network has the same %s as the observed one.", measure)
  } else {
    sprintf(
      "Even a value of 1 would not be significant, because %s reaches %s in the random networks.",
      measure, decimals(max(test$null_values))
    )
  }
}

warn_of_low_power <- function(outcome) {
  test <- outcome$test
  if (test$has_power || !is.null(test$fixed)) {
    return(warn_of_slow_mixing(outcome))
  }
  warn(c(
    "This test has no power, so its result is not evidence either way. {describe_no_power(test)}",
    i = outcome$remedy_if_slow %||% if (test$n_groups > 1) {
      "The {.arg groups} may determine the sides, as the levels of a tree do. Use coarser ones."
    } else {
      "The network has too few ties for this null model."
    }
  ))
}

# `difference` is positive if the observed value lies above the random values.
verdict_from <- function(p, alternative, difference) {
  if (is.na(p)) {
    return(NA_character_)
  }
  is_above <- if (alternative == "two.sided") difference > 0 else alternative == "greater"
  if (p > alpha + 1e-12) "neither" else if (is_above) "more" else "less"
}

# Also accepts a result saved by a release that stored no verdict, whose pooled z may be NaN.
verdict_of <- function(test) {
  z <- if (is.na(test$z)) as.numeric(unlist(lapply(test$tests, `[[`, "z"))) else test$z
  test$verdict %||% verdict_from(test$p.value, test$alternative, sum(sign(z), na.rm = TRUE))
}

warn_of_slow_mixing <- function(outcome) {
  if (!is.null(outcome$remedy_if_slow)) {
    warn(c(
      "Only {percent(outcome$test$moved)} of the ties moved, so the test has little power.",
      i = outcome$remedy_if_slow
    ))
  }
}

no_margin <- c(more = 0, less = 0)

monte_carlo_p <- function(observed, values, alternative, margin = NULL) {
  margin <- margin %||% no_margin
  core_p_value(observed, values, alternative, margin[["more"]], margin[["less"]])
}
