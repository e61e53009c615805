test_that("three types get a warning, and two do not", {
  set.seed(1)
  expect_warning(three <- estimate_preference(several_types(150, 10)), "Three or more types fit")
  expect_warning(estimate_preference(several_types(200, 20, count = 4)), "Three or more types fit")
  expect_match(format(three)[1], "assuming two hidden sides")
  expect_match(format(three)[2], "Three or more types")
  expect_false(estimate_preference(sample_two_types(150, 750, 0.55), null = "degree")$more_types)
})

# Given the types, each tie is 1.4 times as likely as by chance, and each vertex has a chance of a
# third.
test_that("the block model gives the likelihood ratio of three evident types", {
  type <- rep(1:3, 20)
  ends <- which(outer(type, type, "!=") & upper.tri(diag(60)), arr.ind = TRUE)
  model <- list(prior = rep(1 / 3, 3), affinity = 1.4 - 1.2 * diag(3))
  fit <- fit_block_model(ends, 0.3 + 0.1 * diag(3)[type, ], model, function(...) model)
  expect_equal(fit$evidence, nrow(ends) * log(1.4) - 60 * log(3), tolerance = 1e-4)
  expect_equal(fit$beliefs, diag(3)[type, ])
})

test_that("the confidence is lowered inside a minority that breaks the model, and only there", {
  set.seed(1)
  graph <- with_minority()
  is_inside <- igraph::V(graph)$is_inside
  expect_warning(found <- infer_types(graph), "does not hold in a part")
  sureness <- pmax(found$probability, 1 - found$probability)
  expect_lte(sum(sureness[is_inside & !found$is_anchor] >= 0.9), 3)
  expect_gt(mean(found$misfit[is_inside] > 0.5), 0.75)
  expect_gt(mean(sureness[!is_inside] >= 0.9), 0.9)
  expect_output(print(found), "confidence there was lowered")

  known <- replace(igraph::V(graph)$is_man, c(TRUE, TRUE, FALSE), NA)
  expect_warning(found <- infer_types(graph, known), "does not hold in a part")
  expect_gt(mean(found$probability[is_inside] > 0.5), 0.9)
  expect_identical(found$probability[!is.na(known)], as.numeric(stats::na.omit(known)))
  expect_true(all(infer_types(sample_two_types(600, 1200, 0.9))$misfit == 0))
})

# In these networks nearly all ties inside a community lie in triangles, so no community has enough
# other ties to be tested.
test_that("a clustered network with one preference throughout has no misfit", {
  set.seed(1)
  for (run in 1:4) {
    friends <- igraph::sample_islands(8, 10, 0.95, 1)
    found <- expect_no_warning(infer_types(romance_ties(igraph::simplify(friends), 0.4)))
    expect_true(found$informative)
    expect_identical(found$misfit, numeric(80))
  }
})
