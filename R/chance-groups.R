# Converts the `groups` argument to one group for each vertex. Where it gives several variables,
# each combination of their values is a group.

# Returns each vertex's group as a number from 1, or NULL if there are fewer than two groups.
vertex_groups <- function(groups, graph, call) {
  if (is.null(groups)) {
    return(NULL)
  }
  columns <- lapply(columns_of_groups(groups, graph, call), function(column) {
    labels_of_values(vertex_values(column, graph, "groups", "group", call))
  })
  if (all(is.na(unlist(columns)))) {
    abort("{.arg groups} is missing for every vertex. Give it values, or omit it.", call = call)
  }
  combined <- do.call(paste, lapply(unname(columns), function(labels) match(labels, labels)))
  if (!anyDuplicated(combined)) {
    abort(c(
      "{.arg groups} puts every vertex in a group of its own, so no tie could move.",
      i = "Give a variable that many vertices share, such as their class or snowball wave."
    ), "bipartivity_untestable", call)
  }
  missing <- sum(Reduce(`|`, lapply(columns, is.na)))
  if (missing > 0) {
    taken_as <- if (length(columns) > 1) "one more value" else "one more group"
    warn(c(
      "{.arg groups} is missing for {count_vertices(missing)}, so NA was treated as {taken_as}.",
      i = "If that is right, replace NA with a value such as \"other\" to avoid this warning."
    ))
  }
  numbers <- match(combined, unique(combined))
  if (max(numbers) > 1) {
    return(numbers)
  }
  inform("{.arg groups} is the same for every vertex, so it changes nothing.")
  NULL
}

# Returns a list with an element for each variable, in a form that vertex_values() takes.
columns_of_groups <- function(groups, graph, call) {
  if (is.data.frame(groups)) {
    return(columns_of_group_table(groups, graph, call))
  }
  names_any <- could_name_attributes(groups) && any(groups %in% igraph::vertex_attr_names(graph))
  if (names_any) as.list(groups) else list(groups)
}

# Returns the names of the variables in `groups`, or NULL if they have none.
names_of_groups <- function(groups, graph) {
  if (is.data.frame(groups)) {
    names(groups)[!is_id_heading(groups)]
  } else if (could_name_attributes(groups) && all(groups %in% igraph::vertex_attr_names(graph))) {
    groups
  }
}

# Strings that all differ cannot be the groups of the vertices, since each would be alone in its
# group.
could_name_attributes <- function(groups) {
  is.character(groups) && is.null(names(groups)) && !anyDuplicated(groups)
}

columns_of_group_table <- function(table, graph, call) {
  ids <- ids_of_group_table(table)
  columns <- as.list(table)[!is_id_heading(table)]
  if (length(columns) == 0) {
    abort("{.arg groups} has no column of groups. Add one, such as the school.", call = call)
  }
  if (is.null(ids) && isTRUE(metadata_of(graph)$unordered)) {
    abort(c(
      "{.arg groups} needs ids, because an edge list gives its vertices no order.",
      i = "Put them in a column called {.field id} or {.field name}."
    ), call = call)
  }
  lapply(columns, stats::setNames, ids)
}

is_id_heading <- function(table) {
  seq_along(table) %in% stats::na.omit(match(c("id", "name"), tolower(names(table))))
}

ids_of_group_table <- function(table) {
  column <- stats::na.omit(match(c("id", "name"), tolower(names(table))))
  if (length(column) > 0) {
    as_label(table[[column[1]]])
  } else if (is.character(attr(table, "row.names"))) {
    rownames(table)
  }
}

# Networks with named vertices may each order them differently, so values cannot be matched to them
# by position. This applies to `known` as it does to `groups`.
check_values_of_list <- function(values, graphs, call, arg = "groups") {
  is_by_position <- if (is.data.frame(values)) {
    is.null(ids_of_group_table(values))
  } else {
    length(values) > 1 && is.null(names(values)) && !could_name_attributes(values)
  }
  if (is_by_position && any(vapply(graphs, igraph::is_named, NA))) {
    abort(c(
      "With several networks, {.arg {arg}} needs names, as each has its own order of vertices.",
      i = "Name each value by its id, or give the name of a vertex attribute."
    ), call = call)
  }
}
