# This file matches the labels of the columns of a matrix to those of its rows.

# Returns the row that matches each column, or NULL unless the labels match one to one.
match_labels <- function(rows, columns) {
  if (is.null(rows) || length(rows) != length(columns)) {
    return(NULL)
  }
  if (identical(rows, columns)) {
    return(seq_along(rows))
  }
  found <- find_labels(columns, rows)
  if (!anyNA(found) && !anyDuplicated(found)) found
}

# Returns the row that matches each column, or NA. A column's label may differ in case, or may have
# been made into a syntactic name by R, as when "1" becomes "X1" or "V1".
find_labels <- function(columns, rows) {
  found <- match(columns, rows)
  for (spelling in list(make.names(as_label(rows)), paste0("V", rows))) {
    found[is.na(found)] <- match(columns[is.na(found)], spelling)
  }
  replace(found, is.na(found), match(without_case(columns[is.na(found)]), without_case(rows)))
}

# Whether each column stands for the row in the same position. That is so if the matrix is square
# and has labels on at most one side.
is_matched_by_position <- function(size, labels) {
  size[1] == size[2] && any(vapply(labels, are_default_names, NA))
}

# Returns the number of vertices `n` of an adjacency matrix, their `names`, and the
# `vertex_of_column`. A label that only a row or only a column has is a vertex too.
one_mode_axes <- function(size, labels, spec) {
  rows <- labels[[1]]
  columns <- labels[[2]]
  matched <- match_labels(rows, columns)
  if (!is.null(matched) || is_matched_by_position(size, labels)) {
    names <- if (is.null(matched) && !are_default_names(columns)) columns else rows
    warn_of_similar_ids(names)
    return(list(n = size[1], names = names, vertex_of_column = matched %||% seq_len(size[2])))
  }
  if (is.null(rows) || is.null(columns)) {
    malformed("An adjacency matrix must be square, not {size[1]} by {size[2]}.")
  }
  found <- find_labels(columns, rows)
  one_sided <- c(rows[!seq_along(rows) %in% found], columns[is.na(found)])
  say <- if (is_guessing(spec)) warn else inform
  say(paste(
    "The matrix has only a row or only a column for {some_of(one_sided)}. Is a label misspelt, or",
    "the file cut short? If rows and columns are different things, set",
    "{.code shape = \"two-mode\"}."
  ))
  names <- c(rows, columns[is.na(found)])
  found[is.na(found)] <- length(rows) + seq_len(sum(is.na(found)))
  list(n = length(names), names = names, vertex_of_column = found)
}
