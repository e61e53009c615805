# This file guesses the fields of a specification that say how single cells are read: the decimal
# mark, the codes for nobody, a last row of totals, and names that are split over two columns.

# Returns the decimal mark of the `columns` of text. A comma before exactly three digits, as in
# "1,200", may be either mark. If nothing else settles it, it separates thousands when it stands
# among whole numbers and the file does not use semicolons, and the user is warned.
guess_decimal <- function(columns, spec) {
  # The columns of a file share their levels, so one search of those rules out most files.
  shared <- if (!is.null(spec$sep)) levels(c(columns, NA)[[1]])
  if (length(shared) > 0 && !core_has_comma(shared)) {
    return(".")
  }
  columns <- Filter(function(column) inherits(column, c("factor", "character")), columns)
  text <- unlist(lapply(columns, function(column) dictionary_encode(column)$distinct))
  text <- grep("^-?[0-9.,]+$", text, value = TRUE, perl = TRUE, useBytes = TRUE)
  matching <- function(pattern) unique(grep(paste0("^-?(", pattern, ")$"), text, value = TRUE))
  either <- matching("[1-9][0-9]{0,2},[0-9]{3}")
  commas <- setdiff(matching("[0-9]*,[0-9]+|[0-9]{1,3}([.][0-9]{3})+,[0-9]+"), either)
  points <- matching("[0-9,]*[.][0-9]+|[0-9]{1,3}(,[0-9]{3}){2,}")
  if (any(length(either) == 0, length(c(commas, points)) > 0)) {
    return(if (length(commas) > 0) "," else ".")
  }
  are_thousands <- length(matching("[1-9][0-9]*")) > 0 && !identical(spec$sep, ";")
  marks <- if (are_thousands) c(".", ",") else c(",", ".")
  roles <- c("," = "a decimal comma", "." = "a separator of thousands")[marks]
  warn(c(
    "The comma in {some_of(either, 2)} was read as {roles[1]}.",
    i = "If it is {roles[2]}, set {.code decimal = {deparse1(marks[2])}}."
  ))
  marks[1]
}

# Returns the codes that mean nobody in the columns of `ids`, together with any that the user gave.
# A usual code is a real id if it is written like the others, as NA is among the two-letter codes of
# countries. In a nomination list more codes mean nobody, unless an ego has them.
guess_na <- function(ids, spec) {
  is_survey <- spec$shape == "nominations"
  ids <- lapply(ids, function(own) unique(text_of(utils::head(own, if (is_survey) Inf else 5000))))
  others <- setdiff(unlist(ids), c(NA, "", missing_codes))
  real <- c(
    if (isTRUE(mean(grepl("^[A-Z]{2}$", others, useBytes = TRUE)) >= 0.5)) "NA",
    if (sum(grepl("^[,;:!()]$", others, useBytes = TRUE)) > 0) c(".", "-")
  )
  nobody <- if (is_survey && is.null(spec$na)) setdiff(others[is_nobody(others)], ids[[1]])
  usual <- setdiff(missing_codes, if (is_survey) intersect(real, ids[[1]]) else real)
  if (is_given(spec, "na") && all(spec$na == "")) "" else union(spec$na, c(usual, nobody))
}

# Returns the word that marks the last row of a sampled list as totals, or NA.
guess_total_row <- function(table) {
  last <- vapply(table$columns, function(column) utils::tail(c(1L, unclass(column)), 1), 0L)
  word <- last[table$cells$is_word[last]]
  is_alone <- length(word) == 1 && sum(unlist(lapply(table$columns, unclass)) == word) == 1
  if (is_alone && is_total(table$cells$text[word])) table$cells$text[word] else NA
}

# Detects people whose names are split over two adjacent columns, such as first and last name, while
# another column refers to them by their full names. Returns the fields `labels` and `join`, which
# are the two columns and the text between them, or NULL.
guess_split_names <- function(table, columns) {
  words <- utils::head(which(vapply(columns, holds_words, NA)), 12)
  whole <- Filter(function(column) any(grepl(" ", column$ids, fixed = TRUE)), columns[words])
  firsts <- if (length(whole) > 0) words[(words + 1) %in% words]
  orders <- c(Map(c, firsts, firsts + 1L), Map(c, firsts + 1L, firsts))
  ways <- Map(list, labels = c(orders, orders), join = rep(c(" ", ", "), each = length(orders)))
  Find(x = ways, function(way) {
    joined <- do.call(paste, c(lapply(table$columns[way$labels], as.character), sep = way$join))
    has_them <- vapply(whole, function(own) identical(table$cells$text[own$cells], joined), NA)
    any(vapply(whole, function(own) mean(own$ids %in% joined) > 0.5, NA)) && !any(has_them)
  })
}
