# This file implements slice_network(), which splits a network by group or by time window.
# slice-windows.R computes the windows.

#' Split a network into groups or time windows
#'
#' Splits a network by class, wave or time stamp. The result is a list of networks, called slices,
#' which you can pass directly to [bipartivity()], [bipartivity_test()] and [estimate_preference()].
#'
#' If `by` is an attribute of the ties, each slice has the ties of one group or window, and the
#' vertices at their ends. If you split a table into groups, each slice also keeps the vertices that
#' appear in its rows without a tie, such as a respondent who named nobody. Ties whose `by` is
#' missing are left out, with a warning.
#'
#' If `by` is an attribute of the vertices only, each slice has the vertices of one group and the
#' ties among them.
#'
#' The groups are sorted, or follow the levels of a factor.
#'
#' @section Time windows:
#' A window includes its start but not its end. The first window starts at the earliest time. The
#' last window contains the latest time, so the data may cover only part of it. A window without
#' ties is an empty network. If `step` equals `width`, each tie lies in exactly one window.
#'
#' A `width` that is a number or a `difftime` is a fixed length. A string such as `"week"` or
#' `"2 months"` follows the calendar in the time zone of the data, so a day may have 23 or 25 hours.
#' The first window then starts at midnight. Weeks start on a Monday, and months, quarters and years
#' start on their first day. If you `start` monthly windows on the 31st, those in shorter months
#' start on their last day. Strings of hours, minutes or seconds are fixed lengths. The first window
#' starts at midnight for a width in hours, on the hour for a width in minutes, and on the minute
#' for a width in seconds.
#'
#' Times that are text may be written as 2024-05-17, 17.05.2024, 5/17/24 or 17 May 2024, with or
#' without a time of day. If the column does not show whether the day or the month comes first, you
#' get an error that asks you to convert it. A time is taken to be in UTC unless it has an offset
#' such as +02:00, in which case days begin at local midnight.
#'
#' With `until`, each tie lasts from `by` up to but not including `until`, and belongs to every
#' window that it overlaps. A tie that starts and ends at the same moment belongs to the window of
#' that moment. A tie without an end, or one that ends in the year 9999, is treated as ongoing.
#'
#' @inheritParams bipartivity_b1
#' @param ... Arguments of [read_network()], such as `na` or `columns`, which say how to read
#'   `graph`.
#' @param spec `NULL`, or a specification from [network_spec()] by which to read `graph`.
#' @param by A string: the name of a column or of an attribute.
#' @param width `NULL` to split by groups, or else the length of a time window. That is a positive
#'   number, a `difftime` or a string. A number means days for dates, and seconds for date-times.
#' @param step The time from the start of one window to the start of the next, in the same form as
#'   `width`.
#' @param start `NULL`, or a time of the same class as `by`, at which the first window starts.
#' @param until `NULL`, or a string: the column or attribute with the time at which each tie ends.
#' @param isolates `TRUE` or `FALSE`: whether every slice keeps all the vertices, including those
#'   without a tie in it. This does not affect b1 or b2, but `bipartivity_test(null = "size")` needs
#'   everybody who could have had a tie. So set it to `TRUE` for windows and waves, but not for
#'   separate classes.
#' @return A named list of igraph graphs. A window has the graph attribute `window`, which is a list
#'   of its `start` and `end`. A window or wave that lacks some vertices has the attribute
#'   `lacks_isolates`.
#' @seealso `vignette("many-networks", package = "bipartivity")`
#' @examples
#' log <- data.frame(
#'   from = c("a", "b", "c", "a", "b"), to = c("b", "c", "a", "c", "d"),
#'   day = as.Date("2024-05-13") + c(0, 1, 3, 7, 9)
#' )
#' bipartivity(slice_network(log, "day", width = "week"))
#' @export
slice_network <- function(graph, by, ..., width = NULL, step = width, start = NULL,
                          until = NULL, directed = NULL, isolates = FALSE, spec = NULL) {
  check_string(by)
  check_string(until, allow_null = TRUE)
  check_flag(isolates)
  call <- environment()
  if (is.null(width) && length(c(step, start, until)) > 0) {
    abort("{.arg step}, {.arg start} and {.arg until} are for windows. Give their {.arg width}.")
  }
  if (is.data.frame(graph)) attribute_named(graph, by, "by", "table's", call)
  # Negative values are kept without a warning here. The measure that receives a slice checks them.
  uses <- list(signs = NA, weights = NA)
  spec <- spec_of_arguments(list(..., directed = directed, spec = spec), call)
  spec <- c(spec_for_measure(spec, uses), list(by = c(by, until)))
  ties <- with_one_warning(read_ties(graph, spec, "graph", call))
  if (is.null(width)) {
    is_table <- is.data.frame(graph) || identical(ties$spec$shape, "nominations")
    return(slices_by_group(ties, by, is_table && is.null(spec$vertices), isolates, uses, call))
  }
  times <- attribute_named(ties$edge, by, "by", "edge", call)
  if (is.null(until)) mention_spells(setdiff(names(ties$edge), by))
  until <- if (!is.null(until)) attribute_named(ties$edge, until, "until", "edge", call)
  windows <- time_windows(times, until, width, step, start, call)
  slices <- slices_of_ties(windows$rows, ties, isolates, call)
  with_lost_isolates_marked(Map(igraph::set_graph_attr, slices, "window", windows$limits), ties$n)
}

