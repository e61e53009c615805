# What the replicates say: the result of a test, and the doubts about it.

# Returns the `test`, the `comparison` of its features, and whether its chain `hardly_moves`.
conclude <- function(found, draws, plan, null) {
  values <- unname(draws[, "value"])
  compared <- draws[seq_len(min(plan$reps, replicates_compared)), , drop = FALSE]
  observed <- features_of(plan$observed, plan$observed)
  test <- structure(class = c("bipartivity_test", "htest"), list(
    statistic = rlang::set_names(found$value, plan$measure),
    parameter = c(reps = plan$reps, max_length = found$max_length, tries = plan$options$tries),
    p.value = monte_carlo_p(found$value, values, plan$alternative), alternative = plan$alternative,
    method = paste("Bipartivity against", describe_null(null, plan$observed)), data.name = "",
    null_values = values, z = (found$value - mean(values)) / stats::sd(values),
    effort = plan$options[["effort"]], exact = found[["exact"]],
    null_exact = if (plan$measure == "b1") unname(draws[, "exact"]) == 1,
    reciprocity = if (plan$observed$follow) {
      c(observed = observed[["reciprocity"]], null = mean(compared[, "reciprocity"]))
    },
    null = null, moved = mean(compared[, "moved"]),
    n_groups = max(1, plan$model$settings$groups),
    keep_strengths = isTRUE(plan$model$keep_strengths), n_bands = plan$model$n_bands,
    fixed = plan$fixed[[1]]
  ))
  test$verdict <- verdict_of(test)
  comparison <- compare_features(observed, compared, found$value, plan, null)
  # An answer that was fixed in advance has its explanation.
  if (!is.null(test$fixed)) comparison$push[] <- 0
  test$checks <- checks_of(comparison, could_explain(comparison, test))
  is_slow <- null != "own" && hardly_moves(plan$model, test$moved)
  list(test = test, comparison = comparison, remedy_if_slow = if (is_slow) more_room(plan$model))
}

# `lead` is by how much the observed value lies above the random ones.
verdict_from <- function(p, alternative, lead) {
  if (is.na(p)) {
    return(NA_character_)
  }
  is_above <- if (alternative == "two.sided") lead > 0 else alternative == "greater"
  if (p > 0.05 + 1e-12) "neither" else if (is_above) "more" else "less"
}

# Also of a result from before there were verdicts, whose pooled z may be NaN.
verdict_of <- function(test) {
  z <- if (is.na(test$z)) as.numeric(unlist(lapply(test$tests, `[[`, "z"))) else test$z
  test$verdict %||% verdict_from(test$p.value, test$alternative, sum(sign(z), na.rm = TRUE))
}

warn_of_slow_chain <- function(moved, remedy) {
  if (!is.null(remedy)) {
    caution(c(
      "Only {percent(moved)} of the ties moved. The p-value is valid, but has little power.",
      i = remedy
    ))
  }
}

monte_carlo_p <- function(observed, values, alternative) {
  # Weights that add up in another order must not break a tie between two values.
  as_extreme <- c(greater = sum(values >= observed - 1e-12), less = sum(values <= observed + 1e-12))
  tails <- (1 + as_extreme) / (1 + length(values))
  if (alternative == "two.sided") min(1, 2 * tails) else tails[[alternative]]
}
