# This file lists the possible layouts of a grid: how many lines of titles stand above the table,
# and whether the table has a header. Titles are captions, notes, headings for groups of columns,
# and lines that give the size of the network. guess-readings.R explains the scores.

# Returns the layouts that agree with `spec`, each with the fields `skip` and `header`. `score` is 0
# for the likeliest layout of a list. `start_score` is the best score of a layout with the same
# titles, which is what counts for a matrix, since that has its own evidence for a header.
possible_layouts <- function(sample, spec) {
  starts <- list(skip = spec$skip, score = 0, is_doubtful = FALSE, has_numbers = FALSE)
  if (is.null(spec$skip)) starts <- possible_starts(sample)
  as_header <- vapply(starts$skip, FUN.VALUE = 0, function(skip) {
    table <- table_of_grid(sample, list(skip = skip, header = FALSE))
    if (length(table$line) > 0) evidence_of_header(top_cells(table), table$width[1]) else -40
  })
  # A row that may be data is a title only above a clear header, or above the header of a matrix if
  # it has no numbers.
  is_weak <- starts$is_doubtful & as_header < 20
  as_header[is_weak] <- ifelse(starts$has_numbers[is_weak], -Inf, -40)
  layouts <- list(
    skip = rep(starts$skip, 2), header = rep(c(FALSE, TRUE), each = length(as_header)),
    score = starts$score + c(ifelse(starts$is_doubtful, -Inf, 0), as_header)
  )
  header <- spec$header %||% if (is.character(spec$columns)) TRUE else c(FALSE, TRUE)
  layouts <- pick(layouts, layouts$header %in% header & layouts$score > -Inf)
  layouts$score <- layouts$score - max(layouts$score, -1000)
  layouts$start_score <- stats::ave(layouts$score, layouts$skip, FUN = max)
  lapply(seq_along(layouts$skip), pick, columns = layouts)
}

# Returns the values of `skip` at which the table may start, with the `score` of the titles above.
# A start `is_doubtful` if some of those could be data. At most three may be, unless the header
# plainly names the ends of the ties.
possible_starts <- function(sample) {
  top <- top_cells(sample)
  rows <- seq_len(min(21, length(sample$line)))
  titles <- vapply(rows[-1] - 1, evidence_of_title, 0, top, sample)
  above <- function(values) cumsum(c(0, values))
  is_named <- vapply(rows, FUN.VALUE = NA, function(row) {
    plainly_names_ends(top$text[row, ]) && sample$width[row] <= max(0, sample$width[-seq_len(row)])
  })
  doubtful <- above(titles < 5)
  starts <- list(
    skip = c(0, sample$line[rows[-1]] - 1), score = above(titles), is_doubtful = doubtful > 0,
    has_numbers = above(titles < 5 & rowSums(top$kind == "number")[seq_along(titles)] > 0) > 0
  )
  is_start <- is_named | doubtful <= 3 & c(titles < 5, TRUE)
  pick(starts, is_start & starts$score > -Inf & cumsum(is_named) <= is_named)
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
  is_caption <- length(cells) == 1 && any(sample$width[row] == 1, grepl(" ", cells, fixed = TRUE))
  last_widths <- utils::tail(widths, max(2, length(widths) %/% 2))
  is_too_wide <- all(length(cells) > widths, !varies(last_widths))
  heads_groups <- all(!all(utils::head(filled, 2)), utils::head(top$is_word[row + 1, ], 2))
  if (length(words) > 0 && any(is_caption, is_too_wide)) 5 else if (heads_groups) 3 else -3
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
