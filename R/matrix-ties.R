# This file converts the entries of a matrix to ties, whatever the format or class that the matrix
# came from. `entries` holds the `row`, `column`, `value` and `line` of every cell that is nonzero
# or missing, so a sparse matrix is never made dense.

matrix_ties <- function(entries, size, labels, spec) {
  entries <- pick(entries, order(entries$row, entries$column))
  if (spec$shape == "two-mode") {
    entries$column <- entries$column + size[1]
    vertex <- list(name = two_mode_names(size, labels), type = rep(c(FALSE, TRUE), size))
    ties <- ties_from_entries("a two-mode matrix", entries, sum(size), FALSE, vertex)
    return(c(ties, two_mode = TRUE))
  }
  axes <- one_mode_axes(size, labels, spec)
  entries$column <- axes$vertex_of_column[entries$column]
  direction <- matrix_direction(entries, spec)
  entries <- pick(entries, direction$keep)
  vertex <- list(name = axes$names)
  ties_from_entries("an adjacency matrix", entries, axes$n, direction$directed, vertex)
}

ties_from_entries <- function(kind, entries, n, directed, vertex) {
  unknown <- is.na(entries$value) & entries$row != entries$column
  reason <- "Took {counted(sum(unknown), 'blank or missing cell')} to mean no tie."
  log_omission(sum(unknown), reason, entries$line[unknown])
  entries <- pick(entries, !is.na(entries$value))
  ties <- new_ties(kind, entries$row, entries$column, n, directed, vertex,
    edge = list(weight = if (any(entries$value != 1)) entries$value), line = entries$line
  )
  c(ties, is_matrix = TRUE)
}

# Labels that are missing or not unique get the prefix "row" or "column".
two_mode_names <- function(size, labels) {
  names <- unlist(labels)
  is_unique <- anyDuplicated(names) == 0
  prefixed <- function(axis, given, count) {
    if (is_unique && !is.null(given)) given else sprintf("%s %s", axis, given %||% seq_len(count))
  }
  if (length(names) > 0) unname(unlist(Map(prefixed, c("row", "column"), labels, size)))
}

# Returns whether the matrix is `directed`, and which entries to `keep` as ties.
matrix_direction <- function(entries, spec) {
  known <- !is.na(entries$value)
  above <- entries$row < entries$column
  below <- entries$row > entries$column
  if (xor(any(known & above), any(known & below)) && !isTRUE(spec$directed)) {
    inform(paste(
      "One triangle of the matrix is empty, so it was read as undirected.",
      "For arcs, set {.code directed = TRUE}."
    ))
    return(list(directed = FALSE, keep = if (any(known & above)) !below else !above))
  }
  directed <- !is_symmetric(entries$row[known], entries$column[known], entries$value[known])
  list(directed = directed, keep = directed | !below)
}

# Drops the rows and columns of a dense matrix whose labels are in `margins`.
without_margins <- function(values, margins) {
  in_margin <- function(labels, count) if (is.null(labels)) logical(count) else labels %in% margins
  rows <- in_margin(rownames(values), nrow(values))
  columns <- in_margin(colnames(values), ncol(values))
  labels <- union(rownames(values)[rows], colnames(values)[columns])
  reason <- "Left out {some_of(labels)}, which holds totals in the margin of the matrix."
  log_omission(sum(rows, columns), reason)
  if (any(rows, columns)) values[!rows, !columns, drop = FALSE] else values
}

# Returns the number of square matrices that an unlabelled matrix holds, one under the other.
count_squares <- function(values) {
  count <- nrow(values) / ncol(values)
  if (ncol(values) > 2 && count %% 1 == 0 && are_default_names(rownames(values))) count else 1
}

# This is the one place that asks whether nobody in a matrix is tied to themselves. The diagonal may
# also hold missing-value codes, or the code that fills the row of someone who did not answer.
# `values` may be several squares, one under the other.
has_empty_diagonal <- function(values) {
  rows <- seq_len(nrow(values))
  diagonal <- values[cbind(rows, (rows - 1) %% ncol(values) + 1)]
  all(diagonal %in% c(0, NA)) ||
    all(diagonal %in% c(0, likely_na_codes(values)) | rowSums(values != diagonal) %in% 0)
}
