test_that("each feature has the value that igraph or its definition gives", {
  set.seed(1)
  for (directed in c(FALSE, TRUE)) {
    graph <- igraph::sample_gnm(40, 60, directed = directed)
    weights <- rlnorm(60)
    signs <- sample(c(-1, 1), 60, replace = TRUE)
    ends <- igraph::as_edgelist(graph)
    degree <- igraph::degree(graph)
    strength <- igraph::strength(graph, weights = weights)
    signed <- igraph::strength(graph, weights = signs)
    population_sd <- function(x) sqrt(mean((x - mean(x))^2))
    assortativity <- function(x, w) {
      stats::cov.wt(cbind(x[ends], x[ends[, 2:1]]), c(w, w), cor = TRUE)$cor[1, 2]
    }
    arcs <- replace(matrix(0, 40, 40), ends, signs)
    tied <- arcs != 0 | t(arcs) != 0
    strong <- igraph::components(graph, "strong")$membership
    network <- measured_network(core_graph(graph, NULL), weights, signs)
    expect_equal(unname(features_of(network, network)), c(
      0, 60, if (directed) mean(t(arcs)[ends] == signs) else NaN,
      if (directed) mean(strong[ends[, 1]] == strong[ends[, 2]]) else NaN,
      sum(tied %*% tied * tied) / 6, sum(igraph::components(graph)$csize > 1),
      population_sd(degree), assortativity(degree, rep(1, 60)),
      population_sd(strength[degree > 0]) / mean(strength[degree > 0]),
      assortativity(strength, weights),
      sqrt(mean((signed - mean(signs) * degree)^2 / degree, na.rm = TRUE)),
      (sum((tied %*% tied)^2) - 2 * sum(rowSums(tied)^2) + sum(tied)) / 8
    ))
  }
})

test_that("a false positive caused by the study design gets a remedy that removes it", {
  set.seed(1)
  check <- function(graph, verdict, feature, remedy, plain, right) {
    run <- function(arguments) do.call(bipartivity_test, c(list(graph, reps = 39), arguments))
    expect_warning(test <- run(plain), remedy, class = "bipartivity_warning")
    expect_identical(test$verdict, verdict)
    expect_named(test$checks, c("feature", "observed", "null_mean", "could_explain", "remedy"))
    row <- test$checks[test$checks$feature == feature, ]
    expect_true(row$could_explain)
    expect_match(row$remedy, remedy)
    expect_identical(expect_no_warning(run(c(plain, right)))$verdict, "neither")
  }
  asked <- interviews(igraph::sample_gnm(600, 2400), 60)
  groups <- list(groups = "group")
  check(asked, "more", "mixing of degrees", "groups", list(), groups)
  check(asked, "more", "mixing of degrees", "groups", list(measure = "b2", max_length = 5), groups)
  check(classes(8, 0), "less", "components", "groups", list(), groups)
  strengths <- list(keep_strengths = TRUE)
  weights <- list(weights = "weight")
  check(event_log(30, 1500), "less", "spread of strengths", "keep_strengths", weights, strengths)
  check(
    quarrels(30, 400), "more", "spread of signed degrees", "keep_strengths",
    list(signs = "sign", null = "signs"), strengths
  )
})

test_that("a null model supplied by the user gets the diagnostics too", {
  set.seed(1)
  configuration_model <- function(graph) igraph::sample_degseq(igraph::degree(graph))
  test <- function(graph, null) bipartivity_test(graph, null = null, reps = 39)
  expect_warning(test(classes(1, 0), function(graph) igraph::sample_gnm(20, 30)), "50, against 30")
  expect_warning(test(classes(8, 0), configuration_model), "`null = \"degree\"` with `groups`")
})

test_that("a feature causes a warning only if it differs in the direction of the result", {
  set.seed(1)
  two_sided <- expect_no_warning(bipartivity_test(classes(8, 1), reps = 39))
  expect_identical(two_sided$verdict, "more")
  components <- two_sided$checks[two_sided$checks$feature == "components", ]
  expect_gt(components$observed, 4 * components$null_mean)
  expect_false(any(two_sided$checks$could_explain))
  expect_false(any(bipartivity_test(karate, reps = 99)$checks$could_explain))
})

test_that("a deficit of triangles causes a warning only beyond what two sides would cause", {
  set.seed(1)
  expect_no_warning(bipartivity_test(sample_two_types(60, 400, 0.9), reps = 39))
  # Five sets of vertices joined in a ring have no triangles, and every division frustrates at least
  # a fifth of their ties.
  ring <- igraph::as_adjacency_matrix(igraph::make_ring(5), sparse = FALSE) %x% matrix(1, 6, 6)
  expect_warning(bipartivity_test(ring, reps = 39), "Number of triangles: 0")
})

test_that("the external addresses in the Kiel email data get a warning, however large z is", {
  set.seed(1)
  email <- shared_network("kiel-email-full")
  expect_warning(bipartivity_test(email, directed = FALSE, reps = 9, effort = 0.005), "`groups`")
  comparison <- list(effect_z = c(5, 60), count = 50, can_hide = FALSE)
  far_out <- list(z = 400, verdict = "more")
  expect_identical(could_explain(comparison, far_out), c(FALSE, TRUE))
})
