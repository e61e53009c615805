# Runs other programs for the maximum cut, and times us to the same result.

# A file of edges as both programs read it, which lasts until the caller returns.
rival_file <- function(graph, envir = parent.frame()) {
  if (!igraph::is_weighted(graph)) igraph::E(graph)$weight <- 1
  graph <- igraph::simplify(igraph::as.undirected(graph, "each"))
  ends <- igraph::as_edgelist(graph, names = FALSE)
  file <- file.path(withr::local_tempdir(.local_envir = envir), "graph")
  edges <- sprintf("%d %d %d", ends[, 1], ends[, 2], igraph::E(graph)$weight)
  writeLines(c(sprintf("%d %d", igraph::vcount(graph), nrow(ends)), edges), file)
  file
}

# The seconds to a proof, or Inf beyond the `limit`.
biqbin_seconds <- function(graph, program, settings, limit = 120) {
  arguments <- c(rival_file(graph), settings)
  run <- timed(suppressWarnings(
    system2(program, arguments, FALSE, env = "OPENBLAS_NUM_THREADS=1", timeout = limit)
  ))
  stopifnot(run$value %in% c(0, 124))
  if (run$value == 0) run$seconds else Inf
}

# The cut that MQLib ends with, and when it found that. It does not count reading the file.
mqlib_cut_and_seconds <- function(graph, program, heuristic, limit) {
  options <- c("-fM", rival_file(graph), "-h", heuristic, "-r", limit, "-s", 1, "-nv")
  output <- system2(program, options, stdout = TRUE)[1]
  as.numeric(strsplit(sub(".*[[;]([^;]*)\\]$", "\\1", output), ":")[[1]])
}

# The shortest call with a time limit that reaches `cut`, where the limits rise by a quarter: the
# median over three seeds. No effort is chosen, and reading the graph counts.
seconds_to_reach <- function(graph, cut) {
  median(vapply(1:3, function(seed) {
    for (limit in 0.002 * 1.25^(0:40)) {
      set.seed(seed)
      run <- timed(bipartivity_b1(graph, effort = Inf, time_limit = limit, threads = 1))
      if (round(run$value * igraph::ecount(graph)) >= cut) {
        return(run$seconds)
      }
    }
    Inf
  }, 0))
}

# Prints how many times sooner we are, and returns the geometric mean of that.
times_sooner <- function(name, theirs, ours) {
  ratios <- theirs / ours
  mean <- exp(mean(log(ratios)))
  cat(sprintf(
    "%s, on %d networks: %.1f times sooner, from %.1f to %.1f\n", name, length(ratios), mean,
    min(ratios), max(ratios)
  ))
  invisible(mean)
}
