draws <- function(graph, count, kind = "degree", ...) {
  network <- bipartivity:::measured_network(bipartivity:::core_graph(graph, NULL), ...)
  lapply(seq_len(count), bipartivity:::draw_null, model = bipartivity:::null_model(network, kind))
}

as_graph <- function(network) {
  igraph::make_graph(t(network$ends), n = network$vertex_count, directed = network$directed)
}

# Three for each triangle, without direction. Once is_simple() has been asked, igraph 2 counts a
# triangle with mutual arcs several times.
triangle_ends <- function(graph) {
  arcs <- igraph::as_adjacency_matrix(graph, sparse = FALSE)
  tied <- arcs + t(arcs) > 0
  sum(tied %*% tied * tied) / 2
}

# Nine in ten of its pairs are mutual, and nothing else is special.
friendship <- function(n, pairs) {
  ends <- igraph::as_edgelist(igraph::sample_gnm(n, pairs))
  igraph::make_graph(t(rbind(ends, ends[runif(pairs) < 0.9, 2:1])), n = n)
}

test_that("each null keeps what it promises, and moves the rest", {
  set.seed(1)
  arcs <- friendship(40, 120)
  kept <- list(
    size = igraph::ecount,
    degree = function(graph) lapply(c("in", "out"), igraph::degree, graph = graph, v = 1:40),
    mutual = function(graph) tabulate(igraph::as_edgelist(graph)[igraph::which_mutual(graph), 1]),
    triangles = triangle_ends
  )
  for (kind in seq_along(kept)) {
    for (graph in lapply(draws(arcs, 3, names(kept)[kind]), as_graph)) {
      expect_true(igraph::is_simple(graph))
      for (count in kept[seq_len(kind)]) expect_equal(count(graph), count(arcs))
      expect_lt(igraph::ecount(igraph::intersection(graph, arcs)), igraph::ecount(arcs) / 2)
    }
  }
})

test_that("rewiring reaches every network equally often, also among nearly complete ones", {
  set.seed(1)
  counts <- function(graph, count) table(vapply(lapply(draws(graph, count), as_graph), spelled, ""))
  # Six vertices of degree two make 60 hexagons and 10 pairs of triangles.
  rings <- counts(igraph::make_ring(6), 1400)
  expect_length(rings, 70)
  expect_gt(chisq.test(rings)$p.value, 0.001)
  nearly <- igraph::complementer(igraph::make_graph(1:4, n = 20, directed = FALSE))
  expect_length(counts(nearly, 40), 3)
})

test_that("five times the swaps change nothing, even in a dense network of cliques", {
  set.seed(1)
  cliques <- igraph::simplify(igraph::sample_islands(2, 15, 0.9, 10))
  network <- bipartivity:::measured_network(bipartivity:::core_graph(cliques, NULL))
  model <- bipartivity:::null_model(network, "degree")
  triangles <- function(factor) {
    model[c("hub", "steps")] <- list(network, ceiling(model$steps * factor))
    count <- function(i) triangle_ends(as_graph(bipartivity:::draw_null(model, i)))
    vapply(1:100, count, 0)
  }
  expect_gt(t.test(triangles(1), triangles(5))$p.value, 0.001)
  expect_lt(t.test(triangles(1), triangles(0.02))$p.value, 0.001)
})

test_that("reciprocity alone is a finding only against degrees, and then with a warning", {
  set.seed(1)
  graph <- friendship(60, 200)
  expect_warning(plain <- bipartivity_test(graph, reps = 39), "null = \"mutual\"")
  expect_gt(plain$z, 4)
  expect_output(print(plain), "Reciprocity is not kept: 9")
  mutual <- expect_no_warning(bipartivity_test(graph, null = "mutual", reps = 39))
  expect_lt(abs(mutual$z), 2.5)
  expect_equal(unname(mutual$reciprocity), rep(igraph::reciprocity(graph), 2))
  expect_null(bipartivity_test(graph, reps = 5, directed = FALSE)$reciprocity)
  expect_no_warning(bipartivity_test(igraph::sample_gnm(60, 300, directed = TRUE), reps = 19))
})

test_that("the triangle null says how far it moved", {
  set.seed(1)
  test <- bipartivity_test(karate, null = "triangles", reps = 19)
  expect_gt(test$moved, 0.3)
  expect_output(print(test), "[0-9]+% of the ties have moved")
  cliques <- igraph::disjoint_union(rep(list(igraph::make_full_graph(12)), 2), igraph::make_ring(9))
  expect_warning(bipartivity_test(cliques, null = "triangles", reps = 5), "little power")
})

test_that("weights and signs are dealt out together, and a mutual pair keeps its own", {
  set.seed(1)
  graph <- igraph::make_lattice(c(4, 5), directed = TRUE, mutual = TRUE)
  ends <- igraph::as_edgelist(graph)
  weights <- ends[, 1] * ends[, 2]
  for (network in draws(graph, 3, "mutual", weights = weights, signs = weights %% 2 - 0.5)) {
    entries <- replace(matrix(0, 20, 20), network$ends, network$weights * network$signs)
    expect_identical(entries, t(entries))
    expect_identical(sort(network$weights), sort(weights))
  }
  test <- bipartivity_test(karate, weights = 1:78, reps = 9)
  expect_identical(test$statistic[[1]], bipartivity_b1(karate, weights = 1:78))
})

test_that("shuffled signs find balance, and keep the pairs that have both", {
  set.seed(1)
  graph <- igraph::sample_gnm(30, 100)
  camps <- ifelse(rowSums(igraph::as_edgelist(graph)) %% 2 == 0, 1, -1)
  test <- bipartivity_test(graph, signs = camps, null = "signs", reps = 19, alternative = "greater")
  expect_identical(c(test$statistic[[1]], test$p.value), c(1, 0.05))
  both <- igraph::make_graph(c(1, 2, 1, 2, 2, 3, 3, 4, 4, 5), directed = FALSE)
  for (network in draws(both, 10, "signs", signs = c(1, -1, 1, -1, 1))) {
    expect_identical(c(network$signs[1:2], sum(network$signs)), c(1, -1, 1))
  }
})
