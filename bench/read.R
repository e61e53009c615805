# This benchmark times reading CSV files of one million and ten million ties, compared with
# data.table's fread() followed by igraph. It also times slicing a table with many columns, and
# checks that a file beyond the size limit is refused.
source("bench/common.R")

file <- tempfile(fileext = ".csv")
readers <- list(
  ours = function(file) {
    if (!is.character(file)) file <- data.frame(from = 1:2, to = 2:3)
    igraph::ecount(suppressMessages(bipartivity::read_network(file)))
  },
  fread = function(file) {
    # With tz = "", fread() keeps date-times as text, as read_network() does.
    table <- data.table::fread(if (is.character(file)) file else "a,b\n1,2", tz = "")
    igraph::ecount(igraph::graph_from_data_frame(table, directed = FALSE))
  }
)

# Returns each reader's median time in `seconds`, and the megabytes that it `added`.
# The readers alternate, and every run uses a fresh process.
race <- function(m, stamps, rounds) {
  set.seed(1)
  ids <- function() paste0("p", sample(m / 5, m, replace = TRUE))
  time <- 1.6e9 + cumsum(sample(20, m, replace = TRUE))
  if (stamps == "dates") time <- format(.POSIXct(time, "UTC"), "%F %T")
  data.table::fwrite(list(from = ids(), to = ids(), weight = sample(9, m, TRUE), time = time), file)
  runs <- replicate(rounds, lapply(readers, in_fresh_process, graph = file))
  stopifnot(vapply(runs, `[[`, 0, "value") == m)
  middle <- function(field) apply(matrix(vapply(runs, `[[`, 0, field), 2), 1, median)
  cat(sprintf(
    "%s ties with %s, %.0f MB, by %s: %.2f s, %.0f MB\n", format(m, scientific = FALSE), stamps,
    file.size(file) / 1e6, names(readers), middle("seconds"), middle("added")
  ), sep = "")
  list(seconds = middle("seconds"), added = middle("added"))
}

# The tables hold the nominations of 3,000 pupils in 125 classes, with and without 400 further
# columns. This case runs first, because the strings of the large files slow down R's garbage
# collector for the rest of the session.
set.seed(1)
narrow <- data.frame(class = rep(1:125, each = 24), id = 1:3000)
narrow[paste0("friend", 1:5)] <- 24 * (narrow$class - 1) + sample(24, 15000, replace = TRUE)
wide <- narrow
wide[paste0("q", 1:400)] <- sample(5, 3000 * 400, replace = TRUE)
seconds <- replicate(7, vapply(list(narrow, wide), FUN.VALUE = 0, function(table) {
  timed(suppressMessages(slice_network(table, "class")))$seconds
}))
seconds <- apply(seconds, 1, median)
cat(sprintf("Slicing 407 columns takes %.2f s, and 7 take %.2f s\n", seconds[2], seconds[1]))
at_most("the wide table against the narrow", seconds[2] / seconds[1], 3)

for (stamps in c("seconds", "dates")) {
  million <- race(1e6, stamps, 5)
  ratio <- million$seconds[1] / million$seconds[2]
  at_most(paste("time against fread and igraph, with", stamps), ratio, 1.5)
  ten_million <- race(1e7, stamps, 1)
  cat(sprintf("Ten million take %.1f times as long\n", ten_million$seconds[1] / million$seconds[1]))
  at_most("memory for ten times the rows", ten_million$added[1] / million$added[1], 12)
}

# A file of a few megabytes decompresses to 1.1 GB. It must be refused with only 1 GB of free
# memory.
connection <- gzfile(file, "wb", compression = 1)
for (i in 1:110) writeBin(rep(charToRaw("1 2\n"), 2.5e6), connection)
close(connection)
invisible(mem.maxVSize(gc()[2, 2] + 1000))
refusal <- timed(tryCatch(read_network(file), bipartivity_limit = function(error) "refused"))
figure <- sprintf("%.1f s", refusal$seconds)
target("a file that unpacks to 1.1 GB", figure, refusal$value == "refused")
finish()
