# This file holds the code shared by formats that declare their nodes first, and then the edges
# between them: GraphML, GEXF, GML, GDF, VNA and JSON.
#
# `nodes` and `edges` are lists of columns, laid out as for igraph::graph_from_data_frame(). The
# first column of `nodes` holds the ids, the first two of `edges` hold the endpoints, and all other
# columns are attributes.

ties_between_nodes <- function(kind, nodes, edges, node_line = NULL, line = NULL) {
  ids <- check_node_ids(nodes[[1]], node_line)
  ends <- lapply(edges[1:2], match, ids)
  bad <- match(TRUE, is.na(ends[[1]]) | is.na(ends[[2]]))
  if (!is.na(bad)) {
    joined <- some_of(paste(pick(edges[1:2], bad)))
    malformed("Edge {bad} joins {joined}, which are not both nodes.", line[bad])
  }
  vertex <- nodes[-1]
  labels <- lapply(vertex[intersect(c("name", "label"), names(vertex))], as_label)
  usable <- Find(can_be_ids, labels)
  own <- if (is.null(usable)) list(name = ids) else list(name = usable, id = ids)
  if (identical(usable, labels[["name"]])) vertex[["name"]] <- NULL
  ties <- new_ties(kind, ends[[1]], ends[[2]], length(ids),
    vertex = join_attributes(own, vertex), edge = edges[-(1:2)], line = line
  )
  ties$weight_name <- names(ties$edge)[find_weight(names(ties$edge))]
  ties
}

can_be_ids <- function(values) {
  !anyNA(values) && !anyDuplicated(values)
}

check_node_ids <- function(ids, line) {
  bad <- match(TRUE, is.na(ids) | ids == "" | duplicated(ids))
  if (!is.na(bad)) {
    malformed("Node {bad} has a missing or repeated id. Give it a unique one.", line[bad])
  }
  ids
}

# Adds a node for each endpoint that is not among the `nodes`, which may be an empty list. It serves
# formats that allow an edge to name an undeclared node.
with_undeclared <- function(nodes, edges) {
  ids <- if (length(nodes) > 0) nodes[[1]]
  undeclared <- setdiff(c(rbind(edges[[1]], edges[[2]])), c(ids, NA, ""))
  if (length(ids) > 0 && length(undeclared) > 0) {
    warn(paste(
      "Some ties refer to {some_of(undeclared)}, which the list of nodes lacks.",
      "Each became a vertex. Is one misspelt?"
    ))
  }
  ids <- c(ids, undeclared)
  c(list(ids), pick(nodes[-1], seq_along(ids)))
}

refuse_hypergraph <- function() {
  malformed("This is a hypergraph. Make it a two-mode network of members and groups.")
}
