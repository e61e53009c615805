# This file implements slice_network(), which splits a network by group or by time window.
# slice-windows.R computes the windows.

#' One network for each group, or each window of time
#'
#' Cuts a network with classes, waves or time stamps into a list of networks, which [bipartivity()]
#' and [bipartivity_test()] take as it is.
#'
#' A slice has the ties of its group or window, and unless `isolates` is set only the vertices at
#' their ends. A group of a table also has the isolates that its rows name.
#' Groups are in sorted order, or that of a factor's
#' levels. Ties whose `by` is missing are left out, with a warning.
#'
#' If `by` is an attribute of the vertices and not of the ties, a slice is the vertices of one
#' group, with the ties among them.
#'
#' @section Windows:
#' A window includes its start but not its end. The first starts at the earliest time, and the last
#' is the last that starts by the latest time, so it may be only partly covered. A window without
#' ties is an empty network. Where `step` equals `width`, each tie is in exactly one window.
#'
#' A number or a `difftime` is a fixed length. A string such as `"week"` or `"2 months"` follows the
#' calendar in the times' own time zone, so a day may have 23 or 25 hours. The first window then
#' starts at midnight: for weeks on a Monday, and for months, quarters and years on their first day.
#' Months from a `start` on the 31st begin on the last day of a shorter month. A string of hours is
#' a fixed length that starts at midnight, one of minutes on the hour, and of seconds on the minute.
#'
#' Text may be written as 2024-05-17, 17.05.2024, 5/17/24 or 17 May 2024, with or without a time of
#' day. If the column does not show whether the day or the month comes first, you are asked. A time
#' is in UTC unless it has an offset such as +02:00, and days are then cut at that local midnight.
#'
#' With `until`, a tie is in every window that its spell overlaps, the end itself not counted. One
#' that ends as it starts is in the window of that moment, and one without an end, or that ends
#' in the year 9999, lasts on.
#'
#' @inheritParams bipartivity_b1
#' @param ... Arguments of [read_network()], such as `na` or `columns`, which say how to read `graph`.
#' @param spec `NULL`, or a specification from [network_spec()] by which to read `graph`.
#' @param by A string: the name of a column or of an attribute.
#' @param width `NULL` for groups. Or the length of a window: a positive number (of days for a date,
#'   and of seconds for a date-time), a `difftime`, or a string.
#' @param step The time from one start to the next, in the same form as `width`.
#' @param start `NULL`, or a time of the same kind as `by`, at which the first window starts.
#' @param until `NULL`, or a string: the column or attribute with the time at which each tie ends.
#' @param isolates `TRUE` or `FALSE`: whether every slice keeps every vertex, also those that have
#'   no tie in it. b1 and b2 are the same either way, but `bipartivity_test(null = "size")` needs
#'   all who could have had a tie. So set it for windows and waves, and not for separate classes.
#' @return A named list of igraph graphs. A window has the graph attribute `window`, a list of its
#'   `start` and `end`. A window or wave that lacks some vertices has the attribute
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
    abort("{.arg step}, {.arg start} and {.arg until} are for windows. Give their {.arg width} too.")
  }
  if (is.data.frame(graph)) attribute_named(graph, by, "by", "table's", call)
  # Negative values are kept without a warning here. The measure that receives a slice checks them.
  uses <- list(signs = NA, weights = NA)
  spec <- spec_for_measure(spec_of_arguments(list(..., directed = directed, spec = spec), call), uses)
  ties <- with_one_warning(read_ties(graph, c(spec, list(by = c(by, until))), "graph", call))
  if (is.null(width)) {
    by_row <- is.null(spec$vertices) && (is.data.frame(graph) || identical(ties$spec$shape, "nominations"))
    return(if (by_row) slices_by_row(ties, by, isolates, uses, call) else slices_by_group(ties, by, isolates, call))
  }
  times <- attribute_named(ties$edge, by, "by", "edge", call)
  if (is.null(until)) mention_spells(setdiff(names(ties$edge), by))
  until <- if (!is.null(until)) attribute_named(ties$edge, until, "until", "edge", call)
  windows <- time_windows(times, until, width, step, start, call)
  slices <- Map(igraph::set_graph_attr, slices_of_ties(windows$rows, ties, isolates, call), "window", windows$limits)
  with_lost_isolates_marked(slices, ties$n)
}

