test_that("every plot takes the usual arguments, can hide all names, and restores the device", {
  results <- every_result()
  for (result in results[1:6]) expect_match(drawn(result, labels = TRUE), "zq1", all = FALSE)
  for (result in results) {
    text <- drawn(result, labels = FALSE, main = "Mine", xlab = "across", col = 1:2, cex.axis = 0.8)
    expect_true(all(c("Mine", "across") %in% text))
    expect_false(any(grepl("zq", text)))
    expect_error(drawn(result, colour = "red"), "'colour'", class = "bipartivity_error")
  }
  withr::local_pdf(NULL)
  before <- graphics::par(c("mar", "cex", "las"))
  plot(results[[1]], cex = 2)
  expect_identical(graphics::par(c("mar", "cex", "las")), before)
})

test_that("a comparison shows the known types and the mismatches", {
  result <- compare_sides(igraph::make_ring(20), replace(rep(c("F", "M"), 10), 2, "F"))
  expect_match(drawn(result), "^1 on the other", all = FALSE)
  expect_match(drawn(result, type = "counts"), "known to be M", all = FALSE)
})

test_that("if both orientations fit the types equally well, neither side is assigned a type", {
  result <- compare_sides(igraph::make_ring(40), rep(c("F", "F", "M", "M"), 10))
  expect_false(any(grepl("other type's side", drawn(result))))
  expect_identical(sum(drawn(result, type = "counts") == "40"), 2L)
})

test_that("the legend lists unknown types, and each side is labelled with its size", {
  result <- compare_sides(igraph::make_star(4, "undirected"), c("F", "M", "M", NA))
  expect_true(all(c("of unknown type  ", "1 vertex", "3 vertices") %in% drawn(result)))
  expect_true("of unknown type  " %in% drawn(result, type = "counts"))
})

test_that("a tie ends at the near edge of each label", {
  curves <- tie_curves(list(from = c(1, 1), to = 2:3), list(x = c(0, 1, 0), y = 1:3 / 3), 0.1)
  expect_equal(curves$x[c(1, 21), ], cbind(c(0.1, 0.9), c(-0.1, -0.1)))
})

test_that("a test's plot names its null", {
  expect_true(
    "against a degree-preserving null model" %in% drawn(bipartivity_test(karate, reps = 5))
  )
  tests <- suppressWarnings(
    bipartivity_test(list(karate, karate), null = "size", groups = rep(1:2, 17), reps = 5)
  )
  expect_true("against an Erdos-Renyi null model, given groups" %in% drawn(tests))
})

test_that("the block plot shows a rewired network too, and leaves the seed alone", {
  set.seed(1)
  graph <- sample_two_types(100, 500, 1)
  results <- list(bipartivity_b1(graph, details = TRUE), bipartivity_b2(graph, details = TRUE))
  seed <- .Random.seed
  for (result in results) {
    expect_match(drawn(result), "^observed: b. = 1.000", all = FALSE)
    expect_match(drawn(result), "^rewired: b. = 0.[78]", all = FALSE)
    expect_equal(tabulate(measure_rewired(result)$ends), igraph::degree(graph))
  }
  expect_identical(.Random.seed, seed)
})

test_that("a block's value is the ratio of its ties to the number that the degrees predict", {
  blocks <- function(...) {
    result <- bipartivity_b1(..., details = TRUE)
    bipartivity:::block_values(result, result$types)$value
  }
  expect_equal(blocks(igraph::make_full_bipartite_graph(3, 5)), matrix(c(0, 2, 2, 0), 2))
  # The light tie of the triangle is within a side whose strength is 8 of 14.
  triangle <- blocks(igraph::make_ring(3), weights = c(1, 3, 3))
  expect_equal(triangle[1, 1], 2 / (8 * 8 / 14))
})

test_that("with weights, the legend gives shares of the weight, as the title does", {
  result <- bipartivity_b1(igraph::make_ring(3), weights = c(1, 3, 4), details = TRUE)
  expect_match(drawn(result), "^87.5% of weight satisfied", all = FALSE)
})

test_that("the help names every column of tidy()", {
  pages <- tools::Rd_db("bipartivity")
  skip_if(length(pages) == 0, "The help is not installed")
  page <- paste(as.character(pages[["result_tidiers.Rd"]]), collapse = "")
  columns <- unique(unlist(lapply(every_result(), function(result) names(tidy(result)))))
  is_named <- vapply(paste0("code{", columns, "}"), grepl, NA, page, fixed = TRUE)
  expect_identical(columns[!is_named], character())
})

test_that("every result has working tidy(), glance() and augment() methods", {
  results <- every_result()
  for (result in results) {
    expect_gt(min(nrow(tidy(result)), nrow(augment(result))), 0)
    expect_identical(nrow(glance(result)), 1L)
  }
  test <- results[[8]]
  expected <- list(null_mean = mean(test$null_values), z = test$z, null = "degree")
  expect_identical(as.list(tidy(test))[names(expected)], expected)
  expect_identical(tidy(results[[5]])$estimate, c(results[[5]]$b1, results[[5]]$b2))
  vertices <- augment(results[[1]])
  edges <- augment(results[[1]], by = "edge")
  expect_identical(edges$x == edges$xend, results[[1]]$frustrated)
  expect_identical(edges$yend, vertices$y[match(edges$to, vertices$name)])
})

test_that("a table has a title, and a preference that does not fit is explained", {
  set.seed(1)
  expect_true("b1 and b2 of 1 network" %in% drawn(bipartivity(karate)))
  misfit <- suppressWarnings(estimate_preference(small_world_ties(60), null = "degree"))
  expect_match(drawn(misfit), "lower than", all = FALSE)
})

test_that("the two arcs of a mutual pair are drawn apart", {
  ties <- list(from = c(1, 2, 1, 3), to = c(2, 1, 3, 1))
  curves <- tie_curves(ties, list(x = c(0, 1, 0), y = c(0.2, 0.5, 0.8)), 0)
  middles <- complex(real = curves$x[11, ], imaginary = curves$y[11, ])
  expect_gt(min(Mod(middles[c(1, 3)] - middles[c(2, 4)])), 0.03)
})
