# Searches in the text of a whole file. They work on bytes, because on characters R's time grows
# with the square of a string's length.

line_at <- function(bytes, position) {
  1 + length(grepRaw("\n", bytes[seq_len(position)], fixed = TRUE, all = TRUE))
}

replace_bytes <- function(text, pattern, replacement) {
  if (!grepl(pattern, text, perl = TRUE, useBytes = TRUE)) {
    return(text)
  }
  as_utf8(gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE))
}

as_utf8 <- function(text) {
  Encoding(text) <- "UTF-8"
  text
}

# The first lines that are not blank, from which the format and the separator are guessed.
first_lines <- function(text, count = 200) {
  repeated <- paste0("(?:\\s*+[^\\n]++){1,", count, "}")
  size <- attr(regexpr(paste0("\\A", repeated), text, perl = TRUE, useBytes = TRUE), "match.length")
  # Cutting by characters gives at least that many bytes, and copies far less than the whole text.
  start <- bytes_between(substr(text, 1, size), 1, size)
  lines <- strsplit(start, "\n", fixed = TRUE)[[1]]
  lines[grepl("\\S", lines, perl = TRUE, useBytes = TRUE)]
}

count_lines <- function(text) {
  bytes <- charToRaw(text)
  line_at(bytes, max(0, length(bytes) - 1))
}

# The `text` and `line` of each match.
all_matches <- function(text, pattern) {
  found <- gregexpr(pattern, text, perl = TRUE, useBytes = TRUE)[[1]]
  if (found[1] < 0) {
    return(list(text = character(), line = numeric()))
  }
  line_ends <- grepRaw("\n", charToRaw(text), fixed = TRUE, all = TRUE)
  list(
    text = bytes_between(text, found, found + attr(found, "match.length") - 1),
    line = findInterval(found - 1, line_ends) + 1
  )
}

# What the first group of the pattern captures, or NULL.
first_match <- function(text, pattern) {
  found <- regexpr(pattern, text, perl = TRUE, useBytes = TRUE)
  start <- attr(found, "capture.start")[1]
  if (found > 0) bytes_between(text, start, start + attr(found, "capture.length")[1] - 1)
}

# What each group of the pattern captures in each text, or NA where the text does not fit.
captures <- function(text, pattern) {
  found <- regexpr(pattern, text, perl = TRUE)
  start <- attr(found, "capture.start")
  end <- start + attr(found, "capture.length") - 1
  text[found < 0] <- NA
  groups <- rlang::set_names(seq_len(ncol(start)), colnames(start))
  lapply(groups, function(group) substring(text, start[, group], end[, group]))
}

bytes_between <- function(text, first, last) {
  Encoding(text) <- "bytes"
  as_utf8(substring(text, first, last))
}
