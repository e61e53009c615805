# This file reads GraphML. igraph's reader is not used because it rejects attribute types that other
# programs write.

read_graphml <- function(text, spec) {
  graph <- xml_graph(text, "graphml", "GraphML", spec)
  if (length(xml2::xml_find_all(graph, ".//hyperedge")) > 0) {
    malformed("This is a hypergraph. Make it a two-mode network of members and groups.")
  }
  keys <- xml2::xml_find_all(graph, "/graphml/key")
  nodes <- xml2::xml_find_all(graph, ".//node")
  edges <- xml2::xml_find_all(graph, ".//edge")
  ties <- ties_between_nodes("GraphML",
    ids = xml2::xml_attr(nodes, "id"), vertex = graphml_attributes(nodes, keys, "node"),
    from = xml2::xml_attr(edges, "source"), to = xml2::xml_attr(edges, "target"),
    edge = graphml_attributes(edges, keys, "edge")
  )
  own <- xml2::xml_attr(edges, "directed")
  by_default <- graphml_defaults(graph, edges) != "undirected"
  direct_ties(ties, ifelse(is.na(own), by_default, own %in% c("true", "1")))
}

# Returns the default direction of the edges. For each edge, that is the `edgedefault` of the
# innermost enclosing graph that has one.
graphml_defaults <- function(graph, edges) {
  if (length(edges) == 0 || length(xml2::xml_find_all(graph, ".//graph[@edgedefault]")) == 0) {
    return(xml2::xml_attr(graph, "edgedefault", default = "directed"))
  }
  innermost <- "string(ancestor::graph[@edgedefault][1]/@edgedefault)"
  xml2::xml_find_chr(edges, innermost, ns = character())
}

graphml_attributes <- function(elements, keys, domain) {
  data <- xml_below(elements, "data")
  # Some programs declare a key for nodes and then use it on edges.
  is_declared <- xml2::xml_attr(keys, "for", default = "all") %in% c(domain, "all")
  ids <- xml2::xml_attr(keys, "id")
  keys <- keys[is_declared | ids %in% setdiff(xml2::xml_attr(data$found, "key"), ids[is_declared])]
  if (length(keys) == 0 || length(elements) == 0) {
    return(list())
  }
  check_limit(as.numeric(length(keys)) * length(elements), "cells")
  text <- xml2::xml_text(data$found, trim = TRUE)
  ids <- xml2::xml_attr(keys, "id")
  key <- match(xml2::xml_attr(data$found, "key"), ids, incomparables = NA)
  # yEd stores node labels in its "nodegraphics" attribute, which has no name.
  names <- xml2::xml_attr(keys, "attr.name")
  drawn <- xml2::xml_attr(keys, "yfiles.type") %in% "nodegraphics"
  names <- ifelse(is.na(names), ifelse(drawn, "label", paste(ids)), names)
  types <- xml2::xml_attr(keys, "attr.type", default = "string")
  defaults <- xml_defaults(keys)
  column <- graphml_columns(names, key, data$owner)
  attributes <- lapply(split(seq_along(keys), column), function(same) {
    own <- which(key %in% same)
    default <- c(stats::na.omit(defaults[same]), NA)[1]
    values <- replace(rep(default, length(elements)), data$owner[own], text[own])
    readings <- lapply(unique(types[same]), as_declared, text = values)
    Find(is.character, readings) %||% Find(is.numeric, readings) %||% readings[[1]]
  })
  rlang::set_names(attributes, make.unique(names[!duplicated(column)]))
}

# Returns the column that each key belongs to. NetworkX declares a separate key for each type that
# an attribute takes, such as for the weights 1 and 2.5. Keys with the same name therefore share a
# column, unless some element has values for two of them.
graphml_columns <- function(names, key, owner) {
  first <- match(names, names)
  clashing <- first[key[duplicated(first[key] + as.numeric(length(names)) * owner)]]
  ifelse(first %in% clashing, seq_along(names), first)
}
