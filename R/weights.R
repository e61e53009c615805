# The `weights` of b1, as a number for each edge.

edge_weights <- function(graph, weights, call = caller_env()) {
  if (is.null(weights)) {
    return(NULL)
  }
  m <- igraph::ecount(graph)
  weights <- if (rlang::is_string(weights)) {
    weights_named(graph, weights, call)
  } else {
    from_rows_to_edges(graph, weights)
  }
  if (!is.numeric(weights) || length(weights) != m) {
    expected <- paste(counted(m, "number"), "or the name of a numeric attribute")
    reject(weights, expected, "weights", call)
  }
  bad <- match(FALSE, is.finite(weights) & weights >= 0)
  if (!is.na(bad)) {
    fail(c(
      "{.arg weights} must be finite and not negative, but edge {bad} has {weights[[bad]]}.",
      i = "Give such ties a weight of 0 to leave them out."
    ), call = call)
  }
  as.numeric(weights)
}

weights_named <- function(graph, name, call) {
  known <- igraph::edge_attr_names(graph)
  if (!name %in% known && igraph::ecount(graph) > 0) {
    there <- if (length(known) > 0) some_of(known) else "none"
    fail("{.arg weights} names '{name}', but the edge attributes are: {there}.", call = call)
  }
  igraph::edge_attr(graph)[[name]] %||% numeric()
}

# Some rows of a table may make no tie, or two. Weights given by row must still find their edges.
with_rows <- function(graph, rows, row_of_edge) {
  if (is.null(rows) || identical(rows, row_of_edge)) {
    return(graph)
  }
  note <- list(count = length(rows), of_edge = match(row_of_edge, rows))
  igraph::set_graph_attr(graph, ".bipartivity_rows", note)
}

from_rows_to_edges <- function(graph, weights) {
  rows <- igraph::graph_attr(graph)[[".bipartivity_rows"]]
  if (identical(rows$count, length(weights))) weights[rows$of_edge] else weights
}
