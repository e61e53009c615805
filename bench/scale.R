# b1 on one million and ten million edges beside release 0.2.0, with the peak memory.
source("bench/common.R")

makers <- list(
  "heavy-tailed" = function(m) igraph::sample_pa(m / 5, m = 5, directed = FALSE),
  "Model 1" = function(m) bipartivity::sample_two_types(m / 10, m, r = 0.5)
)
for (kind in names(makers)) {
  set.seed(1)
  b1 <- function(graph) bipartivity::bipartivity_b1(graph)
  small <- in_fresh_process(makers[[kind]](1e6), b1)
  graph <- makers[[kind]](1e7)
  runs <- list(small, in_fresh_process(graph, b1))
  released <- in_fresh_process(graph, b1, library = released_library("0.2.0"))
  for (run in c(runs, list(released))) {
    cat(sprintf(
      "%s: b1 = %.4f, %.1f s, %.0f MB, of which the call adds %.0f\n", kind, run$value, run$seconds,
      run$megabytes, run$added
    ))
  }
  share <- function(field) runs[[2]][[field]] / released[[field]]
  at_least(paste(kind, "b1 over that of 0.2.0"), share("value"), 1)
  at_most(paste(kind, "share of its time"), share("seconds"), 0.5)
  at_most(paste(kind, "share of the memory that it adds"), share("added"), 0.5)
  at_most(paste(kind, "growth in time"), runs[[2]]$seconds / runs[[1]]$seconds, 12)
  at_most(paste(kind, "growth in memory"), runs[[2]]$added / runs[[1]]$added, 12)
}
finish()
