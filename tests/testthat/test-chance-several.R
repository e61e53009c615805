test_that("a list has a row for each network, and one pooled test", {
  set.seed(1)
  networks <- replicate(9, sample_two_types(24, 60, 0.68), simplify = FALSE)
  networks <- c(networks, list(star = igraph::make_star(5), none = igraph::make_empty_graph(3)))
  messages <- capture_messages(tests <- bipartivity_test(networks, reps = 99))
  expect_match(messages, "^(star|none): .*NA")
  rows <- as.data.frame(tests)
  expect_identical(rows$statistic[1:9], vapply(networks[1:9], bipartivity_b1, 0, USE.NAMES = FALSE))
  expect_identical(which(is.na(rows$p.adjusted)), 10:11)
  expect_identical(rows$p.adjusted, p.adjust(rows$p.value, "holm"))
  expect_equal(tests$z, sum(rows$z[1:9]) / 3)
  expect_identical(tests$p.value, 0.02)
  expect_gt(max(rows$p.value[1:9]), 0.05)
  expect_output(print(tests), "Pooled over the 9.*smallest p-value.*star")
  expect_output(print(summary(tests)), "differ most")
})

test_that("the pooled test holds its level", {
  set.seed(1)
  p <- replicate(300, {
    networks <- replicate(3, igraph::sample_gnm(12, 24), simplify = FALSE)
    suppressWarnings(bipartivity_test(networks, reps = 4, alternative = "greater"))$p.value
  })
  expect_lt(abs(mean(p <= 0.2) - 0.2), 0.06)
})

test_that("a list takes attributes by name, and an error names the network that caused it", {
  weighted <- igraph::set_edge_attr(karate, "w", value = 1:78)
  mixed <- list(a = weighted, b = karate)
  expect_error(bipartivity_test(mixed, weights = "w", reps = 2), "b: .*'w'")
  expect_names_argument(bipartivity_test(list(karate), weights = 1:78), "weights")
  expect_names_argument(bipartivity_test(list(karate), null = list(karate)), "null")
})

test_that("a list reports the share of moved ties, and its diagnostics in one warning", {
  set.seed(1)
  schools <- replicate(4, classes(5, 0), simplify = FALSE)
  said <- capture_warnings(tests <- bipartivity_test(schools, reps = 39))
  expect_length(said, 1)
  expect_length(gregexpr("Components", said)[[1]], 1)
  expect_match(said, "components: 5, against 1.*network 1.*`groups`")
  expect_identical(tests$verdict, "less")
  expect_true(tests$checks$could_explain[tests$checks$feature == "components"])
  expect_identical(tests$moved, mean(as.data.frame(tests)$moved))
  by_class <- expect_no_warning(bipartivity_test(schools, groups = "group", reps = 39))
  expect_identical(by_class$verdict, "neither")
})

test_that("tidiers return an empty data frame if there are no rows to report", {
  untested <- suppressMessages(bipartivity_test(list(igraph::make_empty_graph(2)), reps = 2))
  expect_named(augment(untested), names(augment(bipartivity_test(list(karate), reps = 2))))
  table <- bipartivity(karate, tries = 1)
  expect_identical(tidy(table[0, ]), tidy(table)[0, ])
  expect_error(tidy(table[1:3]), "no column", class = "bipartivity_error")
})

test_that("the note on the smallest possible p-value uses the singular for one replicate", {
  expect_output(print(bipartivity_test(karate, reps = 1)), "1 replicate allows")
})
