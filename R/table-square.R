# Recognises a square matrix whose diagonal is blank. Empty rows and columns are dropped from other
# tables, but in such a matrix they stand for vertices, so they are kept or restored here.

# Returns the grid as a table if it is such a matrix and has labels on at most one side. Otherwise
# returns NULL.
square_with_blanks <- function(grid, header) {
  if (length(grid$columns) < 3 || length(grid$line) > length(grid$columns) + 1) {
    return(NULL)
  }
  is_guess <- is.null(header)
  trimmed <- without_empty_columns(grid)
  if (isFALSE(header) || is_guess && !has_numbered_margins(trimmed)) {
    table <- square_without_header(grid)
    if (!is.null(table)) {
      table$margin_note <- if (is_guess) margin_warning(trimmed, header = FALSE)
      return(table)
    }
  }
  if (!isFALSE(header)) square_below_labels(grid)
}

square_without_header <- function(grid) {
  first <- as.character(grid$columns[[1]])
  has_words <- any(is_word(first))
  is_labelled <- has_words || are_row_labels(as_number(first), grid$columns[-1])
  # The first column of a lower triangle may look like labels, but its last column is empty.
  may_lack_labels <- !is_labelled || !has_words && all(grid$columns[[length(grid$columns)]] == "")
  unlabelled <- if (may_lack_labels) table_of_square(grid, grid$line, seq_along(grid$columns))
  unlabelled %||%
    if (is_labelled) table_of_square(grid, seq_along(first), grid$line, labelled = TRUE)
}

# Reads the first row as the labels of the matrix below it. An unlabelled upper triangle has the
# same outline, with its first diagonal entry in place of the first label, so the row must also look
# like labels.
square_below_labels <- function(grid) {
  names <- row_of(grid, 1)
  if (length(grid$line) < 2 || anyDuplicated(names) || any(is_blank(names) | names == "0")) {
    return(NULL)
  }
  top <- grid$line[1]
  table <- table_of_square(drop_rows(grid, 1), grid$line[-1] - top, top + seq_along(names))
  if (is.null(table)) {
    return(NULL)
  }
  if (any(is_word(names)) ||
        look_like_labels(entry_values(names), entry_values(unlist(table$columns)))) {
    replace(table, c("names", "how"), list(names, paste("header on line", top)))
  }
}

# Builds a square table in which row i of the grid becomes row `row[i]`, and other rows are blank.
# If `labelled`, the first column holds row labels. Returns NULL if the rows do not fit such a
# square, the diagonal is not blank, or an entry is a word.
table_of_square <- function(grid, row, line, labelled = FALSE) {
  n <- length(grid$columns) - labelled
  if (any(n < 3, max(row) > n, length(row) < n / (2 - labelled))) {
    return(NULL)
  }
  is_filled <- function(i) !identical(as.character(grid$columns[[row[i] + labelled]][i]), "")
  if (!is.na(Position(is_filled, seq_along(row)))) {
    return(NULL)
  }
  columns <- lapply(grid$columns, function(cells) replace(character(n), row, as.character(cells)))
  if (!any(is_word(unlist(utils::tail(columns, n))))) {
    new_table(columns, NULL, line, width = rep(n + labelled, n))
  }
}
