# These functions search the text of a whole file with regular expressions. They match bytes,
# because R's matching by characters takes time quadratic in the length of the string.

line_at <- function(bytes, position) {
  1 + length(grepRaw("\n", bytes[seq_len(position)], fixed = TRUE, all = TRUE))
}

replace_bytes <- function(text, pattern, replacement) {
  if (!grepl(pattern, text, perl = TRUE, useBytes = TRUE)) {
    return(text)
  }
  as_utf8(gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE))
}

# Returns the first `count` lines that are not blank, from which the format and the separator are
# guessed.
first_lines <- function(text, count = 200) {
  repeated <- paste0("(?:\\s*+[^\\n]++){1,", count, "}")
  size <- attr(regexpr(paste0("\\A", repeated), text, perl = TRUE, useBytes = TRUE), "match.length")
  # The first `size` characters contain at least `size` bytes, and taking them first avoids copying
  # the whole text.
  start <- bytes_between(substr(text, 1, size), 1, size)
  lines <- strsplit(start, "\n", fixed = TRUE)[[1]]
  lines[grepl("\\S", lines, perl = TRUE, useBytes = TRUE)]
}

count_lines <- function(text) {
  bytes <- charToRaw(text)
  line_at(bytes, max(0, length(bytes) - 1))
}

# Returns the `text` and the `line` number of each match.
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

# Returns the first capture group of the first match, or NULL if there is no match.
first_match <- function(text, pattern) {
  found <- regexpr(pattern, text, perl = TRUE, useBytes = TRUE)
  start <- attr(found, "capture.start")[1]
  if (found > 0) bytes_between(text, start, start + attr(found, "capture.length")[1] - 1)
}

# Returns one vector for each capture group, with an element for each string in `text`. The element
# is NA if the string does not match.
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
