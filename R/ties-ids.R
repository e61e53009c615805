# This file turns the ids in the input into numbered vertices.

# Builds ties from the ids of their endpoints. Vertices are numbered in order of appearance,
# starting with the ids in `known`. A row in which an endpoint is empty or is one of the codes `na`
# gives no tie. `lone_lines` lists the lines that have only one endpoint, and `codes` lists the
# codes that occurred.
ties_between <- function(kind, from, to, line, edge = list(), known = NULL, na = NULL) {
  # The columns of a file are factors with shared levels, and their integer codes are faster to
  # match than strings.
  coded <- is.factor(from) && is.factor(to) && identical(levels(from), levels(to))
  ids <- dictionary_encode(if (coded && is.null(known)) {
    `attributes<-`(rbind(from, to), list(levels = levels(from), class = "factor"))
  } else {
    c(known, rbind(as_label(from), as_label(to)))
  })
  labels <- text_of(as.character(ids$distinct))
  is_name <- !labels %in% c(NA, "", na)
  is_clean <- all(is_name) && identical(labels, ids$distinct)
  names <- if (is_clean) labels else unique(labels[is_name])
  warn_of_suspect_ids(names)
  ends <- if (length(known) > 0) ids$index[-seq_along(known)] else ids$index
  if (!is_clean) ends <- match(labels, names)[ends]
  dim(ends) <- c(2, length(from))
  ties <- new_ties(kind, ends[1, ], ends[2, ], length(names), NA, list(name = names), edge, line)
  if (!anyNA(ends)) {
    return(ties)
  }
  ties$codes <- intersect(labels[!is_name], na)
  ties$lone_lines <- line[xor(is.na(ties$from), is.na(ties$to))]
  pick_ties(ties, !is.na(ties$from) & !is.na(ties$to))
}

# Returns the ids of the vertices, which are their names or else their numbers.
ids_of_ties <- function(ties) {
  ties$vertex[["name"]] %||% as_label(seq_len(ties$n))
}
