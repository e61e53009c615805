# Time to reach a peer's cut, on one thread.
#
#   bench/run peer                    against the cuts and times in the reference table
#   bench/run peer MQLIB [SECONDS]    also runs that MQLib program here, for 60 s unless told
source("bench/common.R")

arguments <- commandArgs(trailingOnly = TRUE)

# The whole call's time, at the lowest effort that reaches `cut`: the median over three seeds.
seconds_to_reach <- function(graph, row, cut) {
  median(vapply(1:3, function(seed) {
    for (effort in 2^(-10:4)) {
      set.seed(seed)
      run <- timed(bipartivity_b1(graph, directed = row$directed, effort = effort, threads = 1))
      if (round(run$value * row$m) >= cut) {
        return(run$seconds)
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

table <- shared_table("networks", "reference.tsv")
table <- table[!is.na(table$peer_cut), ]
peers <- c("reference", if (length(arguments) > 0) c("BURER2002", "MERZ1999GLS"))
runs <- do.call(rbind, lapply(split(table, seq_len(nrow(table))), function(row) {
  graph <- shared_network(row$name)
  do.call(rbind, lapply(peers, function(peer) {
    theirs <- if (peer == "reference") c(row$peer_cut, row$peer_seconds) else run_mqlib(graph, peer)
    ours <- seconds_to_reach(graph, row, theirs[1])
    data.frame(name = row$name, peer, cut = theirs[1], theirs = theirs[2], ours)
  }))
}))
print(runs[order(runs$peer), ], digits = 3, row.names = FALSE)

for (peer in peers) {
  own <- runs[runs$peer == peer, ]
  largest <- own$name == "slashdot0902"
  at_most(paste(peer, "seconds"), max(own$ours[!largest]), 0.6)
  at_most(paste(peer, "seconds on slashdot0902"), own$ours[largest], 1.5)
  ratio <- exp(mean(log(own$theirs / own$ours)))
  target(paste(peer, "speed-up of 500"), sprintf("%.0f", ratio), ratio >= 500)
}
finish()
