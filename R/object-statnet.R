# This file converts objects of statnet's classes `network` and `networkLite` to ties.

statnet_ties <- function(net) {
  # check_installed() also loads the packages, and so registers the S3 methods that an object
  # restored by readRDS() needs.
  packages <- intersect(c("network", "networkLite"), class(net))
  rlang::check_installed(packages, "to read a statnet object.")
  if (network::is.hyper(net)) {
    malformed(c(
      "This is a hypergraph, whose ties may join more than two vertices. Make it a two-mode",
      "network of members and groups, or tie the members of each group to one another."
    ))
  }
  # A networkLite stores its edges in a sorted table, and its methods return both the endpoints and
  # the attributes in that order.
  is_lite <- inherits(net, "networkLite")
  edges <- if (is_lite) net else net$mel[network::valid.eids(net)]
  end <- function(side) vapply(edges, `[[`, 0, side)
  ends <- if (is_lite) network::as.edgelist(net, na.rm = FALSE) else cbind(end("outl"), end("inl"))
  values_of <- function(name) {
    network::get.edge.attribute(edges, name, unlist = FALSE, null.na = TRUE)
  }
  ties <- new_ties("a statnet network", ends[, 1], ends[, 2], network::network.size(net),
    directed = network::is.directed(net), vertex = statnet_vertices(net),
    edge = statnet_attributes(network::list.edge.attributes(net), values_of)
  )
  ties$weight_name <- NULL
  ties$is_object <- TRUE
  ties$two_mode <- network::is.bipartite(net)
  without_missing_ties(ties, vapply(values_of("na"), isTRUE, NA))
}

statnet_vertices <- function(net) {
  names <- setdiff(network::list.vertex.attributes(net), "vertex.names")
  attributes <- statnet_attributes(names, function(name) {
    network::get.vertex.attribute(net, name, unlist = FALSE)
  })
  own <- list(name = as_label(network::network.vertex.names(net)))
  first_mode <- network::get.network.attribute(net, "bipartite")
  if (network::is.bipartite(net)) own$type <- seq_len(network::network.size(net)) > first_mode
  join_attributes(own, attributes)
}

# statnet stores attribute values in lists, which are simplified to vectors where possible. The
# attribute "na" only flags missing vertices and edges, so it is skipped.
statnet_attributes <- function(names, values_of) {
  lapply(rlang::set_names(setdiff(as.character(names), "na")), function(name) {
    values <- values_of(name)
    if (all(lengths(values) == 1) && all(vapply(values, is.atomic, NA))) unlist(values) else values
  })
}
