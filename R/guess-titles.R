# Counts the title rows at the top of a grid, which are not part of the table: captions, notes,
# headings for groups of columns, and lines that give the size of the network. At most 20 rows are
# taken for titles.

count_titles <- function(grid, settings) {
  top <- seq_len(min(20, length(grid$line) - 1))
  named <- Position(function(row) {
    plainly_names_ends(row_of(grid, row)) && grid$width[row] <= max(grid$width[-seq_len(row)])
  }, top)
  if (!is.na(named) && !isFALSE(settings$header)) {
    above <- vapply(seq_len(named - 1), function(row) filled_cells(grid, row)[1], "")
    if (!any(recur_below(above, grid, named))) {
      return(named - 1)
    }
  }
  Position(function(row) !is_title(grid, row), top, nomatch = length(top) + 1) - 1
}

is_title <- function(grid, row) {
  cells <- filled_cells(grid, row)
  if (!anyNA(as_number(cells))) {
    return(is_size_line(cells, grid, row))
  }
  words <- cells[is.na(as_number(cells))]
  if (any(recur_below(utils::head(words, 2), grid, row))) {
    return(FALSE)
  }
  if (length(cells) == 1) {
    return(grid$width[row] == 1 || grepl(" ", cells) || is_header(grid, row + 1))
  }
  last_widths <- unique(utils::tail(grid$width, max(2, (length(grid$line) - row) %/% 2)))
  too_wide <- length(last_widths) == 1 && length(cells) > max(grid$width[-seq_len(row)])
  too_wide || stands_above_header(grid, row)
}

# NodeXL and many spreadsheets have an extra row above the header, which names groups of columns.
stands_above_header <- function(grid, row) {
  heads_groups <- any(row_of(grid, row)[1:2] == "") && all(is_word(row_of(grid, row + 1)[1:2]))
  is_header(grid, row + 1) && (heads_groups || !is_header(grid, row))
}

# Whether the row gives the size of the network, as "34 78" does above 78 ties.
is_size_line <- function(cells, grid, row) {
  below <- length(grid$line) - row
  if (length(cells) > 3 || below < 3 || !below %in% as_number(cells[-1])) {
    return(FALSE)
  }
  widths <- unique(grid$width[-seq_len(row)])
  labels_columns <- row_of(grid, row)[1] == "" || identical(cells, cells_below(grid, row, 1))
  stands_out <- length(widths) == 1 && widths != length(cells) && !labels_columns
  stands_out || below >= 10 && !recur_below(cells[2], grid, row)
}

title_text <- function(grid, count) {
  vapply(seq_len(count), function(row) paste(filled_cells(grid, row), collapse = " "), "")
}
