# The R interface to b2 (Holme et al., 2003), the share of ties left unmarked when ties are marked
# greedily until every short odd circuit has a mark. This file checks the arguments and builds the
# result. The algorithms are in src/circuits/.

#' Bipartivity b2: the share of ties left when all short odd circuits are broken
#'
#' A network is bipartite if and only if it has no circuit (cycle) of odd length. b2 considers the
#' odd circuits up to a cut-off length. It marks the tie that lies on the most of them, choosing at
#' random if several do, and drops the circuits through that tie. It repeats this until no circuit
#' is left. b2 is the share of ties without a mark, in the best of several tries.
#'
#' b2 jumps when the cut-off length changes, so give the same `max_length` to all the networks that
#' you compare. It can be higher or lower than b1. In a directed network, circuits follow the
#' direction of the ties, so b2 can be 1 although the network is not bipartite.
#'
#' The paper uses three different cut-offs. The default here is its written definition. `cutoff = 1`
#' is the rule in its algorithm, and `max_length = 3` reproduces its values for the prison network.
#'
#' @inheritSection bipartivity_b1 What is measured
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritSection bipartivity_b1 Limits
#' @inheritParams bipartivity_b1
#' @param cutoff A positive number. The cut-off length is the shortest at which the total length of
#'   the odd circuits reaches `cutoff` times the number of ties. If it never does, all odd circuits
#'   count.
#' @param max_length `NULL`, or a whole number of at least 3, which fixes the cut-off length and
#'   overrides `cutoff`. An even number has the same effect as the odd number below it.
#' @param tries A whole number up to a million, or `NULL`. `NULL` makes as many tries as fit into
#'   100 million steps, but at least 1 and at most 1,000. That gives hundreds of tries for a field
#'   study, and adds at most about a second for any network.
#' @param work_limit A positive number, or `NULL`: the number of steps allowed in the search for
#'   circuits longer than five. `NULL` allows a billion steps, which take a few seconds, plus 5,000
#'   for each tie. Some networks have exponentially many circuits, and the call then ends with an
#'   error at this limit. Circuits of length three and five are counted without a search, so no
#'   limit applies to them.
#' @return A number. With `details = TRUE`, a list of class `bipartivity_b2`, with these fields:
#'   * `value`: b2.
#'   * `n_edges`, `n_marked`: the number of ties that were measured, and the number marked in the
#'     best try.
#'   * `n_loops`, `n_repeats`: the numbers of ties that were left out.
#'   * `max_length`: the cut-off length. It is 0 if you did not fix it and there is no odd circuit.
#'   * `n_circuits`, `total_length`: the number of odd circuits up to that length, and the sum of
#'     their lengths.
#'   * `marked`: a logical vector in the order of the edges.
#'   * `circuits_per_edge`: the number of those circuits through each edge.
#'   * `marks_per_try`: the number of marks in each try.
#'   * `directed`: whether direction was followed.
#'   * `n_vertices`, `vertex_names`, `ends`: the network, as for [bipartivity_b1()].
#' @inherit bipartivity-package references
#' @inherit bipartivity_b1 seealso
#' @family measures
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' bipartivity_b2(karate)
#' bipartivity_b2(karate, max_length = 3, details = TRUE)
#' @export
bipartivity_b2 <- function(graph, ..., directed = NULL, cutoff = 3, max_length = NULL, tries = NULL,
                           work_limit = NULL, threads = NULL, details = FALSE) {
  check_no_dots()
  settings <- b2_settings(cutoff, max_length, tries, work_limit)
  threads <- resolve_threads(threads)
  check_flag(details)
  graph <- as_network(graph, directed)

  core <- core_graph(graph, directed)
  result <- run_measure(core_b2, core, settings, draw_seed(), threads)
  report_left_out(result)
  if (details) {
    structure(with_network(result, graph, core), class = "bipartivity_b2")
  } else {
    result$value
  }
}

b2_settings <- function(cutoff, max_length, tries, work_limit, call = caller_env()) {
  check_positive(cutoff, call = call)
  check_whole(max_length, min = 3, max = 1e9, allow_null = TRUE, call = call)
  check_whole(tries, max = 1e6, allow_null = TRUE, call = call)
  check_positive(work_limit %||% 1, arg = "work_limit", call = call)
  list(
    cutoff = cutoff, max_length = max_length %||% 0, tries = tries %||% 0,
    work_limit = work_limit %||% 0
  )
}
