# This file converts data frames, dense matrices and sparse matrices to ties.

grid_of_data_frame <- function(frame) {
  columns <- unname(as.list(frame))
  is_nested <- function(column) !is.atomic(column) || !is.null(dim(column))
  if (any(vapply(utils::head(columns, 2), is_nested, NA))) {
    malformed("The first two columns must hold one id in each row, not lists. Unnest them.")
  }
  row_labels <- if (is.character(attr(frame, "row.names"))) row.names(frame)
  new_grid(map_non_numeric_columns(columns, without_declared_missing), seq_len(nrow(frame)),
    names = names(frame), row_labels = row_labels,
    may_hide_header = is.null(row_labels) && are_default_names(names(frame))
  )
}

matrix_object_ties <- function(values, spec) {
  if (is_numbered_edge_list(values)) {
    return(numbered_edge_list(values, spec))
  }
  square <- all(is.numeric(values), nrow(values) == ncol(values), nrow(values) != 2)
  is_open <- is.null(spec$shape) && is.null(find_ends(colnames(values)))
  was_dense <- !is_guessing(spec) && is.null(spec$skip)
  if (is_open && any(square, is.logical(values)) || was_dense) {
    return(dense_ties(values, spec))
  }
  columns <- lapply(seq_len(ncol(values)), function(column) unname(values[, column]))
  line <- seq_len(nrow(values))
  grid_ties(new_grid(columns, line, names = colnames(values), row_labels = rownames(values)), spec)
}

sparse_ties <- function(values, spec) {
  general <- methods::as(methods::as(values, "CsparseMatrix"), "generalMatrix")
  stored <- Matrix::mat2triplet(general)
  entries <- list(row = stored$i, column = stored$j, value = stored$x %||% rep(1, length(stored$i)))
  entries_as_ties(entries, dim(values), dimnames(values), spec)
}
