# This file reads node-link JSON in the layouts of NetworkX, d3, Cytoscape, graphology and JSON
# Graph Format.

read_json <- function(text, spec) {
  graph <- json_graph(parse_json(text), spec$which)
  nodes <- json_nodes(graph[["nodes"]])
  links <- json_links(graph[["links"]])
  edges <- links[!names(links) %in% c("directed", "undirected")]
  ties <- json_ties(nodes, length(graph[["nodes"]]), edges, graph$has_positions)
  flags <- function(values) rep_len(entry_values(values %||% NA) == 1, length(ties$from))
  own <- coalesce(flags(links[["directed"]]), !flags(links[["undirected"]]))
  direct_if_declared(ties, coalesce(own, flags(graph$directed)))
}

# Returns the `nodes` and `links` from any of the layouts, and `directed` if the file declares it.
json_graph <- function(top, which) {
  lists_in <- function(value) Filter(is.list, value[intersect(c("links", "edges"), names(value))])
  holder <- if (length(lists_in(top)) > 0) top else json_holder(top, which)
  if (length(json_member(holder, "hyperedges")) > 0) refuse_hypergraph()
  lists <- lists_in(holder)
  if (length(lists) == 0) {
    malformed("This JSON has no 'links' or 'edges'. Export it as node-link data, or as GraphML.")
  }
  if (any(lengths(lists) > 0)) lists <- lists[lengths(lists) > 0]
  if (is.list(json_member(top, "graphs"))) which <- NULL
  list(
    nodes = holder[["nodes"]] %||% holder[["vertices"]],
    links = lists[[choose_part(length(lists), which, "list of ties", names(lists))]],
    directed = json_direction(holder) %||% json_direction(top),
    has_positions = is.null(json_member(top, "elements"))
  )
}

# Returns the object that holds the nodes and links, for layouts in which the top level does not.
json_holder <- function(top, which) {
  graphs <- json_member(top, "graphs") %||% list(json_member(top, "graph"))
  elements <- if (is_json_object(top)) top[["elements"]] else top
  if (is_json_object(elements)) {
    return(elements)
  }
  if (is.list(elements)) {
    # Cytoscape may mix nodes and edges in one array. This branch also handles a bare array of
    # links.
    keys <- lapply(elements, function(element) names(json_member(element, "data") %||% element))
    is_link <- vapply(keys, function(own) any(c("source", "from") %in% own), NA)
    return(if (any(is_link)) list(nodes = elements[!is_link], edges = elements[is_link]))
  }
  if (length(graphs) == 0) {
    return(NULL)
  }
  ids <- json_vector(lapply(graphs, json_member, "id"))
  graph <- graphs[[choose_part(length(graphs), which, "graph", if (!anyNA(ids)) as_label(ids))]]
  # JSON Graph Format is directed unless it says otherwise.
  if (is_json_object(graph)) c(graph, list(directed = TRUE))
}

json_direction <- function(graph) {
  flag <- json_member(graph, "directed")
  type <- json_member(json_member(graph, "options"), "type")
  if (rlang::is_scalar_atomic(flag)) flag else if (rlang::is_string(type)) type != "undirected"
}

# The nodes may be an array of objects, an array of ids, or an object whose keys are the ids.
json_nodes <- function(nodes) {
  nodes <- as.list(nodes)
  bare <- !vapply(nodes, is_json_object, NA)
  nodes[bare] <- lapply(nodes[bare], function(id) list(id = id))
  columns <- json_columns(nodes)
  if (length(names(nodes)) > 0) columns[["id"]] <- as_valid_text(names(nodes))
  columns
}

# Returns the columns of the links, with the endpoints first. Each link is an object, or an array of
# its two endpoints.
json_links <- function(links) {
  if (length(links) == 0) {
    return(list(source = character(), target = character()))
  }
  pairs <- lengths(links) == 2 & !vapply(links, is_json_object, NA)
  links[pairs] <- lapply(links[pairs], rlang::set_names, c("source", "target"))
  columns <- json_columns(links)
  usual <- list(c("source", "target"), c("from", "to"))
  ends <- Find(function(keys) all(keys %in% names(columns)), usual)
  ends <- ends %||% names(columns)[find_ends(as.character(names(columns)))]
  if (length(ends) == 0) {
    malformed("The links in this JSON have no 'source' and 'target'. Give each of them both.")
  }
  columns[union(ends, names(columns))]
}

# Works out how the `edges` refer to the `count` nodes. An endpoint is a node's id or name, or in d3
# its zero-based position. Cytoscape never uses positions.
json_ties <- function(nodes, count, edges, has_positions) {
  are_numbers <- has_positions && all(vapply(edges[1:2], is.numeric, NA))
  edges[1:2] <- lapply(edges[1:2], as_label)
  if (count == 0) {
    return(ties_between_nodes("node-link JSON", with_undeclared(list(), edges), edges))
  }
  fits <- function(ids) all(c(edges[[1]], edges[[2]]) %in% as_label(ids))
  positions <- as_label(seq_len(count) - 1)
  keys <- nodes[intersect(c("id", "key", "name", "label"), names(nodes))]
  # If numeric endpoints could be positions, that reading is preferred to ids that the file stores
  # as strings.
  fitting <- Filter(fits, if (are_numbers && fits(positions)) Filter(is.numeric, keys) else keys)
  by_position <- length(keys) == 0 || length(fitting) == 0 && fits(positions)
  # If no key fits, the first one is used, so that the error names an endpoint that it lacks.
  key <- utils::head(names(if (by_position) Filter(can_be_ids, keys) else c(fitting, keys)), 1)
  ids <- if (length(key) > 0) as_label(keys[[key]]) else positions
  if (by_position) {
    warn_of_numeric_ids(as_label(keys[["id"]] %||% positions), positions)
    if (length(key) > 0) edges[1:2] <- lapply(edges[1:2], function(end) ids[match(end, positions)])
  }
  ties <- ties_between_nodes("node-link JSON", c(list(ids), nodes[!names(nodes) %in% key]), edges)
  c(ties, how = paste("links by", if (by_position) "position from 0" else some_of(key)))
}

warn_of_numeric_ids <- function(ids, positions) {
  if (!anyNA(as_number(ids)) && !identical(ids, positions)) {
    warn(c(
      "The nodes have numbers as ids, but the links were read as positions in the list of nodes.",
      i = "Position 0 is the first node.",
      i = "If the links refer to ids, check that each id has a node and is not in quotes."
    ))
  }
}
