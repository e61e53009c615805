# From the entries of a matrix to ties, for every kind of matrix.

dense_ties <- function(values, settings, line = NULL) {
  is_total <- lapply(1:2, function(axis) {
    labels <- dimnames(values)[[axis]] %||% character(dim(values)[axis])
    grepl("^(grand )?(totals?|sum)$", labels, ignore.case = TRUE, useBytes = TRUE)
  })
  if (any(unlist(is_total))) {
    tell("Left out the totals in the margin of the matrix.")
    values <- values[!is_total[[1]], !is_total[[2]], drop = FALSE]
    line <- line[!is_total[[1]]]
  }
  cell <- which(is.na(values) | values != 0) - 1
  row <- cell %% nrow(values) + 1
  entries <- list(row = row, column = cell %/% nrow(values) + 1, value = values[cell + 1])
  # Where no cell says 0, a blank does.
  if (length(cell) == length(values) && !is.null(line)) {
    entries <- pick(
      entries, !is.na(entries$value)
    )
  }
  matrix_ties(entries, dim(values), dimnames(values), settings, line)
}

# `entries` has the `row`, `column` and `value` of each cell that may not be 0. `line` is by row.
matrix_ties <- function(entries, size, labels, settings, line = NULL) {
  check_limit(max(size), "vertices")
  entries$value <- as.numeric(entries$value)
  entries <- pick(entries, is.na(entries$value) | entries$value != 0)
  entries$line <- entries$line %||% if (is.null(line)) entries$row else line[entries$row]
  entries <- pick(entries, order(entries$row, entries$column))
  labels <- lapply(
    labels %||% list(NULL, NULL), function(names) if (!is.null(names)) trim(as_label(names))
  )
  axes <- if (!identical(settings$shape, "two-mode")) one_mode_axes(size, labels, settings)
  if (is.null(axes)) {
    return(two_mode_ties(known_entries(entries), size, labels))
  }
  entries$column <- axes$vertex_of_column[entries$column]
  direction <- matrix_direction(entries, settings)
  entries <- known_entries(pick(entries, direction$keep))
  ties_from_entries(
    "an adjacency matrix", entries, axes$n, direction$directed, list(name = axes$names)
  )
}

ties_from_entries <- function(kind, entries, n, directed, vertex) {
  new_ties(kind, entries$row, entries$column, n, directed, vertex,
    edge = list(weight = if (any(entries$value != 1)) entries$value), line = entries$line
  )
}

known_entries <- function(entries) {
  unknown <- is.na(entries$value)
  count <- sum(unknown & entries$row != entries$column)
  if (count > 0) {
    tell(
      "Counted {counted(count, 'blank or missing entry', 'blank or missing entries')} as no tie."
    )
  }
  pick(entries, !unknown)
}

two_mode_ties <- function(entries, size, labels) {
  names <- unlist(labels)
  if (length(names) > 0 && (length(names) < sum(size) || anyDuplicated(names) > 0)) {
    names <- unlist(Map(function(axis, given, count) {
      if (anyDuplicated(names) == 0 && !is.null(given)) {
        return(given)
      }
      sprintf("%s %s", axis, given %||% seq_len(count))
    }, c("row", "column"), labels, size))
  }
  entries$column <- entries$column + size[1]
  vertex <- list(name = unname(names), type = rep(c(FALSE, TRUE), size))
  ties <- ties_from_entries("a two-mode matrix", entries, sum(size), FALSE, vertex)
  ties$two_mode <- TRUE
  ties
}

# The row of each column, if every label has its like. R may have made the columns' into names.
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

find_labels <- function(columns, rows) {
  found <- match(columns, rows)
  for (spelling in list(make.names(as_label(rows)), paste0("V", rows))) {
    found[is.na(found)] <- match(columns[is.na(found)], spelling)
  }
  folded <- function(labels) utf8::utf8_normalize(as_label(labels), map_case = TRUE)
  found[is.na(found)] <- match(folded(columns[is.na(found)]), folded(rows))
  found
}

# How the columns line up with the rows, or NULL if they are different things.
one_mode_axes <- function(size, labels, settings) {
  matched <- match_labels(labels[[1]], labels[[2]])
  unlabelled <- vapply(labels, are_default_names, NA)
  if (is.null(matched) && (size[1] != size[2] || !any(unlabelled))) {
    return(overlapping_axes(size, labels, insist = identical(settings$shape, "matrix")))
  }
  names <- labels[[if (is.null(matched) && !unlabelled[2]) 2 else 1]]
  warn_of_twins(names)
  list(n = size[1], names = names, vertex_of_column = matched %||% seq_len(size[2]))
}

# Numbers that overlap mean little, since both people and events may be numbered from 1.
overlapping_axes <- function(size, labels, insist) {
  rows <- labels[[1]]
  columns <- labels[[2]]
  if (is.null(rows) || is.null(columns)) {
    if (insist) malformed("An adjacency matrix must be square, not {size[1]} by {size[2]}.")
    return(NULL)
  }
  found <- find_labels(columns, rows)
  numbered <- are_default_names(rows) || are_default_names(columns)
  if (!insist && (numbered || sum(!is.na(found)) <= min(size) / 2)) {
    return(NULL)
  }
  one_sided <- c(rows[!seq_along(rows) %in% found], columns[is.na(found)])
  caution(paste(
    "The matrix has only a row or only a column for {some_of(one_sided)}. Is a label misspelt, or",
    "the file cut short? If rows and columns are different things, set",
    "{.code shape = \"two-mode\"}."
  ))
  names <- c(rows, columns[is.na(found)])
  found[is.na(found)] <- length(rows) + seq_len(sum(is.na(found)))
  list(n = length(names), names = names, vertex_of_column = found)
}

# Returns whether the matrix is `directed`, and which entries to `keep` as ties.
matrix_direction <- function(entries, settings) {
  known <- !is.na(entries$value)
  above <- entries$row < entries$column
  below <- entries$row > entries$column
  if (xor(any(known & above), any(known & below)) && !isTRUE(settings$directed)) {
    tell(paste(
      "One triangle of the matrix is empty, so it was read as undirected.",
      "For arcs, set {.code directed = TRUE}."
    ))
    return(list(directed = FALSE, keep = if (any(known & above)) !below else !above))
  }
  directed <- !is_symmetric(entries$row[known], entries$column[known], entries$value[known])
  list(directed = directed, keep = directed | !below)
}

is_symmetric <- function(from, to, value) {
  forward <- order(from, to, value)
  backward <- order(to, from, value)
  all(
    from[forward] == to[backward], to[forward] == from[backward], value[forward] == value[backward]
  )
}
