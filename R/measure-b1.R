# The R interface to b1 (Holme et al., 2003), the share of ties that a maximum cut places between
# the two sides. This file checks the arguments and builds the result. The algorithms
# are in src/cut/.

#' The share of ties that the best two sides satisfy
#'
#' b1 divides the vertices into two sides so that as many ties as possible run between the sides,
#' and gives the share of ties that do. It is 1 for a bipartite network, and always above 1/2. A
#' tie within a side is called frustrated.
#'
#' Finding the best division is the maximum cut problem. The default method solves it exactly for
#' most field studies. For a larger or denser network it searches, which gives a lower bound on b1.
#' Ask for `details` to have the value proved, or else to get a proved upper bound. That takes a few
#' seconds more, or on a large network up to four times as long. Now and then the proof finds a
#' better division than the search did, so with one seed the value can be higher with `details` than
#' without. `method = "xmc"` always keeps its own division.
#'
#' @section Asking for a proof:
#' If the value is not proved, call again with `details = TRUE, effort = Inf` and a `time_limit`.
#' The call ends as soon as it has a proof, and until then the progress bar shows the gap. A dense
#' network of about 100 vertices, or a sparse one of several hundred, can often be proved in
#' minutes. Where more than 2,500 vertices remain in one block after simplification, the bound
#' improves only up to an effort of 9. The branching takes at most about 500 MB, and 100 MB for each
#' of up to eight threads.
#'
#' @section Two upper bounds:
#' `upper` is a deterministic proof. From about 300,000 ties without strong sides, the proof does
#' not fit in memory and `upper` is close to 1. `probable_upper` then gives a useful bound, which is
#' typically 0.04 to 0.07 above the value. It rests on a randomised test, and is wrong with a
#' probability below 2^-64 (about 5e-20), whatever the network. That probability refers to the
#' random draws of the call, and is not a confidence level for sampled data. The printed result
#' shows the tighter bound, and says which kind it is.
#'
#' @section What is measured:
#' Loops are left out and repeated ties count once, with a message. In a directed network a mutual
#' pair is two ties, and with `directed = FALSE` it is one. Without ties the result is `NaN`.
#'
#' @section Signed networks:
#' With `signs`, a negative tie wants its ends in different camps, and a positive tie wants them in
#' the same. b1 is then 1 for a network that is balanced in the sense of balance theory, and
#' `n_frustrated` is its frustration index. Two ties of one pair with opposite signs both count, and
#' one of them is always frustrated. b1 is at least 1/2. See `vignette("signed")`.
#'
#' @section Limits:
#' A network may have a billion vertices and a billion ties. A larger one is refused at once, and if
#' memory runs out before that, the call ends with an error. [read_network()] has limits of its own.
#'
#' @section Reproducibility:
#' [set.seed()] fixes the result, for any number of threads and on any system, within one release
#' of this package. Long calls show a progress bar, and stop on Esc or Ctrl-C.
#'
#' @param graph A network: an igraph, tidygraph or statnet object, a data frame, a matrix, a sparse
#'   `Matrix`, or a string that is the path of a file. See [read_network()] for how each is read.
#' @param ... Must be empty, so that a misspelt argument is an error.
#' @param directed `NULL`, `TRUE` or `FALSE`. `NULL` follows the network and `FALSE` ignores
#'   direction. `TRUE` reads a bare edge list as arcs, but has no effect on a network that is itself
#'   undirected.
#' @param weights `NULL`, a numeric vector with a weight for each edge, or a string that names an
#'   edge attribute. None may be negative. b1 is then the share of the total weight, and repeated
#'   ties add up. An edge of weight 0 is no tie. An attribute called `weight` is not used unless you
#'   name it here.
#' @param signs `NULL`, a numeric vector with a positive or negative number for each edge, or a
#'   string that names an edge attribute. Only the sign counts, and `weights` gives the sizes. It
#'   may name the same attribute. An edge of sign 0 is no tie. The attribute may hold words:
#'   positive, like, trust, friend or ally; negative, dislike, distrust or enemy; and neutral.
#' @param method A string. `"auto"` simplifies the network, solves what it can exactly, and anneals
#'   the rest. `"xmc"` is the paper's exchange Monte Carlo on the whole network, with temperatures
#'   in units of the mean weight.
#' @param control A result of [xmc_control()], for `method = "xmc"`. It sets the length of that
#'   search, where `effort` then scales only the bound.
#' @param effort A positive number, which scales the work of finding b1 and its bound.
#' @param time_limit A positive number of seconds, after which the best result so far is returned.
#'   With `effort = Inf`, the work lasts until then, or until b1 is proved. The search is planned
#'   to fit the seconds, so with any limit the seed may no longer fix the result. Reading the
#'   network and counting the result cannot be cut short.
#' @param threads A whole number, or `NULL` for `getOption("bipartivity.threads")` if that is set,
#'   and otherwise the cores available: at most two under `R CMD check`, and one in a parallel
#'   worker.
#' @param details `TRUE` or `FALSE`: whether to return a list in place of the number.
#' @return A number. With `details = TRUE`, a list of class `bipartivity_b1`:
#'   * `value`, `upper`: it is proved that the true b1 lies from `value` to `upper`.
#'   * `probable_upper`: an upper bound that is wrong with a probability below 2^-64. It is never
#'     above `upper`.
#'   * `exact`: whether `value` is proved to be the true b1. Weights with a common unit, such as
#'     decimals, are solved as whole numbers. With any others it means to twelve decimals.
#'   * `proof`: the strongest means that `upper` needed: `"none"`, `"reduction"`, `"circuits"`,
#'     `"relaxation"` or `"branching"`.
#'   * `n_subproblems`: how many subproblems branch and bound explored, the whole included.
#'   * `n_edges`, `n_frustrated`: the ties measured, and those that the division fails.
#'   * `n_loops`, `n_repeats`: the ties left out.
#'   * `energy`: the Ising energy, twice the frustrated ties (or weight) less all of them.
#'   * `types`: each vertex's side, as a logical vector with the vertices' names. The first vertex
#'     of each component is `FALSE`. Other divisions are usually just as good: see
#'     [best_divisions()], and [infer_types()] for anybody's type.
#'   * `frustrated`: a logical vector in the order of the edges, `FALSE` for loops.
#'     [best_divisions()] says which ties are frustrated in every best division.
#'   * `trace`: a data frame of each rise in the `value`, and the `sweeps` done by then.
#'   * `method`, `directed`, `weights`, `signs`: how the network was measured.
#'   * `n_vertices`, `vertex_names`, `ends`: the network, with the vertex numbers of each edge in a
#'     row of `ends`.
#'   * For `method = "xmc"`: the `temperatures`, the `exchange_rates` between each and the next,
#'     and each replica's `round_trips` from the coldest to the hottest and back.
#' @inherit bipartivity-package references
#' @seealso [summary()][result_summaries], [plot()][result_plots] and
#'   [as.data.frame()][result_tables] for the details.
#' @family measures
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' bipartivity_b1(karate)
#'
#' result <- bipartivity_b1(karate, details = TRUE)
#' result
#' table(result$types)
#' @export
bipartivity_b1 <- function(graph, ..., directed = NULL, weights = NULL, signs = NULL,
                           method = c("auto", "xmc"), control = xmc_control(), effort = 1,
                           time_limit = Inf, threads = NULL, details = FALSE) {
  started <- Sys.time()
  check_no_dots()
  method <- match_choice(method)
  if (method == "auto" && !missing(control)) {
    abort("{.arg control} sets up exchange Monte Carlo. Add {.code method = \"xmc\"} to use it.")
  }
  control <- if (method == "xmc") check_control(control)
  check_positive(effort)
  check_positive(time_limit)
  threads <- resolve_threads(threads)
  check_flag(details)
  graph <- as_network(graph, directed, uses = list(weights = weights, signs = signs))
  signs <- edge_signs(graph, signs)
  weights <- edge_weights(graph, weights, signs)

  core <- core_graph(graph, directed)
  time_left <- max(time_limit - seconds_since(started), 1e-9)
  settings <- b1_settings(effort, control, weights, signs, time_left, tight_bound = details)
  result <- run_measure(core_b1, core, settings, draw_seed(), threads)
  report_left_out(result, repeats_add_up = !is.null(weights))
  if (!details) {
    return(result$value)
  }
  result <- with_network(result, graph, core)
  names(result$types) <- result$vertex_names
  result$trace <- list2DF(result$trace)
  result$method <- method
  result[c("weights", "signs")] <- list(weights, signs)
  if (method != "xmc") {
    result[c("temperatures", "exchange_rates", "round_trips")] <- NULL
  }
  structure(result, class = "bipartivity_b1")
}

# Describes each method of proof, under the name that the core reports for it.
proof_descriptions <- c(
  none = NA, reduction = "exact simplification", circuits = "a packing of circuits",
  relaxation = "a semidefinite bound", branching = "branch and bound"
)

b1_settings <- function(effort, control = NULL, weights = NULL, signs = NULL, time_limit = Inf,
                        tight_bound = FALSE, brief = FALSE) {
  list(
    effort = effort, control = control, weights = weights, signs = signs, time_limit = time_limit,
    tight_bound = tight_bound, brief = brief
  )
}
