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
  size_line <- records$line[1]
  sizes <- tokens_of(keep_records(records, 1))$text[if (says("array")) 1:2 else 1:3]
  sizes <- whole_numbers(sizes, rep(size_line, 3), "a size")
  check_limit(max(sizes[1:2]), "vertices", size_line)
  is_half <- says("symmetric") || says("hermitian")
  if (is_half && sizes[1] != sizes[2]) {
    malformed("A symmetric matrix must be square.", size_line)
  }
  body <- keep_records(records, -1)
  if (says("array")) {
    # An array is in column-major order, so it is read as the transpose of a row-major matrix.
    part <- if (is_half) "upper" else "full"
    entries <- listed_entries(tokens_of(body), rev(sizes), part, !says("skew"), size_line)
    entries[c("row", "column")] <- entries[c("column", "row")]
  } else {
    check_entry_count(body$line, sizes[3], size_line)
    index <- function(i, what) whole_numbers(field(body, i), body$line, what, 1, sizes[i])
    value <- if (says("pattern")) 1 else tie_values(field(body, 3), body$line)
    entries <- new_entries(index(1, "a row"), index(2, "a column"), value, body$line)
  }
  if (is_half) entries <- with_mirror_image(entries, if (says("skew")) -1 else 1)
  c(entries_as_ties(entries, sizes[1:2], NULL, spec), how = "Matrix Market")
}
