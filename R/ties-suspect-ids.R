# This file warns about ids that are probably data-entry errors: a name that spans lines, a word
# among numeric ids, several ids in one cell, or two spellings of one name.

warn_of_suspect_ids <- function(names) {
  words <- names[grepl("[^0-9]", names, perl = TRUE, useBytes = TRUE)]
  if (length(words) == 0) {
    return(invisible())
  }
  marked <- words[grepl("[\n,;|]", words, perl = TRUE, useBytes = TRUE)]
  broken <- marked[grepl("\n", marked, fixed = TRUE, useBytes = TRUE)]
  if (length(broken) > 0) {
    warn("The name {some_of(broken)} runs over several lines. Is a quote out of place?")
  }
  if (length(words) <= length(names) / 5 && anyNA(as_number(words))) {
    warn("The ids are numbers, except for {some_of(words)}. Is that a vertex too?")
  }
  joined <- utils::head(marked[grepl("[,;|]", marked, perl = TRUE, useBytes = TRUE)], 1000)
  parts <- lapply(strsplit(joined, "[,;|]"), trimws)
  is_known <- if (length(parts) > 0) unlist(parts) %in% names else logical()
  has_unknown_part <- rep(seq_along(parts), lengths(parts))[!is_known]
  is_list <- lengths(parts) > 1 & !seq_along(parts) %in% has_unknown_part
  if (any(is_list)) {
    warn("{some_of(joined[is_list])} became one vertex. Give each id a cell of its own.")
  }
  warn_of_similar_ids(names)
}

# Warns about ids that become equal after normalising case, spaces, number format or Unicode, since
# the two spellings are read as separate vertices.
warn_of_similar_ids <- function(names) {
  unusual <- grep("[^a-z0-9_]", names, perl = TRUE, useBytes = TRUE)
  respell <- function(pattern, change) {
    matching <- unusual[grepl(pattern, names[unusual], perl = TRUE, useBytes = TRUE)]
    if (length(matching) > 0) replace(names, matching, change(names[matching]))
  }
  folds <- list(
    "in case" = respell("[A-Z\\x80-\\xff]", tolower),
    "in their spaces, or a full stop" = respell("\\s\\s|[\\t\\n]|\\xc2\\xa0|[.]$", function(x) {
      gsub("[\\s\u00a0]+", " ", sub("[.]$", "", x), perl = TRUE)
    }),
    "in how the number is written" = respell(
      "^[0-9]+[.,]0+$|^[0-9]([.][0-9]+)?[eE][+][0-9]+$", function(x) sprintf("%.0f", as_number(x))
    ),
    "in how a letter is stored" = respell("[\\x80-\\xff]", function(x) {
      utf8::utf8_normalize(x, map_compat = TRUE)
    })
  )
  for (how in names(folds)) {
    folded <- folds[[how]]
    if (anyDuplicated(folded) > 0 && anyDuplicated(folded) > anyDuplicated(names)) {
      similar <- some_of(names[folded == folded[anyDuplicated(folded)]])
      warn("The ids {similar} differ only {how}, and are separate vertices. Is that right?")
      return(invisible())
    }
  }
}
