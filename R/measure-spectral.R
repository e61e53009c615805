# Spectral measures of bipartivity: that of Estrada and Rodriguez-Velazquez (2005), which is
# computed in measure-estrada.R, and three of Kunegis (2015), which need only extreme eigenvalues.
# The core finds those in src/spectral/extreme_eigenvalues.h.

#' Spectral measures of bipartivity
#'
#' These four measures are computed from the eigenvalues of a network, and are common in the
#' literature. They ignore direction, weights, loops and repeated ties. `A` is the adjacency matrix
#' and `D` holds the degrees.
#'
#' | `measure` | formula | if bipartite |
#' |---|---|---|
#' | `"estrada"` | tr cosh(A) / tr exp(A) | 1 |
#' | `"adjacency"` | 1 - abs(lowest eigenvalue of A / highest) | 0 |
#' | `"normalized"` | 1 + lowest eigenvalue of D^-1/2 A D^-1/2 | 0 |
#' | `"signless"` | vertices times the lowest eigenvalue of D + A, over 8 times the ties | 0 |
#'
#' The last two are computed on the largest component.
#'
#' Estrada's measure needs every eigenvalue, and is computed in full if no component has more than
#' 1,500 vertices. Otherwise it is estimated from the extreme eigenvalues and from random vectors,
#' which [set.seed()] fixes, and a message gives its standard error. The estimate needs the package
#' RSpectra.
#'
#' @section By vertex:
#' With `by_vertex = TRUE`, each vertex gets the share of its closed walks that have even length,
#' which is its diagonal entry of cosh(A) divided by that of exp(A). The share is 1 if the vertex's
#' component is bipartite, and approaches 1/2 near many short odd circuits. An isolate gets 1.
#'
#' These values come from the Lanczos method, which gives each of them to within 1e-7 in a network
#' of any size. It needs no dense matrix and draws no random numbers. Its time grows with the square
#' of the size of a component: 100,000 ties take about half a minute on two cores, and longer around
#' a very large hub.
#'
#' @inheritParams bipartivity_b1
#' @param measure A string from the table in the details.
#' @param by_vertex `TRUE` or `FALSE`: whether to return Estrada's measure for each vertex.
#' @return A number, which is `NaN` without ties. An estimate has the attribute `standard_error`.
#'   With `by_vertex = TRUE`, a numeric vector in the order of the vertices, with their names.
#' @references
#' The first measure is that of Estrada and Rodriguez-Velazquez (2005), as NetworkX computes it. The
#' others are b_A, b_N and b_K of Kunegis (2015), as the KONECT handbook defines them.
#' @family measures
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' bipartivity_spectral(karate)
#' bipartivity_spectral(karate, measure = "normalized")
#' head(bipartivity_spectral(karate, by_vertex = TRUE))
#' @export
bipartivity_spectral <- function(graph, ...,
                                 measure = c("estrada", "adjacency", "normalized", "signless"),
                                 by_vertex = FALSE) {
  check_no_dots()
  measure <- match_choice(measure)
  check_flag(by_vertex)
  if (by_vertex && measure != "estrada") {
    abort("Only Estrada's measure has a value for each vertex. Leave out {.arg measure}.")
  }
  graph <- as_network(graph)
  core <- core_graph(graph, directed = FALSE)
  report_left_out(simplified(core))
  if (by_vertex) {
    shares <- run_measure(core_even_walks, core, resolve_threads(NULL))$shares
    return(rlang::set_names(shares, igraph::vertex_attr(graph)[["name"]]))
  }
  spectral_measure(simple_graph(core), measure)
}

spectral_measure <- function(graph, measure) {
  if (igraph::ecount(graph) == 0) {
    return(NaN)
  }
  if (measure %in% c("normalized", "signless")) {
    parts <- igraph::components(graph)
    graph <- igraph::induced_subgraph(graph, which(parts$membership == which.max(parts$csize)))
  }
  if (igraph::bipartite_mapping(graph)$res) {
    return(if (measure == "estrada") 1 else 0)
  }
  if (measure == "estrada") estrada(graph) else max(0, kunegis(graph, measure))
}

kunegis <- function(graph, measure) {
  lowest <- lowest_eigenvalue(graph, measure)
  switch(measure,
    adjacency = 1 + lowest / highest_eigenvalue(graph),
    normalized = 1 + lowest,
    signless = igraph::vcount(graph) * lowest / (8 * igraph::ecount(graph))
  )
}

lowest_eigenvalue <- function(graph, matrix) {
  run_measure(core_lowest_eigenvalue, core_graph(graph, FALSE), matrix, call = NULL)$value
}

highest_eigenvalue <- function(graph) {
  -lowest_eigenvalue(graph, "negated")
}
