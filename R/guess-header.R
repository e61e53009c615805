# This file scores a row as the header of a table, by comparing it with the cells below it.
# guess-readings.R explains the scores.

# `top` holds the classified cells from that row downwards, and the row has `width` cells.
evidence_of_header <- function(top, width) {
  columns <- seq_len(min(width, ncol(top$text)))
  cells <- top$text[1, columns]
  is_word <- top$is_word[1, columns]
  if (length(cells) < 2 || !any(is_word)) {
    return(-40)
  }
  below <- lapply(top, function(property) property[-1, columns, drop = FALSE])
  recurs <- cells != "" & cells %in% below$text[, utils::head(columns, 3)]
  share_of_words <- colSums(below$is_word) / colSums(below$kind != "missing")
  over_numbers <- is_word & (share_of_words < 0.1) %in% TRUE
  ends <- utils::head(which(cells != ""), 2)
  could_head <- !any(recurs[ends]) && anyNA(top$number[1, ends])
  clues <- c(
    names_ends = 40 * plainly_names_ends(cells),
    over_numbers = 20 * all(any(over_numbers[1:2]), is_word[1:2] | cells[1:2] == ""),
    empty_corner = 20 * all(length(cells) > 2, cells[1] == "", is_word[2], has_row_names(below)),
    over_ids = 20 * (could_head && (any(over_numbers) || is_above_codes(cells, below$text))),
    like_headings = 20 * (could_head && reads_as_headings(cells, ends, below$text, any(recurs))),
    other_form = 16 * (could_head && differs_in_form(cells[1:2], below$text[, 1:2]))
  )
  # Without any clue, the names of the columns may still speak for a header when they are scored.
  is_possible <- all(could_head, is_word, anyNA(stem_of(cells)))
  if (any(clues > 0)) max(clues) else if (is_possible) -14 else -40
}

# Whether the first column holds the row names that write.csv() adds, which either number the rows
# or repeat the names in the second column.
has_row_names <- function(cells) {
  is_copy <- isTRUE(mean(cells$text[, 1] == cells$text[, 2]) > 0.5)
  is_copy || !anyNA(cells$number[, 1]) && !anyDuplicated(cells$number[, 1])
}

# Whether the row has no digits and stands above ids with digits, such as P01 and P02.
is_above_codes <- function(cells, below) {
  has_digit <- function(text) grepl("[0-9]", text, useBytes = TRUE)
  is_coded <- colSums(!has_digit(below) & below != "" & !below %in% missing_codes) == 0
  !any(has_digit(cells)) && nrow(below) * sum(is_coded[cells != ""]) > 4
}

# Whether the cells differ from all of many ids in their pattern of capitals, digits and spaces.
differs_in_form <- function(cells, ids) {
  classes <- paste(strrep(c("a", "A", "0"), c(26, 26, 10)), collapse = "")
  classified <- chartr(paste(c(letters, LETTERS, 0:9), collapse = ""), classes, c(cells, ids))
  forms <- gsub("(.)\\1+", "\\1", classified, perl = TRUE)
  length(ids) >= max(20, 6 * length(unique(forms))) && !any(forms[1:2] %in% forms[-(1:2)])
}

# Whether the cells are usual column names, or a numbered series. "v1, v2" is a tie and not a header
# if ids with the same stem, such as v3 and v4, follow.
reads_as_headings <- function(cells, ends, below, any_recurs) {
  stems <- stem_of(cells)
  in_series <- !is.na(stems) & duplicated(stems)
  ids <- below[, union(1:2, utils::head(which(in_series), 2))]
  stem_is_new <- !stems %in% stem_of(unique(c(ids)))
  is_heading <- plain_name(cells[ends]) %in% unlist(column_words) |
    roles_of(cells[ends]) == "person" & nchar(cells[ends]) > 3 & (is.na(stems) | stem_is_new)[ends]
  nrow(below) > 0 && any(stem_is_new & in_series) || all(is_heading) ||
    is_heading[1] && length(cells) > 2 && !any_recurs
}
