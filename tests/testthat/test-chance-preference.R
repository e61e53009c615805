covers <- function(result, r) isTRUE(result$conf.int[1] <= r && r <= result$conf.int[2])

test_that("the interval covers r whatever the size, and narrows with it", {
  set.seed(1)
  # One in a few hundred such networks differs enough from its null model to get a warning.
  small <- replicate(60, simplify = FALSE, {
    suppressWarnings(estimate_preference(independent_ties(40, 140, 0.7)))
  })
  expect_gte(sum(vapply(small, covers, NA, 0.7)), 54)
  expect_equal(mean(vapply(small, `[[`, 0, "estimate")), 0.7, tolerance = 0.06)
  large <- estimate_preference(sample_two_types(300, 1500, 0.7))
  expect_true(covers(large, 0.7))
  expect_lt(diff(large$conf.int), 0.08)
  expect_output(print(large), "^r = 0.[67]. \\(95% CI 0.6. to 0.7.\\): assuming")
  expect_output(print(large), sprintf(" %.0f%% of", 50 * (1 + large$estimate)))
})

test_that("if b1 is the share of ties between the types, the interval is the binomial one", {
  set.seed(1)
  graph <- sample_two_types(60, 500, 0.8)
  across <- round(500 * bipartivity_b1(graph))
  mid_p <- function(r) pbinom(across - 1, 500, (1 + r) / 2) + dbinom(across, 500, (1 + r) / 2) / 2
  for (level in c(0.8, 0.99)) {
    ends <- vapply((1 + c(level, -level)) / 2, FUN.VALUE = 0, function(share) {
      uniroot(function(r) mid_p(r) - share, 0:1, tol = 1e-8)$root
    })
    expect_equal(estimate_preference(graph, level = level)$conf.int, ends, tolerance = 0.002)
  }
})

test_that("if r cannot be distinguished from 0, only the upper limit is reported", {
  set.seed(1)
  result <- expect_no_warning(estimate_preference(karate))
  expect_identical(result$conf.int[1], 0)
  expect_equal(result$conf.int[2], 0.68, tolerance = 0.1)
  expect_match(format(result)[1], "^r is at most (0[.][0-9]{2}) \\(95% CI 0 to \\1\\)")
  expect_no_match(format(result), "r = 0[.][0-9]")
  expect_match(drawn(result), "at most", all = FALSE)
  ends <- replicate(20, suppressWarnings(estimate_preference(igraph::sample_gnm(40, 80)))$conf.int)
  expect_gt(min(ends[2, ], na.rm = TRUE), 0.45)
  tree <- estimate_preference(igraph::make_tree(15, mode = "undirected"))
  expect_identical(tree$conf.int, c(0, 1))
})

test_that("a network whose b1 is too low for any r has no interval, and the result says why", {
  set.seed(1)
  clustered <- igraph::simplify(igraph::sample_smallworld(1, 60, 3, 0.05))
  expect_warning(result <- estimate_preference(clustered, null = "degree"), "triangles")
  expect_false(result$fits)
  expect_identical(c(result$estimate, result$conf.int), rep(NA_real_, 3))
  expect_output(print(summary(result)), "No value of r fits.*triangles.*could explain why")
  expect_false("interval" %in% trimws(drawn(result)))
})

test_that("groups remove the bias of the study design, and omitting them causes a warning", {
  set.seed(1)
  asked <- interviews(igraph::sample_gnm(600, 3600), 60)
  expect_warning(unaware <- estimate_preference(asked), "Degree assortativity.*`groups`")
  expect_gt(unaware$conf.int[1], 0.5)
  expect_identical(estimate_preference(asked, groups = "group")$conf.int[1], 0)
  school <- classes(12, 0.8)
  expect_warning(estimate_preference(school, null = "degree"), "components")
  aware <- expect_no_warning(estimate_preference(school, groups = "group"))
  ends <- matrix(igraph::V(school)$type[igraph::as_edgelist(school)], ncol = 2)
  expect_lt(abs(aware$estimate - (2 * mean(ends[, 1] != ends[, 2]) - 1)), 0.02)
  expect_output(print(aware), "ties to each group")
})

