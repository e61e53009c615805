test_that("the p-value counts the observed network in each tail", {
  run <- function(alternative) {
    set.seed(1)
    bipartivity_test(karate, reps = 39, alternative = alternative)
  }
  result <- run("greater")
  values <- result$null_values
  tails <- (1 + c(sum(round(values * 78) >= 61), sum(round(values * 78) <= 61))) / 40
  expect_s3_class(result, "htest")
  expect_identical(result$statistic, c(b1 = 61 / 78))
  expect_equal(c(result$p.value, run("less")$p.value), tails)
  expect_equal(run("two.sided")$p.value, min(1, 2 * tails))
  expect_equal(result$z, (61 / 78 - mean(values)) / sd(values))
  expect_output(print(result), "data:  karate.*reps = 39.*z = ")
})

test_that("b2 uses the same circuit length and number of tries for every network", {
  set.seed(1)
  result <- bipartivity_test(karate, measure = "b2", reps = 19)
  expect_identical(result$parameter, c(reps = 19, max_length = 5, tries = 25))
  # Without `max_length`, each replicate would use longer circuits, and its b2 would be below 1.
  set.seed(1)
  triangle <- igraph::disjoint_union(igraph::make_ring(3), igraph::make_ring(200))
  result <- bipartivity_test(triangle, measure = "b2", max_length = 3, reps = 19)
  expect_identical(median(result$null_values), 1)
  # No rewiring of a ring of eight reaches the cut-off, and the longest odd circuit in any of them
  # has five ties.
  expect_warning(
    result <- bipartivity_test(igraph::make_ring(8), measure = "b2", reps = 60), "no power"
  )
  expect_identical(result$parameter[["max_length"]], 5)
  result <- bipartivity_test(karate, measure = "b2", max_length = 4, tries = 2, reps = 3)
  expect_identical(result$parameter[["max_length"]], 3)
})

test_that("b2's length does not depend on which of the networks is the observed one", {
  set.seed(1)
  networks <- list(igraph::sample_gnm(30, 60), igraph::make_full_graph(10) + 20)
  networks <- c(networks, list(igraph::make_ring(30), igraph::sample_gnm(30, 45)))
  length_of <- function(observed, others) {
    test <- suppressWarnings(
      bipartivity_test(networks[[observed]], null = networks[others], measure = "b2")
    )
    test$parameter[["max_length"]]
  }
  expect_identical(vapply(1:4, function(i) length_of(i, -i), 0), rep(3, 4))
  expect_identical(c(length_of(3, c(1, 4)), length_of(4, c(1, 3))), rep(length_of(1, 3:4), 2))
})

test_that("a result says when its b1 is only that of a short search", {
  set.seed(1)
  mentions_search <- function(r) {
    test <- bipartivity_test(sample_two_types(200, 800, r), reps = 4)
    any(grepl("short search", capture.output(test)))
  }
  expect_true(mentions_search(0))
  expect_false(mentions_search(1))
})

test_that("a result says when p is the smallest that the replicates allow", {
  set.seed(1)
  strong <- sample_two_types(40, 120, 1)
  for (alternative in c("greater", "two.sided")) {
    expect_output(print(bipartivity_test(strong, reps = 9, alternative = alternative)), "smallest")
  }
  expect_false(any(grepl("smallest", capture.output(bipartivity_test(karate, reps = 99)))))
})

test_that("a long test says how long it will take", {
  expect_message(bipartivity:::mention_duration(0.3, 999, 1), "about 5 minutes")
  expect_message(bipartivity:::mention_duration(0.3, 999, 5), "about 60 seconds")
  expect_silent(bipartivity:::mention_duration(0.001, 999, 1))
})

test_that("a test records which b1 values are proved, but does not print that", {
  set.seed(1)
  searched <- bipartivity_test(igraph::sample_gnm(200, 1500), reps = 2, effort = 0.01)
  expect_identical(searched[c("effort", "exact")], list(effort = 0.01, exact = FALSE))
  expect_no_match(capture.output(searched, summary(searched)), "proved")
  expect_identical(bipartivity_test(karate, reps = 2)$null_exact, c(TRUE, TRUE))
})

