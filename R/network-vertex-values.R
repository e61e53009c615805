# This file resolves arguments that give one value for each vertex, such as `known` and `groups`,
# into a vector in vertex order.

# `given` is the name of a vertex attribute, a vector in vertex order, or a vector named by vertex
# ids. `noun` is the word for one value in messages.
vertex_values <- function(given, graph, arg, noun, call) {
  n <- igraph::vcount(graph)
  values <- if (rlang::is_string(given)) {
    unname(attribute_named(igraph::vertex_attr(graph), given, arg, "vertex", call))
  } else if (is.atomic(given) && !is.null(names(given))) {
    in_vertex_order(given, graph, arg, noun, call)
  } else {
    if (is.atomic(given)) check_vertex_order(graph, arg, noun, call)
    given
  }
  if (is.atomic(values) && length(values) > 1 && length(values) != n) {
    abort(c(
      "{.arg {arg}} has {counted(length(values), 'value')} for {count_vertices(n)}.",
      i = "Give one for each vertex, or name each by its id, or name a vertex attribute."
    ), call = call)
  }
  if (!is.atomic(values) || length(values) != n) {
    reject(values, paste(counted(n, "value"), "or the name of a vertex attribute"), arg, call)
  }
  values
}

# Converts values to text, with NA for a blank value.
labels_of_values <- function(values) {
  labels <- text_of(by_value_labels(values))
  replace(labels, labels %in% "", NA)
}

# Checks that the vertices have an order that values without names could be meant to follow.
check_vertex_order <- function(graph, arg, noun, call) {
  if (isTRUE(metadata_of(graph)$unordered)) {
    abort(c(
      "{.arg {arg}} needs names, because an edge list gives its vertices no order.",
      i = "Name each value by its id, as in {.code setNames(people${noun}, people$id)}."
    ), call = call)
  }
  ids <- igraph::vertex_attr(graph)[["name"]]
  if (isTRUE(is.unsorted(as_number(ids)))) {
    warn(c(
      "{.arg {arg}} has no names, so it was taken in the order of the vertices: {some_of(ids)}.",
      i = paste(
        "If the values are in another order, name each by its id, as in",
        "{.code setNames(people${noun}, people$id)}."
      )
    ))
  }
}

in_vertex_order <- function(values, graph, arg, noun, call) {
  # R converts the number 100000 to the name "1e+05", so such names are written out in full.
  spelled_out <- function(ids) {
    labels <- text_of(ids)
    is_power <- grepl("^[0-9.]+e[+][0-9]+$", labels)
    replace(labels, is_power, as_label(as_number(labels[is_power])))
  }
  value_ids <- spelled_out(names(values))
  ids <- spelled_out(ids_of_vertices(graph))
  position <- match(ids, value_ids)
  # A repeated id alone is harmless, since a table with several waves lists each person repeatedly.
  labels <- text_of(unname(values))
  first <- labels[match(value_ids, value_ids)]
  conflicting <- intersect(value_ids[which(labels != first & labels != "")], ids)
  if (length(conflicting) > 0) {
    warn("{.arg {arg}} gives more than one {noun} to {some_of(conflicting)}. The first was taken.")
  }
  has_stray_name <- !igraph::is_named(graph) && !all(value_ids %in% ids)
  if (has_stray_name || length(ids) > 0 && all(is.na(position))) {
    abort(c(
      "The names of {.arg {arg}} must be ids, such as {some_of(ids, 3)}.",
      i = "To go by the order of the vertices instead, use {.fn unname}."
    ), call = call)
  }
  if (anyNA(position)) {
    inform("{.arg {arg}} has no value for {some_of(ids[is.na(position)])}, whose {noun} is NA.")
  }
  values[position]
}

# Returns the ids that identify vertices across networks: their names, or else their numbers.
ids_of_vertices <- function(graph) {
  as_label(igraph::vertex_attr(graph)[["name"]] %||% seq_len(igraph::vcount(graph)))
}
