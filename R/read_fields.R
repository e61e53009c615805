# Text as records of fields, for every format that is made of lines. Base R's scan() does the
# splitting: unlike readers of whole tables, it keeps ragged rows, and guesses nothing.

# Returns the `cells` of all records in a row, and for each record its `line`, its `width`, and the
# number of cells `before` it. Blank records are left out. A `sep` of "" is any run of blanks.
split_fields <- function(text, sep = "") {
  protected <- protect_literals(text, sep)
  bytes <- c(charToRaw(protected), if (!endsWith(protected, "\n")) as.raw(10))
  read <- function(reader, ...) {
    connection <- rawConnection(bytes)
    on.exit(close(connection))
    reader(connection, sep = sep, quote = "\"", comment.char = "", blank.lines.skip = FALSE, ...)
  }
  # A record that runs over several lines has NA for all but its last. A blank line has one cell.
  width <- read(utils::count.fields)
  line <- which(!is.na(width))
  width <- pmax(width[line], 1L)
  check_limit(sum(as.numeric(width)), "cells")
  cells <- read(scan,
    what = "", n = sum(width) + 1, na.strings = character(), strip.white = TRUE, quiet = TRUE,
    encoding = "UTF-8"
  )
  if (length(cells) != sum(width)) {
    malformed("The lines cannot be split into fields. Check their quotes, or set {.arg sep}.")
  }
  records <- list(cells = cells, line = line, width = width, before = cumsum(width) - width)
  if (!identical(protected, text)) {
    records$cells <- restore_literals(records)
  }
  keep_records(records, filled_cells(records) > 0)
}

# scan() would take a quote in the middle of a name for the start of a string, and between blanks a
# backslash for an escape. Both are hidden as control characters, which decode_text() rules out.
protect_literals <- function(text, sep) {
  if (!grepl("\"", text, fixed = TRUE, useBytes = TRUE)) {
    return(text)
  }
  quoted <- if (sep == "") {
    "(?<![^ \\t\\n])\"[^\"\\n]*+\"(?![^ \\t\\n])"
  } else {
    edge <- paste0("[^\\n\\Q", sep, "\\E]")
    blanks <- if (sep == "\t") " *+" else "[ \\t]*+"
    paste0("(?<!", edge, ")", blanks, "\"(?:[^\"]++|\"\")*+\"", blanks, "(?!", edge, ")")
  }
  text <- replace_bytes(text, paste0(quoted, "(*SKIP)(*FAIL)|\""), "\001")
  replace_bytes(text, "\\\\", "\002")
}

restore_literals <- function(records) {
  cells <- records$cells
  unclosed <- match(TRUE, grepl("^\001[^\001]*$", cells, useBytes = TRUE))
  if (!is.na(unclosed)) {
    line <- records$line[findInterval(unclosed - 1, records$before)]
    malformed("A quote opens and does not close. Close it, or take it out.", line)
  }
  replace_bytes(replace_bytes(cells, "\001", "\""), "\002", "\\\\")
}

keep_records <- function(records, which) {
  fields <- c("line", "width", "before")
  records[fields] <- lapply(records[fields], `[`, which)
  records
}

filled_cells <- function(records) {
  so_far <- c(0L, cumsum(nzchar(records$cells)))
  so_far[records$before + records$width + 1] - so_far[records$before + 1]
}

# One field of every record, and "" where a record is too short.
field <- function(records, position) {
  cells <- records$cells[records$before + position]
  cells[records$width < position] <- ""
  cells
}

# All cells in reading order, with the `record` that each is in, its `position` there and its
# `line`.
tokens_of <- function(records) {
  record <- rep.int(seq_along(records$line), records$width)
  position <- sequence(records$width)
  list(
    text = records$cells[records$before[record] + position],
    record = record, position = position, line = records$line[record]
  )
}

comment_pattern <- function(markers) {
  paste0("(?m)^[ \\t]*(?:", paste0("\\Q", markers, "\\E", collapse = "|"), ")[^\\n]*")
}

# The lines stay, empty, so that later ones keep their numbers.
blank_comments <- function(text, markers) {
  if (length(markers) == 0) text else replace_bytes(text, comment_pattern(markers), "")
}

# NA for all that is not a finite number in decimal notation.
as_number <- function(text) {
  if (is.numeric(text) || is.logical(text)) {
    return(as.numeric(text))
  }
  distinct <- unique(text)
  pattern <- "^ *[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,3})? *$"
  spelt <- sub("\u2212", "-", distinct, fixed = TRUE)
  number <- rep(NA_real_, length(distinct))
  valid <- grepl(pattern, spelt, perl = TRUE)
  number[valid] <- as.numeric(sub(",", ".", spelt[valid], fixed = TRUE))
  number[is.infinite(number)] <- NA
  number[match(text, distinct)]
}

# Numbers that a format requires, with an error at the first that is not.
whole_numbers <- function(text, line, what, min = 0, max = Inf) {
  number <- suppressWarnings(as.numeric(text))
  bad <- match(FALSE, is.finite(number) & number == round(number) & number >= min & number <= max)
  if (!is.na(bad)) {
    range <- if (is.finite(max)) paste("from", min, "to", with_commas(max)) else paste("from", min)
    found <- if (text[bad] %in% c("", NA)) "nothing" else some_of(text[bad])
    malformed("Expected {what}, a whole number {range}, but found {found}.", line[bad])
  }
  number
}

tie_values <- function(text, line) {
  number <- as_number(text)
  bad <- match(TRUE, is.na(number) & !is_blank(text))
  if (!is.na(bad)) {
    malformed("Expected the value of a tie, but found {some_of(text[bad])}.", line[bad])
  }
  number
}

is_blank <- function(values) {
  is.na(values) | values %in% c("", "NA", "N/A", "#N/A", "NaN", ".", "-")
}
