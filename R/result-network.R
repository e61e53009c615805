# What a result keeps of its network, as plain data, for its tables and plots.

with_network <- function(result, graph, core) {
  names <- igraph::vertex_attr(graph)[["name"]]
  c(result, list(n_vertices = core$vertex_count, ends = core$ends, vertex_names = names))
}

vertex_labels <- function(x) {
  x$vertex_names %||% seq_len(x$n_vertices)
}

# The ties of the simple graph: their ends and `weight`, whether each is `positive`, and the first
# `edge` that each stands for.
measured_ties <- function(x) {
  positive <- if (is.null(x$signs)) logical(nrow(x$ends)) else x$signs > 0
  # An edge of weight or sign 0 is no tie, and goes as a loop does.
  x$ends[c(which(x$weights == 0), which(x$signs == 0)), ] <- 1L
  tie <- first_copies(x$ends, x$directed, positive)
  edge <- which(tie == seq_along(tie) & x$ends[, 1] != x$ends[, 2])
  weight <- if (is.null(x$weights)) {
    rep(1, length(edge))
  } else {
    sum_by(x$weights, tie, length(tie))[edge]
  }
  list(
    from = x$ends[edge, 1], to = x$ends[edge, 2], weight = weight, positive = positive[edge],
    edge = edge
  )
}

sum_at_ends <- function(x, ties, values) {
  sum_by(c(values, values), c(ties$from, ties$to), x$n_vertices)
}

sum_by <- function(values, group, count) {
  replace(numeric(count), unique(group), rowsum(as.numeric(values), group, reorder = FALSE))
}
