# Measures the time and peak memory of b1 on one million and ten million edges.
source("bench/common.R")

makers <- list(
  "heavy-tailed" = function(m) igraph::sample_pa(m / 5, m = 5, directed = FALSE),
  "Model 1" = function(m) bipartivity::sample_two_types(m / 10, m, r = 0.5)
)
for (kind in names(makers)) {
  set.seed(1)
  b1 <- function(graph) bipartivity::bipartivity_b1(graph)
  small <- makers[[kind]](1e6)
  runs <- list(in_fresh_process(small, b1), in_fresh_process(makers[[kind]](1e7), b1))
  for (run in runs) {
    cat(sprintf(
      "%s: b1 = %.4f, %.1f s, %.0f MB, of which the call adds %.0f\n", kind, run$value,
      run$seconds, run$megabytes, run$added
    ))
  }
  at_most(paste(kind, "growth in time"), runs[[2]]$seconds / runs[[1]]$seconds, 12)
  at_most(paste(kind, "growth in memory"), runs[[2]]$added / runs[[1]]$added, 12)
}
finish()
