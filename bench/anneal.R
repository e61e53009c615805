# b1 on large networks without strong sides, beside a plain annealer and beside release 0.2.0.
#
#   bench/run anneal [SWEEPS]...      of the plain annealer: 500, 3,000 and 20,000 unless told
source("bench/common.R")
source(shared_file("probes", "anneal.R"))
lengths <- as.numeric(commandArgs(trailingOnly = TRUE))
if (length(lengths) == 0) lengths <- c(500, 3000, 20000)

set.seed(23)
graphs <- list(
  random = igraph::sample_gnm(50000, 250000),
  "small world" = igraph::simplify(igraph::sample_smallworld(1, 1e5, 3, 0.2)),
  "heavy-tailed" = igraph::sample_fitness_pl(1e5, 6e5, 2.3),
  "Model 1" = sample_two_types(250000, 1e6, 0.2)
)
invisible(bipartivity_b1(karate))

# One call on one thread, with a limit that leaves a tenth of the time for counting the result.
for (name in names(graphs)) {
  for (sweeps in lengths) {
    plain <- timed(plain_b1(graphs[[name]], sweeps))
    allowed <- plain$seconds * if (sweeps > 500) 0.5 else 1
    ours <- timed(
      bipartivity_b1(graphs[[name]], effort = Inf, time_limit = 0.9 * allowed, threads = 1)
    )
    target(
      sprintf("%s, %d sweeps", name, sweeps),
      sprintf(
        "%.5f in %.2f s, against %.5f in %.2f s", ours$value, ours$seconds, plain$value,
        plain$seconds
      ),
      ours$value >= plain$value && ours$seconds <= allowed
    )
  }
}

default_call <- function(graph) {
  set.seed(1)
  seconds <- system.time(value <- bipartivity::bipartivity_b1(graph))[["elapsed"]]
  list(value = value, seconds = seconds)
}
graphs <- list(
  "G(100000, 400000)" = igraph::sample_gnm(1e5, 4e5),
  "Model 1 with r = 0.3" = sample_two_types(1e5, 3e5, 0.3),
  "heavy-tailed" = igraph::sample_fitness_pl(6e4, 3e5, 2.5)
)
for (name in names(graphs)) {
  now <- default_call(graphs[[name]])
  released <- with_release(default_call, graphs[[name]], version = "0.2.0")
  target(
    paste("the default call on", name),
    sprintf(
      "%.5f in %.1f s, against %.5f in %.1f s", now$value, now$seconds, released$value,
      released$seconds
    ),
    now$value >= released$value && now$seconds <= released$seconds / 5
  )
}
finish()
