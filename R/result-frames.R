# The as.data.frame() methods of all results, and the row builders that they share with the tidiers.

#' Results as data frames
#'
#' Converts a result to a data frame. Rows for vertices or edges follow the order of the network
#' that was measured, so you can pass a column directly to igraph, tidygraph or ggraph. Degrees and
#' counts leave out loops and repeated ties.
#'
#' @param x A result of [bipartivity_b1()] or [bipartivity_b2()] with `details = TRUE`, or of
#'   [bipartivity_test()], [estimate_preference()], [compare_sides()], [infer_types()] or
#'   [best_divisions()].
#' @param row.names,optional,... Not used. You get a warning if you give `row.names` or another
#'   argument.
#' @param by A string: `"vertex"` or `"edge"`.
#' @return A data frame, whose columns depend on the result.
#'   * With `by = "vertex"`, each row has the vertex's `name` (or number) and `degree`. For b1, it
#'     also has its `side`, its number of frustrated ties (`n_frustrated`), its `component`, and
#'     whether it fits `either_side` equally well. Signs add `n_frustrated_positive` and
#'     `n_frustrated_negative`. For b2, it has the number of marked ties (`n_marked`).
#'   * With `by = "edge"`, each row has the names of the two ends, `from` and `to`. For b1, it also
#'     says whether the tie is `frustrated`, and gives any `sign`. For b2, it says whether the tie
#'     is `marked`, and gives the number of `circuits` through it.
#'   * For a test, each row has a `replicate` and its `value`.
#'   * For a list of tests, each row has a `network`, the `start` of a window, the `statistic`, the
#'     `null_mean`, and the central 95% of the random values from `null_low` to `null_high`. It also
#'     has `z`, the `p.value`, the p-value adjusted by Holm's method (`p.adjusted`), and the share
#'     of ties that `moved`.
#'   * For a preference, the row has the `estimate`, the confidence interval from `conf.low` to
#'     `conf.high`, whether any r `fits`, `b1` and `n_edges`. If `conf.low` is 0, report only
#'     `conf.high`. For several networks, each row also has the `network` and the `start` of a
#'     window. Known types add the columns that [tidy()][result_tidiers] lists.
#'   * For [compare_sides()], the rows are those of its b1, with each vertex's `known` and
#'     `inferred` type.
#'   * For [infer_types()], each vertex has its `known` type, its `probability` and its `inferred`
#'     type.
#'   * For [best_divisions()], each vertex has its `side`, `firmness`, `anchor` and
#'     `vertex_frustration`, and each edge has its `share_frustrated`.
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' result <- bipartivity_b1(karate, details = TRUE)
#' head(as.data.frame(result))
#' igraph::E(karate)$frustrated <- as.data.frame(result, by = "edge")$frustrated
#' @name result_tables
NULL

