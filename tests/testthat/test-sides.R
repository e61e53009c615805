test_that("types of any kind give the same comparison", {
  ring <- igraph::set_vertex_attr(igraph::make_ring(6), "name", value = letters[1:6])
  sex <- c("F", "M", "F", "M", "M", NA)
  igraph::V(ring)$sex <- sex
  kinds <- list(
    "sex", sex, sex == "M", 1 + (sex == "M"), factor(sex, c("F", "x", "M")),
    rev(setNames(sex, letters[1:6]))
  )
  for (types in kinds) {
    result <- compare_sides(ring, types)
    expect_equal(
      unlist(result[c("cross_share", "n_known_edges", "agreement", "n_compared")]),
      c(3 / 4, 4, 4 / 5, 5),
      ignore_attr = TRUE
    )
    expect_identical(as.integer(result$inferred), rep(1:2, 3))
  }
  expect_names_argument(compare_sides(ring, "age"), "types")
  expect_names_argument(compare_sides(ring, 1:6), "types")
  expect_names_argument(compare_sides(ring, 1:2), "types")
})

test_that("swapping sides in many small components is no agreement", {
  set.seed(1)
  pairs <- igraph::make_graph(1:2000, n = 2500, directed = FALSE)
  result <- compare_sides(pairs, sample(2, 2500, replace = TRUE))
  expect_equal(c(result$agreement, result$chance), c(0.75, 0.75), tolerance = 0.04)
  expect_lt(abs(result$adjusted), 0.1)
  expect_identical(result$n_compared, 2000L)
  expect_output(print(result), "1,000 components")
})

test_that("a vertex that fits either side counts as half", {
  result <- compare_sides(igraph::make_ring(3), c(1, 2, 2))
  expect_identical(result$n_either_side, 2L)
  expect_equal(result$agreement, 2 / 3)
  expect_output(print(result), "[(]proved[)].*2 vertices fit either side")
})

test_that("a comparison says when its b1 is not proved", {
  set.seed(1)
  result <- compare_sides(sample_two_types(300, 2000, 0.2), "type", effort = 0.01)
  expect_output(print(result), "not proved")
})

test_that("the sides recover sex in romance, but not in friendship", {
  compared <- function(name) {
    set.seed(1)
    compare_sides(shared_network(name), shared_types(name), effort = 0.01)
  }
  expect_identical(compared("escorts")$agreement, 1)
  expect_gt(compared("greys-anatomy")$adjusted, 0.9)
  expect_gt(compared("dating-synthetic")$adjusted, 0.7)
  expect_lt(compared("faux-mesa")$adjusted, 0.1)
})
