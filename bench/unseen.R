# Runs the main comparisons with BiqBin and MQLib on any network files. Use networks that played no
# part in developing the library.
#
#   bench/run unseen BIQBIN PARAMS MQLIB FILE...
source("bench/common.R")
source("bench/rivals.R")

arguments <- commandArgs(trailingOnly = TRUE)
invisible(bipartivity_b1(karate, details = TRUE))

runs <- do.call(rbind, lapply(arguments[-(1:3)], function(file) {
  graph <- igraph::simplify(suppressMessages(read_network(file, directed = FALSE)))
  row <- data.frame(name = basename(file), n = igraph::vcount(graph), m = igraph::ecount(graph))
  set.seed(1)
  default <- timed(bipartivity_b1(graph, details = TRUE))
  row$gap <- round((default$value$upper - default$value$value) * row$m)
  row$seconds <- default$seconds
  row[c("biqbin", "to_proof", "mqlib", "to_cut")] <- NA
  if (row$n <= 250) {
    row$biqbin <- biqbin_seconds(graph, arguments[1], arguments[2], 60)
    run <- timed(bipartivity_b1(graph, effort = Inf, time_limit = 60, threads = 1, details = TRUE))
    row$to_proof <- if (run$value$exact) run$seconds else Inf
  }
  if (row$m >= 2000) {
    theirs <- mqlib_result(graph, arguments[3], "BURER2002", 4)
    row[c("mqlib", "to_cut")] <- list(theirs$seconds, seconds_to_reach(graph, theirs$cut))
  }
  row
}))
print(runs, digits = 3, row.names = FALSE)

cat(sprintf("The default call proves %d of %d\n", sum(runs$gap == 0), nrow(runs)))
both <- is.finite(runs$biqbin + runs$to_proof)
sooner <- times_sooner("BiqBin", runs$biqbin[both], runs$to_proof[both])
at_least("times sooner than BiqBin", sooner, 1)
large <- !is.na(runs$mqlib)
sooner <- times_sooner("MQLib", runs$mqlib[large], runs$to_cut[large])
at_least("times sooner than MQLib", sooner, 1)
finish()
