# Nomination lists: a row for each person, with those whom they name.

nomination_ties <- function(table, columns, settings) {
  egos <- trim(id_labels(table$columns[[columns[1]]]))
  named <- do.call(rbind, lapply(table$columns[columns[-1]], function(cells) trim(as_label(cells))))
  row <- col(named)
  given <- !is.na(named) & named != ""
  codes <- settings$na %||% setdiff(named[is_nobody(named)], egos)
  nobody <- given & named %in% as_label(codes)
  if (any(nobody) && is.null(settings$na)) {
    tell("Took {some_of(unique(named[nobody]))} to mean nobody. {.arg na} sets which ids do.")
  }
  given <- given & !nobody
  ties <- ties_between(
    "a nomination list", egos[row[given]], named[given], table$line[row[given]],
    known = egos
  )
  if (length(ties$lone_lines) > 0) {
    caution(
      "Nobody makes the nominations in row {some_of(unique(ties$lone_lines))}, so they are no ties."
    )
  }
  repeated <- setdiff(
    ties$vertex$name[ties$to[duplicated(ties$from * (ties$n + 1) + ties$to)]], egos
  )
  if (length(repeated) > 0) {
    caution(
      "One person names {some_of(repeated)} more than once. If that means nobody, set {.arg na}."
    )
  }
  rest <- setdiff(which(table$names != ""), columns)
  ties$vertex <- join_attributes(
    ties$vertex, lapply(attributes_of(table, rest), `[`, match(ties$vertex$name, egos))
  )
  ties$directed <- TRUE
  ties
}

# The usual codes for no answer.
is_nobody <- function(labels) {
  is_blank(labels) | grepl("^(0|-[0-9]+)$", labels)
}
