# The R interface to the densities C and D of Holme et al. (2003), for circuits of length three and
# four. The counting is in src/circuits/density.cpp.

#' The density of triangles or of squares
#'
#' These are C and D in Table I of Holme et al. (2003). Each is the share of paths on three or four
#' distinct vertices that a further tie closes into a circuit. In a directed network, paths and
#' circuits follow the arcs. In an undirected one, C is the global [igraph::transitivity()].
#'
#' @inheritSection bipartivity_b1 What is measured
#' @inheritSection bipartivity_b1 Limits
#' @inheritParams bipartivity_b1
#' @param length A whole number: 3 for triangles (C) or 4 for squares (D).
#' @return A number, which is `NaN` if the network has no such path.
#' @inherit bipartivity-package references
#' @family measures
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' circuit_density(karate)
#' circuit_density(karate, 4)
#' @export
circuit_density <- function(graph, length = 3, ..., directed = NULL) {
  check_no_dots()
  check_whole(length, min = 3, max = 4)
  graph <- as_network(graph, directed)
  result <- run_measure(core_density, core_graph(graph, directed), length)
  report_left_out(result)
  result$value
}
