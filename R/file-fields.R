# This file splits text into records (rows) and fields, for every line-based format. The tokenizer
# is in src/text/ and takes linear time and memory. Fields are dictionary-encoded: each is stored as
# an index into a vector of strings.

# Returns the fields of all records as one vector `cells` of indices into `words`. For each record
# it also returns the `line` number, the number of fields (`width`) and the offset into `cells`
# (`before`). Blank records are skipped. If `sep` is "", any run of blanks separates fields.
split_fields <- function(text, sep = "") {
  # R grows its heap in small steps and runs a slow garbage collection at each. One large allocation
  # grows the heap at once and avoids those collections.
  tryCatch(readBin(raw(), "raw", min(4e8, 6 * nchar(text, "bytes"))), error = function(error) NULL)
  records <- core_split_fields(text, sep, input_limits[["cells"]])
  if (records$open_quote > 0) {
    malformed("A quotation mark is never closed. Close it, or remove it.", records$open_quote)
  }
  check_limit(sum(as.numeric(records$width)), "cells")
  records$before <- cumsum(records$width) - records$width
  records
}

keep_records <- function(records, which) {
  fields <- c("line", "width", "before")
  records[fields] <- lapply(records[fields], `[`, which)
  records
}

# Returns the field at `position` of every record, or "" for a record that is too short.
field <- function(records, position) {
  as.character(coded_field(records, position))
}

# Works like field() but returns a factor, which is much faster with millions of records.
coded_field <- function(records, position) {
  cells <- records$cells[records$before + position]
  cells[records$width < position] <- 1L
  structure(cells, levels = records$words, class = "factor")
}

# Returns the `text` of all fields in reading order, each with the number of its `record`, its
# `position` in that record and its `line`.
tokens_of <- function(records) {
  record <- rep.int(seq_along(records$line), records$width)
  position <- sequence(records$width)
  list(
    text = records$words[records$cells[records$before[record] + position]],
    record = record, position = position, line = records$line[record]
  )
}

comment_pattern <- function(markers) {
  paste0("(?m)^[ \\t]*(?:", paste0("\\Q", markers, "\\E", collapse = "|"), ")[^\\n]*")
}

# Comment lines are emptied instead of removed, so that later lines keep their numbers.
blank_comments <- function(text, markers) {
  if (length(markers) == 0) text else replace_bytes(text, comment_pattern(markers), "")
}
