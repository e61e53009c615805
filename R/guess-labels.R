# Decides whether the margins of a matrix, meaning its first row and first column, hold labels or
# tie values. The question arises when both hold the same distinct numbers, as either numeric labels
# or the first vertex of a symmetric matrix would. The heuristic is specific to this library, and
# examines at most 200 rows and columns of the entries. An uncertain decision leads to a warning.

# Returns whether the margins more likely `are_labels`, and whether that decision is `sure`. Returns
# NULL if the question does not arise.
judge_margins <- function(grid) {
  numbers <- margin_numbers(grid)
  if (is.null(numbers)) {
    return(NULL)
  }
  inner <- seq_len(min(200, length(numbers)))
  rest <- vapply(inner + 1, function(column) cells_below(grid, 1, column)[inner], paste(inner))
  corner <- row_of(grid, 1)[1]
  has_number_in_corner <- !is.na(as_number(corner))
  has_word_in_margin <- any(is_word(c(row_of(grid, 1)[-1], cells_below(grid, 1, 1))))
  if (has_word_in_margin || !has_number_in_corner && !all(diag(rest) %in% corner)) {
    return(if (length(numbers) > 2) list(are_labels = TRUE, sure = TRUE))
  }
  weigh_margins(numbers, matrix(entry_values(c(rest)), length(inner)), has_number_in_corner)
}

# If the corner cell holds a number, the margins count as labels only if is_header() says so.
has_numbered_margins <- function(grid) {
  isTRUE(judge_margins(grid)$are_labels) && is.na(as_number(row_of(grid, 1)[1]))
}

# `numbers` are the margin, and `values` are the top left entries of the matrix inside the margins.
weigh_margins <- function(numbers, values, has_number_in_corner) {
  n <- length(numbers)
  label_evidence <- sum(
    in_order = n > 2 && !is.unsorted(numbers),
    beside_binary = all(values %in% c(0, 1, NA)) && any(numbers > 1),
    only_margins_symmetric = n > 2 && !identical(values, t(values))
  )
  if (label_evidence > 0) {
    return(list(are_labels = n > 2, sure = n > 4 || label_evidence > 1))
  }
  could_be_ids <- all(numbers == round(numbers)) &&
    (!has_number_in_corner || n > 2 && look_like_labels(numbers, values))
  list(are_labels = FALSE, sure = !could_be_ids)
}

# Returns the distinct numbers that appear both to the right of the corner cell and below it, or
# NULL if the two margins differ. The last rows may be missing, and words such as "Total" may follow
# the numbers.
margin_numbers <- function(grid) {
  if (length(grid$columns) < 3 || length(grid$line) > 2 * length(grid$columns)) {
    return(NULL)
  }
  leading <- function(cells) as_number(cells[cumsum(is_word(cells)) == 0])
  across <- leading(row_of(grid, 1)[-1])
  down <- leading(as.character(grid$columns[[1]][-1]))
  agree <- length(down) >= max(2, 0.7 * length(across)) && identical(down, across[seq_along(down)])
  if (agree && !anyNA(c(across, down)) && !anyDuplicated(across)) down
}

# Returns the warning to give if the grid, read with or without a `header`, turns out to be a
# matrix. Returns NULL if the margins were certainly read correctly, or if the question does not
# arise.
margin_warning <- function(grid, header) {
  margins <- judge_margins(grid)
  if (!is.null(margins) && !(margins$sure && margins$are_labels == header)) {
    words <- if (header) c("labels", "ties") else c("ties", "labels")
    sprintf(paste(
      "The first row and column of the matrix were read as %s.",
      "If they are %s, set `header = %s`."
    ), words[1], words[2], !header)
  }
}
