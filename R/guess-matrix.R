# This file scores a table as a matrix against its readings as a list. guess-readings.R explains the
# scores. The entries are judged from the top left corner of the sample.

# The entries of different layouts are nearly the same, so those of the best layout count for all.
matrix_readings <- function(sample, layouts, spec) {
  readings <- by_score(unlist(lapply(layouts, matrix_layouts, sample = sample, spec), FALSE))
  is_fit <- length(readings) > 0 && readings[[1]]$score > -500
  evidence <- if (is_fit) evidence_for_matrix(readings[[1]], !is.null(spec$shape))
  lapply(readings, function(own) replace(own, "evidence", list(c(own$evidence, evidence))))
}

# The entries of a matrix share one scale and are often 0, and a square matrix usually has an empty
# diagonal. Columns of ids have none of these properties. `asked` is TRUE if the user asked for two
# modes, which may still be a list.
evidence_for_matrix <- function(reading, asked) {
  values <- reading$parts$top$value
  size <- reading$parts$size
  rows <- reading$parts$labels[[1]]
  has_names <- anyNA(as_number(rows))
  absent <- is.na(values) | values == 0
  highest <- apply(replace(abs(values), absent, 0), 2, max)
  fractions <- colSums(values != floor(values), na.rm = TRUE)[highest > 0] > 0
  is_binary <- all(values %in% c(0, 1, NA, if (0 %in% values) c(11, likely_na_codes(values))))
  has_corner <- identical(headings(reading$table)[1], "")
  has_ids <- !is.null(rows) && any(has_names, is_binary, has_corner, mean(values %in% 0) >= 0.2)
  c(
    binary = 35 * all(is_binary, !all(is.na(values)), any(size > 1:2, has_names)),
    # The diagonal has served to choose the layout, and must not count twice.
    square = 35 * is_clearly_square(reading, has_names) - reading$evidence[["diagonal"]],
    row_names = if (has_names) 4 + 4 * (size[2] > 2) else -8 * !has_ids,
    inner_labels = -30 * isTRUE(reading$fields$labels[1] > reading$parts$entries[1] && !is_binary),
    # An edge list has two columns that are hardly ever empty, so the fullest columns are compared.
    zeros = if (has_ids || size[2] > 2) 30 * sort(colMeans(absent))[[1 + is.null(rows)]] else 0,
    ragged = -15 * all(!has_names, !is_binary, any(absent), fills_from_left(!absent)),
    sparse = if (any(absent)) min(12, 2 * max(0, size[2] - 3)) * (mean(absent) >= 0.25) else -4,
    one_scale = 6 * min(highest[highest > 0], max(highest)) / max(highest, 1e-9) *
      (size[2] > 2 && !xor(any(fractions), all(fractions))),
    totals = 8 * any(is_total(reading$table$names)),
    names = -30 * names_suit_a_list(reading$table$names, asked, is_binary),
    asked = asked * (10 + 8 * (size[2] > 2) + 4 * (0 %in% values)),
    dates = -8 * (classify_cells(c(rows, "")[1])$kind == "date")
  )
}

# A square needs an empty diagonal or symmetry, unless it has names or is large. Otherwise it could
# be a nomination list, or be square by accident.
is_clearly_square <- function(reading, has_names) {
  size <- reading$parts$size
  values <- leading_square(reading$parts$top$value)
  clues <- c(reading$evidence[["diagonal"]] > 0, identical(values, t(values)))
  could_nominate <- anyNA(values) && !anyDuplicated(values[, 1])
  is_plain <- (has_names || size[1] > 5 && !could_nominate) &&
    (reading$evidence[["labels"]] > 0 || is_matched_by_position(size, reading$parts$labels))
  size[1] == size[2] && (sum(clues) > (size[1] == 2) || is_plain)
}

names_suit_a_list <- function(names, asked, is_binary) {
  named <- c(find_ends(names), find_series(names, column_words$nominee), find_weight(names))
  roles <- roles_of(names)
  length(named) > 0 || !asked && !is_binary && mean(roles == "attribute") >= 0.3 ||
    asked && all(roles[1:2] %in% c("person", "group")) && !2 %in% unlist(numbered_series(names))
}
