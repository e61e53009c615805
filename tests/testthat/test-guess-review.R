test_that("numbers that start again in each group get a warning", {
  ties <- "/ 7,1,2 / 7,2,3 / 7,1,3 / 7,3,4 / 8,1,2 / 8,2,3 / 8,3,1"
  for (header in c("class,student,friend", "team,from,to", "unit,from,to")) {
    graph <- expect_warns(paste(header, ties), "same ids recur")
    expect_equal(igraph::vcount(graph), 4)
  }
  pooled <- "1-2 1-2 1-3 1-3 2-3 2-3 3-4"
  expect_reads_as(paste("wave,from,to", ties), pooled)
  expect_reads_as(paste("class,from,to", ties), pooled, shape = "edges")
  expect_reads_as("class,from,to / 7,1,2 / 7,2,4 / 8,4,5 / 8,5,1", "1-2 1-5 2-4 4-5")
})

test_that("people and boards that are both numbered from 1 are two sets on request", {
  seats <- "person,board / 1,1 / 1,2 / 2,2 / 3,1"
  expect_warns(seats, "shape = \"two-mode\"")
  two_sets <- "board 1-person 1 board 1-person 3 board 2-person 1 board 2-person 2"
  expect_reads_as(seats, two_sets, shape = "two-mode")
  expect_reads_as("ann,x,4 / bo,x,1 / bo,y,2", "ann-x bo-x bo-y", shape = "two-mode")
  graph <- read_quietly(data.frame(p = c(1, 1, 2), q = c(1, 2, 2)), shape = "two-mode")
  expect_identical(igraph::V(graph)$type, c(FALSE, FALSE, TRUE, TRUE))
  expect_reads_as("1 2 3 / 3 1 2", "1-3 1-4 1-5 2-3 2-4 2-5", shape = "two-mode")
})

test_that("two sets that are both numbered from 1 are detected by their ranges and loops", {
  set.seed(1)
  cells <- expand.grid(p = 1:20, q = 1:45)[runif(900) < 0.3, ]
  expect_warning(read_quietly(cells), "shape = \"two-mode\"")
  expect_no_warning(read_quietly(cells[cells$p != cells$q, ]))
  expect_equal(igraph::vcount(read_quietly(cells, shape = "two-mode")), 65)
})

test_that("a single row with repeated nominees is not suspected of being a header", {
  file <- file_with("a b b b c c")
  expect_warning(graph <- read_quietly(file, shape = "nominations"), "more than once")
  expect_identical(igraph::V(graph)$name, c("a", "b", "c"))
})

test_that("a huge entry causes no warning from R's own arithmetic", {
  file <- file_with("0 1e91 1 1 / 1e91 0 1 0 / 1 1 0 1 / 1 0 1 0")
  expect_no_warning(graph <- read_quietly(file))
  expect_identical(max(igraph::E(graph)$weight), 1e91)
})
