# The R interface to b1 (Holme et al., 2003), the share of ties that a maximum cut places between
# the two sides. This file checks the arguments and builds the result. The algorithms
# are in src/cut/.

#' Bipartivity b1: the share of ties that run between the best two sides
#'
#' Divides the vertices into two sides so that as many ties as possible run between the sides. b1 is
#' the share of ties that do. It is 1 for a bipartite network, and is always above 1/2. A tie that
#' lies within a side is called frustrated.
#'
#' Use `details = TRUE` for a value that you will report. The result then says whether the value is
#' proved to be the maximum, and otherwise gives an interval that contains the maximum. Any sparse
#' network has a high b1, so compare it with chance by [bipartivity_test()].
#'
#' Finding the best division is the maximum cut problem. The default method solves it exactly for
#' most networks from field studies. For a larger or denser network it uses a heuristic search,
#' which gives a lower bound on b1. The proof that `details` adds takes a few seconds, or on a large
#' network up to four times as long as the search. It sometimes finds a better division, so the same
#' seed can give a higher value with `details` than without. That does not happen with
#' `method = "xmc"`.
#'
#' @section What is measured:
#' Loops are left out and repeated ties count once, and a message says so. In a directed network, a
#' mutual pair counts as two ties, or as one with `directed = FALSE`. If there are no ties, the
#' result is `NaN`.
#'
#' @section Signed networks:
#' With `signs`, a negative tie is satisfied if its ends are in different camps, and a positive tie
#' if they are in the same camp. b1 is then the largest share of ties that can be satisfied, which
#' is at least 1/2. It is 1 for a network that is balanced in the sense of structural balance
#' theory, and `n_frustrated` is the frustration index. If a pair has both a positive and a negative
#' tie, both count, and one of them is always frustrated. See `vignette("signed")`.
#'
#' @section If the value is not proved:
#' Call the function again with `details = TRUE`, `effort = Inf` and a `time_limit`. The call ends
#' as soon as it has a proof, and the progress bar shows the remaining gap. A dense network of about
#' 100 vertices, or a sparse one of several hundred, can often be proved in minutes.
#'
#' The proof first simplifies the network and splits it into biconnected components. If one of those
#' has more than 2,500 vertices, an `effort` above 9 does not tighten its bound. The proof needs at
#' most about 500 MB of memory, plus 100 MB for each of up to eight threads.
#'
#' @section Two upper bounds:
#' `upper` is proved deterministically. For a network that has about 300,000 ties or more and is far
#' from bipartite, that proof does not fit in memory, and `upper` is close to 1. `probable_upper`
#' then gives a useful bound, which is typically 0.04 to 0.07 above the value. It comes from a
#' randomised algorithm, and is wrong with a probability below 2^-64 (about 5e-20) for any network.
#' That probability refers to the random numbers of the algorithm, and has nothing to do with
#' sampling error in your data. The printed result shows the tighter bound, and says which kind it
#' is.
#'
#' @section Limits:
#' A network may have up to a billion vertices and a billion ties. A larger one is refused at once.
#' If memory runs out, the call ends with an error. [read_network()] has lower limits of its own.
#'
#' @section Reproducibility:
#' Within one version of this package, [set.seed()] fixes the result for any number of threads and
#' on any system, unless you set a `time_limit`. Long calls show a progress bar, and you can stop
#' them with Esc or Ctrl-C.
#'
#' @param graph A network: an igraph, tidygraph or statnet object, a data frame, a matrix, a sparse
#'   `Matrix`, or a string that is the path of a file. See [read_network()] for how each is read.
#' @param ... Must be empty, so that a misspelt argument is an error.
#' @param directed `NULL`, `TRUE` or `FALSE`. `NULL` uses the network's own direction, and `FALSE`
#'   ignores direction. `TRUE` reads a plain edge list as directed, but has no effect on a network
#'   that is declared to be undirected.
#' @param weights `NULL`, a numeric vector with a weight for each edge, or a string that names an
#'   edge attribute. Weights must not be negative, and a weight of 0 means no tie. b1 is then a
#'   share of the total weight, and the weights of repeated ties are added. An attribute called
#'   `weight` is used only if you name it here.
#' @param signs `NULL`, a numeric vector with a positive or negative number for each edge, or a
#'   string that names an edge attribute. Only the sign is used, and 0 means no tie. To use the
#'   magnitudes too, name the same attribute in `weights`. The attribute may also hold words:
#'   positive, like, trust, friend or ally; negative, dislike, distrust or enemy; and neutral.
#' @param method A string. `"auto"` simplifies the network, solves what it can exactly, and uses
#'   simulated annealing for the rest. `"xmc"` runs the paper's exchange Monte Carlo on the whole
#'   network, with temperatures in units of the mean weight.
#' @param control A result of [xmc_control()], for `method = "xmc"`. It sets the length of that
#'   search, so `effort` then affects only the upper bound.
#' @param effort A positive number, which multiplies the work spent on b1 and its upper bound.
#' @param time_limit A positive number of seconds, after which the best result so far is returned.
#'   With `effort = Inf`, the work continues until then, or until b1 is proved. The search adapts to
#'   the clock, so with any time limit the same seed can give different results. The time for
#'   reading the network and for counting the final result cannot be shortened.
#' @param threads A whole number, or `NULL`. `NULL` uses `getOption("bipartivity.threads")` if that
#'   is set, and otherwise all available cores. That is at most two under `R CMD check`, and one in
#'   a parallel worker.
#' @param details `TRUE` or `FALSE`: whether to return a list instead of a number.
#' @return A number. With `details = TRUE`, a list of class `bipartivity_b1`, with these fields:
#'   * `value`, `upper`: the true b1 is proved to lie between these two numbers.
#'   * `probable_upper`: an upper bound that is wrong with a probability below 2^-64. It is never
#'     above `upper`.
#'   * `exact`: whether `value` is proved to be the true b1. Weights with a common unit, such as
#'     decimals, are handled exactly. With other weights, `exact` means correct to twelve decimals.
#'   * `proof`: the strongest method that was needed to prove `upper`. It is `"none"`,
#'     `"reduction"`, `"circuits"`, `"relaxation"` or `"branching"`.
#'   * `n_subproblems`: the number of nodes in the branch-and-bound tree, including its root.
#'   * `n_edges`, `n_frustrated`: the number of ties that were measured, and how many of them are
#'     frustrated.
#'   * `n_loops`, `n_repeats`: the numbers of ties that were left out.
#'   * `energy`: the Ising energy, which is the number (or weight) of the frustrated ties minus that
#'     of the satisfied ones.
#'   * `types`: each vertex's side, as a named logical vector. The first vertex of each component is
#'     `FALSE`. Other divisions are usually just as good, so use [best_divisions()] or
#'     [infer_types()] before you interpret the side of an individual.
#'   * `frustrated`: a logical vector in the order of the edges, which is `FALSE` for loops.
#'     [best_divisions()] says which ties are frustrated in every best division.
#'   * `trace`: a data frame with a row for each improvement in the search, which gives the new
#'     `value` and the number of `sweeps` so far.
#'   * `method`, `directed`, `weights`, `signs`: the settings that were used.
#'   * `n_vertices`, `vertex_names`, `ends`: the network. Each row of `ends` holds the vertex
#'     numbers of one edge.
#'   * For `method = "xmc"` only: the `temperatures`, the `exchange_rates` between adjacent
#'     temperatures, and each replica's number of `round_trips` from the coldest to the hottest and
#'     back.
#' @inherit bipartivity-package references
#' @seealso [summary()][result_summaries], [plot()][result_plots] and
#'   [as.data.frame()][result_tables] accept the detailed result.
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
    abort("{.arg control} is for exchange Monte Carlo. Add {.code method = \"xmc\"} to use it.")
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
  none = NA, reduction = "exact data reduction", circuits = "a packing of odd cycles",
  relaxation = "a semidefinite bound", branching = "branch and bound"
)

b1_settings <- function(effort, control = NULL, weights = NULL, signs = NULL, time_limit = Inf,
                        tight_bound = FALSE, brief = FALSE) {
  list(
    effort = effort, control = control, weights = weights, signs = signs, time_limit = time_limit,
    tight_bound = tight_bound, brief = brief
  )
}
