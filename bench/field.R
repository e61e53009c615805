# What the default call proves on real networks of up to 10,000 ties, and what it leaves open. With
# weights of any unit too, and with a time limit. Release 0.2.0 runs beside it.
source("bench/common.R")

graphs <- field_networks()

# For each graph, the gap in ties and the median seconds of a call with each seed.
bracket <- function(graphs, timed, seeds = 1, ...) {
  do.call(rbind, lapply(graphs, function(graph) {
    runs <- lapply(seeds, function(seed) {
      set.seed(seed)
      timed(suppressMessages(bipartivity::bipartivity_b1(graph, directed = FALSE, ...)))
    })
    b1 <- runs[[1]]$value
    seconds <- median(vapply(runs, `[[`, 0, "seconds"))
    data.frame(gap = if (is.list(b1)) (b1$upper - b1$value) * b1$n_edges else NA, seconds)
  }))
}
side_by_side <- function(graphs, ...) {
  old <- with_release(bracket, graphs, timed, ..., version = "0.2.0")
  cbind(callr::r(bracket, list(graphs, timed, ...)), old = old)
}

cat("The default call\n")
runs <- side_by_side(graphs, seeds = 1:3, details = TRUE)
print(runs[runs$old.seconds > 0.05, ], digits = 2)
cat("Proved:", sum(runs$gap == 0), "of", nrow(runs), "\n")
was_proved <- runs[runs$old.gap == 0, ]
at_most("proofs lost", sum(was_proved$gap > 0), 0)
# The clock cannot tell the shortest calls apart.
at_most("time for a proof", with(was_proved, max(seconds / (old.seconds + 0.005))), 1.25)
open <- runs[runs$gap > 0, ]
at_most("gaps that stay open", sum(open$gap) / sum(open$old.gap), 0.8)
at_most("seconds more for each", max(open$seconds - open$old.seconds), 3)
bare <- side_by_side(graphs, seeds = 1:3)
at_most("time for the bare numbers", sum(bare$seconds) / sum(bare$old.seconds), 1)
blogs <- bracket(list(shared_network("polblogs")), timed, details = TRUE)
target("polblogs is proved", sprintf("%.1f s", blogs$seconds), blogs$gap == 0)

cat("Weights\n")
draws <- list(
  whole = function(m) sample(3, m, TRUE), tenths = function(m) sample(3, m, TRUE) / 10,
  large = function(m) sample(1e6, m, TRUE), lognormal = rlnorm
)
for (kind in names(draws)) {
  some <- graphs[c("bkfrab", "law_advice", "jpr", "wta_38", "football", "jazz")]
  runs <- do.call(rbind, Map(function(graph, seed) {
    set.seed(seed)
    weights <- draws[[kind]](igraph::ecount(graph))
    run <- timed(bipartivity_b1(graph, weights = weights, details = TRUE))
    with(run$value, data.frame(exact, width = upper - value, seconds = run$seconds))
  }, rep(some, 3), rep(1:3, each = 6)))
  figure <- sprintf("%d of %d proved, in up to %.1f s", sum(runs$exact), 18, max(runs$seconds))
  target(kind, figure, all(runs$exact | kind == "lognormal" & runs$width < 1e-6))
}

cat("More effort\n")
gaps <- vapply(c(1, 2, 5), FUN.VALUE = 0, function(effort) {
  bracket(graphs["atp_14"], timed, details = TRUE, effort = effort)$gap
})
target("never a looser bound", toString(round(gaps)), !is.unsorted(-gaps))
wide <- c(graphs[c("atp_14", "bible", "email-urv")], list("ca-grqc" = shared_network("ca-grqc")))
for (effort in c(1, Inf)) {
  runs <- side_by_side(wide, details = TRUE, effort = effort, time_limit = 20)
  print(runs, digits = 3)
  for (name in names(wide)) {
    share <- runs[name, "gap"] / runs[name, "old.gap"]
    at_most(paste("gap on", name, "in 20 s at an effort of", effort), share, 0.75)
  }
}
finish()
