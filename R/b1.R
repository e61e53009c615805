#' The share of ties that the best two sides satisfy
#'
#' b1 divides the vertices into two sides so that as many ties as possible run between the sides,
#' and gives the share of ties that do. It is 1 for a bipartite network, and always above 1/2. A
#' tie within a side is called frustrated.
#'
#' Finding the best division is the maximum cut problem, so a search gives a lower bound on b1. Ask
#' for `details` to see whether the value is proved.
#'
#' @section What is measured:
#' Loops are left out and repeated ties count once, with a message. In a directed network a mutual
#' pair is two ties, and with `directed = FALSE` it is one. Without ties the result is `NaN`.
#'
#' @section Reproducibility:
#' [set.seed()] fixes the result, for any number of threads and on any system. Long calls show a
#' progress bar, and stop on Esc or Ctrl-C.
#'
#' @param graph An igraph graph.
#' @param ... Must be empty, so that a misspelt argument is an error.
#' @param directed `NULL`, `TRUE` or `FALSE`. `NULL` follows the network and `FALSE` ignores
#'   direction. It has no effect on a network that is itself undirected.
#' @param method A string. `"auto"` is the package's own choice, and `"xmc"` is the paper's exchange
#'   Monte Carlo on the whole network.
#' @param control A result of [xmc_control()], for `method = "xmc"`.
#' @param threads A whole number, or `NULL` for `getOption("bipartivity.threads")` if that is set,
#'   and otherwise the cores available: at most two under `R CMD check`, and one in a parallel
#'   worker.
#' @param details `TRUE` or `FALSE`: whether to return a list in place of the number.
#' @return A number. With `details = TRUE`, a list of class `bipartivity_b1`:
#'   * `value`, `upper`: it is proved that the true b1 lies from `value` to `upper`.
#'   * `exact`: whether `value` is proved to be the true b1.
#'   * `n_edges`, `n_frustrated`: the ties measured, and those within a side.
#'   * `n_loops`, `n_repeats`: the ties left out.
#'   * `energy`: the Ising energy, twice the frustrated ties less all ties.
#'   * `types`: each vertex's side, as a logical vector with the vertices' names. The first vertex
#'     of each component is `FALSE`. Other divisions may be just as good.
#'   * `frustrated`: a logical vector in the order of the edges, `FALSE` for loops.
#'   * `trace`: a data frame of each rise in the `value`, and the `sweeps` done by then.
#'   * `method`, `directed`: how the network was measured.
#'   * For `method = "xmc"`: the `temperatures`, the `exchange_rates` between each and the next,
#'     and each replica's `round_trips` from the coldest to the hottest and back.
#' @inherit bipartivity-package references
#' @family measures
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' bipartivity_b1(karate)
#'
#' result <- bipartivity_b1(karate, details = TRUE)
#' result
#' table(result$types)
#' @export
bipartivity_b1 <- function(graph, ..., directed = NULL, method = c("auto", "xmc"),
                           control = xmc_control(), threads = NULL, details = FALSE) {
  rlang::check_dots_empty()
  method <- rlang::arg_match(method)
  if (method == "auto" && !missing(control)) {
    fail("{.arg control} sets up exchange Monte Carlo. Add {.code method = \"xmc\"} to use it.")
  }
  control <- if (method == "xmc") check_control(control) else list()
  threads <- resolve_threads(threads)
  check_flag(details)
  graph <- as_network(graph, directed)

  result <- run_measure(core_b1, graph, directed, control, draw_seed(), threads)
  if (!details) {
    return(result$value)
  }
  names(result$types) <- igraph::vertex_attr(graph, "name")
  result$trace <- list2DF(result$trace)
  result$method <- method
  if (method != "xmc") {
    result[c("temperatures", "exchange_rates", "round_trips")] <- NULL
  }
  structure(result, class = "bipartivity_b1")
}
