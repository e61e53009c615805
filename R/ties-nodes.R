# This file holds the code shared by formats that declare their nodes first, and then the edges
# between them: GraphML, GEXF, GML, GDF, VNA and JSON.

# `vertex` and `edge` are lists of attributes.
ties_between_nodes <- function(kind, ids, vertex, from, to, edge, node_line = NULL, line = NULL) {
  bad <- match(TRUE, is.na(ids) | ids == "" | duplicated(ids))
  if (!is.na(bad)) {
    malformed("Node {bad} has no id, or that of an earlier node. Give it its own.", node_line[bad])
  }
  ends <- list(match(from, ids), match(to, ids))
  bad <- match(TRUE, is.na(ends[[1]]) | is.na(ends[[2]]))
  if (!is.na(bad)) {
    joined <- some_of(paste(c(from[bad], to[bad])))
    malformed("Edge {bad} joins {joined}, which are not both nodes.", line[bad])
  }
  labels <- lapply(vertex[intersect(c("name", "label"), names(vertex))], as_label)
  usable <- Find(function(names) !anyNA(names) && !anyDuplicated(names), labels)
  own <- if (is.null(usable)) list(name = as.character(ids)) else list(name = usable, id = ids)
  if (identical(usable, labels[["name"]])) vertex[["name"]] <- NULL
  ties <- new_ties(kind, ends[[1]], ends[[2]], length(ids),
    vertex = join_attributes(own, vertex), edge = edge, line = line
  )
  ties$weight_name <- names(ties$edge)[find_weight(names(ties$edge))]
  ties
}

# Returns the declared `ids`, followed by any endpoints that are not among them. It serves formats
# that allow an edge to name an undeclared node.
with_undeclared <- function(ids, from, to) {
  undeclared <- setdiff(c(rbind(from, to)), c(ids, NA, ""))
  if (length(ids) > 0 && length(undeclared) > 0) {
    warn(paste(
      "Ties name {some_of(undeclared)}, which the list of nodes lacks.",
      "Each became a vertex. Is one misspelt?"
    ))
  }
  c(ids, undeclared)
}

# Converts text to the type that the file declares for it.
as_declared <- function(text, type) {
  numeric <- "^((tiny|small|big)?int(eger)?|byte|short|long|float|double|real|(big)?decimal)$"
  # Integers too large for a double to hold exactly are ids, so they stay text.
  is_whole <- grepl("int|long", type, ignore.case = TRUE)
  has_long_number <- any(abs(as_number(text)) >= 2^53, na.rm = TRUE)
  if (tolower(type) %in% c("boolean", "bool")) {
    as.logical(entry_values(text))
  } else if (grepl(numeric, type, ignore.case = TRUE) && !(is_whole && has_long_number)) {
    as_number(text)
  } else {
    text
  }
}
