# The R interface to the core's count of all optimal divisions into two sides. The core uses
# variable elimination, which is exact but exponential in the width of the elimination order, and
# falls back on repeated searches where that is too costly. This file numbers the vertices by name,
# so that the result does not depend on the order of the input, and maps the results back.

#' Count all the best divisions into two sides
#'
#' [bipartivity_b1()] shows one best division, but usually many divisions are equally good. This
#' function counts them. It also says which ties are frustrated in all of them, and which vertices
#' are always on the same side.
#'
#' Two divisions count as one if they differ only by swapping the sides of a component. Because the
#' sides can be swapped, `side` and `firmness` are measured relative to one vertex in each
#' component, called its anchor. The anchor is the vertex of highest degree, or the first by name if
#' several have that degree.
#'
#' The count is exact for a component that is sufficiently tree-like (of low treewidth), as most
#' field studies and many large sparse networks are. For any other component, the shares are
#' estimated from 24 to 400 independent searches. The count is then a lower bound on the number of
#' divisions with the best value found. If fewer than ten searches reach that value, the shares come
#' from all the searches, and so describe divisions that are only nearly the best.
#'
#' Weights with a common unit, such as whole numbers or decimals, are compared exactly. Other
#' weights are rounded, and two divisions then count as equally good if their b1 differs by less
#' than a tolerance of about 4e-15, plus at most 3e-17 for each tie. If some ties are so light that
#' this tolerance could hide them, the result is not `exact`.
#'
#' @inheritSection bipartivity_b1 What is measured
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritParams bipartivity_b1
#' @param effort A positive number, which multiplies the work allowed for counting and for each
#'   search.
#' @return A list of class `bipartivity_divisions`, with these fields:
#'   * `count`, `log10_count`: the number of best divisions, and its logarithm. Above 2^53 the count
#'     is rounded. Above 1e308 it is `Inf`, with a warning, but the logarithm is still correct.
#'   * `exact`: whether the count and the shares are exact, and `value` is proved.
#'   * `value`: b1. If the result is not `exact`, this is the best value found, and
#'     [bipartivity_b1()] may find a higher one.
#'   * `share_frustrated`: for each edge, the share of best divisions in which it is frustrated. It
#'     is 0 for a loop.
#'   * `vertex_frustration`: for each vertex, the share of its ties (or of their weight) that are
#'     frustrated, averaged over the best divisions. It is at most 0.5, and is `NA` for an isolate.
#'     High values mark the vertices that fit the two sides least.
#'   * `side`: for each vertex, whether it is opposite its anchor in most best divisions.
#'   * `firmness`: for each vertex, the share of best divisions in which it is on its more usual
#'     side. It lies between 0.5 and 1, and is `NA` for an isolate.
#'   * `anchor`: for each vertex, the number of its anchor.
#'   * `n_searches`, `n_best_searches`: the number of searches in the largest component that had to
#'     be searched, and how many of them found the best value.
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
