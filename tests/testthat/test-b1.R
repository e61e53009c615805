test_that("b1 is NaN without ties", {
  for (n in c(0, 3)) {
    expect_identical(bipartivity_b1(igraph::make_empty_graph(n)), NaN)
    expect_output(print(bipartivity_b1(igraph::make_empty_graph(n), details = TRUE)), "no ties")
  }
})

test_that("karate has b1 = 61/78 for any seed", {
  for (seed in 1:25) {
    set.seed(seed)
    expect_identical(bipartivity_b1(karate), 61 / 78)
  }
})

test_that("the details follow the order and names of the caller's graph", {
  graph <- igraph::make_graph(c("d", "a", "c", "a", "b", "c", "a", "b"), directed = FALSE)
  result <- bipartivity_b1(graph, details = TRUE)
  ends <- igraph::as_edgelist(graph)
  expect_named(result$types, c("d", "a", "c", "b"))
  expect_identical(result$frustrated, unname(result$types[ends[, 1]] == result$types[ends[, 2]]))
  expect_identical(result[c("value", "n_edges", "n_frustrated", "energy")],
    list(value = 3 / 4, n_edges = 4, n_frustrated = 1, energy = -2)
  )
  expect_output(print(result), "Of 4 ties, 3 run between the two sides and 1 lies within")
})

test_that("loops and repeats are left out with a message, and mutual pairs without one", {
  square <- c(1, 2, 2, 3, 3, 4, 4, 1)
  messy <- igraph::make_graph(c(square, 1, 1, 2, 1, 1, 2), directed = FALSE)
  expect_message(result <- bipartivity_b1(messy, details = TRUE), "1 loop and 2 repeated ties")
  expect_identical(c(result$value, result$n_edges), c(1, 4))

  mutual <- igraph::make_graph(c(1, 2, 2, 1, 2, 3, 3, 1))
  expect_identical(bipartivity_b1(mutual), 3 / 4)
  expect_identical(expect_silent(bipartivity_b1(mutual, directed = FALSE)), 2 / 3)
})

test_that("a weight or type attribute is ignored", {
  triangle <- igraph::make_ring(3)
  igraph::E(triangle)$weight <- c(5, 1, 1)
  igraph::V(triangle)$type <- c(TRUE, FALSE, TRUE)
  expect_identical(bipartivity_b1(triangle), 2 / 3)
})

test_that("the seed fixes the result on any number of threads", {
  set.seed(1)
  graph <- igraph::sample_gnm(600, 3000)
  run <- function(seed, threads) {
    set.seed(seed)
    bipartivity_b1(graph, threads = threads, details = TRUE)
  }
  expect_identical(run(1, 1), run(1, 2))
  expect_false(identical(run(1, 2)$types, run(2, 2)$types))
})

test_that("exchange Monte Carlo reports what the paper says to check", {
  set.seed(1)
  control <- xmc_control(t_low = 0.5, sweeps = 5000, exchange_every = 2, replicas = 8)
  result <- bipartivity_b1(karate, method = "xmc", control = control, details = TRUE)
  expect_identical(result$value, 61 / 78)
  expect_false(result$exact)
  expect_equal(result$temperatures, 0.5 * 4^(0:7 / 7))
  expect_length(result$exchange_rates, 7)
  expect_true(all(result$exchange_rates > 0.2 & result$exchange_rates < 1))
  expect_true(all(result$round_trips > 0))
  expect_output(print(result), "not proved.*round trips")
})

test_that("the presets are the paper's", {
  values <- function(...) unlist(xmc_control(...), use.names = FALSE)
  expect_identical(values(), c(24, 0.01, 2, 4e5, 4, 20, 1000))
  expect_identical(values("real", replicas = 3), c(3, 0.002, 5, 1e7, 16, 40, 2e4))
})

test_that("a bad argument is an error that names it", {
  expect_names_argument(bipartivity_b1(mean), "graph")
  expect_names_argument(bipartivity_b1(karate, directed = NA), "directed")
  expect_names_argument(bipartivity_b1(karate, details = "yes"), "details")
  expect_names_argument(bipartivity_b1(karate, threads = 0), "threads")
  expect_names_argument(bipartivity_b1(karate, control = xmc_control()), "control")
  expect_names_argument(bipartivity_b1(karate, method = "xmc", control = list()), "control")
  expect_error(bipartivity_b1(karate, method = "best"), "`method`")
  expect_error(bipartivity_b1(karate, detials = TRUE), "detials")
  expect_names_argument(xmc_control(replicas = 2000), "replicas")
  expect_names_argument(xmc_control(t_low = 3), "t_high")
  expect_names_argument(xmc_control(sweeps = 1.5), "sweeps")
  expect_names_argument(xmc_control(quench_every = NA), "quench_every")
  withr::local_options(bipartivity.threads = "all")
  expect_error(bipartivity_b1(karate), "bipartivity.threads")
})
