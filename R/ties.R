# What every reader makes of its input, and how that becomes an igraph graph.

# `from` and `to` number the `n` vertices. `directed` is NA if the input does not say. `line` is
# where each tie was found, and `kind` is what the input turned out to be.
new_ties <- function(kind, from, to, n, directed = NA, vertex = list(), edge = list(),
                     line = NULL) {
  list(
    kind = kind, from = from, to = to, n = n, directed = directed,
    vertex = Filter(Negate(is.null), vertex), edge = Filter(Negate(is.null), edge), line = line
  )
}

pick_ties <- function(ties, which) {
  ties[c("from", "to", "line")] <- lapply(ties[c("from", "to", "line")], `[`, which)
  ties$edge <- lapply(ties$edge, `[`, which)
  ties
}

# Sets the direction from a flag for each tie. Beside arcs, an edge is two arcs.
direct_ties <- function(ties, is_arc) {
  ties$directed <- any(is_arc)
  edges <- which(!is_arc & ties$from != ties$to)
  if (!ties$directed || length(edges) == 0) {
    return(ties)
  }
  reversed <- length(is_arc) + seq_along(edges)
  ties <- pick_ties(ties, c(seq_along(is_arc), edges))
  ties$from[reversed] <- ties$to[edges]
  ties$to[reversed] <- ties$from[edges]
  tell("The network mixes arcs with {counted(length(edges), 'edge')}. Each edge became two arcs.")
  ties
}

# Ties between labels, which become vertices in order of appearance. An empty end makes no tie.
ties_between <- function(kind, from, to, line, edge = list(), known = character()) {
  spellings <- unique(c(known, rbind(from, to)))
  labels <- trim(spellings)
  names <- unique(labels[!is.na(labels) & labels != ""])
  broken <- grep("\n", names, fixed = TRUE, value = TRUE)
  if (length(broken) > 0) {
    caution("The name {some_of(broken)} runs over several lines. Is a quote out of place?")
  }
  warn_of_twins(names)
  vertex <- match(labels, names)
  ties <- new_ties(kind, vertex[match(from, spellings)], vertex[match(to, spellings)],
    n = length(names), vertex = list(name = names), edge = edge, line = line
  )
  whole <- !is.na(ties$from) & !is.na(ties$to)
  ties$lone_lines <- line[xor(is.na(ties$from), is.na(ties$to))]
  if (all(whole)) ties else pick_ties(ties, whole)
}

# Spreadsheets and web pages leave spaces that do not break, or have no width.
trim <- function(text) {
  blank <- "[\\s\u00a0\u200b\u202f\u3000\ufeff]"
  padded <- grepl("^[^!-~]|[^!-~]$", text, perl = TRUE, useBytes = TRUE)
  text[padded] <- gsub(paste0("^", blank, "+|", blank, "+$"), "", text[padded], perl = TRUE)
  text
}

# Two spellings of one name would be two vertices.
warn_of_twins <- function(names) {
  if (!any(grepl("[^0-9]", names, perl = TRUE, useBytes = TRUE))) {
    return(invisible())
  }
  folds <- list(
    "in case" = tolower,
    "in their spaces" = function(x) gsub("[\\s\u00a0]+", " ", x, perl = TRUE),
    "in how the number is written" = function(x) {
      float <- grepl("^[0-9]+[.,]0+$|^[0-9](\\.[0-9]+)?[eE]\\+[0-9]+$", x, perl = TRUE)
      replace(x, float, sprintf("%.0f", as_number(x[float])))
    },
    "in how an accent is stored" = utf8::utf8_normalize
  )
  for (how in names(folds)) {
    folded <- folds[[how]](names)
    twin <- anyDuplicated(folded)
    if (twin > 0) {
      twins <- some_of(names[folded == folded[twin]])
      caution("The ids {twins} differ only {how}, and are separate vertices. Is that right?")
    }
  }
}

# A weight of 0 is no tie, and a negative one is not an ordinary tie.
drop_absent_ties <- function(ties, negative) {
  weight <- ties$edge[["weight"]]
  if (!is.numeric(weight)) {
    return(ties)
  }
  below <- which(weight < 0)
  if (length(below) > 0 && negative == "error") {
    malformed(c(
      "A tie has the negative value {weight[below[1]]}, but bipartivity is not defined for signed",
      "networks. Keep only the ties of one sign. For a file,",
      "{.code read_network(negative = \"drop\")} keeps the positive ones."
    ), ties$line[below[1]])
  }
  if (length(below) > 0) {
    tell("Left out {counted(length(below), 'tie')} of negative value.")
  }
  zero <- which(weight == 0)
  if (length(zero) > 0) {
    tell("A weight of 0 is no tie: left out {counted(length(zero), 'pair')}.")
  }
  if (length(below) + length(zero) == 0) ties else pick_ties(ties, -c(below, zero))
}

graph_from_ties <- function(ties, directed, negative = "error") {
  ties <- drop_absent_ties(ties, negative)
  directed <- if (is.na(ties$directed)) isTRUE(directed) else ties$directed && !isFALSE(directed)
  graph <- igraph::make_empty_graph(ties$n, directed = directed)
  graph <- igraph::add_edges(graph, as.numeric(rbind(ties$from, ties$to)))
  if (length(ties$vertex) > 0 && ties$n > 0) {
    igraph::vertex_attr(graph) <- ties$vertex
  }
  if (length(ties$edge) > 0 && length(ties$from) > 0) {
    igraph::edge_attr(graph) <- ties$edge
  }
  graph
}
