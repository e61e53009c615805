# This file parses JSON with jsonlite, after checking its size and nesting depth, and converts
# arrays of objects to columns.

# jsonlite's parser is recursive, so deep nesting can overflow the stack.
max_json_depth <- 100

parse_json <- function(text) {
  rlang::check_installed("jsonlite", "to read JSON.")
  string <- "(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"?"
  outside_strings <- function(pattern) paste0(string, "(*SKIP)(*FAIL)|", pattern)
  text <- replace_bytes(text, outside_strings("/[*].*?(?:[*]/|\\z)|//[^\\n]*"), " ")
  check_json_size(charToRaw(replace_bytes(text, paste0(string, "|[^][{},\"]++"), "")))
  # Python writes NaN and Infinity, which are not valid JSON and are read as missing. Integers of 16
  # or more digits are ids, and are quoted because rounding could make two of them equal.
  text <- replace_bytes(text, outside_strings("\\bNaN\\b|-?\\bInfinity\\b"), "null")
  text <- replace_bytes(text, outside_strings("(?<![\\w.+-])(-?\\d{16,}+)(?![.eE])"), "\"\\1\"")
  # The text is validated first because the parser must never see a syntax error. Some versions of
  # jsonlite put the offending text into a printf() format, where a "%n" aborts R.
  valid <- jsonlite::validate(text)
  if (!valid) {
    cause <- sub("(?s)\n.*", "", attr(valid, "err"), perl = TRUE, useBytes = TRUE)
    at_end <- grepl("EOF", cause, fixed = TRUE)
    line <- if (at_end) count_lines(text) else line_at(charToRaw(text), attr(valid, "offset"))
    malformed("The JSON is damaged or cut short: {cause}", line)
  }
  suppressWarnings(jsonlite::parse_json(text))
}

# `punctuation` holds the brackets, braces and commas outside strings, as raw bytes.
check_json_size <- function(punctuation) {
  check_limit(length(punctuation), "cells")
  step <- replace(integer(255), utf8ToInt("[{]}"), c(1L, 1L, -1L, -1L))
  if (any(cumsum(step[as.integer(punctuation)]) > max_json_depth)) {
    malformed(
      "The JSON is nested beyond the limit of {max_json_depth} levels. Export the network as CSV.",
      class = "bipartivity_limit"
    )
  }
}

is_json_object <- function(value) {
  is.list(value) && !is.null(names(value))
}

json_member <- function(value, name) {
  if (is_json_object(value)) value[[name]]
}

# Returns one column for each key that occurs in `objects`. Some layouts nest their fields in a
# member such as "data", which is flattened.
json_columns <- function(objects) {
  members <- json_members(objects, seq_along(objects))
  wrapped <- members$key %in% c("data", "attributes", "metadata")
  wrapped[wrapped] <- vapply(members$value[wrapped], is_json_object, NA)
  inner <- json_members(members$value[wrapped], members$owner[wrapped])
  # Where both levels have a key, the outer one is assigned last and wins.
  members <- Map(c, inner, pick(members, !wrapped))
  keys <- setdiff(members$key, "")
  columns <- spread_entries(members, keys, length(objects), combine = json_vector)
  Filter(function(column) !all(is.na(column)), columns)
}

json_members <- function(objects, owners) {
  values <- as.list(unlist(unname(objects), recursive = FALSE))
  list(
    key = as_valid_text(names(values) %||% character(length(values))), value = unname(values),
    owner = rep(owners, lengths(objects))
  )
}

# Combines a list of JSON values into a vector. If any value is a string, all become strings.
json_vector <- function(values) {
  compound <- vapply(values, is.list, NA)
  values[compound] <- lapply(values[compound], json_scalar)
  values[lengths(values) == 0] <- NA
  is_text <- vapply(values, is.character, NA)
  if (!any(is_text)) {
    return(unlist(values))
  }
  values[!is_text] <- as_label(unlist(values[!is_text]))
  as_valid_text(unlist(values))
}

# Reduces an object or an array to one value. d3 may give a whole node object as the endpoint of a
# link, and NetworkX writes a tuple id as an array.
json_scalar <- function(value) {
  if (is_json_object(value)) {
    return(Find(function(id) is.atomic(id) && length(id) == 1, value[c("id", "index", "name")]))
  }
  if (length(value) > 0) paste(vapply(unlist(value), as_label, ""), collapse = ", ")
}
