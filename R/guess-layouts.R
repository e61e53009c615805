# This file lists the possible layouts of a grid: how many lines of titles stand above the table,
# and whether the table has a header. Titles are captions, notes, headings for groups of columns,
# and lines that give the size of the network. guess-readings.R explains the scores.

# Returns the layouts that agree with `spec`, each with the fields `skip` and `header`. `score` is 0
# for the likeliest layout of a list. `start_score` is the best score of a layout with the same
# titles, which is what counts for a matrix, since that has its own evidence for a header.
possible_layouts <- function(sample, spec) {
  layouts <- if (is_from_file(sample)) file_layouts(sample, spec) else object_layouts(sample, spec)
  layouts$score <- layouts$score - max(layouts$score)
  layouts$start_score <- stats::ave(layouts$score, layouts$skip * is_from_file(sample), FUN = max)
  layouts$is_open <- rep(varies(layouts[[1 + is_from_file(sample)]]), length(layouts$skip))
  lapply(which(layouts$score > -Inf), pick, columns = layouts)
}

# A data frame that was read without a header may have one in its first row.
object_layouts <- function(sample, spec) {
  skip <- if (isTRUE(sample$may_hide_header) && length(sample$line) > 2) spec$skip %||% c(0, 1) else 0
  list(skip = skip, header = skip >= 0, score = c(0, if (varies(skip)) header_score(0, sample)))
}

header_score <- function(skip, sample) {
  table <- table_of_grid(sample, list(skip = skip, header = FALSE))
  evidence_of_header(top_cells(table), table$width[1] %||% Inf)
}

# A row that may be data is a title only above a header. At most three such rows are, unless the
# header plainly names the ends of the ties, and a row with numbers is none unless the header is one
# of words.
file_layouts <- function(sample, spec) {
  top <- top_cells(sample)
  rows <- seq_len(if (is.null(spec$skip)) min(21, length(sample$line)) else 1)
  titles <- vapply(rows[-1] - 1, evidence_of_title, 0, top, sample)
  above <- function(holds) cumsum(c(0, holds))
  is_named <- vapply(rows, function(row) {
    plainly_names_ends(top$text[row, ]) && sample$width[row] <= max(0, sample$width[-seq_len(row)])
  }, NA)
  doubtful <- above(titles < 5)
  is_start <- is_named | doubtful <= 3 & c(titles < 5, TRUE)
  rows <- rows[is_start & above(titles) > -Inf & cumsum(is_named) <= is_named]
  skip <- ifelse(rows == 1, spec$skip %||% 0, sample$line[rows] - 1)
  as_header <- vapply(skip, header_score, 0, sample)
  as_header[doubtful[rows] > 0 & as_header < 20] <- -40
  has_numbers <- above(titles < 5 & rowSums(top$kind == "number")[seq_along(titles)] > 0)[rows] > 0
  scores <- above(titles)[rows] +
    c(ifelse(doubtful[rows] > 0, -Inf, 0), ifelse(has_numbers & as_header < 0, -Inf, as_header))
  layouts <- list(skip = rep(skip, 2), header = rep(c(FALSE, TRUE), each = length(rows)), score = scores)
  header <- spec$header %||% if (is.character(spec$columns)) TRUE else c(FALSE, TRUE)
  pick(layouts, layouts$header %in% header)
}

# Scores a row as a title: 5 if it does not fit the table, -Inf if its ids recur below, and in
# between if only a header below it can tell.
evidence_of_title <- function(row, top, sample) {
  filled <- top$text[row, ] != ""
  cells <- top$text[row, filled]
  words <- cells[is.na(top$number[row, filled])]
  below <- unlist(lapply(utils::head(sample$columns, 3), function(ids) unclass(ids)[-seq_len(row)]))
  recurs <- function(text) any(below %in% match(text, sample$cells$text))
  widths <- sample$width[-seq_len(row)]
  if (length(words) == 0 && is_size_line(top, row, widths, sample$unsampled, recurs(cells[2]))) {
    return(5)
  }
  if (recurs(if (length(words) > 0) utils::head(words, 2) else cells[1])) {
    return(-Inf)
  }
  is_caption <- length(cells) == 1 && (sample$width[row] == 1 || grepl(" ", cells, fixed = TRUE))
  last_widths <- utils::tail(widths, max(2, length(widths) %/% 2))
  is_too_wide <- length(cells) > max(widths) && !varies(last_widths)
  heads_groups <- !all(utils::head(filled, 2)) && all(utils::head(top$is_word[row + 1, ], 2))
  if (length(words) > 0 && (is_caption || is_too_wide)) 5 else if (heads_groups) 3 else -3
}

# Whether a row of numbers gives the size of the network, as "34 78" does above 78 ties.
is_size_line <- function(top, row, widths, unsampled, count_recurs) {
  cells <- top$text[row, top$text[row, ] != ""]
  below <- length(widths) + unsampled
  labels_columns <- top$text[row, 1] == "" || identical(cells, top$text[-seq_len(row), 1])
  stands_out <- !varies(widths) && widths[1] != length(cells) && !labels_columns
  length(cells) <= 3 && below >= 3 && below %in% as_number(cells[-1]) &&
    (stands_out || below >= 10 && !count_recurs)
}
