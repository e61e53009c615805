# This file defines `ties`, the intermediate representation that every reader returns: an edge list
# with vertex and edge attributes. It also converts `ties` to an igraph graph.

# `from` and `to` are vertex numbers from 1 to `n`. `directed` is NA if the input does not declare a
# direction. `line` gives the line or row of each tie, and `kind` describes the type of input for
# messages. A reader may add `how` (details of how it read the input), `two_mode`, and the fields
# that with_metadata() stores.
new_ties <- function(kind, from, to, n, directed = NA, vertex = list(), edge = list(),
                     line = NULL) {
  list(
    kind = kind, from = from, to = to, n = n, directed = directed,
    vertex = Filter(Negate(is.null), vertex), edge = Filter(Negate(is.null), edge), line = line,
    weight_name = "weight"
  )
}

pick_ties <- function(ties, which) {
  ties[c("from", "to", "line")] <- pick(ties[c("from", "to", "line")], which)
  ties$edge <- pick(ties$edge, which)
  ties
}

without_missing_ties <- function(ties, unknown) {
  reason <- "Left out {counted(count, 'missing tie')}, which may or may not exist."
  without_ties(ties, unknown, reason)
}

pick <- function(columns, which) {
  lapply(columns, `[`, which)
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

# Sets the network's direction from a flag for each tie. If there are any arcs, each undirected edge
# becomes two opposite arcs.
direct_ties <- function(ties, is_arc) {
  ties$directed <- any(is_arc)
  edges <- which(!is_arc & ties$from != ties$to)
  if (!ties$directed || length(edges) == 0) {
    return(ties)
  }
  reversed <- length(is_arc) + seq_along(edges)
  ties <- pick_ties(ties, c(seq_along(is_arc), edges))
  ties$from[reversed] <- ties$to[edges]
  ties$to[reversed] <- ties$from[edges]
  inform("The network mixes arcs with {counted(length(edges), 'edge')}. Each edge became two arcs.")
  ties
}

# `asked` is the user's `directed` argument.
graph_from_ties <- function(ties, asked) {
  directed <- if (is.na(ties$directed)) isTRUE(asked) else ties$directed && !isFALSE(asked)
  ends <- as.numeric(rbind(ties$from, ties$to))
  graph <- igraph::make_graph(ends, n = ties$n, directed = directed)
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
  if (!is.null(ties$file)) {
    describe_reading(ties, graph)
  }
  if (isTRUE(ties$two_mode)) {
    inform("This is a two-mode network. It is bipartite by construction, so b1 and b2 are 1.")
  }
  graph
}

# igraph refuses an attribute without a name, which a file may have.
as_attributes <- function(columns) {
  names <- rlang::names2(columns)
  names(columns) <- make.unique(replace(names, names == "", "V"))
  map_non_numeric_columns(columns, as_plain_data)
}

# The strings of a file are ALTREP vectors that this package's shared library fills in lazily. They
# are copied to ordinary vectors, so that the graph stays valid if the library is unloaded.
as_plain_data <- function(values) {
  is_text <- is.character(values) && is.null(attributes(values))
  if (is_text) core_plain_text(values) else by_value_labels(values)
}

# Tells the user if the ties look directed. An undirected edge list gives either every pair once or
# every pair in both directions, so a mixture suggests arcs. A large list is sampled by the sum of
# the endpoints, which keeps both directions of a pair together.
mention_direction <- function(ties) {
  stride <- 1L + length(ties$from) %/% 50000L
  kept <- which((ties$from + ties$to) %% stride == 0L)
  from <- ties$from[kept]
  to <- ties$to[kept]
  returned <- (pair_key(to, from, ties$n) %in% pair_key(from, to, ties$n))[from != to]
  if (any(returned) && !all(returned)) {
    inform(paste(
      "Some pairs are listed both ways and some are not, but the ties were read as undirected.",
      "If they have a direction, set {.code directed = TRUE}."
    ))
  }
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
