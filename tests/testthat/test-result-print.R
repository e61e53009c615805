messy <- igraph::make_graph(
  c("c", "{b}", "{b}", "5%s", "5%s", "c", "c", "c", "c", "{b}", "d", "c"),
  isolates = "e", directed = FALSE
)
quietly <- function(measure, graph = messy, ...) {
  suppressMessages(measure(graph, ..., details = TRUE))
}

test_that("tables follow the order of the network", {
  b1 <- quietly(bipartivity_b1)
  vertices <- as.data.frame(b1)
  edges <- as.data.frame(b1, by = "edge")
  expect_identical(vertices$name, igraph::V(messy)$name)
  expect_identical(edges[1:2], igraph::as_data_frame(messy))
  side <- setNames(vertices$side, vertices$name)
  expect_identical(
    edges$frustrated, unname(side[edges$from] == side[edges$to] & edges$from != edges$to)
  )
  expect_equal(vertices$degree, unname(igraph::degree(igraph::simplify(messy))))
  expect_identical(sum(vertices$n_frustrated), 2)
  b2 <- quietly(bipartivity_b2)
  expect_identical(as.data.frame(b2, by = "edge")$circuits, c(1, 1, 1, 0, 1, 0))
  expect_identical(sum(as.data.frame(b2)$n_marked), 2)
})

test_that("a vertex fits either side exactly if moving it changes nothing", {
  set.seed(1)
  for (i in 1:20) {
    graph <- igraph::sample_gnm(9, 16, directed = i %% 2 == 0, loops = TRUE)
    weights <- sample(0:2, 16, replace = TRUE) / 10
    result <- quietly(bipartivity_b1, graph, weights = weights)
    ends <- igraph::as_edgelist(graph)
    cut <- function(side) sum(weights[side[ends[, 1]] != side[ends[, 2]]])
    moved <- vapply(1:9, function(v) cut(xor(result$types, 1:9 == v)), 0)
    expect_identical(as.data.frame(result)$either_side, abs(moved - cut(result$types)) < 1e-9)
  }
})

test_that("repeated ties are identified correctly with very large vertex numbers", {
  ends <- rbind(c(1, 2^26 + 2), c(2, 2), c(2^26 + 2, 1), c(1, 2^26 + 2))
  expect_identical(bipartivity:::first_copies(ends, directed = TRUE), c(1L, 2L, 3L, 1L))
  expect_identical(bipartivity:::first_copies(ends, directed = FALSE), c(1L, 2L, 1L, 1L))
})

test_that("the vertex table's columns can be added to a tidygraph graph", {
  skip_if_not_installed("tidygraph")
  tidy <- tidygraph::as_tbl_graph(karate)
  tidy <- tidygraph::mutate(tidy, side = as.data.frame(bipartivity_b1(tidy, details = TRUE))$side)
  expect_equal(
    sum(igraph::crossing(igraph::make_clusters(tidy, igraph::V(tidy)$side + 1), tidy)), 61
  )
})

test_that("summaries give the details behind a result", {
  expect_output(
    print(summary(quietly(bipartivity_b1))), "Isolates: 1.*either side equally well: [12]"
  )
  expect_output(print(summary(quietly(bipartivity_b2))), "none of these circuits: 1.*circuits")
  test <- bipartivity_test(karate, reps = 9)
  expect_equal(summary(test)$table[["50%"]], median(as.data.frame(test)$value))
  for (measure in c(bipartivity_b1, bipartivity_b2)) {
    expect_output(print(summary(quietly(measure, igraph::make_empty_graph(0)))), "undefined")
  }
})

test_that("plots show names unchanged, from a saved result, and leave the seed alone", {
  file <- withr::local_tempfile()
  saveRDS(list(quietly(bipartivity_b1), quietly(bipartivity_b2)), file)
  seed <- .Random.seed
  for (result in readRDS(file)) {
    expect_true(all(c("{b}", "5%s") %in% drawn(result)))
    expect_match(drawn(result, type = "blocks"), "hubs first", all = FALSE)
    expect_match(drawn(result, type = "trace"), "so far", all = FALSE)
  }
  expect_identical(.Random.seed, seed)
})

test_that("a large network is drawn in blocks, and a test with its observed value", {
  set.seed(1)
  large <- bipartivity_b1(sample_two_types(500, 3000, 0.5), effort = 0.01, details = TRUE)
  expect_match(drawn(large), "hubs first", all = FALSE)
  expect_match(drawn(large, type = "trace"), "upper bound", all = FALSE)
  expect_true("observed" %in% drawn(bipartivity_test(karate, reps = 19)))
  full <- igraph::make_full_graph(4)
  expect_warning(no_spread <- bipartivity_test(full, null = "size", reps = 1), "Every pair")
  expect_true("observed" %in% drawn(no_spread))
  expect_error(plot(large, type = "ring"), "`type`")
  expect_error(plot(quietly(bipartivity_b1, igraph::make_empty_graph(2))), "nothing to plot")
})

test_that("no method ignores an argument in silence", {
  registered <- getNamespaceInfo("bipartivity", "S3methods")
  results <- c(every_result(), list(xmc_control(), network_spec(data.frame(from = 1:3, to = 2:4))))
  generics <- c("tidy", "glance", "augment", "summary", "as.data.frame", "format", "print")
  for (result in results) {
    # The print method of a test passes its arguments on to that of the class htest.
    own <- setdiff(
      registered[registered[, 2] == class(result)[1], 1], "print"[inherits(result, "htest")]
    )
    for (generic in intersect(generics, own)) {
      expect_warning(capture.output(get(generic)(result, conf.levl = 0.5)), "ignores `conf.levl`")
    }
  }
  expect_silent(data.frame(bipartivity_b1(karate, details = TRUE)))
})

test_that("tidy() refuses a confidence level that the result does not have", {
  set.seed(1)
  found <- estimate_preference(sample_two_types(30, 80, 0.8), level = 0.9, null = "degree")
  expect_error(tidy(found, conf.level = 0.5), "level = 0.5", class = "bipartivity_error")
  expect_identical(expect_silent(tidy(found, conf.int = TRUE, conf.level = 0.9)), tidy(found))
})

test_that("the caveat about interviews appears only where most vertices have no ties among them", {
  set.seed(1)
  mentions <- function(graph, ...) {
    test <- suppressWarnings(bipartivity_test(graph, reps = 39, ...))
    expect_identical(test$verdict, "more")
    any(grepl("^Interviews", capture.output(test)))
  }
  expect_true(mentions(interviews(igraph::sample_gnm(1000, 5000), 80)))
  expect_true(mentions(interviews(igraph::sample_gnm(1000, 4000), 10, waves = 2)))
  expect_false(mentions(sample_two_types(100, 300, 0.8)))
})

test_that("a signed test speaks of balance, and every remedy names the same null model", {
  set.seed(1)
  graph <- quarrels(40, 300, camps = 1.5)
  test <- bipartivity_test(graph, signs = "sign", null = "signs", keep_strengths = TRUE, reps = 39)
  expect_output(print(test), "more balanced than expected by chance")
  expect_false(any(grepl("two-sided than|Interviews", capture.output(test))))
  for (null in c("degree", "size", "signs", "triangles")) {
    other <- suppressWarnings(bipartivity_test(graph, signs = "sign", null = null, reps = 9))
    expect_identical(unique(other$checks$remedy), "null = \"signs\", keep_strengths = TRUE")
  }
})
