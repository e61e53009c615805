# This file builds typed columns of attributes, for formats that list the values of each node and
# edge one by one.

# Spreads `entries`, each of which has an `owner`, a `key` and a `value`, into one column for each
# of the `keys`, with a row for each of the `count` owners. If an owner has several values for a
# key, the last one wins. `combine` turns the values of one key into a vector.
spread_entries <- function(entries, keys, count, defaults = NA, combine = identity) {
  check_limit(as.numeric(length(keys)) * count, "cells")
  position <- factor(match(entries$key, keys, incomparables = NA), seq_along(keys))
  by_key <- split(seq_along(position), position)[match(keys, keys)]
  columns <- Map(function(own, default) {
    replace(rep(default, count), entries$owner[own], combine(entries$value[own]))
  }, by_key, rep_len(defaults, length(keys)))
  rlang::set_names(columns, keys)
}

# Converts text to the most general of the `types` that the file declares for it.
as_declared <- function(text, types) {
  types <- setdiff(tolower(types), c("boolean", "bool"))
  if (length(types) == 0) {
    return(as.logical(entry_values(text)))
  }
  numeric <- "^((tiny|small|big)?int(eger)?|byte|short|long|float|double|real|(big)?decimal)$"
  numbers <- as_number(text)
  # Integers too large for a double to hold exactly are ids, so they stay text.
  are_ids <- any(grepl("int|long", types)) && any(abs(numbers) >= 2^53, na.rm = TRUE)
  if (all(grepl(numeric, types)) && !are_ids) numbers else text
}

# Replaces each missing element of `values` by the corresponding element of `fallback`.
coalesce <- function(values, fallback) {
  replace(values, is.na(values), rep_len(fallback, length(values))[is.na(values)])
}
