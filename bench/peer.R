# Time to reach a peer's cut, on one thread.
#
#   bench/run peer                    against the cuts and times in the reference table
#   bench/run peer MQLIB [SECONDS]    also runs that MQLib program here, for 60 s unless told
source("bench/common.R")

arguments <- commandArgs(trailingOnly = TRUE)

# The shortest call with a time limit that reaches `cut`, where the limits rise by a quarter: the
# median over three seeds. No effort is chosen, and reading the graph counts.
seconds_to_reach <- function(graph, row, cut) {
  median(vapply(1:3, function(seed) {
    for (limit in 0.002 * 1.25^(0:40)) {
      set.seed(seed)
      started <- Sys.time()
      b1 <- bipartivity::bipartivity_b1(
        graph,
        directed = row$directed, effort = Inf, time_limit = limit, threads = 1
      )
      if (round(b1 * row$m) >= cut) {
        return(as.numeric(Sys.time() - started, units = "secs"))
      }
    }
    Inf
  }, 0))
}

# The cut that MQLib ends with, and when it found that. It does not count reading the file.
run_mqlib <- function(graph, heuristic) {
  ends <- igraph::as_edgelist(graph)
  pairs <- rle(sort(sprintf("%d %d", pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2]))))
  file <- withr::local_tempfile()
  sizes <- sprintf("%d %d", igraph::vcount(graph), length(pairs$values))
  writeLines(c(sizes, paste(pairs$values, pairs$lengths)), file)
  options <- c("-fM", file, "-h", heuristic, "-r", c(arguments[-1], 60)[1], "-s", 1, "-nv")
  output <- system2(arguments[1], options, stdout = TRUE)[1]
  as.numeric(strsplit(sub(".*[[;]([^;]*)\\]$", "\\1", output), ":")[[1]])
}

read_set <- function(set, ...) {
  table <- shared_table("networks", ..., "reference.tsv")
  table$file <- vapply(table$name, function(name) file.path(..., name), "")
  columns <- c("name", "file", "directed", "m", "peer_cut", "peer_seconds")
  cbind(set, table[!is.na(table$peer_cut), columns])
}
table <- rbind(read_set("first"), read_set("more", "more"))
peers <- c("reference", if (length(arguments) > 0) c("BURER2002", "MERZ1999GLS"))
runs <- do.call(rbind, lapply(split(table, seq_len(nrow(table))), function(row) {
  graph <- shared_network(row$file)
  do.call(rbind, lapply(peers, function(peer) {
    theirs <- if (peer == "reference") c(row$peer_cut, row$peer_seconds) else run_mqlib(graph, peer)
    ours <- seconds_to_reach(graph, row, theirs[1])
    data.frame(row[c("set", "name")], peer, cut = theirs[1], theirs = theirs[2], ours)
  }))
}))
print(runs[order(runs$peer), ], digits = 3, row.names = FALSE)

mean_ratio <- function(slow, fast) exp(mean(log(slow / fast), na.rm = TRUE))
for (peer in peers) {
  own <- runs[runs$peer == peer, ]
  largest <- own$name == "slashdot0902"
  first <- own$set == "first"
  at_most(paste(peer, "seconds"), max(own$ours[first & !largest]), 0.6)
  at_most(paste(peer, "seconds on slashdot0902"), own$ours[largest], 1.5)
  ratio <- mean_ratio(own$theirs[first], own$ours[first])
  target(paste(peer, "speed-up of 500 on the first set"), sprintf("%.0f", ratio), ratio >= 500)
  sooner <- own$theirs / own$ours
  cat(sprintf(
    "On both sets: %.0f times sooner, from %.0f to %.0f\n", mean_ratio(own$theirs, own$ours),
    min(sooner), max(sooner)
  ))
}
finish()