# nolint start: object_name_linter. The generic has an argument called row.names.

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_b1 <- function(x, row.names = NULL, optional = FALSE, ...,
                                         by = c("vertex", "edge")) {
  warn_of_unused(..., row.names = row.names)
  if (match_choice(by) == "edge") {
    return(edge_table(x, sign = x$signs, frustrated = x$frustrated))
  }
  ties <- measured_ties(x)
  frustrated <- x$frustrated[ties$edge]
  strength <- sum_at_ends(x, ties, ties$weight)
  cost_of_moving <- strength - 2 * sum_at_ends(x, ties, ties$weight * frustrated)
  by_sign <- function(kind) if (!is.null(x$signs)) sum_at_ends(x, ties, frustrated & kind)
  linked <- igraph::make_graph(c(rbind(ties$from, ties$to)[, ties$weight > 0]), n = x$n_vertices)
  vertex_table(x, ties,
    side = unname(x$types), n_frustrated = sum_at_ends(x, ties, frustrated),
    n_frustrated_positive = by_sign(ties$positive), n_frustrated_negative = by_sign(!ties$positive),
    component = igraph::components(linked)$membership,
    either_side = cost_of_moving <= 1e-12 * strength
  )
}

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_b2 <- function(x, row.names = NULL, optional = FALSE, ...,
                                         by = c("vertex", "edge")) {
  warn_of_unused(..., row.names = row.names)
  if (match_choice(by) == "edge") {
    return(edge_table(x, marked = x$marked, circuits = x$circuits_per_edge))
  }
  ties <- measured_ties(x)
  vertex_table(x, ties, n_marked = sum_at_ends(x, ties, x$marked[ties$edge]))
}

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_test <- function(x, row.names = NULL, optional = FALSE, ...) {
  warn_of_unused(..., row.names = row.names)
  data.frame(replicate = seq_along(x$null_values), value = x$null_values)
}

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_sides <- function(x, row.names = NULL, optional = FALSE, ...,
                                            by = c("vertex", "edge")) {
  warn_of_unused(..., row.names = row.names)
  if (match_choice(by) == "edge") {
    return(as.data.frame(x$b1, by = "edge"))
  }
  cbind(as.data.frame(x$b1), known = unname(x$known), inferred = unname(x$inferred))
}

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_types <- function(x, row.names = NULL, optional = FALSE, ...,
                                            by = c("vertex", "edge")) {
  warn_of_unused(..., row.names = row.names)
  if (match_choice(by) == "edge") {
    return(edge_table(x))
  }
  vertex_table(x, measured_ties(x),
    known = unname(x$known), probability = unname(x$probability), inferred = unname(x$inferred)
  )
}

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_divisions <- function(x, row.names = NULL, optional = FALSE, ...,
                                                by = c("vertex", "edge")) {
  warn_of_unused(..., row.names = row.names)
  if (match_choice(by) == "edge") {
    return(edge_table(x, sign = x$signs, share_frustrated = x$share_frustrated))
  }
  vertex_table(x, measured_ties(x),
    side = unname(x$side), firmness = unname(x$firmness), anchor = vertex_labels(x)[x$anchor],
    vertex_frustration = unname(x[["vertex_frustration"]])
  )
}

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_tests <- function(x, row.names = NULL, optional = FALSE, ...) {
  warn_of_unused(..., row.names = row.names)
  rows <- do.call(rbind, lapply(unname(x$tests), row_of_test))
  rows$p.adjusted <- stats::p.adjust(rows$p.value, "holm")
  moved <- vapply(unname(x$tests), function(test) test$moved %||% NA_real_, 0)
  cbind(frame_of(network = names(x$tests), start = x$start), rows, moved = moved)
}

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_preference <- function(x, row.names = NULL, optional = FALSE, ...) {
  warn_of_unused(..., row.names = row.names)
  row_of_preference(x, !is.null(x[["known"]]))
}

#' @rdname result_tables
#' @export
as.data.frame.bipartivity_preferences <- function(x, row.names = NULL, optional = FALSE, ...) {
  warn_of_unused(..., row.names = row.names)
  has_known <- !is.null(x[["known"]])
  rows <- do.call(rbind, lapply(unname(x$preferences), row_of_preference, has_known))
  cbind(frame_of(network = names(x$preferences), start = x$start), rows)
}

# nolint end

# `x` is NULL for a network that has no result, and its row is then all NA.
row_of_preference <- function(x, has_known) {
  ends <- x$conf.int %||% c(NA_real_, NA_real_)
  row <- frame_of(
    estimate = x$estimate %||% NA_real_, conf.low = ends[1], conf.high = ends[2],
    fits = x$fits %||% NA, b1 = x$b1 %||% NA_real_, n_edges = x$n_edges %||% NA_real_,
    at_most = x[["at_most"]] %||% NA_real_,
    null = if (is.null(x)) NA_character_ else null_of_preference(x)
  )
  if (has_known) {
    values <- c(x$known$estimate, x$known$conf.int, x$known$n_missing) %||% rep(NA_real_, 4)
    row[c("known_estimate", "known_low", "known_high", "n_missing")] <- as.list(values)
  }
  row
}

# Release 0.3.0 had only one null model, and did not record it.
null_of_preference <- function(x) {
  x[["null"]] %||% "degree"
}

# `test` is NULL for a network that has no test, and its row is then all NA.
row_of_test <- function(test) {
  values <- test$null_values %||% NA_real_
  middle <- stats::quantile(values, c(0.025, 0.975), names = FALSE, na.rm = TRUE)
  frame_of(
    statistic = test$statistic[[1]] %||% NA_real_, null_mean = mean(values), null_low = middle[1],
    null_high = middle[2], z = test$z %||% NA_real_, p.value = test$p.value %||% NA_real_
  )
}

# Release 0.1.0 did not record the name of the null model, so it is inferred from the description.
null_of_test <- function(test) {
  test[["null"]] %||% if (grepl("degrees", test$method)) "degree" else "size"
}

edge_table <- function(x, ...) {
  frame_of(from = vertex_labels(x)[x$ends[, 1]], to = vertex_labels(x)[x$ends[, 2]], ...)
}

vertex_table <- function(x, ties, ...) {
  degree <- sum_at_ends(x, ties, rep(1, length(ties$edge)))
  frame_of(name = vertex_labels(x), degree = degree, ...)
}

# Builds a data frame from the named columns, leaving out any that are NULL.
frame_of <- function(...) {
  list2DF(Filter(Negate(is.null), list(...)))
}
