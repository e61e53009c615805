# Whether the first row and column of a matrix are labels or ties, where they hold the same numbers
# and the corner could be an entry.

# Which they are likelier to be, and whether that is `sure`. NULL if the question does not arise.
judge_margins <- function(grid) {
  numbers <- margin_numbers(grid)
  if (is.null(numbers)) {
    return(NULL)
  }
  size <- min(200, length(grid$line) - 1)
  rest <- vapply(seq_len(size) + 1, cells_below, character(size), grid = grid, row = 1)
  corner <- row_of(grid, 1)[1]
  has_number_in_corner <- !is.na(as_number(corner))
  if (!has_number_in_corner && !all(diag(rest) %in% corner)) {
    return(NULL)
  }
  weigh_margins(numbers, matrix(entry_values(c(rest)), size), has_number_in_corner)
}

# `values` are the entries in the top left of the rest.
weigh_margins <- function(numbers, values, has_number_in_corner) {
  n <- length(numbers)
  signs_of_labels <- sum(
    in_order = n > 2 && !is.unsorted(numbers),
    beside_binary = all(values %in% c(0, 1, NA)) && any(numbers > 1),
    alone_symmetric = n > 2 && !identical(values, t(values))
  )
  if (signs_of_labels > 0) {
    return(list(are_labels = n > 2, sure = n > 4 || signs_of_labels > 1))
  }
  could_be_ids <- all(numbers == round(numbers)) &&
    (!has_number_in_corner || n > 2 && stand_out(numbers, values))
  list(are_labels = FALSE, sure = !could_be_ids)
}

# The distinct numbers after the corner, if they also stand below it. The last rows may be missing.
margin_numbers <- function(grid) {
  n <- length(grid$columns) - 1
  rows <- length(grid$line) - 1
  if (rows > n || rows < max(2, 0.7 * n)) {
    return(NULL)
  }
  across <- as_number(row_of(grid, 1)[-1])
  down <- as_number(as.character(grid$columns[[1]][-1]))
  if (!anyNA(across) && !anyDuplicated(across) && identical(down, across[seq_len(rows)])) across
}

# What to say if a grid that was read with or without a `header` turns out to be a matrix. Or NULL.
doubt_about_margins <- function(grid, header) {
  margins <- judge_margins(grid)
  if (!is.null(margins) && !(margins$sure && margins$are_labels == header)) {
    words <- if (header) c("labels", "ties") else c("ties", "labels")
    sprintf(paste(
      "The first row and column of the matrix were read as %s.",
      "If they are %s, set `header = %s`."
    ), words[1], words[2], !header)
  }
}
