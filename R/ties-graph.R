# This file defines `ties`, the intermediate representation that every reader returns: an edge list
# with vertex and edge attributes. It also converts `ties` to an igraph graph.

# `from` and `to` are vertex numbers from 1 to `n`. `directed` is NA if the input does not declare a
# direction. `line` gives the line or row of each tie, and `kind` describes the type of input for
# messages. A reader may add `how` (details of how it read the input), `decided` (the fields of the
# specification that it filled in), `two_mode`, and the fields that with_metadata() stores.
new_ties <- function(kind, from, to, n, directed = NA, vertex = list(), edge = list(),
                     line = NULL) {
  list(
    kind = kind, from = from, to = to, n = n, directed = directed,
    vertex = Filter(Negate(is.null), vertex), edge = Filter(Negate(is.null), edge), line = line,
    weight_name = if (!is.null(edge[["weight"]])) "weight"
  )
}

pick_ties <- function(ties, which) {
  ties[c("from", "to", "line")] <- pick(ties[c("from", "to", "line")], which)
  ties$edge <- pick(ties$edge, which)
  ties
}

# Keeps the vertices `which`, in that order. They must include the endpoints of all ties. An NA adds
# an isolate.
pick_vertices <- function(ties, which) {
  ties[c("from", "to")] <- lapply(ties[c("from", "to")], match, which)
  replace(ties, c("n", "vertex"), list(length(which), pick(ties$vertex, which)))
}

# Removes the ties for which `drop` is TRUE, and logs the omission. `reason` may refer to {count}.
without_ties <- function(ties, drop, reason) {
  count <- sum(drop, na.rm = TRUE)
  values <- list2env(list(count = count), NULL, parent.frame())
  log_omission(count, reason, ties$line[which(drop)], envir = values)
  if (count > 0) pick_ties(ties, !drop | is.na(drop)) else ties
}

without_missing_ties <- function(ties, unknown) {
  reason <- "Left out {counted(count, 'missing tie')}, which may or may not exist."
  without_ties(ties, unknown, reason)
}

check_tie_count <- function(ties, declared) {
  declared <- as.numeric(declared %||% 0)
  if (length(ties$from) < declared) {
    malformed(c(
      "The header declares {counted(declared, 'tie')}, not {with_commas(length(ties$from))}.",
      "Is the file cut short? To read it anyway, set {.code format = \"table\"}."
    ), max(1, ties$line))
  }
}

# Applies `f` to every column that is not a plain numeric vector. Skipping those saves time, since a
# survey may have hundreds of numeric columns and is read once for each class.
map_non_numeric_columns <- function(columns, f) {
  others <- which(!vapply(columns, is.vector, NA, "numeric"))
  replace(columns, others, lapply(columns[others], f))
}

# An attribute whose name is taken gets a suffix.
join_attributes <- function(first, second) {
  both <- c(first, second)
  rlang::set_names(both, make.unique(as.character(names(both))))
}

graph_from_ties <- function(ties) {
  ends <- as.numeric(rbind(ties$from, ties$to))
  graph <- igraph::make_graph(ends, n = ties$n, directed = ties$directed)
  # Edge attributes are set first, because once the vertices have names, igraph builds a name for
  # every edge whenever an edge attribute is set. These setters also skip the index checks that
  # edge_attr() and vertex_attr() make.
  if (length(ties$edge) > 0 && length(ties$from) > 0) {
    igraph::edge.attributes(graph) <- as_attributes(ties$edge)
  }
  if (length(ties$vertex) > 0 && ties$n > 0) {
    igraph::vertex.attributes(graph) <- as_attributes(ties$vertex)
  }
  if (length(ties$graph) > 0) igraph::graph_attr(graph) <- ties$graph
  graph
}

# igraph refuses an attribute without a name, which a file may have.
as_attributes <- function(columns) {
  names <- rlang::names2(columns)
  names(columns) <- make.unique(replace(names, names == "", "V"))
  map_non_numeric_columns(columns, by_value_labels)
}

# Tests whether no vertex is both a source and a target, which makes the network bipartite.
has_separate_ends <- function(ties) {
  length(ties$from) > 0 && !any(tabulate(ties$from, ties$n)[ties$to] > 0)
}

pair_key <- function(from, to, n) {
  from * (n + 1) + to
}

# Returns, for each row of `ends`, the index of the first row with the same tie and the same sign.
first_copies <- function(ends, directed, positive = FALSE) {
  from <- if (directed) ends[, 1] else pmin(ends[, 1], ends[, 2])
  to <- positive / 2 + if (directed) ends[, 2] else pmax(ends[, 1], ends[, 2])
  sorted <- order(from, to, method = "radix")
  is_first <- diff(c(0, from[sorted])) != 0 | diff(c(0, to[sorted])) != 0
  replace(sorted, sorted, sorted[is_first][cumsum(is_first)])
}
