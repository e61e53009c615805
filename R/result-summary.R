# The summary() methods of the results. A summary is some lines of text followed by one table.

#' Summaries of results, with a paragraph for your paper
#'
#' For a test or a preference, `summary()` begins with a paragraph that can go into a paper
#' unchanged. It names the measure, the null model, the number of random networks, the result, any
#' limitations that the checks found, and the version of the package. The reference follows it.
#'
#' For other results, `summary()` adds to the printed result a table of the vertices or ties that
#' contribute most to it.
#'
#' @param object A result of [bipartivity_b1()] or [bipartivity_b2()] with `details = TRUE`, or of
#'   [bipartivity_test()], [estimate_preference()], [compare_sides()], [infer_types()] or
#'   [best_divisions()].
#' @param ... Not used. Any argument given here causes a warning.
#' @return A list of class `bipartivity_summary`, with these fields:
#'   * `paragraph`: for a test or a preference, the paragraph as one string.
#'   * `text`: all the lines that are printed above the table.
#'   * `table`: a data frame. For b1 it has the five vertices with the most frustrated ties, and for
#'     b2 the five marked ties on the most circuits. For a test it has the quantiles of the random
#'     networks, and for a preference the curve of b1 against r. For a list of networks it has the
#'     five most extreme ones. For types it counts the vertices, and for divisions it has the ties
#'     that are most often frustrated.
#' @examples
#' set.seed(1)
#' karate <- igraph::make_graph("Zachary")
#' summary(bipartivity_test(karate, null = "clustering", reps = 199))$paragraph
#' summary(bipartivity_b1(karate, details = TRUE))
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
      count_line("Components, whose sides can be swapped independently", components),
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
  new_summary(
    c(advice_on_test(object, object$parameter[["reps"]]), list_checks(object$checks)),
    "Quantiles of the random networks:", list2DF(as.list(quantiles)), paragraph_of_test(object)
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_sides <- function(object, ...) {
  warn_of_unused(...)
  counts <- table(known = object$known, inferred = object$inferred, useNA = "ifany")
  further <- "For an individual's type, use infer_types(), and for their side best_divisions()."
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
  paragraph <- paragraph_of_tests(object)
  new_summary(
    if (is.null(paragraph)) format(object) else advice_on_test(object, object$reps),
    "The networks that differ most from chance:", top_rows(rows, abs(rows$z)), paragraph
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_preference <- function(object, ...) {
  warn_of_unused(...)
  is_shown <- round(object$curve$r, 9) %in% (0:5 / 5)
  new_summary(
    c(compare_known_with_hidden(object), advice_on_preference(object), list_checks(object$checks)),
    "b1 of the random networks:", object$curve[is_shown, c("r", "low", "median", "high")],
    paragraph_of_preference(object)
  )
}

#' @rdname result_summaries
#' @export
summary.bipartivity_preferences <- function(object, ...) {
  warn_of_unused(...)
  rows <- as.data.frame(object)
  paragraph <- paragraph_of_preferences(object)
  new_summary(
    if (is.null(paragraph)) format(object), "The networks with the highest lower limits:",
    top_rows(rows, rows$conf.low), paragraph
  )
}

count_line <- function(what, count) {
  paste0(what, ": ", with_commas(count), ".")
}

list_checks <- function(checks) {
  if (length(checks$feature) > 0) paste0(describe_checks(checks), ".")
}

new_summary <- function(text, caption, table, paragraph = NULL) {
  for_paper <- if (!is.null(paragraph)) c(paragraph, "", paper_reference, if (length(text) > 0) "")
  text <- c(for_paper, text, if (nrow(table) > 0) c("", caption))
  structure(list(text = text, table = table, paragraph = paragraph), class = "bipartivity_summary")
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
