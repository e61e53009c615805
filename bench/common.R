# What the benchmarks in R share.
library(bipartivity)
options(cli.progress_show_after = Inf, width = 150)
source("tests/testthat/helper-networks.R")
stopifnot("Set BIPARTIVITY_SHARED to the data folder." = Sys.getenv("BIPARTIVITY_SHARED") != "")

# The value of `code`, and the seconds that it took.
timed <- function(code) {
  started <- Sys.time()
  value <- code
  list(value = value, seconds = as.numeric(Sys.time() - started, units = "secs"))
}

missed <- character()

target <- function(name, figure, met) {
  cat(sprintf("%-6s %s: %s\n", if (met) "met" else "MISSED", name, figure))
  if (!met) missed <<- c(missed, name)
}

finish <- function() {
  quit(status = length(missed) > 0)
}
