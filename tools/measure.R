# The work of tools/measure, once the package is installed.
library(bipartivity)
options(rlang_backtrace_on_error = "none")

arguments <- commandArgs(trailingOnly = TRUE)
file <- setdiff(arguments, "--directed")
if (length(file) > 1 || any(startsWith(file, "--"))) {
  stop("Usage: tools/measure [--directed] [FILE]", call. = FALSE)
}
if (length(file) == 0) {
  writeLines("Zachary's karate club\n")
  graph <- igraph::make_graph("Zachary")
} else {
  graph <- read_network(file, directed = if ("--directed" %in% arguments) TRUE)
  writeLines("")
}

set.seed(1)
print(bipartivity_b1(graph, details = TRUE))
writeLines("")
print(suppressMessages(bipartivity_b2(graph, details = TRUE)))
