# This file applies the fields `labels` and `margins` of a specification to a table that holds a
# matrix, and so separates its entries from its row labels and from any vertex attributes.

# Returns the positions of the columns of `entries`, and the `labels` of the rows and columns.
matrix_parts <- function(table, spec) {
  label_columns <- if (!anyNA(spec$labels)) find_columns(table, spec$labels, "labels")
  rows <- if (length(label_columns) > 0) joined_cells(table, label_columns) else table$row_labels
  entries <- setdiff(which(!attribute_names(table) %in% spec$margins), label_columns)
  labels <- list(if (!all(rows == "")) rows, if (table$header_width > 0) table$names[entries])
  list(entries = entries, labels = labels)
}

# Joins the cells of several columns into one label for each row, such as a first and a last name.
joined_cells <- function(table, columns, sep = " ") {
  parts <- lapply(table$columns[columns], text_of)
  trim(do.call(paste, c(lapply(parts, function(text) replace(text, is.na(text), "")), sep = sep)))
}

# Returns the entries of the table as a numeric matrix, with the labels as its dimnames.
table_entries <- function(table, spec) {
  parts <- matrix_parts(table, spec)
  last <- length(table$width)
  if (last > 2 && table$width[last] < min(table$width[-last]) && length(unique(table$width)) == 2) {
    cause <- "The last row of the matrix is shorter than the others. Is the file cut short?"
    malformed(cause, table$line[last])
  }
  line <- table$line
  values <- vapply(table$columns[parts$entries], tie_values, numeric(length(line)), line, spec)
  if (table$header_width > 0 && max(0, parts$entries) > table$header_width) {
    malformed("The matrix has more columns than labels for them. Label each, in quotes if need be.")
  }
  others <- intersect(attribute_names(table), spec$margins)
  reason <- "Left out the column {some_of(others)}, which is not part of the matrix."
  log_omission(length(others), reason)
  matrix(values, length(line), length(parts$entries), dimnames = parts$labels)
}
