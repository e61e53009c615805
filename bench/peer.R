# Measures how much sooner our mean cut reaches the mean cut that a rival has after 4 s, on one
# thread.
#
#   bench/run peer [plain] [mqlib=PROGRAM] [dwave=PYTHON]
#
# The default is the plain annealer alone. PYTHON is an interpreter that has dwave-samplers.
source("bench/common.R")
source("bench/rivals.R")
source("bench/baselines/baselines.R")

arguments <- commandArgs(trailingOnly = TRUE)
if (length(arguments) == 0) arguments <- "plain"
rivals <- list(
  plain = function(graph, path) plain_result(graph, 4),
  mqlib = function(graph, path) mqlib_result(graph, path, "BURER2002", 4),
  dwave = function(graph, path) dwave_result(graph, path, 4)
)
stopifnot(sub("=.*", "", arguments) %in% names(rivals))

set.seed(1)
graphs <- sapply(c("hep-th", "G63", "wiki-elec", "astro-ph"), simplify = FALSE, function(name) {
  shared_network(file.path("more", name))
})
graphs$hubs <- igraph::sample_pa(6e4, m = 5, directed = FALSE)
invisible(bipartivity_b1(karate))

for (argument in arguments) {
  rival <- sub("=.*", "", argument)
  runs <- do.call(rbind, lapply(graphs, function(graph) {
    theirs <- rivals[[rival]](graph, sub("^[^=]*=", "", argument))
    ours <- seconds_to_reach(graph, theirs$cut)
    data.frame(cut = theirs$cut, theirs = theirs$seconds, ours)
  }))
  runs$sooner <- runs$theirs / runs$ours
  print(runs, digits = 6)
  times_sooner(rival, runs$theirs, runs$ours)
  at_least(paste("times sooner than", rival, "on each network"), min(runs$sooner), 4)
}
finish()
