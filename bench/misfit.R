# Measures how often a network that breaks the model of two types gets a warning, how often one that
# obeys it does, and whether the probabilities of infer_types() are calibrated inside a minority.
source("bench/common.R")
source("tests/testthat/helper-clustered.R")
source("tests/testthat/helper-designs.R")
set.seed(1)

quietly <- function(code) suppressMessages(suppressWarnings(code))
share_of <- function(draw, is_flagged, runs) mean(replicate(runs, is_flagged(eval(draw))))
has_more_types <- function(graph) quietly(estimate_preference(graph))$more_types
has_misfit <- function(graph) any(quietly(infer_types(graph))$misfit > 0.5)

for (draw in alist(
  several_types(150, 10), several_types(300, 8), several_types(300, 12, within = 0.1),
  several_types(200, 20, count = 4)
)) {
  at_least(paste("warned of more types:", deparse1(draw)), share_of(draw, has_more_types, 25), 0.8)
}

for (draw in alist(
  sample_two_types(60, 200, 0.7), sample_two_types(150, 750, 0.48), sample_two_types(200, 260, 0.8),
  sample_two_types(300, 1200, 0.6, 75), sample_two_types(600, 1200, 0.9),
  heavy_tailed_types(300, 1200, 0.7),
  community_ties(120, 340, 8, 33, 0.6), spatial_ties(120, 300, 0.15, 0.6),
  closure_ties(120, 240, 60, 1)
)) {
  at_most(paste("warned of more types:", deparse1(draw)), share_of(draw, has_more_types, 20), 0.05)
  at_most(paste("warned of a minority:", deparse1(draw)), share_of(draw, has_misfit, 60), 0.05)
}

# `known` is the share of the types that are given. Without any, the labels are matched on the
# majority.
in_minority <- function(graph, known) {
  truth <- igraph::V(graph)$is_man
  is_hidden <- runif(length(truth)) >= known
  found <- quietly(infer_types(graph, if (known > 0) replace(truth, is_hidden, NA)))
  p <- found$probability
  if (known == 0 && mean((p > 0.5) == truth) < 0.5) p <- 1 - p
  p <- p[igraph::V(graph)$is_inside & is_hidden & !found$is_anchor]
  c(
    warned = any(found$misfit > 0.5), confidence = mean(pmax(p, 1 - p)),
    right = mean((1 + sign(p - 0.5)) / 2), sure_and_wrong = mean(p <= 0.1)
  )
}
for (draw in alist(
  with_minority(), with_minority(3000, 6000), with_minority(minority = 80, r = 0.95)
)) {
  for (known in c(0, 0.3)) {
    found <- rowMeans(replicate(40, in_minority(eval(draw), known)))
    is_met <- found[["warned"]] >= 0.8 && abs(found[["confidence"]] - found[["right"]]) <= 0.1
    figures <- toString(sprintf("%s %.2f", names(found), found))
    target(sprintf("%s with %.0f%% known", deparse1(draw), 100 * known), figures, is_met)
  }
}
finish()
