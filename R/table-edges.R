# This file reads a table as an edge list, in which each row is a tie. Two columns hold the ends of
# the ties, and the other columns become edge attributes.

edge_list_ties <- function(table, spec) {
  ends <- table$ids
  ids <- table$columns[ends]
  ties <- if (spec$shape == "two-mode") {
    two_mode_list_ties(table, ids, attributes_of(table, -ends), spec)
  } else {
    ties_between("an edge list", ids[[1]], ids[[2]], table$line, attributes_of(table, -ends),
      na = spec$na
    )
  }
  unit <- if (is_from_file(table)) "line" else "row"
  reason <- if (length(ties$lone_lines) > 0) {
    "One end is empty on {unit} {some_of(ties$lone_lines)}, which gives a vertex but no tie."
  } else {
    "Left out the rows in which both ends are empty."
  }
  ties$empty_rows <- length(table$line) - length(ties$from)
  log_omission(ties$empty_rows, reason, setdiff(table$line, ties$line))
  c(ties, unordered = TRUE)
}

# Reads the two columns as separate sets of vertices. If any id occurs in both columns, every id is
# prefixed with the name of its column. If the user asked for two modes, the first mode comes first.
two_mode_list_ties <- function(table, ids, attributes, spec) {
  ids <- lapply(ids, function(column) without_codes(text_of(column), c("", spec$na)))
  if (any(!is.na(ids[[1]]) & ids[[1]] %in% ids[[2]])) {
    names <- headings(table)[table$ids]
    if (length(setdiff(names, "")) < 2) names <- c("row", "column")
    ids <- Map(function(id, name) ifelse(is.na(id), NA, paste(name, id)), ids, names)
  }
  first <- if (is_given(spec, "shape")) ids[[1]]
  ties <- ties_between("a two-mode list", ids[[1]], ids[[2]], table$line, attributes, first)
  ties$vertex$type <- !ties$vertex$name %in% ids[[1]]
  replace(ties, c("directed", "two_mode"), list(FALSE, TRUE))
}
