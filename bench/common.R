# Helpers that the R benchmarks share, for loading networks, timing calls and reporting targets.
library(bipartivity)
options(cli.progress_show_after = Inf, width = 150)
source("tests/testthat/helper-networks.R")

shared_file <- function(...) {
  folder <- Sys.getenv("BIPARTIVITY_SHARED")
  if (folder == "") stop("This benchmark needs the data folder. Name it in BIPARTIVITY_SHARED.")
  file.path(folder, ...)
}

# Returns a table of the real reference networks with up to `most_ties` ties, and the `path` of
# each.
real_networks <- function(most_ties) {
  in_folder <- function(...) {
    table <- merge(
      shared_table("networks", ..., "reference.tsv"), shared_table("networks", ..., "sources.tsv")
    )
    is_real <- !grepl("synthetic|generated|simulated|fiction|derived", table$kind)
    table <- table[is_real & !table$directed & table$m <= most_ties, ]
    data.frame(name = table$name, kind = table$kind, path = file.path(..., table$name))
  }
  rbind(in_folder(), in_folder("more"))
}

# Returns the real reference networks of up to 10,000 ties, as a named list of graphs.
field_networks <- function() {
  hard <- shared_table("proofs", "reference.tsv")
  hard <- hard$name[hard$kind == "real"]
  hard <- sapply(hard, shared_weighted, folder = "proofs", simplify = FALSE)
  real <- real_networks(10000)
  graphs <- c(hard, stats::setNames(lapply(real$path, shared_network), real$name))
  graphs[!duplicated(names(graphs))]
}

# Returns the value of `code` and the seconds that it took.
timed <- function(code) {
  started <- Sys.time()
  value <- code
  list(value = value, seconds = as.numeric(Sys.time() - started, units = "secs"))
}

# Runs `measure(graph, ...)` in a new R process, on Linux only. Returns what timed() does, plus the
# peak `megabytes` of that process and how many of them the call `added` beyond R and the graph.
in_fresh_process <- function(graph, measure, ...) {
  callr::r(function(graph, measure, timed, ...) {
    megabytes <- function(field) {
      status <- grep(field, readLines("/proc/self/status"), value = TRUE)
      as.numeric(gsub("\\D", "", status)) * 1024 / 1e6
    }
    measure(igraph::make_ring(3))
    set.seed(1)
    gc()
    before <- megabytes("VmRSS")
    run <- timed(measure(graph, ...))
    c(run, megabytes = megabytes("VmHWM"), added = megabytes("VmHWM") - before)
  }, list(graph, measure, timed, ...))
}

missed <- character()

target <- function(name, figure, met) {
  cat(sprintf("%-6s %s: %s\n", if (met) "met" else "MISSED", name, figure))
  if (!met) missed <<- c(missed, name)
}

at_most <- function(name, figure, limit) {
  target(paste0(name, ", at most ", limit), format(figure, digits = 3), figure <= limit)
}

at_least <- function(name, figure, limit) {
  target(paste0(name, ", at least ", limit), format(figure, digits = 3), isTRUE(figure >= limit))
}

finish <- function() {
  quit(status = length(missed) > 0)
}
