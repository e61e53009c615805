# Helpers for grids. A grid holds the raw cells of a delimited file or a spreadsheet, before titles
# and the header are identified. Its `columns` are factors of text. For each row, `line` is the line
# number in the source and `width` is the number of cells.

rows_with <- function(column, text) {
  code <- if (!is.na(text)) core_find_word(text, levels(column))
  if (isTRUE(code > 0)) which(unclass(column) == code) else integer()
}

row_of <- function(grid, row) {
  vapply(grid$columns, function(column) as.character(column[row]), "")
}

filled_cells <- function(grid, row) {
  cells <- row_of(grid, row)
  cells[cells != ""]
}

drop_rows <- function(grid, rows) {
  if (length(rows) > 0) {
    kept <- seq_along(grid$line)[-rows]
    grid$columns <- pick(grid$columns, kept)
    grid[c("line", "width")] <- pick(grid[c("line", "width")], kept)
  }
  grid
}

without_empty_columns <- function(grid) {
  is_used <- function(column) {
    isTRUE(as.character(column[1]) != "") || length(rows_with(column, "")) < length(column)
  }
  used <- vapply(grid$columns, is_used, NA)
  grid$width <- cumsum(used)[pmin(grid$width, length(used))]
  grid$columns <- grid$columns[used]
  grid
}

# Returns up to 200 cells of a column, starting just below `row`.
cells_below <- function(grid, row, column) {
  as.character(grid$columns[[column]][row + seq_len(min(200, length(grid$line) - row))])
}

# Whether each of `cells` occurs again below `row`, in one of the first three columns.
recur_below <- function(cells, grid, row) {
  found <- lapply(utils::head(grid$columns, 3), function(column) {
    vapply(cells, function(cell) any(rows_with(column, cell) > row), NA)
  })
  Reduce(`|`, found)
}
