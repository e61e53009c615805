# b1 on one million and ten million edges, with the peak memory of the whole R process.
source("bench/common.R")

makers <- list(
  "heavy-tailed" = function(m) igraph::sample_pa(m / 5, m = 5, directed = FALSE),
  "Model 1" = function(m) bipartivity::sample_two_types(m / 10, m, r = 0.5)
)
for (kind in names(makers)) {
  runs <- lapply(c(1e6, 1e7), function(m) {
    set.seed(1)
    in_fresh_process(makers[[kind]](m), bipartivity::bipartivity_b1)
  })
  for (run in runs) {
    cat(sprintf("%s: b1 = %.4f, %.1f s, %.0f MB\n", kind, run$value, run$seconds, run$megabytes))
  }
  at_most(paste(kind, "seconds"), runs[[2]]$seconds, 120)
  at_most(paste(kind, "MB"), runs[[2]]$megabytes, 2000)
  at_most(paste(kind, "growth in time"), runs[[2]]$seconds / runs[[1]]$seconds, 12)
  at_most(paste(kind, "growth in memory"), runs[[2]]$added / runs[[1]]$added, 12)
}
finish()
