# Scores the reading of a table as an adjacency matrix or a two-mode matrix. table-readings.R
# explains the scores. The entries are judged from the top left corner only, of at most 500 rows and
# 500 columns.

matrix_readings <- function(table, columns, settings) {
  height <- length(table$line)
  top <- seq_len(min(height, max(1000, 2 * length(table$columns))))
  cells <- lapply(pick(without_word_codes(table, settings$na)$columns, top), as_attribute)
  parts <- split_off_labels(new_table(cells, table$given_names, top, table$row_labels[top]))
  rows <- parts$labels[[1]]
  size <- c(height, length(parts$cells))
  corner <- lapply(utils::head(parts$cells, 500), utils::head, 500)
  asked <- !is.null(settings$shape)
  is_labelled <- labels_agree(table, parts$labels) && !has_many_words(corner)
  if (!is_labelled && !asked) refuse_untidy_matrix(table, columns, parts$cells)
  ids_recur <- anyDuplicated(rows) > 0 && height != size[2]
  if (any(size < 1:2, ids_recur) || has_many_words(corner)) {
    return(NULL)
  }
  values <- matrix(unlist(lapply(corner, entry_values)), ncol = length(corner))
  evidence <- c(evidence_of_entries(values, size, rows),
    labels = 100 * is_labelled, names = -30 * names_suit_a_list(table$names, asked),
    asked = if (asked) 10 + 8 * (size[2] > 2) + 4 * (0 %in% values) else 0,
    dates = -8 * (describe_cells(rows)$kind == "time")
  )
  list(new_reading("matrix", NULL, evidence, conventional = asked))
}

has_many_words <- function(cells) {
  sum(unlist(lapply(cells, is_word))) > 0.2 * sum(!unlist(lapply(cells, is_blank)))
}

labels_agree <- function(table, labels) {
  !are_default_names(labels[[1]]) && !is.null(match_labels(labels[[1]], labels[[2]])) ||
    matches_headings(describe_cells(labels[[1]]), table)
}

matches_headings <- function(column, table) {
  holds_words(column) && sum(column$ids %in% table$names) >= max(3, 0.7 * length(table$line))
}

# Stops if the names in some column also head the columns. A table with a column for nearly every
# row is not a list, even though it could not be read as a matrix.
refuse_untidy_matrix <- function(table, columns, cells) {
  labels <- Position(function(column) matches_headings(column, table), columns)
  if (!is.na(labels)) {
    row <- min(unlist(lapply(cells, function(column) which(is_word(column)))), length(table$line))
    words <- Filter(is_word, vapply(cells, function(column) as_label(column[row]), ""))
    malformed(c(
      "The names in column {labels} also head the columns, but the rest is no plain matrix.",
      if (length(words) > 0) "It has {some_of(words, 2)}.",
      "Keep only the names and the entries. If this is a list, set {.arg shape}."
    ), if (length(words) > 0) table$line[row])
  }
}

names_suit_a_list <- function(names, two_mode) {
  named <- c(find_ends(names), find_series(names, column_words$nominee), find_weight(names))
  length(named) > 0 || two_mode && all(roles_of(names[1:2]) %in% c("person", "group")) &&
    is.null(find_series(names, stem_of(names[2])))
}

# The entries of a matrix share one scale and are often 0, and a square matrix usually has an empty
# diagonal. Columns of ids have none of these properties.
evidence_of_entries <- function(values, size, rows) {
  has_row_names <- anyNA(as_number(rows))
  absent <- is.na(values) | values == 0
  highest <- apply(replace(abs(values), absent, 0), 2, max)
  # An edge list has two columns that are hardly ever empty, so the fullest columns are compared.
  empty <- sort(colMeans(absent))
  fractions <- colSums(values != floor(values), na.rm = TRUE)[highest > 0] > 0
  is_square <- size[1] == size[2]
  clues <- if (is_square) {
    is_code <- diag(values) %in% likely_na_codes(values) | rowSums(values != diag(values)) %in% 0
    c(all(diag(values) %in% 0 | is_code) | all(is.na(diag(values))),
      identical(values, t(values)))
  }
  could_nominate <- anyNA(values) && !anyDuplicated(values[, 1])
  is_binary <- all(values %in% c(0, 1, NA, if (0 %in% values) c(11, likely_na_codes(values))))
  c(
    binary = 35 * all(is_binary, !all(is.na(values)), any(size > 1:2, has_row_names)),
    square = 35 * (is_square && any(
      has_row_names, sum(clues) > (size[1] == 2), size[1] > 5 && !could_nominate
    )),
    row_names = if (has_row_names) 4 + 4 * (size[2] > 2) else -8 * is.null(rows),
    zeros = if (!is.null(rows) || size[2] > 2) 30 * empty[1 + is.null(rows)] else 0,
    ragged = -15 * all(!has_row_names, !is_binary, any(absent), fills_from_left(!absent)),
    sparse = if (any(absent)) min(12, 2 * max(0, size[2] - 3)) * (mean(absent) >= 0.25) else -4,
    one_scale = 6 * min(highest[highest > 0], max(highest)) / max(highest, 1e-9) *
      (size[2] > 2 && !xor(any(fractions), all(fractions)))
  )
}
