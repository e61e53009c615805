# This file reads the edge lists of SNAP, the Stanford Large Network Dataset Collection.

# SNAP's header also says "directed" for an undirected graph whose edges are listed in both
# directions. So a graph is marked as directed only if its ties are not symmetric.
read_snap <- function(text, spec) {
  start <- paste(first_lines(text, 20), collapse = "\n")
  spec[c("shape", "given")] <- list(spec$shape %||% "edges", c(spec$given, "shape"))
  ties <- read_delimited(text, spec)
  check_tie_count(ties, first_match(start, "#.*Edges: *([0-9]+)"))
  says_directed <- grepl("(?im)^# *directed", start, perl = TRUE)
  if (says_directed && !is_symmetric(ties$from, ties$to, numeric(length(ties$from)))) {
    ties$directed <- TRUE
  }
  ties$kind <- "a SNAP edge list"
  ties
}