mention_spells <- function(names) {
  words <- "^(time|date)?(terminus|end|ended|until|stop|finish|offset)(time|date|day|year|at)?$"
  end <- names[grepl(words, plain_name(names))]
  if (length(end) > 0) {
    inform(paste(
      "Each tie counts only in the window where it starts. If it lasts, set",
      "{.code until = {deparse1(end[1])}}."
    ))
  }
}

# Different groups may reuse the same ids, so each is read from its own rows of the table.
slices_by_row <- function(ties, by, isolates, uses, call) {
  if (is.null(ties$table)) abort("A matrix cannot be split by its rows.", call = call)
  rows <- rows_by_group(attribute_named(rlang::set_names(ties$table$columns, attribute_names(ties$table)), by, "by", "table's", call))
  if (isolates) check_slice_size(length(rows), ties$n, call)
  slices <- with_one_warning(networks_of_rows(ties, lapply(rows, function(own) ties$table$line[own]), uses, call))
  slices <- lapply(slices, igraph::delete_graph_attr, ".bipartivity")
  if (isolates) with_every_vertex(slices) else with_lost_isolates_marked(slices)
}

slices_by_group <- function(ties, by, isolates, call) {
  if (by %in% names(ties$vertex) && !by %in% names(ties$edge)) {
    return(slices_by_vertex(ties, by, isolates, call))
  }
  groups <- rows_by_group(attribute_named(ties$edge, by, "by", "edge", call))
  with_lost_isolates_marked(slices_of_ties(groups, ties, isolates, call))
}

slices_of_ties <- function(rows, ties, isolates, call) {
  if (isolates) check_slice_size(length(rows), ties$n, call)
  lapply(rows, slice_of, ties, if (isolates) seq_len(ties$n))
}

check_slice_size <- function(count, n, call) {
  limit <- input_limits[["vertices"]]
  if (as.numeric(count) * n > limit) {
    abort(c(
      "{counted(count, 'slice')} of {count_vertices(n)} exceed the limit of {with_commas(limit)} vertices in all.",
      i = "Make fewer slices, or set {.code isolates = FALSE}."
    ), "bipartivity_limit", call)
  }
}

rows_by_group <- function(values, unit = "tie") {
  values <- without_declared_missing(values)
  labels <- as_label(by_value_labels(values))
  labels[labels %in% ""] <- NA
  warn_of_missing(labels, unit)
  in_order <- if (is.factor(values)) as_label(levels(values)) else labels[order_of(values)]
  split(seq_along(labels), factor(labels, setdiff(in_order, c(NA, ""))))
}

# Builds the graph of the ties in `rows`. If the vertices have no names, their numbers in the whole
# network become their names.
slice_of <- function(rows, ties, vertices = NULL) {
  slice <- pick_ties(ties, rows)
  vertices <- vertices %||% sort(unique(c(slice$from, slice$to)))
  slice[c("from", "to")] <- lapply(slice[c("from", "to")], match, vertices)
  slice$n <- length(vertices)
  slice$vertex <- pick(ties$vertex, vertices)
  slice$vertex[["name"]] <- slice$vertex[["name"]] %||% as_label(vertices)
  graph_from_ties(slice)
}

slices_by_vertex <- function(ties, by, isolates, call) {
  groups <- rows_by_group(ties$vertex[[by]], "vertex")
  group <- replace(rep(NA, ties$n), unlist(groups), rep(seq_along(groups), lengths(groups)))
  inside <- replace(group[ties$from], !(group[ties$from] == group[ties$to]) %in% TRUE, NA)
  if (anyNA(inside)) inform("Left out {counted(sum(is.na(inside)), 'tie')} between groups.")
  rows <- split(seq_along(inside), factor(inside, seq_along(groups)))
  if (isolates) {
    inform(paste(
      "Each slice has the vertices of all other groups as isolates. With {.code isolates = FALSE}",
      "it has those of its own group alone, tied or not."
    ))
    return(rlang::set_names(slices_of_ties(rows, ties, TRUE, call), names(groups)))
  }
  Map(function(vertices, own) slice_of(own, ties, vertices), groups, rows)
}
