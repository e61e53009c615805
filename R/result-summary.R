# The summary() methods of the results. A summary is some lines of text followed by one table.

#' Summaries of results
#'
#' Adds to the printed result where in the network it comes from, or for a test, how the random
#' networks are spread.
#'
#' @param object A result of [bipartivity_b1()] or [bipartivity_b2()] with `details = TRUE`, or of
#'   [bipartivity_test()], [estimate_preference()], [compare_sides()], [infer_types()] or
#'   [best_divisions()].
#' @param ... Not used. You get a warning if you give any.
#' @return A list of class `bipartivity_summary`, with its `text` and a data frame `table`: the five
#'   vertices with the most frustrated ties, the five marked ties on the most circuits, quantiles,
#'   the curve of b1 against r, the networks with the highest r, the number of vertices by type or
#'   by how sure that is, or the ties most often frustrated.
#' @examples
#' summary(bipartivity_b1(igraph::make_graph("Zachary"), details = TRUE))
#' @name result_summaries
NULL

#' @rdname result_summaries
#' @export
summary.bipartivity_b1 <- function(object, ...) {
  warn_of_unused(...)
  vertices <- as.data.frame(object)
  tied <- vertices[vertices$degree > 0, ]
  components <- length(unique(tied$component))
  new_summary(
    c(
      format(object),
      count_line("Isolates", nrow(vertices) - nrow(tied)),
      count_line("Other vertices that fit either side equally well", sum(tied$either_side)),
      count_line("Components, in each of which sides can be swapped", components),
      "This is one best division. best_divisions() shows what holds in all of them."
    ),
    "The vertices with the most frustrated ties:",
    top_rows(vertices[!names(vertices) %in% c("component", "either_side")], vertices$n_frustrated)
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_b2 <- function(object, ...) {
  warn_of_unused(...)
  edges <- as.data.frame(object, by = "edge")[measured_ties(object)$edge, ]
  new_summary(
    c(format(object), count_line("Ties on none of these circuits", sum(edges$circuits == 0))),
    "The marked ties on the most circuits:",
    top_rows(edges[c("from", "to", "circuits")], edges$circuits * edges$marked)
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_test <- function(object, ...) {
  warn_of_unused(...)
  quantiles <- stats::quantile(object$null_values, c(0.025, 0.25, 0.5, 0.75, 0.975))
  compared <- if (!is.null(object$checks)) c("", paste0(describe_checks(object$checks), "."))
  new_summary(
    c(object$method, describe_test(object), compared),
    "Quantiles of the random networks:", list2DF(as.list(quantiles))
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_sides <- function(object, ...) {
  warn_of_unused(...)
  counts <- table(known = object$known, inferred = object$inferred, useNA = "ifany")
  further <- "For anybody's type, use infer_types(), and for their side best_divisions()."
  new_summary(
    c(format(object), further), "The vertices by type:", as.data.frame(counts, responseName = "n")
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_types <- function(object, ...) {
  warn_of_unused(...)
  hidden <- as.data.frame(object)[is.na(object$known) & !object$is_anchor, ]
  sureness <- cut(
    pmax(hidden$probability, 1 - hidden$probability), c(0, 0.6, 0.8, 0.95, 1),
    c("50% to 60%", "60% to 80%", "80% to 95%", "over 95%")
  )
  counts <- as.data.frame(table(sureness, inferred = addNA(hidden$inferred)), responseName = "n")
  new_summary(format(object), "The vertices of unknown type:", counts[counts$n > 0, ])
}

#' @rdname result_summaries
#' @export
summary.bipartivity_divisions <- function(object, ...) {
  warn_of_unused(...)
  edges <- as.data.frame(object, by = "edge")[measured_ties(object)$edge, ]
  new_summary(
    format(object), "The ties that are frustrated most often:",
    top_rows(edges, edges$share_frustrated)
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_tests <- function(object, ...) {
  warn_of_unused(...)
  rows <- as.data.frame(object)
  new_summary(format(object), "The networks furthest from chance:", top_rows(rows, abs(rows$z)))
}

#' @rdname result_summaries
#' @export
summary.bipartivity_preference <- function(object, ...) {
  warn_of_unused(...)
  is_shown <- round(object$curve$r, 9) %in% (0:5 / 5)
  new_summary(
    c(format(object), "", paste0(describe_checks(object$checks), ".")),
    "b1 of the random networks:", object$curve[is_shown, c("r", "low", "median", "high")]
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_preferences <- function(object, ...) {
  warn_of_unused(...)
  rows <- as.data.frame(object)
  new_summary(
    format(object), "The networks whose interval starts highest:", top_rows(rows, rows$conf.low)
  )
}

count_line <- function(what, count) {
  paste0(what, ": ", with_commas(count), ".")
}

new_summary <- function(text, caption, table) {
  text <- c(text, if (nrow(table) > 0) c("", caption))
  structure(list(text = text, table = table), class = "bipartivity_summary")
}

top_rows <- function(table, score) {
  table[utils::head(order(-score), min(5, sum(score > 0, na.rm = TRUE))), ]
}

#' @export
print.bipartivity_summary <- function(x, ...) {
  warn_of_unused(...)
  writeLines(x$text)
  if (nrow(x$table) > 0) print(x$table, row.names = FALSE, digits = 3)
  invisible(x)
}
