# Runs bipartivity_test() on a list of networks. Each network gets its own test, and chance-pooled.R
# combines those tests into one.

# With at least this many networks, the work is divided among the workers by network instead of by
# replicate. The threshold does not depend on future::plan(), so neither does any result.
many_networks <- 8

test_networks <- function(graphs, null, given, plan, call = caller_env()) {
  if (is_list_of_networks(null)) {
    abort(c(
      "When you test several networks, {.arg null} cannot be a list of random networks.",
      i = "Give a function that generates them, or test each network separately with its own list."
    ), call = call)
  }
  check_attribute_names(given, "a list of networks", call)
  check_values_of_list(given$groups, graphs, call)
  plan$by_network <- is.character(null) && length(graphs) >= many_networks
  plan$shares_vertices <-
    anyDuplicated(unlist(lapply(graphs, ids_of_vertices), use.names = FALSE)) > 0
  settings <- list(null = null, given = given, plan = plan)
  items <- Map(list, graph = graphs, name = names(graphs))
  if (plan$by_network) mention_duration_of_all(graphs, settings)
  map <- if (plan$by_network) workers_for(plan) else lapply
  outcomes <- rlang::set_names(map(items, test_item, settings), names(graphs))
  with_one_warning(combine_tests(relay_outcomes(outcomes), graphs, null_name(null), plan))
}

combine_tests <- function(outcomes, graphs, null, plan) {
  tested <- Filter(Negate(is.null), outcomes)
  tests <- lapply(tested, `[[`, "test")
  correlation <- correlation_of_ties(lapply(tested, `[[`, "residual"))
  has_p <- null != "own" || correlation == 0
  if (!has_p) {
    warn(c(
      "The networks share ties, as waves and windows do, so there is no pooled p-value.",
      i = "The separate tests remain valid. Only a built-in {.arg null} can allow for shared ties."
    ))
  }
  result <- structure(class = "bipartivity_tests", c(
    pooled_test(tests, plan$alternative, if (has_p) correlation else NA),
    list(
      tests = lapply(outcomes, `[[`, "test"), measure = name_of_measure(plan), null = null,
      reps = plan$reps, alternative = plan$alternative, start = starts_of(graphs),
      correlation = correlation, moved = mean(vapply(tests, `[[`, 0, "moved")),
      signed = any(vapply(tests, `[[`, NA, "signed")),
      could_be_interviews = isTRUE(mean(vapply(tests, `[[`, NA, "could_be_interviews")) >= 0.5)
    )
  ))
  checked <- pooled_checks(tested, result, correlation)
  result$checks <- checked$checks
  warn_of_checks(checked$checks, checked$whose, headline_of_checks(result))
  if (length(tests) > 0 && !any(vapply(tests, `[[`, NA, "has_power"))) {
    quality <- quality_tested(result)
    warn(paste(
      "None of these tests has any power: no network could have been found significantly more",
      "{quality} than expected by chance."
    ))
  }
  result
}

test_item <- function(item, settings) {
  outcome_or_none(item$name, {
    call <- quote(bipartivity_test())
    outcome <- test_network(item$graph, settings$null, settings$given, settings$plan, call)
    warn_of_slow_mixing(outcome)
    outcome$test$data.name <- item$name
    outcome
  })
}

# Evaluates `code` for one network. If that network has no ties or cannot be rewired, its result is
# NULL and the user gets a message instead of an error.
outcome_or_none <- function(name, code) {
  outcome_of_network(name = name, tryCatch(code, bipartivity_untestable = function(error) {
    inform("{sub('\n.*', '', conditionMessage(error))} Its row is NA.")
    NULL
  }))
}

# Estimates the total duration from a short test of the largest network. Small jobs are skipped.
mention_duration_of_all <- function(graphs, settings) {
  sizes <- vapply(graphs, igraph::ecount, 0)
  reps <- settings$plan$reps
  if (sum(sizes) * reps < 5e6) {
    return(invisible())
  }
  threads <- settings$plan$threads
  settings$plan[c("reps", "threads")] <- list(4, 1)
  started <- Sys.time()
  test_item(list(graph = graphs[[which.max(sizes)]], name = names(which.max(sizes))), settings)
  seconds <- seconds_since(started) / 6 * mean(sizes) / max(sizes)
  mention_duration(seconds, reps * length(sizes), threads)
}
