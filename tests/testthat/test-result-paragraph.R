expect_fit_for_a_paper <- function(result, ...) {
  summary <- summary(result)
  paragraph <- summary$paragraph
  testthat::expect_length(paragraph, 1)
  version <- paste("version", utils::packageVersion("bipartivity"))
  for (part in c(version, "Holme et al., 2003", "null model", ...)) {
    testthat::expect_match(paragraph, part, fixed = TRUE)
  }
  testthat::expect_no_match(paragraph, "`|[(][)]|\\bNA\\b|NULL|NaN|  ")
  testthat::expect_identical(summary$text[1], paragraph)
  testthat::expect_match(summary$text[3], "Physical Review E")
}

test_that("the paragraph of a test names its measure, null model, replicates and result", {
  set.seed(1)
  graph <- sample_two_types(40, 100, 0.9)
  test <- bipartivity_test(graph, reps = 99)
  expect_fit_for_a_paper(
    test, "40 vertices, 100 ties", "99 random networks from a degree-preserving",
    sprintf("more two-sided than expected by chance (b1 = %.3f", test$statistic), "p = 0.02"
  )
  quiet_test <- function(...) suppressWarnings(bipartivity_test(..., reps = 39))
  expect_fit_for_a_paper(quiet_test(karate, measure = "b2"), "odd cycle up to length 5")
  clustered <- quiet_test(karate, null = "clustering")
  expect_fit_for_a_paper(clustered, "Louvain", "not significantly more or less")
  expect_no_match(summary(clustered)$paragraph, "z = ")
  graph <- igraph::set_vertex_attr(graph, "class", value = 1:40 %% 2)
  expect_fit_for_a_paper(quiet_test(graph, groups = "class"), "each group (defined by class)")
  signs <- rep(c(1, -1), 39)
  expect_fit_for_a_paper(
    quiet_test(karate, signs = signs, weights = 1:78, null = "signs"),
    "structural balance", "total tie weight", "sign-permutation"
  )
  expect_fit_for_a_paper(quiet_test(list(graph, karate)), "each of 2 networks", "Pooled")
})

test_that("the paragraph keeps the limitations that were warned of", {
  set.seed(1)
  classes <- igraph::disjoint_union(replicate(4, igraph::sample_gnm(15, 50), simplify = FALSE))
  expect_warning(test <- bipartivity_test(classes, reps = 39), "Number of components")
  expect_fit_for_a_paper(test, "number of components", "could explain this result")
  expect_warning(preference <- estimate_preference(classes, null = "degree"), "no r fits")
  expect_fit_for_a_paper(preference, "No value of r fits")
})

test_that("the paragraph of a preference gives an estimate only if it differs from 0", {
  set.seed(1)
  graph <- sample_two_types(60, 200, 0.8)
  strong <- estimate_preference(graph, known = "type")
  expect_fit_for_a_paper(
    strong, "400 random networks", sprintf("r = %.2f (95%% confidence interval", strong$estimate),
    sprintf("which gives r = %.2f", strong$known$estimate), "(type)"
  )
  weak <- estimate_preference(karate)
  expect_fit_for_a_paper(weak, "not significantly different from 0")
  expect_no_match(summary(weak)$paragraph, "The estimate is")
  expect_fit_for_a_paper(
    estimate_preference(list(a = graph, club = karate)), "between 0 and 0.", "in 'a'"
  )
})

test_that("a saved result is credited to the version that computed it", {
  saved <- dget(test_path("releases", "0.3.0.txt"))$results
  for (result in saved[c("b1_test", "tests", "preference", "preferences")]) {
    expect_match(summary(result)$paragraph, "version 0.3.0 or earlier.$")
  }
})
