# Interprets the text of a cell as a number, a yes or no, a sign, a blank or an ordinary word.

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

tie_values <- function(text, line) {
  number <- entry_values(text)
  unread <- which(is.na(number))
  bad <- unread[match(FALSE, is_blank(text[unread]))]
  if (!is.na(bad)) {
    found <- some_of(as.character(text[bad]))
    malformed("Expected the value of a tie, but found {found}.", line[bad])
  }
  number
}

blanks <- c(NA, "", "NA", "N/A", "n/a", "#N/A", "NaN", ".", "-")

is_blank <- function(values) {
  is.na(values) | values %in% blanks
}

yes_no_words <- c(x = 1, yes = 1, true = 1, no = 0, false = 0)

# Converts cells to matrix entries. It accepts numbers and the words in `yes_no_words`, such as the
# "x" that people put in a sociomatrix. Blanks and all other text give NA.
entry_values <- function(cells) {
  cells <- decoded_values(cells)
  if (is.numeric(cells) || is.logical(cells)) {
    return(as.numeric(cells))
  }
  by_distinct(cells, function(distinct) {
    text <- as.character(distinct)
    values <- parse_numbers(text)
    short <- which(is.na(values) & nchar(text, "bytes") <= 5)
    replace(values, short, yes_no_words[tolower(as_valid_text(text[short]))])
  })
}

is_word <- function(cells) {
  is.na(entry_values(cells)) & !is_blank(cells)
}

# Replaces the missing-value `codes`, which come from the user's `na` argument, by NA.
without_codes <- function(cells, codes) {
  if (length(codes) == 0) cells else replace(cells, as_label(cells) %in% as_label(codes), NA)
}

sign_words <- c(
  "+" = 1, pos = 1, positive = 1, like = 1, likes = 1, trust = 1, friend = 1, ally = 1, neutral = 0,
  "-" = -1, neg = -1, negative = -1, dislike = -1, dislikes = -1, distrust = -1, enemy = -1
)

is_sign_word <- function(text) {
  tolower(as_label(text)) %in% names(sign_words)
}

# Converts words such as "positive" and "negative" to 1 and -1. Returns NULL if any other text
# occurs.
signs_of <- function(text) {
  distinct <- setdiff(text, c("", NA))
  if (all(is_sign_word(distinct)) && !identical(distinct, "-")) {
    unname(sign_words[tolower(text)])
  }
}
