# Reading a CSV of one million edges and of ten million, and refusing a file beyond the limits.
source("bench/common.R")

file <- tempfile(fileext = ".csv")
seconds <- vapply(c(1e6, 1e7), function(m) {
  set.seed(1)
  ids <- function() sample(m / 5, m, replace = TRUE)
  writeLines(c("from,to,weight", sprintf("p%d,p%d,%d", ids(), ids(), sample(9, m, TRUE))), file)
  run <- in_fresh_process(file, function(file) {
    if (is.character(file)) igraph::ecount(bipartivity::read_network(file))
  })
  stopifnot(run$value == m)
  size <- file.size(file) / 1e6
  cat(sprintf("%.0f edges, %.0f MB: %.1f s, %.0f MB\n", m, size, run$seconds, run$added))
  run$seconds
}, 0)
at_most("seconds for a million", seconds[1], 3)
at_most("seconds for ten million", seconds[2], 30)

# 1.1 GB of text in a file of a few megabytes, read with 1 GB of memory to spare.
connection <- gzfile(file, "wb", compression = 1)
for (i in 1:110) writeBin(rep(charToRaw("1 2\n"), 2.5e6), connection)
close(connection)
invisible(mem.maxVSize(gc()[2, 2] + 1000))
refusal <- timed(tryCatch(read_network(file), bipartivity_limit = function(error) "refused"))
figure <- sprintf("%.1f s", refusal$seconds)
target("a file that unpacks to 1.1 GB", figure, refusal$value == "refused")
finish()
