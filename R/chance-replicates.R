# Measures the observed network and its random replicates by the same procedure, which a Monte Carlo
# test needs in order to be valid. The replicates are split into batches, which can run on parallel
# workers. Throughout, `plan` holds the `measure`, its `options`, the number of `threads`, the
# `observed` network, the number of `reps`, and either a built-in null `model` or the user's `own`.

# The diagnostics in chance-checks.R compute their features for only this many replicates.
replicates_compared <- 50

has_ties <- function(network) {
  nrow(network$ends) > 0
}

quick_b1 <- function(network, plan) {
  plan[c("measure", "options")] <- list("b1", b1_settings(0.01, brief = TRUE))
  measure_for_test(network, plan)
}

measure_for_test <- function(network, plan) {
  if (plan$measure == "own") {
    return(list(value = statistic_of(network, plan$statistic, "the observed network")))
  }
  options <- plan$options
  measure <- core_b2
  if (plan$measure == "b1") {
    options[c("weights", "signs")] <- list(network$weights, network$signs)
    measure <- core_b1
  }
  call <- quote(bipartivity_test())
  run_measure(measure, network, options, draw_seed(), plan$threads, call = call)
}

# Returns a matrix with a row for each replicate in `indices`. Networks that the user supplies are
# drawn in chunks of about five million ties, so that memory does not grow with their number.
measure_replicates <- function(plan, indices = seq_len(plan$reps), compared = 0) {
  own <- plan$own
  plan[c("own", "seed", "compared")] <- list(NULL, draw_seed(), compared)
  map <- if (isTRUE(plan$by_network)) lapply else workers_for(plan)
  # Progress is reported after each batch. A batch must not be too small, because at its end all
  # threads wait for the slowest one.
  size <- max(ceiling(plan$reps / 100), 16 * (plan$threads - 1))
  task <- if (plan$measure == "own") statistic_of_batch else measure_batch
  measure_chunk <- function(chunk) {
    batches <- lapply(in_chunks(chunk, size), function(indices) {
      list(indices = indices, networks = if (is.null(own)) list() else lapply(indices, own))
    })
    do.call(rbind, map(batches, task, plan))
  }
  chunk_size <- if (is.null(own)) plan$reps else ceiling(5e6 / nrow(plan$observed$ends))
  do.call(rbind, lapply(in_chunks(indices, chunk_size), measure_chunk))
}

workers_for <- function(plan) {
  function(...) map_on_workers(..., user_function = plan$statistic$of, call = caller_env())
}

in_chunks <- function(items, size) {
  unname(split(items, (seq_along(items) - 1L) %/% as.integer(size)))
}

measure_batch <- function(batch, plan) {
  found <- run_measure(
    core_replicates, plan$observed, plan, batch$indices, batch$networks,
    isTRUE(plan$model$keep_strengths), plan$compared,
    call = quote(bipartivity_test())
  )
  # Only the first replicates have features. Indexing beyond them fills the other rows with NA.
  do.call(cbind, c(found$measured, lapply(found$compared, `[`, seq_along(batch$indices))))
}

# Chooses b2's maximum circuit length and number of tries, unless the user gave them. The core's
# header chance/significance.h explains the rules.
with_common_b2_settings <- function(plan) {
  if (!is.null(plan$own) && plan$options$max_length == 0) {
    cached <- lapply(seq_len(plan$reps), plan$own)
    plan$own <- function(index) cached[[index]]
  }
  if (plan$options$max_length == 0) plan$options$max_length <- common_length(plan)
  if (plan$options$tries == 0) {
    network <- if (is.null(plan$own)) plan$model$midpoint else plan$own(1)
    call <- quote(bipartivity_test())
    found <- run_measure(core_common_tries, network, plan, draw_seed(), call = call)
    plan$options$tries <- found$tries
  }
  plan
}

common_length <- function(plan) {
  core_common_length(plan$reps, function(indices, max_length) {
    plan$options[c("tries", "max_length")] <- list(1, max_length)
    found <- if (identical(indices, 0)) {
      plan[c("own", "seed", "compared")] <- list(NULL, draw_seed(), -1)
      measure_batch(list(indices = 0, networks = list(plan$observed)), plan)
    } else {
      measure_replicates(plan, indices)
    }
    as.data.frame(found)
  })
}

# Tells the user how long a slow test will take, given the `seconds` that one network took.
mention_duration <- function(seconds, reps, threads) {
  # The argument reads the clock, so it is evaluated first: loading the future package takes longer
  # than measuring a small network.
  force(seconds)
  total <- seconds * reps / min(threads * future::nbrOfWorkers(), reps)
  if (total < 20) {
    return(invisible())
  }
  duration <- counted(signif(total, 1), "second")
  if (total >= 100) duration <- counted(round(total / 60), "minute")
  inform("{counted(reps, 'random network')} will take about {duration}.")
}
