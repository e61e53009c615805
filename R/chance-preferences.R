# Estimates the preference in each of several networks, and tests whether it is the same in all of
# them. The test is an approximate chi-squared test of homogeneity, built like a profile likelihood
# ratio test, and this form of it is specific to this library. It treats the networks as
# independent. For k networks it evaluates each at k + 2,000 values of r, which sets its time and
# memory.

preferences_of <- function(graphs, settings, threads, call) {
  check_values_of_list(settings$groups, graphs, call)
  check_values_of_list(settings$known, graphs, call, "known")
  settings$in_list <- TRUE
  on_workers <- length(graphs) >= many_networks
  settings$threads <- (if (on_workers) threads_of_each_worker else resolve_threads)(threads, call)
  items <- Map(list, graph = graphs, name = names(graphs))
  outcomes <- (if (on_workers) map_on_workers else lapply)(items, preference_of_item, settings)
  preferences <- relay_outcomes(rlang::set_names(outcomes, names(graphs)))
  structure(class = "bipartivity_preferences", c(
    test_of_equality(Filter(function(result) isTRUE(result$fits), preferences)),
    list(preferences = preferences, level = settings$level, start = starts_of(graphs)),
    if (!is.null(settings$known)) list(known = test_of_equal_known(preferences))
  ))
}

preference_of_item <- function(item, settings) {
  outcome_or_none(item$name, {
    preference_of(item$graph, item$name, settings, quote(estimate_preference()))
  })
}

# At each r, the quantile of a network's observed b1 among its simulated values is converted to a
# normal deviate. The statistic is the minimum over r of the sum of the squared deviates, minus the
# sum of each network's own minimum.
test_of_equality <- function(preferences) {
  if (length(preferences) < 2) {
    return(list(statistic = NA_real_, df = NA_real_, p.value = NA_real_))
  }
  estimates <- vapply(preferences, `[[`, 0, "estimate")
  r <- c(estimates, seq(min(estimates), max(estimates), length.out = 2000))
  squares <- vapply(preferences, FUN.VALUE = unname(r), function(result) {
    z <- stats::qnorm(pmin(pmax(result$curve$share_below, 1e-12), 1 - 1e-12))
    squares <- stats::approx(result$curve$r, z, r)$y^2
    squares - min(squares)
  })
  statistic <- min(rowSums(squares))
  df <- length(preferences) - 1
  list(statistic = statistic, df = df, p.value = stats::pchisq(statistic, df, lower.tail = FALSE))
}
