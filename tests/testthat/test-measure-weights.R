# Returns b1 by brute force. Each weight is `digit * 10^power`, and sums are kept exactly as one
# count for each power of ten, so that no light tie is lost beside a heavy one. The result is the
# frustrated share, which rounding to a double changes only in its last digits.
exact_frustration <- function(ends, digit, power) {
  sides <- as.matrix(expand.grid(rep(list(0:1), max(ends))))
  by_power <- outer(power, 0:40, `==`) * digit
  sums <- (sides[, ends[, 1]] == sides[, ends[, 2]]) %*% by_power
  for (place in 1:40) {
    sums[, place + 1] <- sums[, place + 1] + sums[, place] %/% 10
    sums[, place] <- sums[, place] %% 10
  }
  least <- sums[do.call(order, rev(as.data.frame(sums)))[1], ]
  sum(least * 10^(0:40)) / sum(digit * 10^power)
}

expect_one_b1 <- function(graph, weights, truth) {
  b1 <- bipartivity_b1(graph, weights = weights, details = TRUE)
  known <- seq_len(igraph::vcount(graph)) > 2
  values <- c(
    b1$value, best_divisions(graph, weights = weights)$value,
    compare_sides(graph, known, weights = weights)$b1$value
  )
  testthat::expect_lt(max(abs(values - truth)), 1e-14)
  testthat::expect_gte(b1$upper, truth - 1e-15)
  proof <- check_lines(certificate_of(graph, weights = weights), graph, weights = weights)
  testthat::expect_true(proof$value <= truth + 1e-15 && truth - 1e-15 <= proof$upper)
  testthat::expect_lt(proof$upper - proof$value, 1e-6)
}

test_that("light ties keep their true size beside very heavy ones", {
  graph <- igraph::make_graph(c(1, 2, 2, 3, 3, 1, 3, 4), directed = FALSE)
  cases <- list(c(1e18, 1e18, 1e13 + 1, 1e13), c(1e10, 1e10, 0.12345678901, 0.98765432109))
  for (weights in cases) {
    expect_one_b1(graph, weights, 1 - weights[3] / sum(weights))
    shares <- best_divisions(graph, weights = weights)$vertex_frustration
    expect_equal(shares[1] / (weights[3] / (weights[1] + weights[3])), 1)
  }
})

test_that("every function and certificate agrees on b1 for weights across 30 orders of magnitude", {
  set.seed(1)
  for (run in 1:90) {
    ends <- rbind(cbind(1:5, 2:6), t(utils::combn(6, 2))[sample(15, 6), ])
    powers <- list(0:24, c(sample(0:10, 1), sample(14:24, 1)), c(0, 1, 5, 24))[[1 + run %% 3]]
    power <- sample(powers, 11, replace = TRUE)
    digit <- ifelse(power > 12 & run %% 2 == 0, 1, sample(1e6, 11))
    truth <- 1 - exact_frustration(ends, digit, power)
    graph <- igraph::make_graph(c(t(ends)), directed = FALSE)
    expect_one_b1(graph, digit * 10^(power - 12), truth)
  }
})

test_that("a printed interval shows the gap that is left", {
  expect_identical(interval(0.78121, 0.7901), "[0.7812, 0.7901]")
  expect_identical(interval(0.9999952, 0.9999975), "[0.999995, 0.999998]")
  expect_identical(interval(1, 1), "[0.999999999999999, 1.000000000000000]")
  weights <- c(1e30, 1e30, pi, exp(1), 1e15 * sqrt(2), sqrt(3))
  printed <- format(bipartivity_b1(igraph::make_full_graph(4), weights = weights, details = TRUE))
  expect_match(printed[1], "not proved")
  expect_match(printed[2], "[0.99999999999999", fixed = TRUE)
  expect_match(printed, "too wide a range", all = FALSE)
})
