# A value for each vertex, as `known` and `groups` give it.

# `given` is the name of an attribute, or a vector in the order of the vertices or named by their
# ids. `noun` is what one value is called.
vertex_values <- function(given, graph, arg, noun, call) {
  n <- igraph::vcount(graph)
  values <- given
  if (rlang::is_string(given)) {
    values <- unname(attribute_named(igraph::vertex_attr(graph), given, arg, "vertex", call))
  } else if (is.atomic(given)) {
    values <- in_vertex_order(given, graph, arg, noun, call)
  }
  if (is.atomic(values) && length(values) > 1 && length(values) != n) {
    fail(c(
      "{.arg {arg}} has {counted(length(values), 'value')} for {count_vertices(n)}.",
      i = "Give one for each vertex, or name each by its id, or name a vertex attribute."
    ), call = call)
  }
  if (!is.atomic(values) || length(values) != n) {
    reject(values, paste(counted(n, "value"), "or the name of a vertex attribute"), arg, call)
  }
  values
}

# As text, in which a blank is missing.
labels_of_values <- function(values) {
  labels <- trim(as_label(by_value_labels(values)))
  replace(labels, labels %in% "", NA)
}

in_vertex_order <- function(values, graph, arg, noun, call) {
  ids <- igraph::vertex_attr(graph)[["name"]]
  if (is.null(names(values)) && isTRUE(notes_on(graph)$unordered)) {
    fail(c(
      "{.arg {arg}} needs names, because an edge list gives its vertices no order.",
      i = "Name each value by its id, as in {.code setNames(people${noun}, people$id)}."
    ), call = call)
  }
  if (is.null(names(values)) || is.null(ids)) {
    return(values)
  }
  owners <- trim(as_label(names(values)))
  position <- match(as_label(ids), owners)
  warn_of_two_values(values, owners, as_label(ids), arg, noun)
  if (length(ids) > 0 && all(is.na(position))) {
    fail("The names of {.arg {arg}} must be ids, such as {some_of(ids, 3)}.", call = call)
  }
  if (anyNA(position)) {
    tell("{.arg {arg}} has no value for {some_of(ids[is.na(position)])}, whose {noun} is NA.")
  }
  values[position]
}

# A table of waves repeats its people, which does no harm while their values agree.
warn_of_two_values <- function(values, owners, ids, arg, noun) {
  labels <- trim(as_label(unname(values)))
  first <- labels[match(owners, owners)]
  torn <- intersect(owners[which(labels != first & labels != "")], ids)
  if (length(torn) > 0) {
    caution("{.arg {arg}} gives more than one {noun} to {some_of(torn)}. The first was taken.")
  }
}

# What tells a vertex from one network to the next.
ids_of_vertices <- function(graph) {
  as_label(igraph::vertex_attr(graph)[["name"]] %||% seq_len(igraph::vcount(graph)))
}
