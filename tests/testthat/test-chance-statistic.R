quiet_test <- function(...) suppressMessages(suppressWarnings(bipartivity_test(...)))

test_that("a function that computes b1 gets the same random networks and verdict as b1", {
  for (null in c("degree", "size", "triangles", "clustering")) {
    values <- lapply(list("b1", function(graph) bipartivity_b1(graph)), function(measure) {
      set.seed(1)
      quiet_test(karate, measure = measure, null = null, reps = 19)
    })
    expect_equal(values[[2]]$null_values, values[[1]]$null_values)
    expect_equal(values[[2]]$moved, values[[1]]$moved)
    expect_equal(values[[2]]$margin, values[[1]]$margin, tolerance = 0.5)
  }
})

test_that("the p-value does not depend on the scale of the statistic", {
  set.seed(1)
  graph <- sample_two_types(40, 100, 0.8)
  for (scale in c(1e-20, 1, 1e20)) {
    scaled <- function(graph) scale * (bipartivity_spectral(graph) - 2)
    test <- quiet_test(graph, measure = scaled, reps = 39)
    expect_identical(c(test$p.value, test$verdict), c("0.05", "more"))
    expect_match(drawn(test), "^scaled = -", all = FALSE)
    expect_lte(quiet_test(list(graph, graph), measure = scaled, reps = 39)$p.value, 0.05)
  }
  expect_false(quiet_test(graph, measure = igraph::ecount, reps = 39)$has_power)
})

test_that("the function gets a simple graph with the vertex attributes, weights and signs", {
  graph <- igraph::make_graph(c(1, 2, 1, 2, 2, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 1), directed = FALSE)
  graph <- igraph::set_vertex_attr(graph, "age", value = 11:16)
  graph <- igraph::set_edge_attr(graph, "score", value = c(1, 2, 9, -4, 5, -6, 7, 8))
  look <- function(graph) {
    stopifnot(igraph::is_simple(graph), igraph::V(graph)$age == 11:16)
    stopifnot(igraph::E(graph)$score == igraph::E(graph)$weight * igraph::E(graph)$sign)
    sum(igraph::E(graph)$score)
  }
  test <- quiet_test(graph, measure = look, weights = "score", signs = "score", reps = 5)
  expect_equal(unname(c(test$statistic, test$null_values)), rep(13, 6))
  own <- quiet_test(graph, measure = look, weights = "score", signs = "score", null = list(graph))
  expect_equal(own$null_values, 13)
})

test_that("a function that fails, or gives no finite number, is reported with its network", {
  on_call <- function(number, result) {
    calls <- 0
    function(graph) if ((calls <<- calls + 1) == number) result else 1
  }
  expect_error(
    quiet_test(karate, measure = on_call(1, stop("{oops}"))), "observed network.*[{]oops"
  )
  expect_error(quiet_test(karate, measure = function(graph) 1:2), "integer vector for the observed")
  fails_if_rewired <- function(graph) if (igraph::isomorphic(graph, karate)) 1 else NaN
  expect_error(quiet_test(karate, measure = fails_if_rewired), "NaN for random network 1\\.")
  expect_error(
    quiet_test(list(club = karate), measure = fails_if_rewired), "club: .*random network 1"
  )
  expect_names_argument(bipartivity_test(karate, measure = igraph::ecount, effort = 1), "effort")
})

test_that("workers get the function's global variables, and give the same result", {
  skip_on_cran()
  assign("offset_in_global", 10, globalenv())
  withr::defer(rm("offset_in_global", envir = globalenv()))
  noisy <- function(graph) {
    offset_in_global + stats::runif(1) + bipartivity::bipartivity_spectral(graph)
  }
  environment(noisy) <- globalenv()
  run <- function(threads) {
    set.seed(1)
    list(
      quiet_test(karate, measure = noisy, reps = 20, threads = threads)$null_values,
      quiet_test(rep(list(karate), 8), measure = noisy, reps = 2, threads = threads)$z
    )
  }
  alone <- run(1)
  previous <- future::plan(future::multisession, workers = 2)
  withr::defer(future::plan(previous))
  expect_identical(run(2), alone)
})

test_that("rounding error in a constant measure gives no z, and the result can be plotted", {
  withr::local_pdf(NULL)
  constant <- function(graph) 0.5 + sample(0:1, 1) * .Machine$double.eps
  set.seed(1)
  test <- quiet_test(karate, measure = constant, reps = 39)
  expect_length(unique(test$null_values), 2)
  expect_identical(c(test$z, test$p.value), c(NaN, 1))
  expect_no_error(plot(test))
})
