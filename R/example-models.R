# The R interface to the three random network models of Holme et al. (2003), each of which plants
# two types with a preference r. The generators are in src/models/.

#' The paper's three model networks
#'
#' These generate random networks that are bipartite at \code{r = 1}, and gain odd circuits as `r`
#' falls to 0.
#'
#' * `sample_two_types()` is Model 1. Of its `m` ties, `round(r * m)` join vertices of different
#'   types, and the rest join any two vertices. At \code{r = 0} it is an Erdos-Renyi random network.
#' * `sample_diagonal_lattice()` is Model 2, a square lattice on a torus in which
#'   `round((1 - r) * side^2)` squares get a diagonal. Its odd circuits are mostly triangles.
#' * `sample_twin_rings()` is Model 3, whose odd circuits are long. It consists of two rings that
#'   are joined by ties, like the rungs of a ladder. Half of the rungs are straight, and are spaced
#'   as evenly as possible. One more rung lies between each two of those. It is straight with
#'   probability `r`, and is otherwise slanted by one step.
#'
#' Each may have up to a billion vertices and a billion ties.
#'
#' @param n A whole number: the number of vertices. For the rings, it must be a multiple of 4 and at
#'   least 8.
#' @param m A whole number: the number of ties.
#' @param r A number from 0 to 1.
#' @param n1 A whole number: the number of vertices of the first type.
#' @param side An even number of at least 4: the length of each side of the lattice.
#' @param rungs An even number up to `n / 2`: the number of ties between the rings.
#' @return An undirected igraph graph without loops or repeated ties. The logical vertex attribute
#'   `type` holds the planted types. If `r` is below 1, some ties lie within a type. The graph
#'   attribute `planted` tells [bipartivity_test()] that this is not a two-mode network.
#' @inherit bipartivity-package references
#' @seealso `vignette("models", package = "bipartivity")`
#' @examples
#' set.seed(1)
#' bipartivity_b1(sample_two_types(100, 800, r = 0.8))
#' bipartivity_b1(sample_diagonal_lattice(10, r = 0))
#' table(igraph::V(sample_twin_rings(100, 10, r = 0.5))$type)
#' @export
sample_two_types <- function(n, m, r, n1 = n %/% 2) {
  check_size(n)
  check_size(m)
  check_proportion(r)
  check_size(n1)
  progress <- progress_reporter()
  planted_graph(core_two_types(n, m, r, n1, draw_seed(), progress))
}

#' @rdname sample_two_types
#' @export
sample_diagonal_lattice <- function(side, r) {
  check_size(side)
  check_proportion(r)
  progress <- progress_reporter()
  planted_graph(core_diagonal_lattice(side, r, draw_seed(), progress))
}

#' @rdname sample_two_types
#' @export
sample_twin_rings <- function(n, rungs, r) {
  check_size(n)
  check_size(rungs)
  check_proportion(r)
  planted_graph(core_twin_rings(n, rungs, r, draw_seed()))
}

planted_graph <- function(code, call = caller_env()) {
  planted <- with_core_errors(code, call)
  graph <- igraph::make_graph(planted$ends, n = length(planted$types), directed = FALSE)
  graph <- igraph::set_graph_attr(graph, "planted", TRUE)
  igraph::set_vertex_attr(graph, "type", value = planted$types)
}
