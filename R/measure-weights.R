# Validates the `weights` and `signs` arguments, and converts each to one number for each edge.

edge_weights <- function(graph, weights, signs = NULL, call = caller_env()) {
  weights <- edge_values(graph, weights, "weights", call)
  # One attribute may supply both weights and signs, so a negative tie's weight may be negative.
  if (!is.null(signs) && !is.null(weights)) weights <- ifelse(signs < 0, abs(weights), weights)
  bad <- match(FALSE, is.finite(weights) & weights >= 0)
  if (!is.na(bad)) {
    abort(c(
      "{.arg weights} must be finite and not negative, but edge {bad} has {weights[[bad]]}.",
      i = "Give such ties a weight of 0 to leave them out, or name dislikes in {.arg signs}."
    ), call = call)
  }
  weights
}

edge_signs <- function(graph, signs, call = caller_env()) {
  signs <- edge_values(graph, signs, "signs", call)
  bad <- match(TRUE, is.na(signs))
  if (!is.na(bad)) {
    ends <- vapply(as_label(igraph::ends(graph, bad)), some_of, "")
    abort(c(
      "The tie from {ends[1]} to {ends[2]} (edge {bad}) has the sign {signs[[bad]]}.",
      i = "Set its sign to 1 or -1, or to 0 to leave the tie out."
    ), call = call)
  }
  warn_of_coded_signs(signs)
  if (any(signs == 0)) inform("Left out {counted(sum(signs == 0), 'tie')} of sign 0.")
  if (!is.null(signs)) sign(signs)
}

edge_values <- function(graph, values, arg, call) {
  if (is.null(values)) {
    return(NULL)
  }
  m <- igraph::ecount(graph)
  rows <- metadata_of(graph)$rows
  if (rlang::is_string(values)) {
    if (m == 0) {
      return(numeric())
    }
    values <- attribute_named(igraph::edge_attr(graph), values, arg, "edge", call)
  } else if (identical(rows$count, length(values))) {
    values <- values[rows$of_edge]
  }
  values <- decoded_values(values)
  if (arg == "signs" && (is.character(values) || is.factor(values))) {
    words <- unique(as_label(values))
    values <- signs_of(as_label(values)) %||% abort(c(
      "{.arg signs} has the words {some_of(words)}, and it is not clear which are negative.",
      i = "Convert them to numbers, as in {.code ifelse(x == {deparse1(words[1])}, -1, 1)}."
    ), call = call)
  }
  if (!is.numeric(values) || length(values) != m) {
    reject(values, paste(counted(m, "number"), "or the name of a numeric attribute"), arg, call)
  }
  as.numeric(values)
}
