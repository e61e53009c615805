# Measures how soon an R process is back at its prompt after Ctrl-C, at several points of long
# calls.
source("bench/common.R")

calls <- alist(
  bipartivity_b1(large, details = TRUE),
  bipartivity_b1(random, effort = 0.5, details = TRUE),
  bipartivity_b1(large, method = "xmc"),
  bipartivity_b1(branched, effort = Inf, time_limit = 600, details = TRUE),
  write_certificate(large, tempfile()),
  bipartivity_b2(large, tries = 1e5),
  bipartivity_b2(dense, tries = 1e5),
  bipartivity_b2(dense, max_length = 5, tries = 1),
  bipartivity_b2(dense, max_length = 9, work_limit = Inf),
  bipartivity_test(dense, reps = 1e4),
  bipartivity_test(large),
  bipartivity_test(dense, null = "triangles"),
  estimate_preference(large),
  infer_types(large),
  best_divisions(large),
  bipartivity_spectral(ring, measure = "signless"),
  bipartivity_spectral(random),
  bipartivity_spectral(dense),
  bipartivity_spectral(random, by_vertex = TRUE)
)

session <- callr::r_session$new()
invisible(session$run(function() {
  library(bipartivity)
  set.seed(1)
  large <<- igraph::sample_pa(500000, m = 4, directed = FALSE)
  random <<- igraph::sample_gnm(2e5, 1e6)
  ring <<- igraph::make_ring(100001)
  dense <<- igraph::sample_gnm(1000, 20000)
  branched <<- igraph::sample_gnm(1900, 12000)
}))
for (call in calls) {
  delays <- vapply(c(0.2, 0.5, 1, 2, 4, 5.5, 7), function(wait) {
    session$call(function(call) repeat eval(call, globalenv()), list(call))
    Sys.sleep(wait)
    # Each call repeats for ever, so an earlier reply would be mistaken for a prompt interrupt.
    if (session$poll_process(0) != "timeout") {
      stop(deparse1(call), " replied before the interrupt: ", format(session$read()$error))
    }
    session$interrupt()
    delay <- timed(session$poll_process(60000))$seconds
    session$read()
    delay
  }, 0)
  target(deparse1(call), sprintf("at worst %.2f s", max(delays)), max(delays) < 1)
}
session$close()
finish()
