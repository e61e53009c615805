test_that("files written by igraph are read back unchanged", {
  skip_if_not_installed("xml2")
  set.seed(1)
  for (format in c("graphml", "gml", "pajek")) {
    for (directed in c(FALSE, TRUE)) {
      graph <- igraph::sample_gnm(12, 20, directed = directed)
      file <- tempfile()
      ids <- if (format == "gml") list(id = 1:12)
      suppressWarnings(do.call(igraph::write_graph, c(list(graph, file, format), ids)))
      back <- read_quietly(file)
      expect_identical(igraph::as_edgelist(back, names = FALSE), igraph::as_edgelist(graph))
    }
  }
})

test_that("any text file may be gzipped", {
  file <- tempfile()
  connection <- gzfile(file, "w")
  writeLines(c("*Vertices 200", "*Arcs", paste(1:199, 2:200)), connection)
  close(connection)
  expect_equal(igraph::ecount(read_quietly(file)), 199)
  writeBin(readBin(file, "raw", 300), file)
  expect_error(read_quietly(file), "cut short", class = "bipartivity_error")
})

test_that("an unreadable file gives an error with the file, the line and the cause", {
  binary <- tempfile()
  writeBin(as.raw(c(97, 10, 98, 0, 0, 200, 7, 1, 0, 0)), binary)
  expect_error(read_quietly(binary), paste0(basename(binary), ".*Line 2: .*binary"))
  expect_unreadable("", "empty")
  expect_unreadable("# only this", "nothing but comments")
  expect_unreadable("a / b / c", "two columns")
  expect_unreadable("a,b / \"c,d", "Line 2: A quotation mark")
  expect_unreadable("<!DOCTYPE html> / <html></html>", "HTML")
  expect_unreadable("/* By igraph */ / graph { / a -- b; / }", "DOT")
  expect_unreadable("dl n=3 / data: / 0 1 0 / 1", "Line 4: .*cut short")
  expect_unreadable("dl n=1000000000000 / data: / 0", "Line 1: .*limit")
  expect_unreadable("dl n=10000000 / data: / 0", "cut short")
  expect_unreadable(
    "%%MatrixMarket matrix coordinate / 1000000000000 1 1 / 1 1 1", "Line 2: .*limit"
  )
})

expect_counts <- function(graph, row) {
  found <- c(
    igraph::vcount(graph), igraph::ecount(igraph::simplify(graph)), igraph::is_directed(graph)
  )
  expected <- c(row$vertices, row$simple_edges_or_arcs, row$directed)
  testthat::expect_equal(found, expected, label = row$file)
}

test_that("the shared files have their true vertices, ties and direction", {
  for (folder in c("files", "files/more")) {
    expected <- shared_table(folder, "expected.tsv")
    expect_gt(nrow(expected), 0)
    for (row in split(expected, expected$file)) {
      is_bare_list <- grepl("from,to", row$notes)
      file <- shared_file(folder, row$file)
      expect_counts(expect_no_warning(read_both_ways(file, directed = if (is_bare_list) TRUE)), row)
    }
  }
})

test_that("untidy shared files give their true counts once the suggested remedy is applied", {
  expected <- stats::na.omit(shared_table("files", "misread", "expected.tsv"))
  expect_gt(nrow(expected), 0)
  for (row in split(expected, expected$file)) {
    file <- shared_file("files", "misread", row$file)
    said <- character()
    note <- function(condition) {
      said <<- c(said, conditionMessage(condition))
      tryInvokeRestart("muffleWarning")
      tryInvokeRestart("muffleMessage")
    }
    try(withCallingHandlers(read_network(file), condition = note), silent = TRUE)
    if (any(grepl("readRDS", said))) {
      expect_counts(igraph::upgrade_graph(readRDS(file)), row)
    } else {
      remedy <- regmatches(said, regexpr("read_network[(](na|weight) = [^`]+[)]", said))
      remedy <- as.list(str2lang(c(remedy, "read_network()")[1]))[-1]
      arguments <- c(file, lapply(remedy, eval), directed = if (row$directed == 1) TRUE)
      expect_counts(expect_no_warning(do.call(read_quietly, arguments)), row)
    }
  }
})
