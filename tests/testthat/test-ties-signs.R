feelings <- data.frame(from = c("a", "b", "c", "c"), to = c("b", "c", "a", "d"))
feelings$rating <- c(2, 3, -1, -4)

test_that("negative ties are kept as signs and sizes, from any column that has them", {
  for (name in c("rating", "weight", "sign", "value")) {
    frame <- stats::setNames(feelings, c("from", "to", name))
    for (input in list(frame, igraph::graph_from_data_frame(frame))) {
      graph <- expect_no_warning(read_quietly(input, negative = "keep"))
      expect_identical(igraph::E(graph)$sign, c(1, 1, -1, -1))
      expect_identical(igraph::E(graph)$weight, c(2, 3, 1, 4))
      expect_equal(igraph::ecount(read_quietly(input, negative = "drop")), 2)
    }
  }
  both <- read_quietly(file_with("from,to,sign,weight / a,b,+,5 / b,c,-,6"), negative = "keep")
  expect_identical(igraph::edge_attr(both), list(sign = c(1, -1), weight = c(5, 6)))
  expect_warns("from,to,weight / a,b,heavy", "No tie has a negative", negative = "keep")
  expect_warns("from,to / a,b", "No tie has a negative", negative = "keep")
  expect_unreadable("from,to,p,q / a,b,-1,-1", "'p', 'q'.*`weight`", negative = "keep")
})

test_that("likes and dislikes may be words", {
  for (words in list(c("Like", "Dislike"), c("friend", "enemy"), c("trust", "distrust"))) {
    worded <- cbind(feelings[1:2], feeling = words[c(1, 1, 2, 2)])
    expect_warning(bipartivity_b1(worded), "signs = \"feeling\"")
    expect_equal(bipartivity_b1(worded, signs = "feeling"), 3 / 4)
    both <- read_quietly(cbind(worded, feelings[3]), negative = "keep")
    expect_identical(igraph::E(both)$weight, c(2, 3, 1, 4))
  }
})

test_that("each message about negative values names the way to measure them", {
  expect_unreadable("0 -1 1 / -1 0 1 / 1 1 0", "negative = \"keep\".*signs = \"sign\"")
  for (measure in list(bipartivity_b1, bipartivity_b2, circuit_density, bipartivity_spectral)) {
    expect_warning(measure(feelings), "signs = \"rating\".*ignore signs")
  }
  expect_error(bipartivity_b2(feelings, signs = "rating"), "does not take `signs`")
})

test_that("a matrix of likes and one of dislikes are one signed network", {
  top <- "dl n=3 nm=2 / labels: / a b c / level labels: / likes / dislikes / data: /"
  file <- file_with(paste(top, "0 2 0 / 2 0 0 / 0 0 0 / 0 0 1 / 0 0 0 / 0 3 0"))
  for (which in list(1:2, c("likes", "dislikes"))) {
    graph <- read_quietly(file, which = which, negative = "keep")
    ties <- igraph::as_data_frame(graph)
    expect_setequal(
      paste(ties$from, ties$to, ties$sign * ties$weight), c("a b 2", "b a 2", "a c -1", "c b -3")
    )
  }
  expect_error(read_quietly(file, which = 1:2), "negative = \"keep\"")
  expect_error(read_quietly(file, which = c(1, 1), negative = "keep"), "the same")
  expect_error(read_quietly(file, which = c(1, 3), negative = "keep"), "`which`")
})

test_that("signs come from an attribute, a column or a vector, alone or with weights", {
  named <- stats::setNames(feelings, c("from", "to", "weight"))
  graph <- igraph::graph_from_data_frame(feelings, directed = FALSE)
  entries <- as.matrix(igraph::as_adjacency_matrix(graph, attr = "rating"))
  b1 <- function(...) expect_no_warning(suppressMessages(bipartivity_b1(...)))
  expect_identical(b1(feelings, signs = "rating"), 3 / 4)
  expect_identical(b1(named, signs = named$weight, method = "xmc"), 3 / 4)
  expect_identical(b1(entries, signs = "sign"), 3 / 4)
  expect_identical(b1(graph, signs = "rating", weights = "rating"), 9 / 10)
  expect_identical(b1(entries, signs = "sign", weights = "weight"), 9 / 10)
  expect_names_argument(bipartivity_b1(graph, signs = rep(1, 4), weights = "rating"), "weights")
  named$weight[2] <- NA
  expect_error(b1(named, signs = "weight"), "from 'b' to 'c'")
})

test_that("a tie of sign or weight 0 is no tie, however it is given", {
  table <- data.frame(from = c(1, 2, 3, 3), to = c(2, 3, 1, 4), sign = c(1, 0, -1, 1))
  graph <- igraph::graph_from_data_frame(table, directed = FALSE)
  for (input in list(table, graph)) {
    for (signs in list("sign", table$sign)) {
      result <- suppressMessages(bipartivity_b1(input, signs = signs, details = TRUE))
      expect_identical(c(result$value, result$n_edges), c(1, 3))
    }
    coded <- c(1, 0, 0, 1)
    expect_warning(suppressMessages(bipartivity_b1(input, signs = coded)), "make those negative")
  }
  table$sign <- coded
  expect_warning(suppressMessages(bipartivity_b1(table, signs = "sign")), "make those negative")
  ring <- igraph::make_ring(3)
  result <- bipartivity_b1(ring, weights = c(1, 1, 0), signs = c(1, 1, -1), details = TRUE)
  expect_identical(c(result$n_frustrated, result$n_edges, sum(result$frustrated)), c(0, 2, 0))
  expect_equal(as.data.frame(result)$degree, c(1, 2, 1))
  expect_identical(best_divisions(ring, weights = c(1, 1, 0))$share_frustrated, c(0, 0, 0))
})

test_that("a signed result distinguishes positive from negative ties", {
  # The pair 1-2 has a tie of each sign, and one of them is repeated.
  graph <- igraph::make_graph(c(1, 2, 1, 2, 1, 2, 2, 3, 3, 4), directed = FALSE)
  signs <- c(1, -1, -1, 1, -1)
  expect_message(result <- bipartivity_b1(graph, signs = signs, details = TRUE), "1 repeated")
  expect_identical(c(result$n_edges, result$n_frustrated), c(4, 1))
  text <- paste(format(result), collapse = " ")
  expect_match(text, "not balanced: its frustration index is 1 out of 4 ties.*2 positive.*camps")
  expect_identical(as.data.frame(result, by = "edge")$sign, signs)
  vertices <- as.data.frame(result)
  expect_identical(vertices$degree, c(2, 3, 2, 1))
  expect_identical(vertices$n_frustrated_positive + vertices$n_frustrated_negative, c(1, 1, 0, 0))
  expect_output(print(summary(result)), "n_frustrated_negative")
  for (type in c("network", "blocks")) {
    expect_match(drawn(result, type = type), "negative", all = FALSE)
  }
  expect_output(print(bipartivity_b1(karate, signs = rep(1, 78), details = TRUE)), "is balanced")
})

test_that("the published frustration indices are found", {
  table <- shared_table("signed", "reference.tsv")
  expect_gt(nrow(table), 0)
  for (row in split(table, table$name)) {
    set.seed(1)
    graph <- shared_weighted("signed", row$name)
    b1 <- bipartivity_b1(graph, signs = "weight", weights = "weight")
    expect_equal((1 - b1) * sum(abs(igraph::E(graph)$weight)), row$frustration, label = row$name)
  }
})
