# This file scores the ways to lay out a table as a matrix: with or without a header, with which
# columns as row labels, and with which columns set aside as attributes of the rows.
# guess-readings.R explains the scores.

# Returns a reading for each choice of label columns: none, the first column, the first column of
# words, and all the leading columns of words, as with a genus and a species.
matrix_layouts <- function(sample, layout, spec) {
  body <- table_of_grid(sample, list(skip = layout$skip, header = FALSE))
  if (length(body$line) <= layout$header || length(body$columns) < 2) {
    return(NULL)
  }
  first <- evidence_of_first_lines(body)
  # Reading a line against its evidence costs that evidence, and reading it accordingly is free.
  cost <- function(evidence, as_labels) min(0, if (as_labels) evidence else -evidence)
  header <- if (is.null(spec$header)) cost(first$row, layout$header) else 0
  wordy <- which(colMeans(top_cells(table_of_grid(sample, layout))$is_word) > 0.3)
  leading <- wordy[wordy == seq_along(wordy)]
  choices <- list(NA, c(wordy, 1L)[1], 1L, if (length(leading) > 1) leading else 1L)
  if (!is.null(sample$row_labels) || !is.null(spec$labels)) choices <- list(spec$labels %||% NA)
  lapply(if (header > -60) unique(choices), function(labels) {
    fields <- list(skip = layout$skip, header = layout$header, labels = labels)
    table <- table_of_grid(sample, fields, as_matrix = TRUE)
    if (!anyNA(labels)) fields$labels <- find_columns(table, labels, "labels")
    fields$margins <- spec$margins %||% attribute_columns(table, fields$labels)
    parts <- sampled_matrix(table, fields)
    column <- if (is.null(sample$row_labels)) cost(first$column, !1 %in% parts$entries) else 0
    evidence <- c(titles = layout$start_score, header = header, label_column = column)
    new_reading(fields, c(evidence, evidence_of_fit(parts, table, fields, spec)),
      conventional = !is.null(spec$shape), table = table, parts = parts
    )
  })
}

# Returns the evidence that the first `row` and the first `column` of a table are labels. The corner
# cell belongs to both, so it is left out of each. A first row that is one cell short is a header.
evidence_of_first_lines <- function(body) {
  top <- top_cells(body)
  entries <- setdiff(top$value[-1, -1], NA)
  is_short <- length(body$width) > 2 && all(body$width[-1] == body$width[1] + 1)
  row <- if (is_short) 60 else evidence_of_labels(lapply(top, `[`, 1, -1), entries)
  if (row < 60 && length(body$line) < 3) row <- -60
  column <- evidence_of_labels(lapply(top, `[`, -1, 1), entries)
  # A corner such as "id" speaks for both, and so does an empty one beside headings that are words.
  corner <- plain_name(c(headings(body), top$text[1, 1])[1])
  is_headed <- row == 60 || !is.null(headings(body))
  heads_ids <- corner %in% c(if (is_headed) "", setdiff(column_words$vertex, "x"))
  is_unfilled <- row == 60 && all(top$text[-1, 1] == "")
  with_corner <- function(evidence) evidence + 10 * (heads_ids && abs(evidence) < 60)
  list(row = with_corner(row), column = if (is_unfilled) 0 else with_corner(column))
}

# Words are labels. Numbers can only be labels if they are distinct, and then they usually are
# sorted, close together, or outside the scale of the distinct `entries`.
evidence_of_labels <- function(cells, entries) {
  is_given <- cells$kind != "missing"
  numbers <- cells$value[is_given & !cells$is_word]
  n <- length(numbers)
  if (any(cells$is_word) && any(mean(cells$is_word[is_given]) > 0.3, !anyDuplicated(numbers))) {
    return(60)
  }
  is_measure <- any(numbers != round(numbers)) && any(entries != round(entries))
  if (any(n < 2, !is_given, duplicated(numbers), numbers < 0, is_measure)) {
    return(-60)
  }
  outside <- numbers > max(0, entries)
  -4 + (n > 2 && any(entries != 0)) * sum(
    sorted = if (!is.unsorted(numbers)) min(10, lfactorial(n) + 1),
    close = if (diff(range(numbers)) < n) min(n, log(max(1, numbers, entries) / n) * n) + 1,
    outside = any(all(outside), all(entries %in% 0:1)) * min(12, 2 * sum(outside)),
    many = 6 * (n > 2 * max(2, length(entries)))
  )
}

