# This file reads node-link JSON in the layouts of NetworkX, d3, Cytoscape, graphology and JSON
# Graph Format.

read_json <- function(text, spec) {
  graph <- json_graph(parse_json(text), spec$which)
  nodes <- json_nodes(graph[["nodes"]])
  links <- json_links(graph[["links"]])
  keys <- json_keys(nodes, links$ends, graph$has_positions)
  ties <- ties_between_nodes("node-link JSON", keys$ids,
    vertex = as.list(keys$attributes), from = keys$ends[[1]], to = keys$ends[[2]],
    edge = links$columns[!names(links$columns) %in% c("directed", "undirected")]
  )
  ties$how <- keys$how
  flags <- function(values) rep_len(entry_values(values %||% NA) == 1, length(ties$from))
  declared <- list(
    flags(links$columns[["directed"]]), !flags(links$columns[["undirected"]]), flags(graph$directed)
  )
  direct_if_declared(ties, Reduce(function(own, other) ifelse(is.na(own), other, own), declared))
}

# Returns the `nodes` and `links` from any of the layouts, and `directed` if the file declares it.
json_graph <- function(top, which) {
  lists_in <- function(value) Filter(is.list, value[intersect(c("links", "edges"), names(value))])
  holder <- if (length(lists_in(top)) > 0) top else json_holder(top, which)
  if (length(json_member(holder, "hyperedges")) > 0) {
    malformed("This is a hypergraph. Make it a two-mode network of members and groups.")
  }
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
  list(count = length(nodes), columns = columns)
}

# Each link is an object, or an array of its two endpoints.
json_links <- function(links) {
  if (length(links) == 0) {
    return(list(ends = list(character(), character()), columns = list()))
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
  list(ends = columns[ends], columns = columns[!names(columns) %in% ends])
}

# Works out how links refer to nodes. Returns the `ids` of the nodes, their other `attributes`, and
# the `ends` of the links as ids. An endpoint is a node's id or name, or in d3 its zero-based
# position. Cytoscape never uses positions.
json_keys <- function(nodes, ends, has_positions) {
  positions <- seq_len(nodes$count) - 1
  are_numbers <- has_positions && all(vapply(ends, is.numeric, NA))
  ends <- lapply(ends, as_label)
  may_be_index <- all(unlist(ends) %in% as_label(positions))
  if (nodes$count == 0) {
    return(list(ids = with_undeclared(character(), ends[[1]], ends[[2]]), ends = ends))
  }
  keys <- nodes$columns[intersect(c("id", "key", "name", "label"), names(nodes$columns))]
  # If numeric endpoints could be positions, that reading is preferred to ids that the file stores
  # as strings.
  fitting <- Filter(function(ids) all(unlist(ends) %in% as_label(ids)), keys)
  fitting <- names(Filter(function(ids) is.numeric(ids) || !may_be_index || !are_numbers, fitting))
  if (length(keys) == 0 || (may_be_index && length(fitting) == 0)) {
    return(json_positions(nodes, keys, ends))
  }
  key <- c(fitting, names(keys))[1]
  list(
    ids = as_label(keys[[key]]), attributes = nodes$columns[names(nodes$columns) != key],
    ends = ends, how = paste("links by", some_of(key))
  )
}

json_positions <- function(nodes, keys, ends) {
  ids <- as_label(seq_len(nodes$count) - 1)
  own <- as_label(keys[["id"]] %||% ids)
  if (!anyNA(as_number(own)) && !identical(own, ids)) {
    warn("The nodes have numbers as ids, but the links were read as positions from 0.")
  }
  key <- utils::head(names(Filter(function(key) !anyNA(key) && !anyDuplicated(key), keys)), 1)
  if (length(key) > 0) {
    ids <- as_label(keys[[key]])
    ends <- lapply(ends, function(end) ids[as.numeric(end) + 1])
  }
  attributes <- nodes$columns[!names(nodes$columns) %in% key]
  list(ids = ids, attributes = attributes, ends = ends, how = "links by position from 0")
}
