# This file reads GEXF, Gephi's XML format, in versions 1.1 to 1.3.

read_gexf <- function(text, spec) {
  graph <- xml_graph(text, "gexf", "GEXF", spec)
  # A node may hold further nodes and edges.
  nodes <- xml2::xml_find_all(graph, ".//node")
  edges <- xml2::xml_find_all(graph, ".//edge")
  vertex <- gexf_attributes(graph, nodes, "node", c("label", "pid"))
  ties <- ties_between_nodes("GEXF",
    nodes = c(xml_columns(nodes, "id"), join_attributes(vertex, gexf_times(nodes))),
    edges = c(xml_columns(edges, c("source", "target")), gexf_edge_attributes(graph, edges))
  )
  timed <- "boolean(descendant::*[@start or @end or @startopen or @endopen or @timestamp or
    @timestamps or @intervals])"
  if (xml2::xml_find_lgl(graph, timed)) {
    inform("The network changes over time. The ties of all times were read as one network.")
  }
  direct_if_declared(ties, gexf_arcs(graph, edges))
}

# Returns TRUE for each directed edge, FALSE for each undirected one, and NA if the type is not
# given. A "mutual" edge runs both ways and counts as undirected. Early programs call it "double".
gexf_arcs <- function(graph, edges) {
  types <- xml2::xml_attr(edges, "type", default = xml2::xml_attr(graph, "defaultedgetype"))
  types <- tolower(trimws(types))
  unknown <- setdiff(types, c("directed", "undirected", "mutual", "double", "mixed", "", NA))
  if (length(unknown) > 0) {
    malformed("An edge has the type {some_of(unknown[1])}. Use directed, undirected or mutual.")
  }
  replace(types == "directed", types %in% c("mixed", ""), NA)
}

# A weight may be given as an XML attribute of the edge or as one of its <attvalue> elements. The
# XML attribute takes precedence unless the <attvalue> is dynamic. A missing weight is 1.
gexf_edge_attributes <- function(graph, edges) {
  attributes <- gexf_attributes(graph, edges, "edge", c("label", "kind"))
  attributes <- join_attributes(gexf_times(edges), attributes)
  weight <- tie_values(xml2::xml_attr(edges, "weight"), NULL)
  declared <- match("weight", tolower(names(attributes)))
  dynamic <- "attributes[@class = 'edge' and @mode = 'dynamic']/attribute"
  is_dynamic <- "weight" %in% tolower(xml2::xml_attr(xml2::xml_find_all(graph, dynamic), "title"))
  if (!is.na(declared) && (is_dynamic || anyNA(weight))) {
    values <- tie_values(attributes[[declared]], NULL)
    weight <- if (is_dynamic) coalesce(values, weight) else coalesce(weight, values)
    attributes[[declared]] <- NULL
  }
  is_weighted <- !is.na(declared) || !all(is.na(weight))
  join_attributes(if (is_weighted) list(weight = coalesce(weight, 1)), attributes)
}

# Returns those of the attributes `start`, `end` and `timestamp` that the elements use. An attribute
# is a list if any element has several values for it.
gexf_times <- function(elements) {
  # An element without spells counts as its own spell.
  spells <- xml_below(elements, "spells/spell | self::*[not(spells/spell)]")
  # Version 1.3 may pack several times into one XML attribute, as in "<[1, 2]; [4, 5]>".
  times_of <- function(name, packed_name, positions) {
    packed <- strsplit(gsub("[][<>() ]", "", xml2::xml_attr(elements, packed_name)), "[,;]")
    own <- pick(packed[spells$owner], positions)
    is_plain <- vapply(own, anyNA, NA)
    own[is_plain] <- xml2::xml_attr(spells$found, name)[is_plain]
    if (!all(unlist(own) %in% c("", NA))) {
      values <- convert_type(unlist(own))
      owner <- rep(spells$owner, lengths(own))
      if (anyDuplicated(owner) > 0) unname(split(values, owner)) else values
    }
  }
  Filter(Negate(is.null), list(
    start = times_of("start", "intervals", c(TRUE, FALSE)),
    end = times_of("end", "intervals", c(FALSE, TRUE)),
    timestamp = times_of("timestamp", "timestamps", TRUE)
  ))
}

# Returns a column for each XML attribute in `own` that some element uses, followed by a column for
# each attribute that the file declares for this `class` ("node" or "edge").
gexf_attributes <- function(graph, elements, class, own) {
  own <- lapply(xml_columns(elements, own), function(text) replace(text, text %in% "", NA))
  own <- Filter(function(text) !all(is.na(text)), own)
  found <- xml2::xml_find_all(graph, paste0("attributes[@class = '", class, "']/attribute"))
  keys <- xml_declarations(found, "title", "type")
  titles <- ifelse(keys$name %in% c("", NA), paste(keys$id), keys$name)
  values <- xml_below(elements, "attvalues/attvalue")
  given <- xml_columns(values$found, c("for", "id", "value"))
  entries <- list(owner = values$owner, key = coalesce(given$`for`, given$id), value = given$value)
  # An attribute that changes over time keeps its last value. A weight keeps its last non-zero
  # value, so that a tie that existed at any time is not dropped.
  weights <- keys$id[lengths(lapply(titles, find_weight)) > 0]
  is_zero <- entries$key %in% weights & as_number(entries$value) %in% 0
  columns <- spread_entries(pick(entries, order(!is_zero)), keys$id, length(elements), keys$default)
  join_attributes(own, rlang::set_names(Map(as_declared, columns, keys$type), titles))
}
