# Measures the time and memory of bipartivity_test() and its speed-up on two workers, and times the
# spectral measures.
source("bench/common.R")

invisible(bipartivity_test(karate, reps = 1))
for (measure in c("b1", "b2")) {
  run <- timed(bipartivity_test(karate, measure = measure))
  at_most(paste("seconds for 999 replicates of", measure, "on karate"), run$seconds, 3)
}

for (name in c("dolphins", "email-urv", "collegemsg", "cond-mat")) {
  graph <- shared_network(name)
  set.seed(1)
  run <- timed(suppressWarnings(suppressMessages(bipartivity_test(graph))))
  cat(sprintf("%s: %.2f s\n", name, run$seconds))
}

set.seed(1)
largest <- igraph::sample_fitness_pl(64370, 490600, 2.5)
runs <- lapply(c(16, 64), in_fresh_process, graph = largest, measure = function(graph, reps) {
  if (!missing(reps)) bipartivity::bipartivity_test(graph, reps = reps)$z
})
cat(sprintf("490,600 ties: %.1f s each, %.0f MB\n", runs[[2]]$seconds / 66, runs[[2]]$megabytes))
at_most("memory of 64 replicates against 16", runs[[2]]$megabytes / runs[[1]]$megabytes, 1.25)

email <- shared_network("email-urv")
# The fastest of five runs counts, since one run on a shared machine can take 50% longer.
seconds <- vapply(1:2, function(workers) {
  future::plan("multisession", workers = workers)
  bipartivity_test(karate, reps = 2)
  min(replicate(5, timed(suppressWarnings(bipartivity_test(email, threads = 1)))$seconds))
}, 0)
future::plan("sequential")
figure <- sprintf("%.1f s and %.1f s", seconds[1], seconds[2])
target("two workers 1.6 times as fast as one on email-urv", figure, seconds[1] >= 1.6 * seconds[2])

papers <- shared_network("cond-mat")
for (measure in c("estrada", "adjacency", "normalized", "signless")) {
  run <- timed(bipartivity_spectral(papers, measure = measure))
  at_most(paste("seconds for", measure, "on cond-mat"), run$seconds, 10)
}
set.seed(1)
large <- igraph::sample_gnm(2e4, 1e5)
run <- timed(bipartivity_spectral(large, by_vertex = TRUE))
at_most("seconds for each vertex's value in a random graph of 100,000 ties", run$seconds, 60)
finish()
