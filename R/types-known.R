# Converts the `known` argument of compare_sides() and infer_types() to a factor with two levels and
# one value for each vertex.

known_types <- function(known, graph, needs_both = TRUE, call = caller_env()) {
  known <- if (is.null(known) && !needs_both) {
    rep(NA_character_, igraph::vcount(graph))
  } else {
    vertex_values(known, graph, "known", "type", call)
  }
  labels <- labels_of_values(known)
  values <- setdiff(labels[order_of(known)], NA)
  if (length(values) < 2 && !needs_both) values <- completed_levels(known, values)
  if (length(values) != 2) {
    found <- if (length(values) > 0) some_of(values) else "none"
    abort(c(
      "{.arg known} must have two values, but has: {found}.",
      i = "Correct any that are misspelt, and set any others to NA."
    ), call = call)
  }
  factor(labels, values)
}

# Returns labels for both types when `known` contains fewer than two distinct values.
completed_levels <- function(known, values) {
  named <- setdiff(trim(as.character(levels(known))), c("", NA))
  if (length(named) == 2) {
    return(named)
  }
  if (length(values) == 0) {
    return(c("A", "B"))
  }
  pairs <- list(c("FALSE", "TRUE"), c("0", "1"), c("other", "another"))
  Find(function(pair) values %in% pair, pairs) %||% c(values, "other")
}
