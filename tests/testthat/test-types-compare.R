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
  expect_names_argument(compare_sides(ring, "age"), "known")
  expect_names_argument(compare_sides(ring, 1:6), "known")
  expect_names_argument(compare_sides(ring, 1:2), "known")
})

test_that("unnamed types are refused if the input does not show the order of its vertices", {
  ties <- data.frame(from = c(1, 1, 2, 2), to = c(3, 4, 3, 4))
  sex <- c("F", "F", "M", "M")
  for (edges in list(ties, as.matrix(ties), file_with("% sym / 1 3 / 1 4 / 2 3 / 2 4"))) {
    expect_error(suppressMessages(compare_sides(edges, sex)), "needs names")
    expect_identical(suppressMessages(compare_sides(edges, setNames(sex, 1:4)))$agreement, 1)
  }
  expect_identical(compare_sides(outer(sex, sex, `!=`), sex)$agreement, 1)
  expect_message(compare_sides(ties, setNames(sex, 1:4)[-1]), "no value for '1'")
  expect_error(compare_sides(ties, setNames(sex, letters[1:4])), "must be ids, such as '1'")
  expect_names_argument(compare_sides(ties, data.frame(id = 1:4, sex)), "known")
})

test_that("a comparison has a table, a summary and a plot", {
  result <- compare_sides(igraph::make_ring(4), c("F", "M", "F", "F"), weights = c(1, 1, 1, 5))
  expect_output(print(result), "Of the weight of 4 ties between known types, 25.0%")
  vertices <- as.data.frame(result)
  expect_identical(paste0(vertices$known, vertices$inferred), c("FF", "MM", "FF", "FM"))
  expect_identical(summary(result)$table$n, c(2L, 0L, 1L, 1L))
  expect_match(drawn(result), "b1 = 1", all = FALSE)
})

test_that("orienting many small components does not inflate the adjusted agreement", {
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

test_that("a vertex whose ties all weigh nothing is left out", {
  path <- igraph::make_ring(4, circular = FALSE)
  result <- compare_sides(path, c(1, 2, 1, 1), weights = c(1, 1, 0))
  expect_identical(c(result$n_compared, result$agreement), c(3, 1))
})

test_that("the p-value is that of a permutation test of the types", {
  set.seed(1)
  # Of the 20 ways to give one type to three of the six vertices, two match the sides.
  expect_equal(compare_sides(igraph::make_ring(6), rep(1:2, 3))$p.value, 0.1, tolerance = 0.3)
  expect_identical(compare_sides(igraph::make_ring(6), c(1, 1, 1, 2, 2, 2))$p.value, 1)
  strong <- compare_sides(sample_two_types(60, 200, 0.9), "type")
  expect_identical(glance(strong)$p.value, 0.001)
  expect_output(print(strong), "one-tailed p = 0.001 in 999 shuffles")
})

test_that("with signs, the sides are the camps of structural balance", {
  party <- rep(c("left", "right"), each = 4)
  graph <- igraph::make_full_graph(8)
  ends <- igraph::as_edgelist(graph)
  igraph::E(graph)$sign <- replace(ifelse(party[ends[, 1]] == party[ends[, 2]], 1, -1), 1, -1)
  result <- expect_no_warning(compare_sides(graph, party, signs = "sign"))
  expect_equal(
    unlist(result[c("agreement", "cross_share", "satisfied_share")]), c(1, 16 / 28, 27 / 28),
    ignore_attr = TRUE
  )
  expect_output(print(result), "96.4% are likes within a type or dislikes between")
  expect_match(drawn(result), "left", all = FALSE)
})

test_that("a vector of types is matched to the vertices unambiguously, or the user is told", {
  sex <- c("1" = "F", "3" = "F", "2" = "M", "4" = "M")
  expect_identical(compare_sides(igraph::make_ring(4), sex)$cross_share, 1)
  expect_error(compare_sides(igraph::make_ring(4), setNames(sex, 0:3)), "must be ids")
  expect_error(bipartivity_test(igraph::make_ring(4), groups = setNames(sex, 0:3)), "must be ids")
  graph <- read_quietly(data.frame(from = c(3, 1, 4, 2), to = c(1, 4, 2, 3)))
  expect_warning(compare_sides(graph, c("F", "F", "M", "M")), "order of the vertices: '3', '1'")
  ties <- data.frame(from = c(1e5, 2), to = c(2, 3))
  expect_identical(compare_sides(ties, setNames(c("F", "M", "F"), c(1e5, 2, 3)))$n_compared, 3L)
})

test_that("the mixing table counts ties by their ends, and is symmetric only without direction", {
  graph <- igraph::make_graph(c(1, 2, 1, 3, 2, 3, 2, 4, 3, 1, 4, 5))
  known <- c("f", "f", "m", "m", NA)
  expect_equal(c(compare_sides(graph, known)$mixing), c(1, 1, 3, 0))
  expect_equal(c(compare_sides(graph, known, directed = FALSE)$mixing), c(1, 3, 3, 0))
  expect_identical(
    dimnames(compare_sides(graph, known)$mixing), list(from = c("f", "m"), to = c("f", "m"))
  )
})

test_that("a plot of sides has no names unless asked, and no types where the match is weak", {
  set.seed(1)
  graph <- sample_two_types(24, 60, 0.9)
  graph <- igraph::set_vertex_attr(graph, "name", value = paste0("Ann", 1:24))
  sex <- ifelse(igraph::V(graph)$type, "female", "male")
  sides <- compare_sides(graph, sex)
  expect_false("Ann1" %in% drawn(sides))
  expect_true("Ann1" %in% drawn(sides, labels = TRUE))
  expect_true("female" %in% drawn(sides, type = "counts"))

  unrelated <- compare_sides(graph, rep(c("female", "male"), 12))
  expect_false("female" %in% drawn(unrelated, type = "counts"))
  expect_false(any(grepl("other type's side", drawn(unrelated))))
  expect_match(format(unrelated), "too weak", all = FALSE)
})

test_that("a match that every permutation also gives is not presented as evidence", {
  result <- compare_sides(igraph::make_graph(1:4, directed = FALSE), c("F", NA, "M", NA))
  expect_identical(result$chance, 1)
  expect_match(format(result), "would always match too", all = FALSE)
})
