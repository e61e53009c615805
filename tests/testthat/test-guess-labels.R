# Writes a matrix as rows of text, with optional labels `above` and `beside` it.
matrix_as_text <- function(values, diagonal, corner, above, beside) {
  diag(values) <- diagonal
  values <- cbind(beside, values)
  if (!is.null(above)) values <- rbind(c(if (!is.null(beside)) corner, above), values)
  paste(apply(values, 1, paste, collapse = ","), collapse = " / ")
}

test_that("a numbered matrix with a blank diagonal gains no vertex from its labels", {
  expect_reads_as(",1,2,3 / 1,,1,0 / 2,1,,1 / 3,0,1,", "1-2 2-3")
  expect_reads_as(",1,2,3, / 1,,1,0, / 2,1,,1, / 3,0,1,,", "1-2 2-3")
  expect_reads_as(",1,2,3 / 1,,4,0 / 2,0,,2 / 3,3,0,", "1>2 2>3 3>1")
  expect_reads_as(",9,2,7,4,5 / 9,,1,,, / 2,1,,,, / 7,,,,1, / 4,,,1,,1 / 5,,,,1,", "2-9 4-5 4-7")
})

test_that("a numbered matrix gains no vertex from totals in one margin or from attribute columns", {
  for (blank in c("", "0")) {
    rows <- gsub("_", blank, c(",1,2,3,4", "1,_,1,0,1", "2,1,_,1,0", "3,0,1,_,1", "4,1,0,1,_"))
    tables <- list(
      c(rows, "Total,2,2,2,2"), paste(rows, c("Total", 2, 2, 2, 2), sep = ","),
      paste(rows, c("age", 11, 12, 11, 13), sep = ",")
    )
    for (table in tables) {
      graph <- suppressWarnings(read_quietly(file_with(paste(table, collapse = " / "))))
      expect_identical(spelled(graph), "1-2 1-4 2-3 3-4")
    }
  }
})

test_that("the corner cell may hold anything, even in a matrix with totals or a triangular one", {
  totals <- "id,1,2,3,4,Total / 1,0,,,,7 / 2,3,0,,,5 / 3,,2,0,,3 / 4,4,,1,0,5"
  expect_reads_as(totals, "1-2 1-4 2-3 3-4")
  expect_reads_as("0,a,b,c,d / a,0,3,0,4 / b,,0,2,0 / c,,,0,1 / d,,,,0", "a-b a-d b-c c-d")
})

test_that("the labels 1, 2 and 3 are not mistaken for a line that gives the number of rows", {
  expect_reads_as(",1,2,3 / 1,0,1,0 / 2,1,0,1 / 3,0,1,0", "1-2 2-3")
  expect_reads_as("1 2 3 / 1 0 1 0 / 2 1 0 1 / 3 0 1 0", "1-2 2-3")
})

test_that("margins that could be labels or ties get a warning, whose remedy works", {
  either <- "-,128,41,234 / 128,-,120,47 / 41,120,-,132 / 234,47,132,-"
  expect_warns(either, "several ways.*`header = FALSE, labels = NA`.*`header = TRUE, labels")
  expect_reads_as(either, "1-2 1-3 1-4 2-3 2-4 3-4", header = FALSE, labels = NA)
  expect_reads_as(either, "128-234 128-41 234-41", header = TRUE)
  expect_reads_as("0 50 1 / 50 0 1 / 1 1 0", "1-2 1-3 2-3")
  expect_reads_as("3 1 2 3 / 1 0 4 0 / 2 4 0 2 / 3 0 2 0", "1-2 2-3")
  expect_reads_as("0 7 8 9 / 7 0 1 0 / 8 1 0 1 / 9 0 1 0", "7-8 8-9")
  expect_reads_as("0 5 3 2 / 5 0 4 0 / 3 4 0 0 / 2 0 0 0", "1-2 1-3 1-4 2-3")
})

test_that("a random matrix of numbers is read correctly, or else gives a warning or an error", {
  set.seed(1)
  misread <- character()
  read <- 0
  for (round in 1:150) {
    n <- sample(c(4:8, 20), 1)
    top <- sample(c(1, 5, 500), 1)
    values <- matrix(sample(top, n^2, TRUE) * stats::rbinom(n^2, 1, sample(c(0.5, 1), 1)), n)
    if (round %% 2 == 0) values[lower.tri(values)] <- t(values)[lower.tri(values)]
    diagonal <- sample(c("0", "", "NA", "-"), 1)
    labels <- sample(list(NULL, seq_len(n), 100 + sample(n)), 1)[[1]]
    sides <- sample(list(labels, labels, labels, NULL), 2)
    text <- matrix_as_text(
      values, diagonal, sample(c("", "id", diagonal), 1), sides[[1]], sides[[2]]
    )
    graph <- tryCatch(
      read_quietly(file_with(text)),
      bipartivity_warning = function(condition) NULL, bipartivity_error = function(condition) NULL
    )
    read <- read + !is.null(graph)
    if (!is.null(graph) && igraph::vcount(graph) != n) misread <- c(misread, text)
  }
  expect_identical(misread, character())
  expect_gte(read, 82)
})
