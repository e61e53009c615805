# The null test: its speed on one and two workers, and the spectral measures beside it.
source("bench/common.R")

invisible(bipartivity_test(karate, reps = 1))
for (measure in c("b1", "b2")) {
  run <- timed(bipartivity_test(karate, measure = measure))
  at_most(paste("seconds for 999 replicates of", measure, "on karate"), run$seconds, 3)
}

email <- shared_network("email-urv")
seconds <- vapply(1:2, function(workers) {
  future::plan("multisession", workers = workers)
  bipartivity_test(karate, reps = 2)
  timed(bipartivity_test(email, reps = 299))$seconds
}, 0)
future::plan("sequential")
figure <- sprintf("%.1f s and %.1f s", seconds[1], seconds[2])
target("two workers 1.6 times as fast as one on email-urv", figure, seconds[1] >= 1.6 * seconds[2])

papers <- shared_network("cond-mat")
for (measure in c("estrada", "adjacency", "normalized", "signless")) {
  run <- timed(bipartivity_spectral(papers, measure = measure))
  at_most(paste("seconds for", measure, "on cond-mat"), run$seconds, 10)
}
finish()
