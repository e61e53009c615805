# Helpers that run other max-cut solvers, and time how long b1 takes to match them. A run of a
# solver gives its `cut` and its `seconds`, and every comparison is between means over the same
# seeds.

seeds <- 1:5

# Writes the graph in the format that both programs read, to a file that lasts until the caller
# returns.
rival_file <- function(graph, envir = parent.frame()) {
  if (!igraph::is_weighted(graph)) igraph::E(graph)$weight <- 1
  graph <- igraph::simplify(igraph::as.undirected(graph, "each"))
  ends <- igraph::as_edgelist(graph, names = FALSE)
  file <- file.path(withr::local_tempdir(.local_envir = envir), "graph")
  edges <- sprintf("%d %d %d", ends[, 1], ends[, 2], igraph::E(graph)$weight)
  writeLines(c(sprintf("%d %d", igraph::vcount(graph), nrow(ends)), edges), file)
  file
}

# Returns the seconds that BiqBin takes to finish its proof, or Inf if it exceeds the `limit`.
biqbin_seconds <- function(graph, program, settings, limit = 120) {
  arguments <- c(rival_file(graph), settings)
  run <- timed(suppressWarnings(
    system2(program, arguments, FALSE, env = "OPENBLAS_NUM_THREADS=1", timeout = limit)
  ))
  stopifnot(run$value %in% c(0, 124))
  if (run$value == 0) run$seconds else Inf
}

mean_run <- function(run) {
  as.list(rowMeans(vapply(seeds, run, c(cut = 0, seconds = 0))))
}

# Returns the mean cut of one of MQLib's heuristics after `limit` seconds, and the mean time at
# which it found that cut. The time excludes reading the file.
mqlib_result <- function(graph, program, heuristic, limit) {
  file <- rival_file(graph)
  mean_run(function(seed) {
    options <- c("-fM", file, "-h", heuristic, "-r", limit, "-s", seed, "-nv")
    output <- system2(program, options, stdout = TRUE)[1]
    as.numeric(strsplit(sub(".*[[;]([^;]*)\\]$", "\\1", output), ":")[[1]])
  })
}

# Returns an annealer's mean cut after about `limit` seconds. An annealer reaches its cut only at
# the end of its schedule, so its time is that of the shortest schedule that still gives this mean.
annealer_result <- function(anneal, limit) {
  sweeps <- 50
  for (seconds in limit * c(0.2, 1)) {
    sweeps <- sweeps * seconds / anneal(ceiling(sweeps), 0)[["seconds"]]
  }
  with_sweeps <- function(sweeps) mean_run(function(seed) anneal(ceiling(sweeps), seed))
  result <- with_sweeps(sweeps)
  while ((sweeps <- sweeps / sqrt(2)) >= 1) {
    shorter <- with_sweeps(sweeps)
    if (shorter$cut < result$cut) break
    result$seconds <- shorter$seconds
  }
  result
}

# Runs D-Wave's annealer with its default schedule, in a `python` that has dwave-samplers. The time
# is that of its sampling alone.
dwave_result <- function(graph, python, limit) {
  file <- rival_file(graph)
  annealer_result(limit = limit, function(sweeps, seed) {
    arguments <- c("-", file, as.integer(sweeps), seed + 1)
    output <- system2(python, arguments, stdout = TRUE, input = c(
      "import sys, dwave.samplers",
      "rows = [tuple(map(int, line.split())) for line in open(sys.argv[1])][1:]",
      "couplings = {(one, other): weight for one, other, weight in rows}",
      "settings = dict(num_reads=1, num_sweeps=int(sys.argv[2]), seed=int(sys.argv[3]))",
      "found = dwave.samplers.SimulatedAnnealingSampler().sample_ising({}, couplings, **settings)",
      "print((sum(couplings.values()) - found.first.energy) / 2)",
      "print(found.info['timing']['sampling_ns'] / 1e9)"
    ))
    stats::setNames(as.numeric(output), c("cut", "seconds"))
  })
}

plain_result <- function(graph, limit) {
  annealer_result(limit = limit, function(sweeps, seed) {
    stats::setNames(unlist(timed(plain_cut(graph, sweeps, seed))), c("cut", "seconds"))
  })
}

# Returns our mean cut and seconds under a time limit. The time includes reading the graph.
our_result <- function(graph, limit, threads = 1) {
  mean_run(function(seed) {
    set.seed(seed)
    run <- timed(bipartivity_b1(graph, effort = Inf, time_limit = limit, threads = threads))
    c(round(run$value * igraph::ecount(graph)), run$seconds)
  })
}

# Returns our mean seconds at the shortest time limit whose mean reaches `cut`. The next longer
# limit must reach it too, so that a lucky set of runs does not count.
seconds_to_reach <- function(graph, cut, threads = 1, limits = 0.002 * sqrt(2)^(0:26)) {
  shorter <- list(cut = -Inf)
  for (limit in limits) {
    result <- our_result(graph, limit, threads)
    if (min(shorter$cut, result$cut) >= cut) {
      return(shorter$seconds)
    }
    shorter <- result
  }
  Inf
}

# Prints our speed-up over the other program, and returns its geometric mean.
times_sooner <- function(name, theirs, ours) {
  ratios <- theirs / ours
  mean <- exp(mean(log(ratios)))
  cat(sprintf(
    "%s, on %d networks: %.1f times sooner, from %.1f to %.1f\n", name, length(ratios), mean,
    min(ratios), max(ratios)
  ))
  invisible(mean)
}
