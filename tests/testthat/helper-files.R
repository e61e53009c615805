# Writes `text` to a temporary file and returns its path. In `text`, " / " stands for a line break.
# `mark` adds a byte-order mark.
file_with <- function(text, extension = ".txt", eol = "\n", encoding = "UTF-8", mark = FALSE) {
  text <- paste0(if (mark) "\ufeff", gsub(" / ", eol, text, fixed = TRUE), eol)
  path <- tempfile(fileext = extension)
  writeBin(iconv(enc2utf8(text), "UTF-8", encoding, toRaw = TRUE)[[1]], path)
  path
}

read_quietly <- function(file, ...) {
  suppressMessages(read_network(file, ...))
}

contents_of <- function(graph) {
  list(
    igraph::as_edgelist(graph, names = FALSE), igraph::is_directed(graph),
    igraph::vertex_attr(graph), igraph::edge_attr(graph)
  )
}

# Reads a file directly, and expects the same graph from its specification.
read_both_ways <- function(file, ...) {
  graph <- read_quietly(file, ...)
  again <- suppressWarnings(read_quietly(file, spec = suppressMessages(network_spec(file, ...))))
  testthat::expect_identical(contents_of(again), contents_of(graph))
  graph
}

# Spells out a network as a short string for comparisons: its sorted ties ("a-b", or "a>b" if
# directed), followed by its isolates.
spelled <- function(graph) {
  names <- igraph::vertex_attr(graph, "name")
  if (is.null(names)) names <- seq_len(igraph::vcount(graph))
  ends <- matrix(names[igraph::as_edgelist(graph, names = FALSE)], ncol = 2)
  ties <- if (igraph::is_directed(graph)) {
    sprintf("%s>%s", ends[, 1], ends[, 2])
  } else {
    apply(ends, 1, function(pair) paste(sort(pair, method = "radix"), collapse = "-"))
  }
  isolates <- names[igraph::degree(graph) == 0]
  sorted <- function(text) sort(as.character(text), method = "radix")
  paste(c(sorted(ties), sorted(isolates)), collapse = " ")
}

expect_reads_as <- function(text, expected, ...) {
  graph <- testthat::expect_no_warning(read_both_ways(file_with(text), ...))
  testthat::expect_identical(spelled(graph), expected, label = text)
}

expect_unreadable <- function(text, pattern, ...) {
  testthat::expect_error(read_quietly(file_with(text), ...), pattern, class = "bipartivity_error")
}

graphml <- function(body, keys = "", direction = "undirected") {
  paste0(
    "<?xml version=\"1.0\"?> / <graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">", keys,
    " / <graph edgedefault=\"", direction, "\"> / ", body, " / </graph></graphml>"
  )
}

# Returns the strings that a plot draws, extracted from an uncompressed PDF.
drawn <- function(x, ...) {
  file <- withr::local_tempfile()
  withr::with_pdf(file, plot(x, ...), compress = FALSE, useKerning = FALSE)
  strings <- grep("Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE)
  sub(".*Tm [(](.*)[)] Tj$", "\\1", strings)
}

converted <- function(input, ...) suppressMessages(bipartivity:::as_network(input, ...))

expect_converts_to <- function(input, expected, ...) {
  testthat::expect_identical(spelled(testthat::expect_no_warning(converted(input, ...))), expected)
}

triangle <- "Ann-Bo Ann-Cy Bo-Cy"
rows <- "Ann,Bo / Bo,Cy / Cy,Ann"
headed <- function(header) paste(header, "/", rows)

# Expects that reading `text` gives exactly one warning, which matches `pattern`. Returns the graph.
expect_warns <- function(text, pattern, ...) {
  warnings <- testthat::capture_warnings(graph <- read_both_ways(file_with(text), ...))
  testthat::expect_length(warnings, 1)
  testthat::expect_match(warnings, pattern)
  invisible(graph)
}

expect_mentions <- function(text, pattern, ...) {
  messages <- testthat::capture_messages(read_network(file_with(text), ...))
  testthat::expect_match(messages, pattern, all = FALSE)
}
