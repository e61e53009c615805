# The one conversion behind every function that takes `graph`. It returns an igraph graph.
as_network <- function(graph, directed = NULL, call = caller_env()) {
  check_flag(directed, allow_null = TRUE, call = call)
  if (!igraph::is_igraph(graph)) {
    reject(graph, "an igraph graph", "graph", call)
  }
  graph
}
