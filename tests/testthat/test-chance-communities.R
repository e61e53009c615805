clustering_test <- function(graph, ..., reps = 39) {
  bipartivity_test(graph, null = "clustering", reps = reps, ...)
}

test_that("a replicate keeps the degrees, groups, communities and triangles", {
  set.seed(1)
  graph <- spatial_ties(80, 240, 0.2)
  groups <- rep(1:2, 40)
  model <- null_model(measured_network(core_graph(graph, NULL)), "clustering", groups)
  replicate <- simple_graph(draw_null(model, 1))
  cells <- stats::model.matrix(~ 0 + paste(groups, model$settings$communities))
  expect_identical(as.matrix(replicate[] %*% cells), as.matrix(graph[] %*% cells))
  expect_length(igraph::triangles(replicate), length(igraph::triangles(graph)))
  expect_gt(igraph::modularity(graph, model$settings$communities), 0.45)
  expect_gt(igraph::ecount(igraph::difference(replicate, graph)), 40)
})

test_that("communities that arose by chance are not preserved, so hubs do not bias the test", {
  set.seed(1)
  networks <- replicate(24, hub_ties(600, 1800), simplify = FALSE)
  tests <- lapply(networks, clustering_test, alternative = "greater", reps = 19)
  expect_gte(sum(vapply(tests, `[[`, 0L, "n_communities") == 1), 20)
  expect_lt(abs(mean(vapply(tests, `[[`, 0, "z"))), 0.5)
  mixed <- list(uniform_ties(60, 150), community_ties(60, 150, 3, 30))
  expect_output(
    print(clustering_test(mixed[[1]])),
    "degree and the total number.*No communities were preserved,"
  )
  expect_match(
    summary(clustering_test(mixed))$paragraph,
    "each Louvain community.*No communities were preserved in 1 of the 2 networks"
  )
  found <- estimate_preference(mixed[[1]], null = "clustering")
  expect_false(found$keeps_communities)
  expect_output(print(found), "degree and the total number of triangles")
  expect_true(estimate_preference(mixed[[2]], null = "clustering")$keeps_communities)
})

test_that("communities without triangles are preserved at any size, unless groups explain them", {
  set.seed(1)
  halves <- replicate(2, simplify = FALSE, {
    igraph::make_graph(sample(900, 22000, replace = TRUE) + c(0, 900), n = 1800, directed = FALSE)
  })
  network <- measured_network(core_graph(igraph::disjoint_union(halves), NULL))
  side <- rep(rep(1:2, each = 900), 2)
  expect_gt(max(communities_to_preserve(network, NULL)), 1)
  expect_gt(max(communities_to_preserve(network, side)), 1)
  expect_identical(communities_to_preserve(network, rep(1:4, each = 900)), rep(1L, 3600))
})

test_that("the Louvain method is not run on a large network without clustering", {
  set.seed(1)
  refuse <- function(...) stop("The Louvain method was run.")
  # These networks with hubs have about a third more four-cycles than their rewirings.
  with_hubs <- replicate(6, hub_ties(8000, 24000), simplify = FALSE)
  for (graph in c(with_hubs, list(igraph::sample_gnm(8000, 24000)))) {
    network <- measured_network(core_graph(graph, NULL))
    expect_identical(run_measure(core_communities, network, NULL, refuse)$membership, rep(1L, 8000))
  }
})

test_that("a preference hidden by triadic closure is warned of, detected and estimated", {
  set.seed(1)
  graph <- closure_ties(120, 240, 60, 1)
  expect_warning(
    plain <- bipartivity_test(graph, reps = 39), "hide a preference.*`null = \"clustering\"`"
  )
  expect_identical(plain$verdict, "neither")
  expect_output(print(plain), "triangles.*could hide a preference")
  test <- expect_no_warning(clustering_test(graph))
  expect_identical(test$verdict, "more")
  expect_output(print(test), "each Louvain community and the total number")
  found <- expect_no_warning(estimate_preference(graph))
  expect_identical(found$null, "clustering")
  expect_true(found$conf.int[1] > 0 && found$conf.int[1] < 0.6 && found$conf.int[2] > 0.6)
  expect_gte(found$at_most, true_r(graph))
  expect_output(print(found), "null model was \"clustering\"")
})

test_that("communities alone are significant only under the triangle null, with a warning", {
  set.seed(1)
  graph <- community_ties(120, 800, 3, 15)
  expect_warning(
    test <- bipartivity_test(graph, null = "triangles", reps = 99),
    "Modularity.*clustering"
  )
  expect_gt(test$z, 2)
  for (measure in c("b1", "b2")) {
    test <- expect_no_warning(clustering_test(graph, measure = measure))
    expect_identical(test$verdict, "neither")
  }
})

test_that("the margin keeps structure finer than the communities from being significant", {
  set.seed(1)
  graph <- community_ties(900, 2500, 60, 250)
  test <- clustering_test(graph, alternative = "greater", reps = 19)
  expect_gt(test$statistic, max(test$null_values))
  expect_identical(test$verdict, "neither")
  exceeding <- sum(test$null_values >= test$statistic - test$margin[["more"]])
  expect_identical(test$p.value, (1 + exceeding) / 20)
  expect_output(print(test), "disregards differences from the random networks of up to")
  rings <- replicate(8, small_world_ties(400), simplify = FALSE)
  pooled <- clustering_test(rings, alternative = "greater", reps = 19)
  expect_gt(pooled$z, 2)
  expect_identical(pooled$verdict, "neither")
})

