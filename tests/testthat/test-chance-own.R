test_that("a function or a list gives the random networks", {
  set.seed(1)
  networks <- replicate(9, igraph::rewire(karate, igraph::keeping_degseq(niter = 500)), FALSE)
  expected <- vapply(networks, bipartivity_b1, 0)
  test <- bipartivity_test(karate, null = networks)
  expect_identical(test[c("null_values", "null")], list(null_values = expected, null = "own"))
  expect_identical(bipartivity_test(karate, null = networks, reps = 4)$null_values, expected[1:4])
  count <- 0
  draw <- function(graph) {
    stopifnot(igraph::ecount(graph) == 78)
    count <<- count + 1
    igraph::as_edgelist(networks[[count]])
  }
  expect_identical(bipartivity_test(karate, null = draw, reps = 9)$null_values, expected)
  count <- 0
  # Whether these nine networks draw a warning about assortativity depends on igraph's version.
  b2 <- suppressWarnings(bipartivity_test(karate, null = draw, reps = 9, measure = "b2"))
  expect_length(b2$null_values, 9)
  expect_names_argument(bipartivity_test(karate, null = networks, reps = 10), "reps")
})

test_that("statnet's lists of networks are accepted", {
  skip_if_not_installed("network")
  as_statnet <- function(graph) {
    network::network(as.matrix(igraph::as_adjacency_matrix(graph)), directed = FALSE)
  }
  networks <- lapply(list(karate, igraph::make_ring(34)), as_statnet)
  class(networks) <- "network.list"
  expect_identical(bipartivity_test(karate, null = networks)$null_values, c(61 / 78, 1))
})

test_that("a bad network is an error that names its replicate", {
  bad <- list(
    NULL, 3, "no such file", igraph::make_ring(5), igraph::make_ring(34, directed = TRUE),
    igraph::make_empty_graph(34, directed = FALSE)
  )
  for (network in bad) {
    expect_error(bipartivity_test(karate, null = list(karate, network)), "Replicate 2",
      class = "bipartivity_error"
    )
  }
  expect_error(bipartivity_test(karate, null = function(graph) stop("{oops}")), "1 of.*\\{oops\\}")
})

test_that("the user's random networks are measured with their own weights", {
  weighted <- igraph::set_edge_attr(karate, "w", value = 1:78)
  test <- bipartivity_test(weighted, weights = "w", null = identity, reps = 2)
  expect_identical(test$null_values, rep(bipartivity_b1(weighted, weights = "w"), 2))
  expect_error(bipartivity_test(weighted, weights = "w", null = list(karate)), "Replicate 1.*'w'")
  expect_names_argument(bipartivity_test(karate, weights = 1:78, null = identity), "weights")
})

test_that("signs coded as 1 and 2 get one warning, and signs that are all 1 get none", {
  coded <- igraph::set_edge_attr(karate, "feeling", value = rep(1:2, 39))
  said <- capture_warnings(bipartivity_test(coded, signs = "feeling", null = identity, reps = 3))
  expect_length(said, 1)
  expect_match(said, "all count as positive")
  expect_no_warning(bipartivity_b1(karate, signs = rep(1, 78)))
})

test_that("the warning about two attributes with negative values uses the plural", {
  expect_warning(warn_of_signs(list(sign = -1, weight = -2)), "have negative values")
})