test_that("direction, weights and signs are ignored, and the user is told about the last two", {
  set.seed(1)
  graph <- sample_two_types(30, 80, 0.8)
  run <- function(graph, ...) {
    set.seed(2)
    estimate_preference(graph, ...)[c("estimate", "conf.int", "curve", "n_edges")]
  }
  plain <- run(graph, threads = 1)
  expect_identical(run(graph, threads = 2), plain)
  ends <- igraph::as_edgelist(graph)
  expect_identical(expect_silent(run(igraph::make_graph(t(rbind(ends, ends[1:30, 2:1]))))), plain)
  expect_message(heavy <- run(igraph::set_edge_attr(graph, "weight", value = 1:80)), "the weights")
  expect_identical(heavy, plain)
  signed <- as.matrix(graph[]) * outer(1:30, 1:30, function(a, b) ifelse((a + b) %% 3 == 0, -1, 1))
  expect_warning(with_signs <- suppressMessages(run(signed)), "treated like any other")
  expect_identical(with_signs, plain)
  expect_error(estimate_preference(graph, weights = 1:80), "ignores weights")
})

test_that("networks without an estimable preference, and bad arguments, are reported", {
  expect_error(estimate_preference(igraph::make_empty_graph(3)), "no ties")
  expect_error(estimate_preference(igraph::make_star(8)), "cannot be rewired")
  expect_warning(estimate_preference(people_and_events(20, 8, 60)), "bipartite by construction")
  expect_names_argument(estimate_preference(karate, level = 95), "level")
  expect_names_argument(estimate_preference(karate, effort = Inf), "effort")
  expect_names_argument(estimate_preference(karate, groups = 1:3), "groups")
})

test_that("several networks get a row each, and a test that they are equal", {
  set.seed(1)
  alike <- estimate_preference(list(sample_two_types(30, 90, 0.8), sample_two_types(80, 500, 0.8)))
  expect_gt(alike$p.value, 0.05)
  expect_output(print(alike), "not differ significantly between 2")
  graphs <- list(
    strong = sample_two_types(60, 400, 0.9), weak = sample_two_types(60, 400, 0.7),
    clustered = igraph::connect(igraph::make_ring(40), 3), none = igraph::make_empty_graph(2)
  )
  expect_message(
    expect_warning(unlike <- estimate_preference(graphs, null = "degree"), "clustered"), "none: "
  )
  rows <- tidy(unlike)
  expect_named(rows[1:5], c("network", "estimate", "conf.low", "conf.high", "fits"))
  expect_identical(rows$fits, c(TRUE, TRUE, FALSE, NA))
  # Here b1 is the share of ties between the types, so the test is close to a comparison of two
  # binomial proportions.
  plain <- prop.test(400 * rows$b1[1:2], c(400, 400), correct = FALSE)$statistic
  expect_equal(glance(unlike)$statistic, unname(plain), tolerance = 0.1)
  expect_identical(unlike$df, 1)
  expect_output(print(summary(unlike)), "differs significantly.*No r fits 'clustered'.*'none'")
  expect_match(drawn(unlike), "clustered.*no fit", all = FALSE)
  expect_identical(unique(augment(unlike)$network), names(graphs)[1:3])

  nothing <- suppressMessages(estimate_preference(graphs["none"]))
  expect_output(print(nothing), "cannot be compared")
  expect_named(augment(nothing), names(augment(unlike)))
})

test_that("a grouped data frame is treated as several networks", {
  skip_if_not_installed("dplyr")
  set.seed(1)
  ties <- do.call(rbind, lapply(1:8, function(class) {
    cbind(igraph::as_data_frame(sample_two_types(20, 50, 0.8)), class = class)
  }))
  result <- estimate_preference(dplyr::group_by(ties, class), directed = FALSE)
  expect_identical(tidy(result)$network, as.character(1:8))
  expect_identical(result$df, 7)
})
