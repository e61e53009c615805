# Compares the accuracy of infer_types() with plain belief propagation, checks its false positive
# rate, and times it and best_divisions().
source("bench/common.R")
source("bench/baselines/baselines.R")

real <- function(name) {
  graph <- shared_network(name)
  ends <- igraph::as_edgelist(graph)
  undirected <- igraph::make_graph(t(ends), n = igraph::vcount(graph), directed = FALSE)
  graph <- igraph::simplify(undirected)
  types <- shared_types(name)
  commonest <- names(sort(-table(types)))[1:2]
  igraph::V(graph)$type <- factor(types, commonest) == commonest[1]
  function() graph
}
cases <- list(
  list("Model 1: 200, 260, 0.8", function() sample_two_types(200, 260, 0.8), 0.5, 40),
  list("Model 1: 1000, 2000, 0.6", function() sample_two_types(1000, 2000, 0.6), 0.5, 10),
  list("Model 1: 1000, 2000, 0.6", function() sample_two_types(1000, 2000, 0.6), 0.9, 10),
  list("Model 1: 1000, 2000, 0.3", function() sample_two_types(1000, 2000, 0.3), 0.5, 10),
  list("dating-synthetic", real("dating-synthetic"), 0.5, 1),
  list("faux-mesa", real("faux-mesa"), 0.5, 400),
  list("addhealth-comm50", real("addhealth-comm50"), 0.5, 3)
)
for (case in lapply(cases, setNames, c("name", "draw", "hidden", "draws"))) {
  set.seed(1)
  scores <- rowMeans(replicate(case$draws, {
    graph <- case$draw()
    truth <- igraph::V(graph)$type
    hidden <- runif(length(truth)) < case$hidden & !is.na(truth)
    known <- replace(truth, hidden, NA)
    ours <- infer_types(graph, known)
    right <- function(p) mean(ifelse(abs(p - 0.5) < 1e-9, 0.5, (p > 0.5) == truth)[hidden])
    c(
      ours = right(ours$probability), baseline = right(plain_beliefs(graph, known)),
      confidence = mean(pmax(ours$probability, 1 - ours$probability)[hidden]),
      cross_share = ours$cross_share
    )
  }))
  met <- scores[["ours"]] >= scores[["baseline"]] - 0.005 &&
    abs(scores[["confidence"]] - scores[["ours"]]) <= 0.03
  figures <- toString(sprintf("%s %.3f", names(scores), scores))
  target(sprintf("%s, %.0f%% hidden", case$name, 100 * case$hidden), figures, met)
}

# These networks have no types. Each is run with no known types, and with some assigned at random.
source("tests/testthat/helper-designs.R")
typeless <- list(
  "random" = function() igraph::sample_gnm(300, 900),
  "small and dense" = function() igraph::sample_gnm(40, 300),
  "heavy tails" = function() {
    igraph::sample_fitness_pl(1000, 3000, 2.1, finite.size.correction = FALSE)
  },
  "interviews" = function() interviews(igraph::sample_gnm(2000, 8000), 60),
  "snowball" = function() interviews(igraph::sample_gnm(2000, 8000), 10, waves = 2),
  "classes" = function() classes(10, 0)
)
set.seed(1)
for (name in names(typeless)) {
  shares <- rowMeans(replicate(1000, {
    graph <- typeless[[name]]()
    groups <- igraph::vertex_attr(graph)[["group"]]
    some <- sample(c("F", "M", NA), igraph::vcount(graph), TRUE, c(1, 1, 8))
    vapply(list(NULL, some), FUN.VALUE = NA, function(known) {
      suppressWarnings(infer_types(graph, known, groups = groups))$informative
    })
  }))
  figures <- sprintf("%.1f%%, and %.1f%% with a fifth known", 100 * shares[1], 100 * shares[2])
  target(paste0("informative without types, at most 7%: ", name), figures, max(shares) <= 0.07)
}

infer_half <- function(graph) {
  type <- igraph::vertex_attr(graph, "type")
  bipartivity::infer_types(graph, if (!is.null(type)) replace(type, c(TRUE, FALSE), NA))$informative
}
dating <- in_fresh_process(real("dating-synthetic")(), infer_half)
at_most("seconds on dating-synthetic", dating$seconds, 5)
set.seed(1)
runs <- lapply(c(1e5, 1e6), function(m) {
  in_fresh_process(sample_two_types(m / 4, m, 0.6), infer_half)
})
for (run in runs) cat(sprintf("%.1f s, %.0f MB\n", run$seconds, run$added))
cat(sprintf("Ten times the ties take %.1f times as long\n", runs[[2]]$seconds / runs[[1]]$seconds))
at_most("seconds on a million ties", runs[[2]]$seconds, 20)
at_most("memory for ten times the ties", runs[[2]]$added / runs[[1]]$added, 12)

grid <- timed(suppressWarnings(best_divisions(shared_network("power-grid"))))
figure <- sprintf("10^%.1f in %.1f s", grid$value$log10_count, grid$seconds)
target("exact on power-grid within 5 s", figure, grid$value$exact && grid$seconds <= 5)
finish()
