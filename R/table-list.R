# This file applies a specification to a table that holds an edge list or a nomination list. It
# prepares the table once, so that the ties of any subset of its rows can then be read alike.

# Drops a last row of totals, and joins names that are split over the two columns in `labels`.
tidy_list <- function(table, spec) {
  last <- length(table$line)
  if (last > 0 && any(row_of(table, last) %in% stats::na.omit(spec$margins))) {
    log_omission(1, "Left out the last row, which has the totals.", table$line[last])
    table <- rows_of_table(table, -last)
  }
  if (length(spec$labels) == 2) {
    parts <- find_columns(table, spec$labels, "labels")
    joined <- joined_cells(table, parts, spec$join %||% " ")
    table$columns[[min(parts)]] <- replace(joined, is_blank(table$columns[[parts[1]]]), NA)
    table$merged_column <- max(parts)
  }
  table
}

# Adds the positions of the columns of `ids`, and converts all other columns to attributes.
typed_list <- function(table, spec) {
  ids <- find_columns(table, spec$columns, "columns")
  table$ids <- if (spec$shape == "nominations") ids else ids[1:2]
  table$columns[ids] <- ids_by_value_labels(table$columns[ids])
  is_rounded <- function(column) is.double(column) && !is.object(column) && any(abs(column) > 2^53)
  if (any(vapply(table$columns[table$ids], is_rounded, NA), na.rm = TRUE)) {
    warn("Numbers of over 15 digits are rounded, which can merge ids. Read them as text.")
  }
  if (spec$shape != "nominations" && !is_given(spec, "shape")) check_row_widths(table)
  with_typed_columns(table, -table$ids, spec$decimal)
}

list_ties <- function(table, spec) {
  ties <- (if (spec$shape == "nominations") nomination_ties else edge_list_ties)(table, spec)
  if (length(ties$codes) > 0 && !is_given(spec, "na")) {
    inform("Took {some_of(ties$codes)} to mean nobody. To change that, set {.arg na}.")
  }
  ties
}

# This is separate from list_ties(), because the weight is guessed from the ties as they are listed.
finish_list <- function(ties, table, spec) {
  ties$weight_name <- if (!is.na(spec$weight)) spec$weight
  with_gephi_direction(ties, table$names[table$ids])
}

# Stops at a line with too many cells, in which the separator has most likely split a name or a
# number in two.
check_row_widths <- function(table) {
  if (all(table$width == table$width[1])) {
    return(invisible())
  }
  place_if_filled <- function(column) column * (table$columns[[column]] != "")
  filled <- Reduce(pmax, lapply(seq_along(table$columns), place_if_filled))
  has_header <- table$header_width > 0
  usual <- if (has_header) table$header_width else max(2, which.max(tabulate(table$width)))
  wide <- which(filled > usual)
  if (length(wide) > 0 && (has_header || anyNA(as_number(table$columns[[usual + 1]][wide])))) {
    malformed(c(
      "This row has {filled[wide[1]]} cells, where {usual} were expected. Put quotes around names",
      "that contain the separator, or set {.arg sep} or {.arg shape}."
    ), table$line[wide[1]])
  }
}

# Stops if the columns are not those that a saved specification was made for. Columns that it refers
# to by name may move, but a number is only safe while the columns stay as they were.
check_list_fit <- function(table, spec) {
  is_edited <- any(is_given(spec, c("columns", "header", "skip", "sep")))
  if (is.numeric(spec$columns) && !is_edited && !identical(table$names, spec$headings)) {
    listed <- function(names) if (any(names != "")) some_of(names, 12) else length(names)
    malformed(c(
      "The specification is for a table whose columns are {listed(spec$headings)}, but those of",
      "this table are {listed(table$names)}."
    ))
  }
  is_bare <- is_from_file(table) && is.null(headings(table))
  if (is_bare && !is_edited && plainly_names_ends(row_of(table, 1))) {
    malformed("The specification has {.code header = FALSE}, but this is a header.", table$line[1])
  }
}