# Returns the names of the columns that hold attributes of the rows of a matrix, or NA. These are
# the columns of words, and a first column that numbers the rows beside their names. If every row
# has a column of zeros and ones, they are also the other columns of numbers.
attribute_columns <- function(table, labels) {
  top <- top_cells(table)
  columns <- seq_len(ncol(top$text))
  rows <- matrix_parts(table, list(labels = labels))$labels[[1]]
  is_short <- length(rows) <= 2 * length(table$columns)
  has_row <- !columns %in% labels & !is.na(find_labels(table$names[columns], if (is_short) rows))
  is_text <- colSums(top$is_word) > 0 & colSums(!is.na(top$value)) == 0
  is_binary <- colSums(top$is_word | !top$value %in% c(0, 1, NA)) == 0
  is_index <- columns == 1 & identical(labels, 2L) & has_row_names(top)
  is_square <- sum(has_row) == length(rows)
  is_sparse <- is_square || all(is_binary[!is_text]) || mean(top$value %in% 0) >= 0.2
  is_aside <- is_text & is_sparse | is_index | is_square & !is_binary & all(is_binary[has_row])
  aside <- if (!is.null(rows) && table$header_width > 0) setdiff(which(is_aside & !has_row), labels)
  if (length(aside) > 0) attribute_names(table)[aside] else NA
}

# Returns the `size`, `labels` and classified `top` corner of a matrix in a sample. Totals are set
# aside here, and find_totals() later checks on the whole matrix that they hold sums.
sampled_matrix <- function(table, fields) {
  parts <- matrix_parts(table, fields)
  rows <- !is_total(parts$labels[[1]] %||% character(length(table$line)))
  columns <- !is_total(table$names[parts$entries])
  top <- top_cells(rows_of_table(table, rows), parts$entries[columns])
  list(
    entries = parts$entries, labels = list(parts$labels[[1]][rows], parts$labels[[2]][columns]),
    top = top, size = c(sum(rows) + table$unsampled, sum(columns))
  )
}

# Scores how well the labels and the entries of a layout fit together.
evidence_of_fit <- function(parts, table, fields, spec) {
  size <- parts$size
  rows <- parts$labels[[1]]
  comparable <- if (size[2] >= 0.7 * size[1]) rows
  matched <- length(setdiff(find_labels(parts$labels[[2]] %||% character(), comparable), NA))
  agree <- matched >= max(0.7 * length(rows), min(3, max(size)))
  is_named <- agree && anyNA(as_number(rows))
  words <- parts$top$text[parts$top$is_word]
  is_wordy <- length(words) > 0.2 * sum(parts$top$kind != "missing") &&
    any(!is_named, size[1] < 3, words %in% rows)
  is_list <- anyDuplicated(rows) > 0 && size[1] != size[2] ||
    !is_named && !suits_words(table, fields, size, spec)
  if (any(size < 1:2, is_wordy, is_list)) {
    return(c(unfit = -1000 - length(words)))
  }
  square <- leading_square(parts$top$value)
  is_hollow <- size[1] == size[2] && has_empty_diagonal(square)
  # Matching numbers say little if the matrix is symmetric, since its first lines then match too.
  by_numbers <- 6 * is_blank(table$names[1]) + 12 * !identical(square, t(square))
  # An unlabelled triangle also has a blank diagonal once its first line is taken for labels.
  is_half <- xor(is.null(rows), is.null(parts$labels[[2]])) &&
    any(all(is.na(square[upper.tri(square, TRUE)])), all(is.na(square[lower.tri(square, TRUE)])))
  c(
    labels = if (is_named) 100 else all(agree, matched > 2) * (1 + is_hollow * by_numbers),
    stray_words = -20 * min(2, length(words)),
    diagonal = is_hollow * (18 - 6 * varies(diag(square))),
    triangle = -is_half * (9 + 15 * isTRUE(is.unsorted(as_number(unlist(parts$labels)))))
  )
}

leading_square <- function(values) {
  values[seq_len(min(dim(values))), seq_len(min(dim(values))), drop = FALSE]
}

# A table that starts with two columns of words is usually an edge list with attributes. It is a
# matrix only if it has many entries in each row, or the second column completes a name.
suits_words <- function(table, fields, size, spec) {
  if (!all(colMeans(top_cells(table, 1:2)$is_word) > 0.3) || !is.null(spec$labels)) {
    return(TRUE)
  }
  first <- lapply(table$columns[1:2], as.integer)
  completes_name <- anyDuplicated(first[[1]]) > 0 && mean(duplicated(first[[2]])) < 0.25
  !any(first[[1]] %in% first[[2]]) && !all(roles_of(table$names[1:2]) == "person") &&
    size[2] >= (if (completes_name) 2 + is.null(spec$shape) else 5) &&
    completes_name == (length(fields$labels) > 1)
}
