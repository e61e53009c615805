# This file converts igraph and tidygraph graphs to ties, for read_network(). The measures use such
# graphs directly, without this conversion.

igraph_ties <- function(input) {
  ends <- igraph::as_edgelist(input, names = FALSE)
  vertex <- igraph::vertex_attr(input)
  if (!is.null(vertex[["name"]])) vertex[["name"]] <- as_label(vertex[["name"]])
  ties <- new_ties("an igraph graph", ends[, 1], ends[, 2], igraph::vcount(input),
    directed = igraph::is_directed(input), vertex = vertex, edge = igraph::edge_attr(input)
  )
  # Every edge of a graph object is a tie, so edges of weight 0 must not be dropped.
  ties$weight_name <- NULL
  ties$is_object <- TRUE
  ties$graph <- igraph::graph_attr(input)
  ties
}
