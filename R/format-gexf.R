# This file reads GEXF, Gephi's XML format, in versions 1.1 to 1.3.

read_gexf <- function(text, spec) {
  graph <- xml_graph(text, "gexf", "GEXF", spec)
  # A node may hold further nodes and edges.
  nodes <- xml2::xml_find_all(graph, ".//node")
  edges <- xml2::xml_find_all(graph, ".//edge")
  ties <- ties_between_nodes("GEXF",
    ids = xml2::xml_attr(nodes, "id"),
    vertex = join_attributes(
      gexf_attributes(graph, nodes, "node", c("label", "pid")), gexf_times(nodes)
    ),
    from = xml2::xml_attr(edges, "source"), to = xml2::xml_attr(edges, "target"),
    edge = gexf_edge_attributes(graph, edges)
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
  weights <- list(tie_values(xml2::xml_attr(edges, "weight"), NULL))
  declared <- match("weight", tolower(names(attributes)))
  dynamic <- "attributes[@class = 'edge' and @mode = 'dynamic']/attribute"
  is_dynamic <- "weight" %in% tolower(xml2::xml_attr(xml2::xml_find_all(graph, dynamic), "title"))
  if (!is.na(declared) && (is_dynamic || anyNA(weights[[1]]))) {
    weights <- append(weights, list(tie_values(attributes[[declared]], NULL)), !is_dynamic)
    attributes[[declared]] <- NULL
  }
  if (all(is.na(unlist(weights))) && is.na(declared)) {
    return(attributes)
  }
  weight <- Reduce(function(first, other) ifelse(is.na(first), other, first), c(weights, 1))
  join_attributes(list(weight = weight), attributes)
}

# Returns those of the attributes `start`, `end` and `timestamp` that the elements use. An attribute
# is a list if any element has several values for it.
gexf_times <- function(elements) {
  spells <- xml_below(elements, "spells/spell")
  owner <- c(setdiff(seq_along(elements), spells$owner), spells$owner)
  times <- sapply(c("start", "end", "timestamp"), simplify = FALSE, function(name) {
    of <- function(nodes) xml2::xml_attr(nodes, name)
    as.list(c(of(elements)[setdiff(seq_along(elements), spells$owner)], of(spells$found)))
  })
  # Version 1.3 may pack several times into one XML attribute, as in "<[1, 2]; [4, 5]>".
  packed <- function(name) strsplit(gsub("[][<>() ]", "", xml2::xml_attr(elements, name)), "[,;]")
  stamps <- packed("timestamps")[owner]
  limits <- packed("intervals")[owner]
  unless_given <- function(own, other) if (anyNA(other)) own else other
  times <- Map(Map, list(unless_given), times, list(
    lapply(limits, `[`, c(TRUE, FALSE)), lapply(limits, `[`, c(FALSE, TRUE)), stamps
  ))
  names(times) <- c("start", "end", "timestamp")
  lapply(Filter(function(own) !all(unlist(own) %in% c("", NA)), times), function(own) {
    values <- convert_type(unlist(own))
    of <- rep(owner, lengths(own))
    if (anyDuplicated(of) > 0) unname(split(values, of)) else values[order(of)]
  })
}

# Returns a column for each XML attribute in `own` that some element uses, followed by a column for
# each attribute that the file declares for this `class` ("node" or "edge").
gexf_attributes <- function(graph, elements, class, own) {
  own <- lapply(rlang::set_names(own), function(name) xml2::xml_attr(elements, name))
  own <- lapply(own, function(text) replace(text, text %in% "", NA))
  own <- Filter(function(text) !all(is.na(text)), own)
  declared <- xml2::xml_find_all(graph, paste0("attributes[@class = '", class, "']/attribute"))
  if (length(declared) == 0 || length(elements) == 0) {
    return(own)
  }
  check_limit(as.numeric(length(declared)) * length(elements), "cells")
  values <- xml_below(elements, "attvalues/attvalue")
  text <- xml2::xml_attr(values$found, "value")
  key <- xml2::xml_attr(values$found, "for")
  key[is.na(key)] <- xml2::xml_attr(values$found[is.na(key)], "id")
  ids <- xml2::xml_attr(declared, "id")
  titles <- xml2::xml_attr(declared, "title")
  titles <- ifelse(titles %in% c("", NA), paste(ids), titles)
  columns <- Map(function(title, id, type, default) {
    given <- which(key == id)
    # An attribute that changes over time keeps its last value. A weight keeps its last non-zero
    # value, so that a tie that existed at any time is not dropped.
    if (length(find_weight(title)) > 0) given <- given[order(!as_number(text[given]) %in% 0)]
    as_declared(replace(rep(default, length(elements)), values$owner[given], text[given]), type)
  }, titles, ids, xml2::xml_attr(declared, "type", default = "string"), xml_defaults(declared))
  join_attributes(own, columns)
}
