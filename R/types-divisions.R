# The R interface to the core's count of all optimal divisions into two sides. The core uses
# variable elimination, which is exact but exponential in the width of the elimination order, and
# falls back on repeated searches where that is too costly. This file numbers the vertices by name,
# so that the result does not depend on the order of the input, and maps the results back.

#' All the best divisions, not just one
#'
#' [bipartivity_b1()] shows one best division into two sides, but there are usually many. This
#' counts them, and says which ties are frustrated in all of them and who is always on one side.
#'
#' Divisions that differ only by swapping the sides of a component count as one. A component is
#' counted exactly if it is thin, as most field studies and many large sparse networks are.
#' Otherwise the shares are estimated from 24 to 400 independent searches, and the count is a lower
#' bound for the best value that they found. If fewer than ten reach that value, the shares come
#' from all of them, and so describe divisions that are nearly the best. Nor is the count exact if
#' the weights span so wide a range that the arithmetic cannot tell the lightest apart.
#'
#' Weights with a common unit, such as whole numbers or decimals, are compared exactly. Any others
#' are rounded, and two divisions then count as equally good if their b1 differs by less than about
#' 4e-15, plus at most 3e-17 for each tie.
#'
#' A side has no meaning by itself, so each component has an anchor: its vertex with the most ties,
#' and among equals the first by name. `side` and `firmness` are taken against that.
#'
#' @inheritSection bipartivity_b1 What is measured
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritParams bipartivity_b1
#' @param effort A positive number, which scales the work allowed for counting and for each search.
#' @return A list of class `bipartivity_divisions`:
#'   * `count`, `log10_count`: the number of best divisions. Above 2^53 it is rounded. Above 1e308
#'     `count` is `Inf`, with a warning, and only its logarithm holds it.
#'   * `exact`: whether the count and the shares are exact, and `value` is proved.
#'   * `value`: b1. Unless `exact`, it is the best found, and [bipartivity_b1()] may find better.
#'   * `share_frustrated`: by edge, the share of them in which it is frustrated. 0 for a loop.
#'   * `vertex_frustration`: by vertex, the mean share of its ties that are frustrated, or of their
#'     weight. It shows who does not fit, and is at most 0.5. A vertex without ties has `NA`.
#'   * `side`, `firmness`: by vertex, whether it is more often opposite its anchor than beside it,
#'     and the share of divisions in which it is on its more usual side, from 0.5 to 1. A vertex
#'     without ties has a `firmness` of `NA`.
#'   * `anchor`: by vertex, the number of its anchor.
#'   * `n_searches`, `n_best_searches`: in the largest component that was searched, how many
#'     searches there were, and how many found the best value.
#'   * `n_edges`, `n_loops`, `n_repeats`, `n_vertices`, `vertex_names`, `ends`, `directed`,
#'     `weights`, `signs`: the network, as for [bipartivity_b1()].
#' @seealso [infer_types()]. The result has a [summary()][result_summaries], a
#'   [plot()][result_plots] and an [as.data.frame()][result_tables].
#' @examples
#' divisions <- best_divisions(igraph::make_graph("Zachary"))
#' divisions
#' subset(as.data.frame(divisions, by = "edge"), share_frustrated == 1)
#' @export
best_divisions <- function(graph, ..., directed = NULL, weights = NULL, signs = NULL, effort = 1,
                           threads = NULL) {
  check_no_dots()
  check_effort(effort)
  threads <- resolve_threads(threads)
  graph <- as_network(graph, directed, uses = list(weights = weights, signs = signs))
  signs <- edge_signs(graph, signs)
  settings <- list(weights = edge_weights(graph, weights, signs), signs = signs, effort = effort)
  core <- core_graph(graph, directed)
  sorted <- in_order_of_names(core, graph)
  result <- run_measure(core_best_divisions, sorted$core, settings, draw_seed(), threads)
  report_left_out(result, repeats_add_up = !is.null(weights))
  if (is.infinite(result$count)) {
    warn("There are more best divisions than R's numbers can hold. Use {.code log10_count}.")
  }
  result <- with_network(result, graph, core)
  opposite <- result$share_opposite[sorted$place]
  anchor <- sorted$vertex[result$anchor[sorted$place] + 1]
  alone <- tabulate(anchor, length(anchor))[anchor] == 1
  result$share_opposite <- NULL
  result[c("side", "firmness", "anchor", "vertex_frustration")] <- lapply(
    list(
      opposite > 0.5 + 1e-12, replace(pmax(opposite, 1 - opposite), alone, NA), anchor,
      replace(result$vertex_frustration[sorted$place], alone, NA)
    ),
    rlang::set_names, result$vertex_names
  )
  result[c("weights", "signs")] <- settings[c("weights", "signs")]
  structure(result, class = "bipartivity_divisions")
}
