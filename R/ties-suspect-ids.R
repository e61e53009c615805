# This file warns about ids that are probably data-entry errors: a name that spans lines, a word
# among numeric ids, several ids in one cell, or two spellings of one name.

warn_of_suspect_ids <- function(names) {
  words <- names[grepl("[^0-9]", names, perl = TRUE, useBytes = TRUE)]
  marked <- words[grepl("[\n,;|]", words, perl = TRUE, useBytes = TRUE)]
  broken <- marked[grepl("\n", marked, fixed = TRUE, useBytes = TRUE)]
  if (length(broken) > 0) {
    warn("The name {some_of(broken)} runs over several lines. Is a quote out of place?")
  }
  if (length(words) <= length(names) / 5 && anyNA(as_number(words))) {
    warn(c(
      "The ids are numbers, except for {some_of(words)}.",
      i = "If that is not a vertex, correct it in the data or, for a table, give it as {.arg na}."
    ))
  }
  joined <- utils::head(marked[grepl("[,;|]", marked, perl = TRUE, useBytes = TRUE)], 1000)
  parts <- lapply(strsplit(joined, "[,;|]"), trimws)
  has_unknown_part <- rep(seq_along(parts), lengths(parts))[!unlist(parts) %in% names]
  is_list <- lengths(parts) > 1 & !seq_along(parts) %in% has_unknown_part
  if (any(is_list)) {
    warn("{some_of(joined[is_list])} became one vertex. Give each id a cell of its own.")
  }
  if (length(words) > 0) warn_of_similar_ids(names)
}

# Warns about ids that become equal after normalising case, spaces, number format or Unicode, since
# the two spellings are read as separate vertices.
warn_of_similar_ids <- function(names) {
  unusual <- grep("[^a-z0-9_]", names, perl = TRUE, useBytes = TRUE)
  # Only the ids that match `pattern` can change, and skipping the others saves time.
  respell <- function(pattern, change, ...) {
    matching <- unusual[grepl(pattern, names[unusual], perl = TRUE, useBytes = TRUE)]
    if (length(matching) > 0) replace(names, matching, change(names[matching], ...))
  }
  squish <- function(text) gsub("[\\s\u00a0]+", " ", sub("[.]$", "", text), perl = TRUE)
  in_full <- function(text) sprintf("%.0f", as_number(text))
  folds <- list(
    "case" = respell("[A-Z\\x80-\\xff]", tolower),
    "their spaces, or a full stop" = respell("\\s\\s|[\\t\\n]|\\xc2\\xa0|[.]$", squish),
    "how the number is written" = respell("^\\d+[.,]0+$|^\\d([.]\\d+)?[eE][+]\\d+$", in_full),
    "how a letter is stored" = respell("[\\x80-\\xff]", utf8::utf8_normalize, map_compat = TRUE)
  )
  merges_ids <- function(ids) anyDuplicated(ids) > 0 && anyDuplicated(ids) > anyDuplicated(names)
  how <- names(folds)[Position(merges_ids, folds)]
  if (!is.na(how)) {
    folded <- folds[[how]]
    similar <- some_of(names[folded == folded[anyDuplicated(folded)]])
    warn("The ids {similar} differ only in {how}, and are separate vertices. Is that right?")
  }
}
