# Measures the observed network and the random ones alike. `plan` has the `measure`, its `options`,
# the `threads`, the `observed` network, the `reps`, and either a `model` or the user's `own` null.

# Of these first replicates, we also ask how they differ from the observed network.
replicates_compared <- 50

has_ties <- function(network) {
  nrow(network$ends) > 0
}

measure_for_test <- function(network, plan) {
  options <- plan$options
  measure <- core_b2
  if (plan$measure == "b1") {
    options[c("weights", "signs")] <- list(network$weights, network$signs)
    measure <- core_b1
  }
  call <- quote(bipartivity_test())
  run_measure(measure, network, options, draw_seed(), plan$threads, call = call)
}

# A matrix with a row for each replicate: what `task(network, index, plan)` makes of it. The user's
# networks are drawn a batch at a time, so that memory does not grow with their number.
over_replicates <- function(plan, task) {
  own <- plan$own
  plan[c("own", "task")] <- list(NULL, task)
  indices <- seq_len(plan$reps)
  if (is.null(own)) {
    map <- if (isTRUE(plan$by_network)) lapply else map_on_workers
    return(do.call(rbind, map(indices, drawn_replicate, plan)))
  }
  batches <- split(indices, (indices - 1) %/% ceiling(5e6 / nrow(plan$observed$ends)))
  do.call(rbind, unlist(recursive = FALSE, use.names = FALSE, lapply(batches, function(batch) {
    items <- lapply(batch, function(index) list(network = own(index), index = index))
    map_on_workers(items, given_replicate, plan)
  })))
}

drawn_replicate <- function(index, plan) {
  plan$task(draw_null(plan$model, index), index, plan)
}

given_replicate <- function(item, plan) {
  plan$task(item$network, item$index, plan)
}

measure_replicate <- function(network, index, plan) {
  compared <- if (index <= replicates_compared) {
    features_of(network, plan$observed, isTRUE(plan$model$keep_strengths))
  } else {
    rep(NA, 1 + nrow(features))
  }
  found <- measure_for_test(network, plan)
  c(value = found$value, exact = found[["exact"]], compared)
}

# b2's length and tries must not depend on which of the networks is the observed one, or the test
# would favour it. So the length is the shortest at which any of them reaches the cut-off, and the
# tries go by a random one.
with_b2_settled <- function(plan) {
  if (!is.null(plan$own) && plan$options$max_length == 0) {
    held <- lapply(seq_len(plan$reps), plan$own)
    plan$own <- function(index) held[[index]]
  }
  if (plan$options$max_length == 0) plan$options$max_length <- common_length(plan)
  if (plan$options$tries == 0) {
    network <- if (is.null(plan$own)) plan$model$hub else plan$own(1)
    plan$options$tries <- ceiling(length(measure_for_test(network, plan)$marks_per_try) / 40)
  }
  plan
}

common_length <- function(plan) {
  plan$options$tries <- 1
  lengths <- rbind(own_length(plan$observed, 0, plan))
  plan$longest <- lengths[, "reaching"]
  if (plan$longest > 3) lengths <- rbind(lengths, over_replicates(plan, own_length))
  shortest <- min(lengths[, "reaching"])
  if (is.finite(shortest)) shortest else max(3, lengths[, "used"])
}

# The length at which a network reaches the cut-off, or Inf, and the length that it `used`. Where
# the observed network has one, only shorter ones matter, and longer circuits can be far too many.
own_length <- function(network, index, plan) {
  reaches <- function(found) found$total_length >= plan$options$cutoff * found$n_edges
  if (isTRUE(is.finite(plan$longest))) {
    plan$options$max_length <- plan$longest - 2
    if (!reaches(measure_for_test(network, plan))) {
      return(c(reaching = Inf, used = 0))
    }
    plan$options$max_length <- 0
  }
  found <- measure_for_test(network, plan)
  c(reaching = if (reaches(found)) found$max_length else Inf, used = found$max_length)
}

# From the `seconds` that one network took.
mention_duration <- function(seconds, reps) {
  # The clock is read first, since loading future takes longer than a small network does.
  force(seconds)
  workers <- future::nbrOfWorkers()
  total <- seconds * reps / min(workers, reps)
  if (total < 20) {
    return(invisible())
  }
  duration <- counted(signif(total, 1), "second")
  if (total >= 100) duration <- counted(round(total / 60), "minute")
  tell(c(
    "{counted(reps, 'random network')} will take about {duration}.",
    i = if (workers == 1) "Run {.code future::plan(\"multisession\")} first to use all your cores."
  ))
}
