# This file reads the Matrix Market exchange format, in its coordinate (sparse) and array (dense)
# layouts.

# Matrix::readMM() is not used because it cannot read the array layout, and does not report where a
# file is damaged.
read_matrix_market <- function(text, spec) {
  banner <- tolower(first_lines(text, 1))
  says <- function(word) grepl(paste0("\\b", word), banner)
  records <- split_fields(blank_comments(text, "%"))
  if (says("complex") || length(records$line) == 0) {
    malformed("A Matrix Market file needs a line with its size, and real entries.", 1)
  }
  sizes <- vapply(seq_len(if (says("array")) 2 else 3), function(i) {
    whole_numbers(field(records, i)[1], records$line[1], "a size")
  }, 0)
  check_limit(max(sizes[1:2]), "vertices", records$line[1])
  is_half <- says("symmetric") || says("hermitian")
  if (is_half && sizes[1] != sizes[2]) {
    malformed("A symmetric matrix must be square.", records$line[1])
  }
  body <- keep_records(records, -1)
  entries <- if (says("array")) {
    array_entries(tokens_of(body), sizes, is_half, diagonal = !says("skew"), records$line[1])
  } else {
    coordinate_entries(body, sizes, says("pattern"), records$line[1])
  }
  if (is_half) {
    entries <- with_mirror_image(entries, if (says("skew")) -1 else 1)
  }
  ties <- entries_as_ties(entries, sizes[1:2], NULL, spec)
  ties$how <- "Matrix Market"
  ties
}

coordinate_entries <- function(records, sizes, is_pattern, size_line) {
  check_token_count(list(text = records$line, line = records$line), sizes[3], size_line)
  index <- function(i, what) whole_numbers(field(records, i), records$line, what, 1, sizes[i])
  value <- if (is_pattern) rep(1, sizes[3]) else tie_values(field(records, 3), records$line)
  list(row = index(1, "a row"), column = index(2, "a column"), value = value, line = records$line)
}

# The array layout is in column-major order, so it is read as the transpose of a row-major matrix.
array_entries <- function(tokens, sizes, is_half, diagonal, size_line) {
  cells <- matrix_cells(tokens, rev(sizes), if (is_half) "upper" else "full", diagonal, size_line)
  value <- tie_values(tokens$text, tokens$line)
  list(row = cells$column, column = cells$row, value = value, line = tokens$line)
}