test_that("a seed fixes the result, whatever the threads and the order of the ties", {
  set.seed(1)
  graph <- spatial_ties(60, 150, 0.2)
  ends <- igraph::as_edgelist(graph)[sample(150), 2:1]
  shuffled <- igraph::make_graph(t(ends), 60, directed = FALSE)
  run <- function(network, threads) {
    set.seed(2)
    list(
      clustering_test(network, threads = threads)[c("null_values", "margin")],
      estimate_preference(network, threads = threads, effort = 0.01)$curve
    )
  }
  expect_identical(run(shuffled, 2), run(graph, 1))
})

test_that("direction and weights are supported, and positive signs are refused", {
  set.seed(1)
  graph <- spatial_ties(60, 200, 0.25)
  ends <- apply(igraph::as_edgelist(graph), 1, sample)
  arcs <- igraph::make_graph(c(ends), n = 60)
  arcs <- igraph::add_edges(arcs, t(igraph::as_edgelist(arcs)[1:60, 2:1]))
  expect_equal(diff(unname(clustering_test(arcs)$reciprocity)), 0)
  weights <- rep(1:2, 100)
  test <- clustering_test(graph, weights = weights, keep_strengths = TRUE)
  spread <- test$checks[test$checks$feature == "spread of strengths", ]
  expect_equal(spread$null_mean, spread$observed)
  expect_gt(test$moved, 0.2)
  expect_error(
    clustering_test(graph, signs = 2 * weights - 3), "camps.*null = \"signs\"",
    class = "bipartivity_error"
  )
})

test_that("a remedy is never something that the call already does", {
  for (null in names(null_descriptions)) {
    remedies <- remedies_for(null, list(settings = list(groups = 1:2), keep_strengths = TRUE))
    expect_false(any(grepl(paste0("groups|keep_strengths|\"", null, "\""), remedies)))
  }
  set.seed(1)
  graph <- closure_ties(120, 240, 120)
  warning <- expect_warning(bipartivity_test(graph, groups = rep(1:2, 60), reps = 39), "clustering")
  expect_false(grepl("groups", conditionMessage(warning)))
})

test_that("a test that has no power says so", {
  set.seed(1)
  tree <- igraph::make_tree(40, 3, mode = "undirected")
  levels <- c(igraph::distances(tree, 1))
  expect_warning(test <- bipartivity_test(tree, groups = levels, reps = 39), "no power")
  expect_false(test$has_power)
  expect_output(print(test), "The test has no power.*Every random network has the same b1")
  cliques <- igraph::disjoint_union(lapply(4:7, igraph::make_full_graph))
  expect_warning(clustering_test(cliques), "no power.*cliques and communities fix")
  expect_warning(stuck <- estimate_preference(cliques), "0.*of the ties moved")
  expect_identical(stuck$conf.int[1], 0)
  expect_true(bipartivity_test(karate, reps = 39)$has_power)
})

test_that("the automatic null model preserves only degrees unless the network is clustered", {
  set.seed(1)
  plain <- sample_two_types(60, 200, 0.7)
  run <- function(graph, ...) withr::with_seed(1, estimate_preference(graph, effort = 0.01, ...))
  expect_identical(run(plain), run(plain, null = "degree"))
  expect_identical(run(plain, null = "clustering")$null, "clustering")
  school <- classes(4, 0.8)
  expect_identical(run(school, groups = "group")$null, "degree")
  expect_identical(tidy(run(list(plain, school)))$null, c("degree", "clustering"))
  expect_error(run(plain, null = "size"), "`null` must be one of")
})

test_that("at_most holds for the best division, also where no r fits", {
  set.seed(1)
  ring <- igraph::connect(igraph::make_ring(30), 3)
  found <- suppressWarnings(estimate_preference(ring, null = "degree"))
  expect_false(found$fits)
  expect_equal(found$at_most, 2 * 2 / 3 - 1)
  expect_output(print(found), "no division into two types has an r above 0.34")
})

test_that("types are inferred in a clustered network, but not in one that has no types", {
  set.seed(1)
  graph <- romance_ties(projected_ties(300, 120), 0.4)
  types <- infer_types(graph)
  expect_true(types$informative)
  expect_identical(types$null, "clustering")
  expect_lt(types$odds_by_embeddedness$together[1], types$odds_by_embeddedness$together[4] / 2)
  tied <- igraph::degree(graph) > 0
  agreement <- mean(((types$probability > 0.5) == igraph::V(graph)$type)[tied])
  confidence <- mean(pmax(types$probability, 1 - types$probability)[tied])
  expect_gt(max(agreement, 1 - agreement), 0.85)
  expect_lt(abs(confidence - max(agreement, 1 - agreement)), 0.06)
  for (none in list(spatial_ties(600, 1500, 0.07), community_ties(120, 340, 8, 33))) {
    types <- infer_types(none)
    expect_false(types$informative)
    expect_lte(max(abs(types$probability - 0.5)[!types$is_anchor]), 0.1 + 1e-9)
  }
})

test_that("types that the likelihood misses among triangles are found from the best division", {
  set.seed(1)
  graphs <- replicate(12, closure_ties(120, 240, 60, 1), simplify = FALSE)
  results <- lapply(graphs, infer_types)
  by_division <- which(vapply(results, function(x) x$informative && x$evidence < 3, NA))
  expect_gte(length(by_division), 2)
  for (at in by_division) {
    agreement <- mean((results[[at]]$probability > 0.5) == igraph::V(graphs[[at]])$type)
    expect_gt(max(agreement, 1 - agreement), 0.9)
    expect_false(results[[at]]$exact)
  }
})
