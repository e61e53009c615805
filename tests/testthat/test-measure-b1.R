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
  expect_identical(
    result[c("value", "n_edges", "n_frustrated", "energy")],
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

test_that("isolates are not counted with a side", {
  expect_output(
    print(bipartivity_b1(igraph::add_vertices(igraph::make_star(4), 5), details = TRUE)),
    "1 and 3 vertices, apart from 5 isolates"
  )
})

test_that("a weight or type attribute is ignored", {
  triangle <- igraph::make_ring(3)
  igraph::E(triangle)$weight <- c(5, 1, 1)
  igraph::V(triangle)$type <- c(TRUE, FALSE, TRUE)
  expect_identical(bipartivity_b1(triangle), 2 / 3)
})

test_that("weights give the share of the total weight, and repeats add up", {
  graph <- igraph::make_graph(c(1, 2, 2, 3, 3, 1, 1, 3, 2, 2), directed = FALSE)
  igraph::E(graph)$hours <- c(0.7, 2.5, 0.4, 0.4, 100)
  expect_message(result <- bipartivity_b1(graph, weights = "hours", details = TRUE), "1 loop\\.")
  expect_equal(c(result$value, result$upper, result$energy), c(3.3 / 4, 3.3 / 4, 1.4 - 4))
  expect_identical(result$frustrated, c(TRUE, FALSE, FALSE, FALSE, FALSE))
  expect_true(result$exact)
  expect_identical(bipartivity_b1(karate, weights = rep(3L, 78)), 61 / 78)
  expect_output(print(bipartivity_b1(karate, weights = numeric(78), details = TRUE)), "undefined")
})

test_that("a searched value is not called exact, and is the same with or without details", {
  set.seed(1)
  graph <- igraph::sample_gnm(300, 1500)
  result <- withr::with_seed(2, bipartivity_b1(graph, effort = 0.2, details = TRUE))
  expect_identical(withr::with_seed(2, bipartivity_b1(graph, effort = 0.2)), result$value)
  expect_false(result$exact)
  expect_true(result$upper > result$value && result$upper < result$value + 0.05)
  expect_output(print(result), "not proved.*proved to lie in")
  expect_output(print(bipartivity(graph, effort = 0.2, max_length = 3)), "Not proved: b1 of graph")
})

test_that("a time limit stops unlimited effort, and the value matches the colouring returned", {
  set.seed(1)
  graph <- igraph::sample_gnm(2000, 10000)
  ends <- igraph::as_edgelist(graph)
  endless <- list(list(effort = Inf), list(method = "xmc", control = xmc_control(sweeps = 1e15)))
  for (way in endless) {
    for (limit in c(1e-6, 0.2)) {
      result <- do.call(bipartivity_b1, c(list(graph), way, time_limit = limit, details = TRUE))
      expect_equal(result$value, mean(result$types[ends[, 1]] != result$types[ends[, 2]]))
      expect_true(result$value > 0.5 && result$upper > 0.74)
    }
  }
})

test_that("the seed fixes the result on any number of threads", {
  set.seed(1)
  graph <- igraph::sample_gnm(600, 3000)
  run <- function(seed, threads) {
    set.seed(seed)
    bipartivity_b1(graph, effort = 0.3, threads = threads, details = TRUE)
  }
  on_two <- run(1, 2)
  expect_identical(run(1, 1), on_two)
  expect_false(identical(on_two$types, run(2, 2)$types))
})

test_that("exchange Monte Carlo reports the diagnostics that the paper recommends", {
  set.seed(1)
  control <- xmc_control(t_low = 0.5, sweeps = 5000, exchange_every = 2, replicas = 8)
  result <- bipartivity_b1(karate, method = "xmc", control = control, details = TRUE)
  expect_identical(result$value, 61 / 78)
  expect_equal(result$temperatures, 0.5 * 4^(0:7 / 7))
  expect_length(result$exchange_rates, 7)
  expect_true(all(result$exchange_rates > 0.2 & result$exchange_rates < 1))
  expect_true(all(result$round_trips > 0))
  expect_output(print(result), "exchange rates from.*round trips")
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
  expect_error(bipartivity_b1(karate, sep = ";"), "`sep` is an argument of `read_network")
  expect_names_argument(bipartivity_b1(karate, effort = 0), "effort")
  expect_names_argument(bipartivity_b1(karate, effort = Inf), "effort")
  expect_names_argument(bipartivity_b1(karate, time_limit = NA), "time_limit")
  for (weights in list("absent", 1:3, c(-1, 1:77), c(NA, 1:77), c(Inf, 1:77), factor(1:78))) {
    expect_names_argument(bipartivity_b1(karate, weights = weights), "weights")
  }
  expect_names_argument(xmc_control(replicas = 2000), "replicas")
  expect_names_argument(xmc_control(t_low = 3), "t_high")
  expect_names_argument(xmc_control(sweeps = 1.5), "sweeps")
  expect_names_argument(xmc_control(quench_every = NA), "quench_every")
  withr::local_options(bipartivity.threads = "all")
  expect_error(bipartivity_b1(karate), "bipartivity.threads")
})

test_that("the details say how the value was proved, or how to ask for a proof", {
  set.seed(1)
  ring <- function(n) bipartivity_b1(igraph::make_ring(n), details = TRUE)
  expect_identical(ring(4)$proof, "none")
  expect_identical(ring(5)$proof, "reduction")
  # This is the complete tripartite graph on three groups of 20. Each triangle has a frustrated tie.
  groups <- rep(1:3, 20)
  full <- bipartivity_b1(outer(groups, groups, "!=") + 0, details = TRUE)
  expect_equal(full$upper, 2 / 3)
  expect_true(full$proof %in% c("relaxation", "branching"))
  expect_match(format(full), "The proof is by (a semidefinite|branch and) bound", all = FALSE)

  dense <- igraph::sample_gnp(50, 0.5)
  hasty <- bipartivity_b1(dense, effort = 1e-4, details = TRUE)
  expect_false(hasty$exact)
  expect_match(format(hasty), "effort = Inf", all = FALSE)
  patient <- bipartivity_b1(dense, effort = Inf, time_limit = 600, details = TRUE)
  expect_true(patient$exact)
  expect_true(hasty$value <= patient$value && patient$value <= hasty$upper)
})

test_that("rounded weights neither raise the value nor hide that nothing is frustrated", {
  ring <- function(n) {
    bipartivity_b1(igraph::make_ring(n), weights = rep_len(c(0.1, 0.3), n), details = TRUE)
  }
  expect_identical(ring(4e5)[c("value", "exact")], list(value = 1, exact = TRUE))
  # The odd ring has one frustrated tie, which is a light one.
  odd <- ring(4e5 + 1)
  expect_equal(odd$value, 1 - 0.1 / (0.1 * 200001 + 0.3 * 2e5), tolerance = 1e-15)
  # Each light weight is rounded to 0, but every triangle still has one frustrated tie.
  triangles <- igraph::make_graph(c(1, 2, 2 + c(outer(c(1, 2, 2, 3, 3, 1), 3 * 0:9999, "+"))))
  light <- bipartivity_b1(triangles, directed = FALSE, weights = c(1, rep(5e-18, 3e4)))
  expect_lte(light, 1 - 4e-14)
})

test_that("the unit of the weights changes neither the value nor the proof", {
  set.seed(1)
  graph <- igraph::sample_gnm(50, 400)
  for (weights in list(sample(3, 400, TRUE), sample(1e6, 400), rlnorm(400))) {
    results <- lapply(c(1, 0.1, pi, 1e-30), function(factor) {
      set.seed(1)
      bipartivity_b1(graph, weights = factor * weights, details = TRUE)
    })
    expect_equal(vapply(results, `[[`, 0, "value"), rep(results[[1]]$value, 4), tolerance = 1e-14)
    expect_true(all(vapply(results, `[[`, NA, "exact")))
    expect_match(results[[2]]$proof, "relaxation|branching")
  }
})

test_that("a huge weight hides no frustration", {
  graph <- igraph::make_graph(c(1, 2, 2, 3, 3, 1, 3, 4), directed = FALSE)
  result <- bipartivity_b1(graph, weights = c(1, 2, 3, 1e18), signs = rep(-1, 4), details = TRUE)
  expect_equal(result$frustrated, c(TRUE, FALSE, FALSE, FALSE))
  expect_match(format(result), "is not balanced: its frustration index is 1 out", all = FALSE)
  weights <- c(sqrt(2:3), log(9), 1e30 * pi)
  graph <- igraph::add_edges(graph, c(4, 1, 4, 2))
  result <- bipartivity_b1(graph, weights = c(weights, exp(1:2)), details = TRUE)
  expect_false(result$exact)
})

test_that("a large network gets a probable bound, which is shown as such", {
  set.seed(1)
  graph <- igraph::sample_gnm(30000, 150000, directed = TRUE)
  signs <- sample(c(-1, 1), 150000, replace = TRUE)
  result <- bipartivity_b1(graph,
    weights = runif(150000), signs = signs, effort = 0.15, details = TRUE
  )
  expect_gt(result$upper, 0.95)
  expect_gt(result$probable_upper, result$value)
  expect_lt(result$probable_upper, 0.9)
  expect_match(format(result)[2], interval(result$value, result$probable_upper), fixed = TRUE)
  expect_match(format(result)[3], "randomised bound")
  expect_identical(tidy(result)$probable_upper, result$probable_upper)
  expect_match(drawn(result, type = "trace"), "probable upper bound", all = FALSE)

  graphs <- list(big = graph, karate = karate)
  table <- bipartivity(graphs, directed = FALSE, effort = 0.15, max_length = 3)
  expect_lt(table$b1_probable_upper[1], 0.85)
  expect_identical(table$b1_probable_upper[2], 61 / 78)
  expect_output(print(table), "b1 of big lies in .0.7\\d+, 0.[78]\\d+., by a randomised bound")
})
