# Writes seeded results, to the last bit, from the copy of the package in one library.
#
#   Rscript tools/fingerprint.R LIBRARY FILE
arguments <- commandArgs(trailingOnly = TRUE)
library(bipartivity, lib.loc = arguments[1])

set.seed(1)
karate <- igraph::make_graph("Zachary")
stopifnot(bipartivity_b1(karate) == 61 / 78, bipartivity_b2(karate) == 61 / 78)

results <- lapply(c(FALSE, TRUE), function(directed) {
  graph <- igraph::sample_gnm(300, 1500, directed = directed)
  list(
    bipartivity_b1(graph, details = TRUE),
    bipartivity_b1(graph, method = "xmc", control = xmc_control(sweeps = 2000), details = TRUE),
    bipartivity_b1(graph, weights = stats::runif(1500), details = TRUE),
    bipartivity_b2(graph, details = TRUE),
    circuit_density(graph, 4)
  )
})
dput(results, arguments[2], control = "exact")
