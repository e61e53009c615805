known_r <- function(graph, known, ...) {
  suppressMessages(suppressWarnings(estimate_preference(graph, known = known, effort = 0.005, ...)))
}

test_that("r of known types is minus the nominal assortativity of the vertices of known type", {
  set.seed(1)
  for (r in c(-0.6, 0, 0.3)) {
    graph <- known_type_ties(60, 150, r, 0.3, function(i, j) 1)
    type <- igraph::V(graph)$type
    expect_equal(
      known_r(graph, "type")$known$estimate, -igraph::assortativity_nominal(graph, type + 1)
    )

    found <- known_r(graph, replace(type, 1:10, NA))$known
    rest <- igraph::delete_vertices(graph, 1:10)
    expect_equal(found$estimate, -igraph::assortativity_nominal(rest, type[-(1:10)] + 1))
    expect_equal(c(found$n_missing, found$n_edges_left_out), c(10, 150 - igraph::ecount(rest)))
  }
})

interval_of <- function(graph, types, groups = NULL) {
  found <- known_preference(measured_network(core_graph(graph, FALSE)), factor(types), groups, 0.95)
  c(found$estimate, found$conf.int)
}

test_that("groups remove the homophily that unequal classes alone would give", {
  set.seed(1)
  group <- rep(1:30, each = 10)
  runs <- replicate(30, {
    graph <- igraph::disjoint_union(replicate(30, igraph::sample_gnm(10, 20), simplify = FALSE))
    types <- runif(300) < ifelse(group %% 2 == 0, 0.2, 0.8)
    c(interval_of(graph, types)[3], interval_of(graph, types, group))
  })
  expect_true(all(runs[1, ] < 0))
  expect_lt(abs(mean(runs[2, ])), 0.025)
  expect_gte(mean(runs[3, ] < 0 & runs[4, ] > 0), 0.9)
})

test_that("the interval covers where types are rare, or cluster along with the ties", {
  set.seed(1)
  rare <- replicate(60, interval_of(igraph::sample_gnm(100, 300), seq_len(100) <= 3))
  expect_gte(mean(rare[2, ] < 0 & rare[3, ] > 0), 0.9)
  # Each community has a preference of its own, so its ties are far from independent.
  uneven <- replicate(40, {
    parts <- lapply(
      runif(15, -0.7, 0.7), known_type_ties, n = 24, m = 60, share = 0.5, function(i, j) 1
    )
    graph <- igraph::disjoint_union(parts)
    interval_of(graph, igraph::V(graph)$type)
  })
  expect_gte(mean(uneven[2, ] < 0 & uneven[3, ] > 0), 0.85)
  complete <- interval_of(igraph::make_ring(40), 1:40 %% 2)
  expect_true(complete[3] == 1 && complete[2] < 0.9)
})

test_that("the printed result says what a difference from the hidden sides means", {
  set.seed(1)
  graph <- sample_two_types(100, 400, 0.8)
  type <- igraph::V(graph)$type
  expect_match(format(known_r(graph, type)), "intervals overlap", all = FALSE)
  unrelated <- known_r(graph, sample(type))
  expect_match(format(unrelated), "more two-sided than the known types explain", all = FALSE)
  expect_match(drawn(unrelated), "^Known types: r = ", all = FALSE)
  alike <- known_r(known_type_ties(100, 400, -0.5, 0.5, function(i, j) 1), "type")
  expect_match(format(alike), "homophily", all = FALSE)
  expect_identical(tidy(alike)$known_high, alike$known$conf.int[2])
})

test_that("types that are the groups have no r, and say why", {
  set.seed(1)
  graph <- sample_two_types(40, 100, 0.3)
  expect_warning(found <- estimate_preference(graph, known = "type", groups = "type"), "undefined")
  expect_identical(found$known$estimate, NA_real_)
  expect_output(print(found), "r is undefined")
  expect_names_argument(estimate_preference(graph, known = 1:40 %% 3), "known")
})

test_that("a list of networks compares their known types, even if one has a single type", {
  set.seed(1)
  graphs <- lapply(
    c(a = -0.5, b = 0.5, c = 0), known_type_ties, n = 50, m = 150, share = 0.5, function(i, j) 1
  )
  graphs$c <- with_types(graphs$c, TRUE)
  found <- known_r(graphs, "type")
  expect_identical(sign(tidy(found)$known_estimate), c(-1, 1, NA))
  expect_lt(found$known$p.value, 0.001)
  expect_output(print(found), "Known types: The preference differs")
  expect_match(drawn(found), "known types", all = FALSE)
})
