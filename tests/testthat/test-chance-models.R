draws <- function(graph, count, kind = "degree", ..., groups = NULL, keep_strengths = FALSE) {
  network <- bipartivity:::measured_network(bipartivity:::core_graph(graph, NULL), ...)
  model <- bipartivity:::null_model(network, kind, groups, keep_strengths)
  lapply(seq_len(count), bipartivity:::draw_null, model = model)
}

as_graph <- function(network) {
  igraph::make_graph(t(network$ends), n = network$vertex_count, directed = network$directed)
}

# Returns three times the number of triangles, ignoring direction. It avoids igraph 2, which counts
# a triangle with mutual arcs several times once is_simple() has been called.
triangle_ends <- function(graph) {
  arcs <- igraph::as_adjacency_matrix(graph, sparse = FALSE)
  tied <- arcs + t(arcs) > 0
  sum(tied %*% tied * tied) / 2
}

# Returns a directed network that is random except that nine in ten of its tied pairs are mutual.
friendship <- function(n, pairs) {
  ends <- igraph::as_edgelist(igraph::sample_gnm(n, pairs))
  igraph::make_graph(t(rbind(ends, ends[runif(pairs) < 0.9, 2:1])), n = n)
}

test_that("each null model preserves what it should, and moves most ties", {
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

test_that("a chain five times as long gives the same distribution, even among dense cliques", {
  set.seed(1)
  cliques <- igraph::simplify(igraph::sample_islands(2, 15, 0.9, 10))
  network <- bipartivity:::measured_network(bipartivity:::core_graph(cliques, NULL))
  model <- bipartivity:::null_model(network, "degree")
  triangles <- function(factor) {
    model$midpoint <- network
    model$settings$steps <- ceiling(model$settings$steps * factor)
    count <- function(i) triangle_ends(as_graph(bipartivity:::draw_null(model, i)))
    vapply(1:100, count, 0)
  }
  expect_gt(t.test(triangles(1), triangles(5))$p.value, 0.001)
  expect_lt(t.test(triangles(1), triangles(0.02))$p.value, 0.001)
})

test_that("reciprocity alone is significant only under the degree null, and gets a warning", {
  set.seed(1)
  graph <- friendship(60, 200)
  expect_warning(plain <- bipartivity_test(graph, reps = 39), "null = \"mutual\"")
  expect_gt(plain$z, 4)
  expect_output(print(plain), "Reciprocity was 9")
  mutual <- expect_no_warning(bipartivity_test(graph, null = "mutual", reps = 39))
  expect_lt(abs(mutual$z), 2.5)
  expect_equal(unname(mutual$reciprocity), rep(igraph::reciprocity(graph), 2))
  expect_null(bipartivity_test(graph, reps = 5, directed = FALSE)$reciprocity)
  expect_no_warning(bipartivity_test(igraph::sample_gnm(60, 300, directed = TRUE), reps = 19))
})

test_that("the triangle null model reports the share of ties that moved", {
  set.seed(1)
  test <- bipartivity_test(karate, null = "triangles", reps = 19)
  expect_gt(test$moved, 0.3)
  expect_output(print(test), "changed [0-9]+% of the observed ties")
  cliques <- igraph::disjoint_union(rep(list(igraph::make_full_graph(12)), 2), igraph::make_ring(9))
  expect_warning(bipartivity_test(cliques, null = "triangles", reps = 5), "little power")
})

test_that("weights and signs are shuffled together, and a mutual pair's values stay together", {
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

test_that("shuffling signs detects balance, and leaves pairs with ties of both signs alone", {
  set.seed(1)
  graph <- igraph::sample_gnm(30, 100)
  camps <- ifelse(rowSums(igraph::as_edgelist(graph)) %% 2 == 0, 1, -1)
  test <- bipartivity_test(graph, signs = camps, null = "signs", reps = 19, alternative = "greater")
  expect_identical(c(test$statistic[[1]], test$p.value), c(1, 0.05))
  both <- igraph::make_graph(c(1, 2, 1, 2, 2, 3, 3, 4, 4, 5), directed = FALSE)
  for (network in draws(both, 10, "signs", signs = c(1, -1, 1, -1, 1))) {
    expect_equal(network$ends[1:2, ], rbind(1:2, 1:2))
    expect_setequal(network$ends[3:5, 1], 2:4)
  }
})

test_that("each vertex keeps its ties of each value to each group, under every null", {
  set.seed(1)
  groups <- rep(1:3, 10)
  for (graph in list(igraph::sample_gnm(30, 260), friendship(30, 260))) {
    m <- igraph::ecount(graph)
    values <- sample(c(-1, 1, 2), m, replace = TRUE)
    ends_of <- function(ends) {
      out <- paste(ends[, 1], groups[ends[, 2]], values, igraph::is_directed(graph))
      sort(c(out, paste(ends[, 2], groups[ends[, 1]], values, FALSE)))
    }
    before <- igraph::as_edgelist(graph)
    for (kind in c("degree", "mutual", "triangles", "signs")) {
      after <- draws(graph, 1, kind, abs(values), sign(values),
        groups = groups, keep_strengths = TRUE
      )[[1]]
      expect_identical(ends_of(after$ends), ends_of(before))
      expect_false(identical(spelled(as_graph(after)), spelled(graph)) && kind != "signs")
    }
    blocks <- function(ends) table(pmin(groups[ends[, 1]], groups[ends[, 2]]), rowSums(ends) %% 3)
    expect_identical(blocks(draws(graph, 1, "size", groups = groups)[[1]]$ends), blocks(before))
  }
})

test_that("weights are banded only if they cannot move, and the result says so", {
  set.seed(1)
  counts <- event_log(40, 1500)
  exact <- expect_silent(
    bipartivity_test(counts, weights = "weight", keep_strengths = TRUE, reps = 3)
  )
  expect_null(exact$n_bands)
  graph <- hours(30, 120)
  expect_message(
    banded <- bipartivity_test(graph, weights = "weight", keep_strengths = TRUE, reps = 5),
    "120 distinct weights.*bands"
  )
  expect_gt(banded$moved, 0.2)
  expect_output(print(banded), paste(banded$n_bands, "bands"))
  expect_equal(banded$statistic[[1]], bipartivity_b1(graph, weights = "weight"), tolerance = 0.02)
  expect_equal(in_bands(list(weights = c(1, 3, 60, 100)), 2)$weights, c(2, 2, 80, 80))
})

test_that("a chain that is stuck or has low mobility reports the cause", {
  set.seed(1)
  expect_error(bipartivity_test(igraph::make_ring(12), groups = (0:11) %/% 2, null = "degree"),
    "cannot be rewired.*`groups`",
    class = "bipartivity_error"
  )
  few <- c(rep(-1:0, 7), 1:50)
  expect_warning(
    bipartivity_test(igraph::sample_gnm(64, 500), groups = few, reps = 9), "little power.*`groups`"
  )
  full <- igraph::make_full_graph(6)
  expect_no_match(conditionMessage(expect_error(bipartivity_test(full))), "size")
  expect_error(bipartivity_test(full, null = "triangles"), "nothing to test")
  for (groups in list(NULL, rep(1:2, 3))) {
    expect_error(bipartivity_test(full, weights = 1:15, groups = groups), "keep_strengths = TRUE")
  }
  expect_error(
    bipartivity_test(igraph::make_ring(5), weights = 1:5, null = "signs", keep_strengths = TRUE),
    "null = \"degree\""
  )
  expect_error(bipartivity_test(full, signs = (-1)^(1:15)), "null = \"signs\"")
  expect_warning(bipartivity_test(full, null = "size", reps = 3), "nothing to test")
  expect_error(
    bipartivity_test(igraph::make_ring(5), weights = 1:5, keep_strengths = TRUE),
    "`keep_strengths` may be too restrictive"
  )
})
