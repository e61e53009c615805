# This file sets the direction of a network from what its source declares about each tie.

# Sets the network's direction from a flag for each tie. If there are any arcs, each undirected edge
# becomes two opposite arcs.
direct_ties <- function(ties, is_arc) {
  ties$directed <- any(is_arc)
  edges <- if (ties$directed) which(!is_arc & ties$from != ties$to)
  if (length(edges) == 0) {
    return(ties)
  }
  inform("The network mixes arcs with {counted(length(edges), 'edge')}. Each edge became two arcs.")
  ends <- list(from = c(ties$from, ties$to[edges]), to = c(ties$to, ties$from[edges]))
  replace(pick_ties(ties, c(seq_along(is_arc), edges)), names(ends), ends)
}

# `is_arc` is NA for a tie whose direction the file does not declare. If it declares none at all,
# the direction is left to the user's `directed` argument.
direct_if_declared <- function(ties, is_arc) {
  if (all(is.na(is_arc))) ties else direct_ties(ties, is_arc %in% TRUE)
}

is_symmetric <- function(from, to, value) {
  forward <- order(from, to, value)
  backward <- order(to, from, value)
  same_ends <- from[forward] == to[backward] & to[forward] == from[backward]
  all(same_ends, value[forward] == value[backward])
}

# Settles the direction. `asked` is the user's `directed` argument, which can make arcs undirected,
# but gives a direction only to ties that declare none.
with_direction <- function(ties, asked) {
  ties$directed <- if (is.na(ties$directed)) isTRUE(asked) else ties$directed && !isFALSE(asked)
  ties
}

# For formats that list an undirected edge as two opposite arcs. If every arc is returned with the
# same weight, one of each pair is kept as an edge.
fold_mutual_arcs <- function(ties, keep_arcs = FALSE) {
  weight <- ties$edge[["weight"]] %||% numeric(length(ties$from))
  ties$directed <- keep_arcs || !is_symmetric(ties$from, ties$to, weight)
  pick_ties(ties, ties$directed | ties$from <= ties$to)
}

# Tells the user if the ties look directed. An undirected edge list gives either every pair once or
# every pair in both directions, so a mixture suggests arcs. A large list is sampled by the sum of
# the endpoints, which keeps both directions of a pair together.
mention_direction <- function(ties) {
  stride <- 1L + length(ties$from) %/% 50000L
  kept <- which((ties$from + ties$to) %% stride == 0L)
  from <- ties$from[kept]
  to <- ties$to[kept]
  returned <- (pair_key(to, from, ties$n) %in% pair_key(from, to, ties$n))[from != to]
  if (any(returned) && !all(returned)) {
    inform(paste(
      "Some pairs are listed both ways and some are not, but the ties were read as undirected.",
      "If they have a direction, set {.code directed = TRUE}."
    ))
  }
}