test_that("the verdict follows the p-value, and is put in words", {
  set.seed(1)
  says <- function(graph, verdict, words, ..., reps = 39) {
    test <- suppressWarnings(bipartivity_test(graph, ..., reps = reps))
    expect_identical(c(test$verdict, tidy(test)$verdict), rep(verdict, 2))
    printed <- paste(capture.output(test), collapse = " ")
    expect_match(printed, words)
    expect_false(grepl("Interviews and snowball", printed))
  }
  strong <- sample_two_types(40, 120, 1)
  says(strong, "more", "is more two-sided than expected by chance: b1 = 1.000.*vertex's degree")
  says(strong, "more", "one-tailed Monte Carlo p = 0.05", alternative = "greater", reps = 19)
  says(strong, "neither", "not significantly less two-sided", alternative = "less")
  says(strong, "neither", "too few replicates for a verdict", reps = 19)
  says(classes(6, 0), "less", "is less two-sided.*triangles or any groups.*components")
  says(classes(6, 0), "neither", "could hide a preference", alternative = "greater")
  says(karate, "neither", "not significantly more or less two-sided")
  says(classes(6, 0), "neither", "ties to each group", groups = "group")
  says(event_log(20, 200), "neither", "ties of each weight",
    weights = "weight", keep_strengths = TRUE
  )
})

test_that("a tie of weight 0 is treated as absent", {
  set.seed(1)
  graph <- with_zero_weights(20, 40, 20)
  run <- function(graph) {
    set.seed(2)
    bipartivity_test(graph, weights = "weight", reps = 19)
  }
  expect_message(with_zeros <- run(graph), "Left out 20 ties of weight 0")
  expect_identical(with_zeros$null_values, run(igraph::delete_edges(graph, 41:60))$null_values)
  expect_error(bipartivity_test(karate, weights = numeric(78)), "no ties")
})

test_that("a network that cannot be rewired gets a clear message", {
  stuck <- list(
    igraph::make_star(30, "undirected"), igraph::make_star(5)
  )
  for (graph in stuck) {
    expect_error(bipartivity_test(graph), "cannot be rewired.*size", class = "bipartivity_error")
  }
  by_size <- suppressWarnings(bipartivity_test(stuck[[1]], null = "size", reps = 5))
  expect_length(by_size$null_values, 5)
  expect_error(bipartivity_test(igraph::make_empty_graph(5)), "no ties")
})

test_that("a chain is stuck only if it does not move in many tries", {
  set.seed(1)
  model <- bipartivity:::null_model(
    bipartivity:::measured_network(bipartivity:::core_graph(karate, NULL)), "degree"
  )
  expect_false(bipartivity:::is_stuck(replace(model, "changes", 0)))
})

test_that("the test seldom rejects under the null, and more often as r rises", {
  set.seed(1)
  rate <- function(r, count) {
    mean(replicate(count, {
      graph <- sample_two_types(24, 70, r)
      suppressWarnings(bipartivity_test(graph, reps = 19, alternative = "greater"))$p.value <= 0.05
    }))
  }
  rates <- c(rate(0, 300), rate(0.55, 20), rate(0.85, 10))
  expect_lt(rates[1], 0.07)
  expect_true(all(diff(rates) > 0))
  expect_identical(rates[3], 1)
})

test_that("romantic networks lie above their null distribution, and friendship networks below", {
  z <- function(name) {
    set.seed(1)
    suppressWarnings(bipartivity_test(shared_network(name), directed = FALSE, reps = 39))$z
  }
  expect_lt(abs(z("karate")), 1)
  expect_lt(z("prison"), -3)
  expect_lt(z("faux-mesa"), -5)
  expect_gt(z("greys-anatomy"), 1)
})

test_that("a bad argument is an error that names it", {
  expect_names_argument(bipartivity_test(karate, reps = 0), "reps")
  expect_names_argument(bipartivity_test(karate, effort = -1), "effort")
  expect_names_argument(bipartivity_test(karate, max_length = 3), "max_length")
  expect_names_argument(bipartivity_test(karate, measure = "b2", effort = 1), "effort")
  expect_names_argument(bipartivity_test(karate, measure = "b2", weights = 1:78), "weights")
  expect_names_argument(bipartivity_test(karate, null = "signs"), "signs")
  expect_names_argument(bipartivity_test(karate, null = 3), "null")
  expect_error(bipartivity_test(karate, null = "none"), "`null`")
  expect_error(bipartivity_test(karate, rep = 5), "rep")
})
