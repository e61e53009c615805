# b1 on large networks without strong sides, beside a plain annealer and beside release 0.2.0.
#
#   bench/run anneal [SWEEPS]...      of the plain annealer: 500, 3,000 and 20,000 unless told
source("bench/common.R")
source(shared_file("probes", "anneal.R"))
lengths <- as.numeric(commandArgs(trailingOnly = TRUE))
if (length(lengths) == 0) lengths <- c(500, 3000, 20000)

set.seed(2026)
small_world <- function(...) igraph::simplify(igraph::sample_smallworld(1, ...))
graphs <- list(
  "random, 100,000" = igraph::sample_gnm(20000, 1e5),
  "random, 500,000" = igraph::sample_gnm(150000, 5e5),
  "small world, 300,000" = small_world(1e5, 3, 0.2),
  "heavy-tailed, 600,000" = igraph::sample_fitness_pl(1e5, 6e5, 2.3),
  "Model 1, 1,000,000" = sample_two_types(250000, 1e6, 0.2)
)
invisible(bipartivity_b1(karate))

# The mean value and seconds of three runs, or of one where they are long.
mean_of <- function(run, sweeps) {
  runs <- lapply(seq_len(if (sweeps > 3000) 1 else 3), function(seed) unlist(timed(run(seed))))
  as.list(rowMeans(simplify2array(runs)))
}
beside <- function(ours, theirs) {
  sprintf(
    "%.5f in %.2f s, against %.5f in %.2f s", ours$value, ours$seconds, theirs$value, theirs$seconds
  )
}

# One call on one thread. Its limit leaves a little of the time for counting the result.
for (name in names(graphs)) {
  graph <- graphs[[name]]
  for (sweeps in lengths) {
    plain <- mean_of(function(seed) plain_b1(graph, sweeps, seed), sweeps)
    allowed <- plain$seconds * if (sweeps > 500) 0.5 else 1
    limit <- 0.98 * allowed - 6e-8 * igraph::ecount(graph)
    ours <- mean_of(function(seed) {
      bipartivity_b1(graph, effort = Inf, time_limit = limit, threads = 1)
    }, sweeps)
    target(
      sprintf("%s, %d sweeps", name, sweeps), beside(ours, plain),
      ours$value >= plain$value && ours$seconds <= allowed
    )
  }
}

default_call <- function(graph) {
  bipartivity::bipartivity_b1(igraph::make_ring(3))
  set.seed(1)
  seconds <- system.time(value <- bipartivity::bipartivity_b1(graph))[["elapsed"]]
  list(value = value, seconds = seconds)
}
beside_release <- function(name, graph, share) {
  now <- callr::r(default_call, list(graph))
  released <- with_release(default_call, graph, version = "0.2.0")
  target(
    paste("the default call on", name), beside(now, released),
    now$value >= released$value && now$seconds <= share * released$seconds
  )
}
set.seed(2026)
beside_release("G(100000, 400000)", igraph::sample_gnm(1e5, 4e5), 1 / 5)
beside_release("Model 1 with r = 0.3", sample_two_types(1e5, 3e5, 0.3), 1 / 5)
beside_release("a heavy-tailed graph", igraph::sample_fitness_pl(6e4, 3e5, 2.5), 1 / 5)
for (name in c(
  "cond-mat-2005", "email-enron", "kiel-email-full", "more/astro-ph", "more/cond-mat-2003",
  "more/epinions-sample", "more/wiki-elec"
)) {
  beside_release(name, shared_network(name), 1 / 2)
}
finish()
