# This file reads GraphML. igraph's reader is not used because it rejects attribute types that other
# programs write.

read_graphml <- function(text, spec) {
  graph <- xml_graph(text, "graphml", "GraphML", spec)
  if (length(xml2::xml_find_all(graph, ".//hyperedge")) > 0) refuse_hypergraph()
  nodes <- xml2::xml_find_all(graph, ".//node")
  edges <- xml2::xml_find_all(graph, ".//edge")
  ties <- ties_between_nodes("GraphML",
    nodes = c(xml_columns(nodes, "id"), graphml_attributes(graph, nodes, "node")),
    edges = c(xml_columns(edges, c("source", "target")), graphml_attributes(graph, edges, "edge"))
  )
  # An edge without a direction of its own follows the innermost enclosing graph that has a default.
  innermost <- "string(ancestor::graph[@edgedefault][1]/@edgedefault)"
  by_default <- xml2::xml_find_chr(edges, innermost, ns = character()) != "undirected"
  own <- xml2::xml_attr(edges, "directed")
  direct_ties(ties, ifelse(is.na(own), by_default, own %in% c("true", "1")))
}

graphml_attributes <- function(graph, elements, domain) {
  data <- xml_below(elements, "data")
  used <- xml2::xml_attr(data$found, "key")
  keys <- graphml_keys(graph, domain, used)
  key <- match(used, keys$id, incomparables = NA)
  # NetworkX declares a separate key for each type that an attribute takes, such as for the weights
  # 1 and 2.5. Keys with the same name therefore share a column, unless some element has values for
  # two of them.
  first <- match(keys$name, keys$name)
  clashing <- first[key[duplicated(pair_key(data$owner, first[key], length(first)))]]
  column <- ifelse(first %in% clashing, seq_along(first), first)
  data[c("key", "value")] <- list(column[key], xml2::xml_text(data$found, trim = TRUE))
  defaults <- vapply(split(keys$default, column), function(own) own[!is.na(own)][1], "")
  columns <- spread_entries(data, unique(column), length(elements), defaults)
  columns <- Map(as_declared, columns, split(keys$type, column))
  rlang::set_names(columns, make.unique(keys$name[unique(column)]))
}

# Returns the `id`, `name`, `type` and `default` of the keys for the `domain`, which is "node" or
# "edge". They include any other key that is `used`, because some programs declare a key for nodes
# and then use it on edges.
graphml_keys <- function(graph, domain, used) {
  found <- xml2::xml_find_all(graph, "/graphml/key")
  keys <- xml_declarations(found, "attr.name", "attr.type")
  # yEd stores node labels in its "nodegraphics" attribute, which has no name.
  is_drawn <- xml2::xml_attr(found, "yfiles.type") %in% "nodegraphics"
  keys$name <- coalesce(keys$name, replace(paste(keys$id), is_drawn, "label"))
  is_declared <- xml2::xml_attr(found, "for", default = "all") %in% c(domain, "all")
  pick(keys, is_declared | keys$id %in% setdiff(used, keys$id[is_declared]))
}
