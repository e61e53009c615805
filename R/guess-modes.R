# This file completes the specification of a matrix of numbers from any source, and then reads it.
# It decides which margins hold totals, whether several square matrices stand one under the other,
# and whether the rows and columns are the same vertices (one-mode) or two sets (two-mode). A dense
# matrix is scanned in time linear in its cells.

# `line` gives the line of the file for each row, and is NULL for a matrix object. `may_be_stack` is
# FALSE for formats that declare their matrices.
dense_ties <- function(values, spec, line = NULL, may_be_stack = TRUE) {
  if (is_guessing(spec) && !is_given(spec, "margins")) {
    spec$margins <- c(stats::na.omit(spec$margins), find_totals(values), find_totals(t(values)))
  }
  line <- line[!(rownames(values) %||% character(nrow(values))) %in% setdiff(spec$margins, "")]
  values <- without_codes(without_margins(values, setdiff(spec$margins, "")), spec$na)
  if (may_be_stack) {
    count <- guess_stack(values, spec)
    part <- choose_part(count, spec$which %||% 1, "matrix")
    if (count > 1) {
      rows <- (part - 1) * ncol(values) + seq_len(ncol(values))
      values <- `rownames<-`(values[rows, ], NULL)
      line <- line[rows]
    }
  }
  # In a table without any zeros, a blank means no tie instead of a missing value.
  cell <- which(values != 0 | is.na(values) & (is.null(line) || 0 %in% values)) - 1
  row <- cell %% nrow(values) + 1
  entries <- list(row = row, column = cell %/% nrow(values) + 1, value = values[cell + 1])
  ties <- entries_as_ties(c(entries, list(line = line[row])), dim(values), dimnames(values), spec)
  ties$decided$margins <- unique(c(spec$margins, if (length(spec$margins) == 0) NA))
  ties
}

# `entries` holds the `row`, `column` and `value` of every cell that might be nonzero.
entries_as_ties <- function(entries, size, labels, spec) {
  check_limit(max(size), "vertices")
  entries$value <- without_codes(as.numeric(entries$value), spec$na)
  entries$line <- entries$line %||% entries$row
  entries <- pick(entries, is.na(entries$value) | entries$value != 0)
  labels <- lapply(1:2, function(axis) if (!is.null(labels[[axis]])) text_of(labels[[axis]]))
  is_open <- !isTRUE(spec$shape %in% c("matrix", "two-mode"))
  if (is_open) spec$shape <- guess_modes(entries, size, labels)
  replace(matrix_ties(entries, size, labels, spec), "decided", list(spec["shape"]))
}

# Returns the labels of the columns that hold totals: the sums of their rows, their numbers of ties,
# or for half a matrix the sums of row and column. A column with a heading such as "Total" may be a
# little out of date, and is no vertex if it alone has no row. Under any other heading, the last
# column must hold the exact sums.
find_totals <- function(values) {
  names <- colnames(values)
  is_named <- is_total(names)
  rows <- !is_total(rownames(values) %||% character(nrow(values)))
  holds_totals <- function(column) {
    own <- values[rows, column]
    entries <- values[rows, -c(column, which(is_named)), drop = FALSE]
    entries[is.na(entries)] <- 0
    sums <- cbind(rowSums(entries), rowSums(entries != 0))
    if (nrow(entries) == ncol(entries)) sums <- cbind(sums, rowSums(entries) + colSums(entries))
    fit <- colSums(abs(sums - own) <= abs(sums) / 100 & own != 0) / colSums(sums != 0 | own != 0)
    if (!is_named[column]) {
      return(isTRUE(all(sum(own != 0) > 3, fit[1] == 1, max(0, own) > max(0, entries))))
    }
    lacks_row <- all(rows) && !is.null(match_labels(rownames(values), names[!is_named]))
    all(is.na(own)) || lacks_row || any(fit >= 0.7, na.rm = TRUE) && !0 %in% values[!rows, column]
  }
  has_names <- !are_default_names(names) && ncol(values) > 2
  names[Filter(holds_totals, union(which(is_named), if (has_names) ncol(values)))]
}

# Returns the number of square matrices in `values`. Empty diagonals show a stack if a two-mode
# matrix of the same density would seldom have them by chance.
guess_stack <- function(values, spec) {
  count <- if (identical(spec$shape, "two-mode")) 1 else count_squares(values)
  if (count < 2 || !is_guessing(spec) || !has_empty_diagonal(values)) {
    return(if (is_guessing(spec)) 1 else count)
  }
  is_tie <- !values %in% c(0, NA, likely_na_codes(values))
  chance <- (1 - sum(is_tie) / (length(values) - nrow(values)))^nrow(values)
  is_stack <- chance < 0.2 || !is.null(c(spec$which, spec$shape))
  if (is.null(spec$which)) {
    warn(c(
      if (is_stack) "Read the first matrix of {count}." else "This may be {count} square matrices.",
      i = "Choose one with {.arg which}.",
      i = "If the data are a single two-mode matrix, set {.code shape = \"two-mode\"}."
    ))
  }
  if (is_stack) count else 1
}

# Returns the shape of a matrix from its labels. If they match only in part, more than half must.
# Labels that just count from 1 are no evidence, since people and events may both be numbered so.
guess_modes <- function(entries, size, labels) {
  own_row <- if (!is.null(labels[[1]])) find_labels(labels[[2]] %||% character(), labels[[1]])
  is_numbered <- any(vapply(labels, are_default_names, NA))
  is_matched <- !is_numbered && sum(!is.na(own_row)) > min(size) / 2
  if (is_matched || is_matched_by_position(size, labels)) {
    return("matrix")
  }
  # A one-mode matrix with some rows missing has no tie between equal labels, whereas chance would
  # give a two-mode matrix one with a probability above 95%.
  ties <- pick(entries, !is.na(entries$value))
  chance <- (1 - length(ties$row) / prod(size))^sum(!is.na(own_row))
  if (isTRUE(chance < 0.05) && !any(ties$row == own_row[ties$column], na.rm = TRUE)) {
    warn(c(
      paste(
        "The matrix was read as two-mode, but it may be one-mode: some rows and columns share a",
        "label, and no label has a tie to itself."
      ),
      i = "If the rows and columns are the same people, set {.code shape = \"matrix\"}.",
      i = "If they are different sets, set {.code shape = \"two-mode\"} to avoid this warning."
    ))
  }
  "two-mode"
}
