# This file reads the edge lists of statnet and sna. Such a list is a matrix of vertex numbers,
# whose attributes give the number of vertices ("n") and optionally their names ("vnames").

# attributes() is used because attr() matches partially: asked for "n", it would return the
# "na.action" attribute that na.omit() leaves.
is_numbered_edge_list <- function(values) {
  is.matrix(values) && is_number(attributes(values)[["n"]]) && ncol(values) %in% 2:3 &&
    (is.numeric(values) || nrow(values) == 0)
}

numbered_edge_list <- function(values, spec) {
  carried <- attributes(values)
  n <- check_limit(whole_numbers(carried[["n"]], NULL, "the number of vertices"), "vertices")
  rows <- seq_len(nrow(values))
  end <- function(column) whole_numbers(values[, column], rows, "a vertex", 1, n)
  names <- carried[["vnames"]]
  ties <- new_ties("an edge list", end(1), end(2), n,
    directed = carried[["directed"]] %||% NA, line = rows,
    vertex = list(name = if (length(names) == n) as_label(names)),
    edge = list(weight = if (ncol(values) == 3) as.numeric(values[, 3]))
  )
  ties$rows <- rows
  # sna lists the cells of an adjacency matrix, so an undirected edge appears in both directions,
  # and NA marks a missing tie.
  if (is_from_sna(values)) ties <- without_missing_ties(ties, is.na(ties$edge$weight))
  if (is_from_sna(values)) fold_mutual_arcs(ties, isTRUE(spec$directed)) else ties
}

# Distinguishes sna's edge lists from the result of as.matrix() on a `network`. That result can also
# have three columns, but lists an undirected edge only once. It always has vertex names, and has
# values only if the user asked for an attribute.
is_from_sna <- function(values) {
  carried <- names(attributes(values))
  ncol(values) == 3 && !"directed" %in% carried &&
    (!"vnames" %in% carried || "snd" %in% colnames(values) || all(values[, 3] %in% c(1, NA)))
}
