# Compares b1 with plain simulated annealing, on large networks that are far from bipartite.
#
#   bench/run anneal [SWEEPS]...      the plain annealer's sweeps, by default 500, 3,000 and 20,000
source("bench/common.R")
source("bench/baselines/baselines.R")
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

# Returns the mean value and the mean seconds of `run` over that many seeds.
mean_of <- function(run, seeds) {
  runs <- lapply(seq_len(seeds), function(seed) unlist(timed(run(seed))))
  as.list(rowMeans(simplify2array(runs)))
}
beside <- function(ours, theirs) {
  sprintf(
    "%.5f in %.2f s, against %.5f in %.2f s", ours$value, ours$seconds, theirs$value, theirs$seconds
  )
}

# Each run is one call on one thread. Its time limit leaves a little time for counting the result.
for (name in names(graphs)) {
  graph <- graphs[[name]]
  for (sweeps in lengths) {
    # A smaller graph varies more from seed to seed.
    seeds <- ceiling((if (sweeps > 3000) 1e6 else 3e6) / igraph::ecount(graph))
    plain <- mean_of(function(seed) plain_cut(graph, sweeps, seed) / igraph::ecount(graph), seeds)
    allowed <- plain$seconds * if (sweeps > 500) 0.5 else 1
    limit <- 0.98 * allowed - 6e-8 * igraph::ecount(graph)
    ours <- mean_of(function(seed) {
      bipartivity_b1(graph, effort = Inf, time_limit = limit, threads = 1)
    }, seeds)
    target(
      sprintf("%s, %d sweeps", name, sweeps), beside(ours, plain),
      ours$value >= plain$value && ours$seconds <= allowed
    )
  }
}

finish()
