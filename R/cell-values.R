# This file classifies cells as missing, numbers, marks, dates or words, and converts them to the
# values of ties. A mark is a word for yes or no, such as the "x" that people put in a sociomatrix.

# Classifies each element of `text`, in which the words in `na` also count as missing. Returns the
# `text`, its `kind`, its `number` if it is one, and its `value` as the entry of a matrix.
classify_cells <- function(text, na = NULL) {
  number <- parse_numbers(text)
  value <- entry_values(text, ".")
  date <- "^([0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{2,4}|[0-9]{1,2}:[0-9]{2})"
  kind <- ifelse(is.na(value), "word", ifelse(is.na(number), "mark", "number"))
  kind[is.na(value) & grepl(date, text, perl = TRUE, useBytes = TRUE)] <- "date"
  kind[is_blank(text) | is.na(value) & text %in% na] <- "missing"
  is_word <- kind %in% c("word", "date")
  list(text = text, kind = kind, number = number, value = value, is_word = is_word)
}

# Converts text to numbers, with NA for anything that is not a finite number in decimal notation.
as_number <- function(text) {
  if (is.numeric(text) || is.logical(text)) {
    return(as.numeric(text))
  }
  by_distinct(text, parse_numbers)
}

parse_numbers <- function(text) {
  core_parse_numbers(as.character(text))$value
}

# Removes the thousands separators from numbers such as "1,200.5". `decimal` is the decimal mark of
# the table, and is NULL for formats that allow no separators.
without_thousands <- function(text, decimal) {
  if (is.null(decimal)) {
    return(text)
  }
  mark <- paste0("[' \u00a0\u202f", if (decimal == ".") "," else ".", "]")
  pattern <- paste0("^-?[1-9][0-9]{0,2}(", mark, "[0-9]{3})+([", decimal, "][0-9]+)?$")
  grouped <- grep("^-?[0-9]{1,3}[^0-9]", text, perl = TRUE, useBytes = TRUE)
  grouped <- grouped[grepl(pattern, as_valid_text(text[grouped]), perl = TRUE)]
  replace(text, grouped, gsub(mark, "", text[grouped], perl = TRUE))
}

# Parses whole numbers that a file format requires, and stops at the first that is invalid or out of
# range. `what` describes the number in the error message.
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

# Converts numbers and marks to the entries of a matrix. Blanks and all other text give NA.
entry_values <- function(cells, decimal = NULL) {
  cells <- if (inherits(cells, "integer64")) as_label(cells) else decoded_values(cells)
  if (is.numeric(cells) || is.logical(cells)) {
    return(as.numeric(cells))
  }
  by_distinct(cells, function(distinct) {
    text <- as.character(distinct)
    values <- parse_numbers(without_thousands(text, decimal))
    short <- which(is.na(values) & nchar(text, "bytes") <= 5)
    replace(values, short, yes_no_words[tolower(as_valid_text(text[short]))])
  })
}

# Works like entry_values(), but makes the codes in `spec$na` missing and stops at any other word.
tie_values <- function(cells, line, spec = NULL) {
  values <- without_codes(entry_values(cells, spec$decimal), spec$na)
  unread <- which(is.na(values))
  text <- as_label(cells[unread])
  bad <- match(FALSE, is_blank(text) | text %in% spec$na | !is.na(entry_values(cells[unread])))
  if (!is.na(bad)) {
    malformed(c(
      "Expected the value of a tie, but found {some_of(text[bad])}. Correct it or, if it stands",
      "for a missing value, set {.code na = {deparse1(abridged(text[bad]))}}."
    ), line[unread[bad]])
  }
  values
}

# Converts a column of text from a file to numbers, unless that would lose information, such as the
# leading zero of "01".
convert_type <- function(text, decimal = NULL) {
  # A file's numbers are parsed from their factor, so their strings are never created.
  by_distinct(text, as_factor = TRUE, function(distinct) {
    if (!is.factor(distinct)) distinct <- as.character(distinct)
    parsed <- core_parse_numbers(distinct)
    others <- utils::head(which(is.na(parsed$value)), length(missing_codes) + 3)
    if (parsed$loses_digits || !all(is_blank(as.character(distinct[others])))) {
      distinct <- as.character(distinct)
      return(replace(distinct, distinct == "" | distinct == "NA", NA))
    }
    # Only a number below 1,000 can have been read from one with a thousands separator.
    small <- which(abs(parsed$value) < 1000)
    replace(parsed$value, small, entry_values(as.character(distinct[small]), decimal))
  })
}
