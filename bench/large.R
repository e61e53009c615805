# Measures b1 and b2 on single large networks: the upper bounds, the gain from a second thread, and
# the time beside release 0.3.0, which it builds from the history of this repository.
#
#   bench/run large [PART]...      bound, records, huge, threads or b2 (default: all)
source("bench/common.R")
parts <- commandArgs(trailingOnly = TRUE)
is_wanted <- function(part) length(parts) == 0 || part %in% parts

release_library <- function() {
  folder <- file.path(getwd(), "out", "release-0.3.0")
  if (!dir.exists(file.path(folder, "bipartivity"))) {
    source <- withr::local_tempdir()
    stopifnot(system(paste("git archive e6e85ae | tar -xf - -C", shQuote(source))) == 0)
    dir.create(folder, recursive = TRUE, showWarnings = FALSE)
    utils::install.packages(source, folder, repos = NULL, type = "source", quiet = TRUE)
  }
  folder
}

# Calls the function `name` in this release and in 0.3.0 in turn, each time in a new process.
# Returns the result of each, and its median seconds.
beside_release <- function(name, graph, ...) {
  libraries <- list(now = .libPaths(), release = c(release_library(), .libPaths()))
  arguments <- list(name, timed, graph, ...)
  runs <- replicate(3, simplify = FALSE, lapply(libraries, function(paths) {
    callr::r(libpath = paths, args = arguments, function(name, timed, ...) {
      measure <- getExportedValue("bipartivity", name)
      measure(igraph::make_ring(3))
      set.seed(1)
      timed(measure(..., threads = 2, details = TRUE))
    })
  }))
  sapply(names(libraries), simplify = FALSE, function(version) {
    seconds <- vapply(runs, function(run) run[[version]]$seconds, 0)
    c(runs[[1]][[version]]$value, seconds = median(seconds))
  })
}

bounds_of <- function(result) {
  sprintf("b1 %.4f, probable %.4f, proved %.4f", result$value, result$probable_upper, result$upper)
}

set.seed(1)
graphs <- list(
  random = igraph::sample_gnm(1e5, 4e5),
  "Model 1" = sample_two_types(2e5, 1e6, 0.5),
  "heavy-tailed" = igraph::sample_fitness_pl(2e5, 1e6, 2.5)
)

if (is_wanted("bound")) {
  # Each goal is the better of the proved bound and a Chebyshev test that ignores rounding.
  goals <- c(random = 0.8287, "Model 1" = 0.8060, "heavy-tailed" = 0.7707, slashdot0902 = 0.7751)
  graphs$slashdot0902 <- igraph::as.undirected(shared_network("slashdot0902"))
  for (name in names(goals)) {
    runs <- beside_release("bipartivity_b1", graphs[[name]])
    met <- round(runs$now$probable_upper, 4) <= goals[[name]]
    target(paste(name, "bounded by", goals[[name]]), bounds_of(runs$now), met)
    cat(sprintf("       %.1f s, and %.1f s in 0.3.0\n", runs$now$seconds, runs$release$seconds))
    if (igraph::ecount(graphs[[name]]) == 1e6) {
      at_most("  share of the time of 0.3.0", runs$now$seconds / runs$release$seconds, 1)
    }
  }
}

# These networks are small enough for a proved bound. So many copies of each are joined by light
# random ties into one block, which gets the probable bound. Its b1 is at least that of the record
# in each copy.
if (is_wanted("records")) {
  records <- c(G55 = 10299, G70 = 9595, "more/G63" = 27047, G22 = 13359)
  for (name in names(records)) {
    graph <- shared_network(name)
    copies <- ceiling(2e5 / igraph::vcount(graph))
    joined <- igraph::disjoint_union(rep(list(graph), copies))
    added <- sample(igraph::vcount(joined), 2e5, replace = TRUE)
    joined <- igraph::add_edges(joined, added)
    weights <- rep(c(1e4, 1), c(copies * igraph::ecount(graph), 1e5))
    result <- suppressMessages(bipartivity_b1(joined, weights = weights, details = TRUE))
    record <- 1e4 * copies * records[[name]] / sum(weights)
    label <- sprintf("copies of %s, above the record of %.4f", name, record)
    target(label, bounds_of(result), result$probable_upper >= record)
  }
}

if (is_wanted("huge")) {
  run <- in_fresh_process(sample_two_types(2e6, 1e7, 0.5), function(graph) {
    bipartivity::bipartivity_b1(graph, details = TRUE)[c("value", "probable_upper", "upper")]
  })
  cat("Ten million ties:", bounds_of(run$value), "\n")
  at_most("  seconds", run$seconds, 140)
  at_most("  megabytes", run$megabytes, 4000)
}

# Returns the seconds of five calls on one thread and on two, as two rows. The result for a seed
# does not depend on the threads, so all calls reach the same cut.
seconds_by_threads <- function(graph, effort) {
  runs <- replicate(5, vapply(1:2, FUN.VALUE = c(value = 0, seconds = 0), function(threads) {
    set.seed(1)
    unlist(timed(bipartivity_b1(graph, effort = effort, threads = threads)))
  }))
  stopifnot(runs["value", , ] == runs[1])
  runs["seconds", , ]
}

# Reading and reducing the graph take one thread, which weighs more in a short call. Other work on
# the machine can slow either core, so the fastest of five calls counts.
if (is_wanted("threads")) {
  for (name in c("Model 1", "heavy-tailed")) {
    for (effort in c(1, 5)) {
      seconds <- seconds_by_threads(graphs[[name]], effort)
      spans <- apply(seconds, 1, function(row) sprintf("%.2f to %.2f s", min(row), max(row)))
      cat(sprintf("%s, effort %d: %s, or %s\n", name, effort, spans[1], spans[2]))
      at_least("  times sooner on two threads", min(seconds[1, ]) / min(seconds[2, ]), 1.6)
    }
  }
  others <- lapply(seq_len(parallelly::availableCores() - 1), function(core) {
    callr::r_bg(function() repeat NULL, supervise = TRUE)
  })
  seconds <- apply(seconds_by_threads(graphs[["Model 1"]], 5), 1, median)
  for (process in others) process$kill()
  at_most("With one free core, time of two threads relative to one", seconds[2] / seconds[1], 1.15)
}

if (is_wanted("b2")) {
  runs <- beside_release("bipartivity_b2", shared_network("friends-synthetic"), tries = 1)
  cat(sprintf("b2: %.1f s, and %.1f s in 0.3.0\n", runs$now$seconds, runs$release$seconds))
  at_most("  share of the time of 0.3.0", runs$now$seconds / runs$release$seconds, 1 / 3)
  is_same <- identical(runs$now$marked, runs$release$marked)
  target("  the same marks", runs$now$n_marked, is_same && any(runs$now$marked))
}
finish()
