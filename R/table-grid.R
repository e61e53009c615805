# This file applies the layout fields of a specification, `skip` and `header`, to a grid.
#
# A grid holds all the cells of a file, a sheet or an R object as a list of `columns`, with the
# `line` number of each row. The columns of a file are factors whose first level is "". A file also
# has the `width` of each row, and an R object may have `names` and `row_labels`. A table is a grid
# without its titles and its header, in which every column has a name, which may be "".

new_grid <- function(columns, line, width = NULL, ...) {
  last <- length(line)
  last_line <- function(column) {
    if (.subset2(column, last) != 1L) line[last] else max(0, line[unclass(column) != 1L])
  }
  list(
    columns = columns, line = line, width = width, ...,
    last_filled = if (!is.null(width)) vapply(columns, last_line, 0)
  )
}

is_from_file <- function(table) {
  !is.null(table$width)
}

row_of <- function(table, row) {
  vapply(table$columns, function(column) as_label(column[row])[1], "")
}

rows_of_table <- function(table, rows) {
  table$columns <- lapply(table$columns, function(column) {
    if (is.null(dim(column))) column[rows] else column[rows, , drop = FALSE]
  })
  parts <- c("line", "width", "row_labels")
  table[parts] <- pick(table[parts], rows)
  table
}

# `as_matrix` keeps the empty rows and columns of a matrix, which stand for isolates.
table_of_grid <- function(grid, spec, as_matrix = FALSE) {
  rows <- which(grid$line > spec$skip)
  if (length(rows) == 0 && is_from_file(grid)) malformed("No row is left. Check {.arg skip}.")
  grid$top_line <- if (spec$header) grid$line[rows[1]] else spec$skip
  if (spec$header) {
    grid$names <- utils::head(row_of(grid, rows[1]), grid$width[rows[1]] %||% Inf)
    again <- if (!is.null(find_ends(grid$names))) repeated_headers(grid, rows[1])
    rows <- if (length(again) > 1) setdiff(rows, again) else rows[-1]
  }
  table <- if (length(rows) < length(grid$line)) rows_of_table(grid, rows) else grid
  if (is_from_file(table)) {
    square <- if (as_matrix) padded_square(table, spec)
    table <- square %||% without_empty_columns(table, spec$skip)
  }
  name_every_column(table, as_matrix)
}

# Restores the empty rows of a square matrix that has a blank diagonal and labels on at most one
# side. Returns NULL if the table is no such matrix.
padded_square <- function(table, spec) {
  labelled <- !anyNA(spec$labels)
  n <- length(table$columns) - labelled
  count <- length(table$line)
  row <- if (count == n) seq_len(n) else table$line - table$top_line
  if (any(n < 3, row > n, count < n / (2 - labelled), labelled && spec$header)) {
    return(NULL)
  }
  is_filled <- function(i) unclass(table$columns[[row[i] + labelled]])[i] != 1L
  if (is.na(Position(is_filled, seq_along(row)))) {
    table <- rows_of_table(table, match(seq_len(n), row))
    table$columns <- lapply(table$columns, function(cells) replace(cells, is.na(cells), ""))
    replace(table, c("line", "width"), list(table$top_line + seq_len(n), rep(n + labelled, n)))
  }
}

# A file that was made by concatenating several files repeats its header.
repeated_headers <- function(grid, header_row) {
  rows <- seq_along(grid$line)
  for (column in grid$columns[seq_along(grid$names)]) {
    rows <- rows[which(.subset(column, rows) == .subset2(column, header_row))]
  }
  rows
}

without_empty_columns <- function(table, skip) {
  used <- table$last_filled > skip
  table$width <- cumsum(used)[pmin(table$width, length(used))]
  table$columns <- table$columns[used]
  table$names <- table$names[used[seq_along(table$names)]]
  table
}

# A header that is one name short omits the heading of the row labels, as write.table() does.
name_every_column <- function(table, as_matrix) {
  names <- table$names
  is_short <- length(names) > 1 && length(names) == length(table$columns) - 1
  first <- if (is_short) as_number(utils::head(table$columns[[1]], 200))
  table$short_header <- is_short && (as_matrix || identical(first, seq_along(first) + 0))
  if (table$short_header) names <- c("", names)
  table$header_width <- length(names)
  names <- c(as_label(as.character(names)), character(length(table$columns) - length(names)))
  table$names <- replace(names, is.na(names), "")
  table
}

# Returns the names of the columns, or NULL if they are absent or only defaults.
headings <- function(table) {
  if (any(table$names != "") && !are_default_names(table$names)) table$names
}

attribute_names <- function(table) {
  unnamed <- which(table$names == "")
  make.unique(replace(table$names, unnamed, paste0("V", unnamed)))
}

# Returns the positions of the `columns`, which are given by name or number in the field `arg`. A
# column without a heading goes by its attribute name, such as V3.
find_columns <- function(table, columns, arg) {
  position <- seq_along(table$columns)
  known <- if (is.character(columns)) trim(c(table$names, attribute_names(table))) else position
  found <- rep(position, 2)[match(text_of(columns), known)]
  if (anyNA(found) || anyDuplicated(found) > 0) {
    size <- counted(length(table$columns), "column")
    there <- if (any(table$names != "")) some_of(table$names, 12) else size
    what <- if (length(columns) > 1) "different columns" else "a column"
    malformed("{.arg {arg}} must name {what}, not {some_of(columns)}. The table has {there}.")
  }
  found
}

# This is the inverse of find_columns(). It prefers names, which survive a reordering of columns.
refer_to_columns <- function(table, columns) {
  names <- headings(table)[columns]
  is_unique <- length(names) > 0 && sum(trim(table$names) %in% trim(names)) == length(names)
  if (is_unique && all(names != "")) names else as.numeric(columns)
}

# Converts the columns of text at `which` to numbers where possible.
with_typed_columns <- function(table, which, decimal) {
  if (is_from_file(table) || table$top_line > 0) {
    table$columns[which] <- lapply(table$columns[which], convert_type, decimal)
  }
  table
}

# Factors become text, because old versions of igraph would replace a factor by its integer codes.
attributes_of <- function(table, which) {
  columns <- rlang::set_names(table$columns, attribute_names(table))[which]
  map_non_numeric_columns(columns, function(column) {
    if (is.factor(column)) column <- as.character(column)
    if (is.null(dim(column))) column else asplit(column, 1)
  })
}
