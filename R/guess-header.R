# Turns a grid of text into a table, by skipping the titles above it and deciding whether its first
# row is a header. The heuristics are specific to this library. They compare the row with the cells
# below it: a header has words above numbers, known column names that do not recur as ids, or the
# labels of a matrix. The user's `skip` and `header` arguments override them.

grid_ties <- function(grid, settings) {
  table <- table_of_grid(grid, settings)
  ties <- table_ties(table, settings)
  if (isTRUE(ties$is_matrix) && !is.null(table$margin_note)) warn("{table$margin_note}")
  ties$how <- c(table$how, ties$how)
  ties
}

table_of_grid <- function(grid, settings) {
  square <- square_with_blanks(grid, settings$header)
  if (!is.null(square)) {
    return(square)
  }
  titles <- if (is.null(settings$skip)) count_titles(grid, settings) else 0
  how <- c(grid$how, if (titles > 0) paste("skipped", some_of(title_text(grid, titles))))
  like_rows <- sum(vapply(seq_len(titles), function(row) length(filled_cells(grid, row)) > 1, NA))
  if (like_rows > 2) {
    log_omission(
      like_rows, length(grid$line), "Took the first {titles} rows for titles above the table.",
      "Say how many lines stand above it with {.arg skip}."
    )
  }
  grid <- without_empty_columns(drop_rows(grid, seq_len(titles)))
  header <- settings$header %||% (is.character(settings$columns) || starts_with_header(grid))
  is_guess <- is.null(settings$header)
  margin_note <- if (is_guess) margin_warning(grid, header)
  names <- if (header) row_of(grid, 1)[seq_len(grid$width[1])] else grid$commented_header
  if (header) {
    how <- c(how, paste("header on line", grid$line[1]))
    # A file that was made by concatenating several files repeats its header.
    again <- rows_with(grid$columns[[1]], names[1])
    for (i in seq_along(names)) again <- again[rows_with(grid$columns[[i]][again], names[i])]
    grid <- drop_rows(grid, if (is.null(find_ends(names))) 1 else again)
  } else if (is.null(names)) {
    how <- c(how, "no header")
  }
  table <- new_table(grid$columns, names, grid$line, width = grid$width)
  table$how <- how
  table$margin_note <- margin_note
  table$may_have_header <- is_guess && is.null(names)
  table
}

starts_with_header <- function(grid) {
  is_header(grid, 1) || has_numbered_margins(grid)
}

is_header <- function(grid, row) {
  cells <- row_of(grid, row)[seq_len(grid$width[row])]
  if (length(cells) < 2) {
    return(FALSE)
  }
  words <- is_word(cells)
  over_numbers <- words & vapply(seq_along(cells), function(column) {
    below <- cells_below(grid, row, column)
    isTRUE(mean(is_word(below[!is_blank(below)])) < 0.1)
  }, NA)
  plainly_names_ends(cells) || any(
    all(any(over_numbers[1:2]), words[1:2] | cells[1:2] == ""),
    has_empty_corner(cells, grid, row),
    over_numbers[2] && identical(cells[2:4], cells_below(grid, row, 1)[1:3]),
    is_matrix_header(cells, grid, row),
    looks_like_headings(cells, grid, row, any(over_numbers, is_above_coded_ids(cells, grid, row)))
  )
}

# Whether the row has no digits and stands above a column of ids with digits, such as P01 and P02.
is_above_coded_ids <- function(cells, grid, row) {
  is_coded <- function(column) {
    below <- cells_below(grid, row, column)
    length(below) > 4 && all(grepl("[0-9]", below[!is_blank(below)], useBytes = TRUE))
  }
  !any(grepl("[0-9]", cells, useBytes = TRUE)) && !is.na(Position(is_coded, which(cells != "")))
}

# Whether the first cell is empty and stands above row numbers, or above the names that also head
# the columns.
has_empty_corner <- function(cells, grid, row) {
  if (length(cells) < 3 || cells[1] != "" || !is_word(cells[2])) {
    return(FALSE)
  }
  first <- cells_below(grid, row, 1)
  is_added_column(first, cells_below(grid, row, 2)) || length(first) > 2 && all(first %in% cells)
}

is_matrix_header <- function(cells, grid, row) {
  labels <- if (is.na(as_number(cells[1]))) cells[-1] else cells
  entries <- unlist(lapply(seq_along(grid$columns)[-1], cells_below, grid = grid, row = row))
  values <- entry_values(entries[!is_blank(entries)])
  unfit_labels <- any(length(labels) < 2, duplicated(labels), grepl("^(-[0-9]+)?$", labels))
  # A few unreadable entries, such as a spreadsheet's #REF!, are allowed here, so that
  # table_entries() can report them.
  if (unfit_labels || !isTRUE(mean(!is.na(values)) > 0.7)) {
    return(FALSE)
  }
  is_square <- all(length(labels) == length(grid$line) - row, length(labels) < length(grid$columns))
  if (is_square && setequal(labels, as.character(grid$columns[[1]][-seq_len(row)]))) {
    return(!identical(labels, cells[1:2]))
  }
  !anyNA(values) && is_header_of_square(cells, grid, row) ||
    all(length(cells) > 2, values %in% 0:1, 0 %in% values, !all(entry_values(cells[-1]) %in% 0:1))
}

# Whether the row holds n distinct labels above an n by n matrix that has no row labels. The matrix
# must have an empty diagonal, unless the labels are more than five numbers in increasing order.
is_header_of_square <- function(cells, grid, row) {
  n <- length(cells)
  if (any(n < 3, n != length(grid$columns), n != length(grid$line) - row, duplicated(cells))) {
    return(FALSE)
  }
  diagonal <- vapply(seq_len(n), function(i) as.character(grid$columns[[i]][row + i]), "")
  all(is_blank(diagonal) | diagonal == "0") || n > 5 && isFALSE(is.unsorted(as_number(cells)))
}

# Whether the cells read as column names. Such names could also be vertex ids, so they count as a
# header only if the first two do not recur in the rows below.
looks_like_headings <- function(cells, grid, row, has_word_over_numbers) {
  ends <- utils::head(cells[cells != ""], 2)
  if (!anyNA(as_number(ends)) || any(recur_below(ends, grid, row))) {
    return(FALSE)
  }
  stems <- stem_of(cells)
  columns <- union(1:2, utils::head(which(!is.na(stems) & duplicated(stems)), 2))
  stem_is_new <- !stems %in% stem_of(unlist(lapply(columns, cells_below, grid = grid, row = row)))
  is_series <- row < length(grid$line) && any(stem_is_new & !is.na(stems) & duplicated(stems))
  # "v1, v2" is a tie, not a header, if ids with the same stem, such as v3 and v4, follow.
  is_heading <- plain_name(ends) %in% unlist(column_words) |
    roles_of(ends) == "person" & nchar(ends) > 3 &
      (is.na(stem_of(ends)) | stem_is_new[match(ends, cells)])
  has_word_over_numbers || is_series || all(is_heading) ||
    is_heading[1] && length(cells) > 2 && !any(recur_below(cells, grid, row))
}