mention_spells <- function(names) {
  words <- "^(time|date)?(terminus|end|ended|until|stop|finish|offset)(time|date|day|year|at)?$"
  end <- names[grepl(words, plain_name(names))]
  if (length(end) > 0) {
    inform(paste(
      "Each tie counts only in the window where it starts. To count it until it ends, set",
      "{.code until = {deparse1(end[1])}}."
    ))
  }
}

slices_by_group <- function(ties, by, by_row, isolates, uses, call) {
  if (by_row) {
    slices_by_row(ties, by, isolates, uses, call)
  } else if (by %in% setdiff(names(ties$vertex), names(ties$edge))) {
    slices_by_vertex(ties, as_groups(ties$vertex[[by]], "vertex", "vertices"), isolates, call)
  } else {
    group <- as_groups(attribute_named(ties$edge, by, "by", "edge", call), "tie")
    with_lost_isolates_marked(slices_of_ties(split(seq_along(group), group), ties, isolates, call))
  }
}

# Different groups may reuse the same ids, so each is read from its own rows of the table.
slices_by_row <- function(ties, by, isolates, uses, call) {
  if (is.null(ties$table)) abort("A matrix cannot be split by its rows.", call = call)
  columns <- rlang::set_names(ties$table$columns, attribute_names(ties$table))
  group <- as_groups(attribute_named(columns, by, "by", "table's", call), "tie")
  if (isolates) check_slice_size(nlevels(group), ties$n, call)
  slices <- networks_of_rows(ties, split(ties$table$line, group), uses, call)
  slices <- lapply(slices, igraph::delete_graph_attr, ".bipartivity")
  total <- sum(vapply(slices, igraph::vcount, 0))
  if (!is.null(ties$file) && total > ties$n) {
    inform("Counted separately in each group, the ids give {count_vertices(total)} in all.")
  }
  if (isolates) with_every_vertex(slices) else with_lost_isolates_marked(slices)
}

slices_by_vertex <- function(ties, group, isolates, call) {
  inside <- which(group[ties$from] == group[ties$to])
  n_between <- length(ties$from) - length(inside)
  if (n_between > 0) inform("Left out {counted(n_between, 'tie')} between groups.")
  if (isolates) {
    inform(paste(
      "Each slice has the vertices of all other groups as isolates. With {.code isolates = FALSE}",
      "it has those of its own group alone, tied or not."
    ))
  }
  rows <- split(inside, group[ties$from[inside]])
  slices_of_ties(rows, ties, isolates, call, members = split(seq_along(group), group))
}

# Builds a graph from each set of `rows`. It has all vertices if `isolates` is set, and otherwise
# its `members`, which by default are the endpoints of its ties. If the vertices have no names,
# their numbers in the whole network become their names.
slices_of_ties <- function(rows, ties, isolates, call, members = NULL) {
  if (isolates) check_slice_size(length(rows), ties$n, call)
  ties$vertex[["name"]] <- ids_of_ties(ties)
  lapply(rlang::set_names(seq_along(rows), names(rows)), function(i) {
    slice <- pick_ties(ties, rows[[i]])
    vertices <- members[[i]] %||% sort(unique(c(slice$from, slice$to)))
    graph_from_ties(if (isolates) slice else pick_vertices(slice, vertices))
  })
}

check_slice_size <- function(count, n, call) {
  limit <- input_limits[["vertices"]]
  if (as.numeric(count) * n > limit) {
    slices <- paste(counted(count, "slice"), "of", count_vertices(n))
    abort(c(
      "{slices} exceed the limit of {with_commas(limit)} vertices in all.",
      i = "Make fewer slices, or set {.code isolates = FALSE}."
    ), "bipartivity_limit", call)
  }
}

# Returns the group of each value as a factor. `...` gives the noun for counted().
as_groups <- function(values, ...) {
  values <- without_declared_missing(values)
  labels <- as_label(by_value_labels(values))
  in_order <- if (is.factor(values)) as_label(levels(values)) else labels[order_of(values)]
  group <- factor(labels, setdiff(in_order, c(NA, "")))
  warn_of_missing(group, ...)
  group
}
