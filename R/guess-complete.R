# This file turns a chosen reading into a complete specification of a table, and applies that. The
# fields that need the whole table and not just its sample are guessed here, as they come up. With a
# complete specification nothing is left to guess.

# Returns the fields of a reading, with its columns referred to by name where possible.
referring_fields <- function(reading) {
  fields <- Filter(Negate(is.null), reading$fields)
  for (name in intersect(c("columns", "labels"), names(fields))) {
    if (!anyNA(fields[[name]])) fields[[name]] <- refer_to_columns(reading$table, fields[[name]])
  }
  fields
}

# The column names of an R object are always its header, as far as the user's arguments go. If they
# are only defaults such as V1 and the real header is in the first row, `skip = 1` says so.
public_layout <- function(fields, grid) {
  is_inside <- !is_from_file(grid) && !is.null(fields$header)
  if (is_inside) replace(fields, c("skip", "header"), list(fields$header + 0, TRUE)) else fields
}

# `reading` is NULL if `spec` is complete. The ties have the completed fields in `decided`.
ties_by_reading <- function(grid, reading, spec) {
  fields <- if (!is.null(reading)) referring_fields(reading)
  if (identical(spec$shape, "two-mode")) fields$shape <- NULL
  spec[names(fields)] <- fields
  as_matrix <- is.null(spec$columns) || identical(spec$shape, "matrix")
  table <- table_of_grid(grid, spec, as_matrix)
  ties <- if (as_matrix) read_as_matrix(table, spec) else read_as_list(table, spec, reading)
  ties$decided <- utils::modifyList(public_layout(spec[names(fields)], grid), ties$decided)
  ties$header_line <- if (is_from_file(table) && spec$header) table$top_line
  ties$rows <- if (!is_from_file(table) && !as_matrix) grid$line
  ties
}

read_as_matrix <- function(table, spec) {
  entries <- table$columns[matrix_parts(table, spec)$entries]
  spec$decimal <- spec$decimal %||% guess_decimal(entries, spec)
  ties <- dense_ties(table_entries(table, spec), spec, table$line)
  ties$decided <- c(ties$decided, list(decimal = spec$decimal, na = spec$na %||% missing_codes))
  ties
}

read_as_list <- function(table, spec, reading) {
  choose_part(1, spec$which, "table")
  if (is.null(reading)) check_list_fit(table, spec)
  table <- tidy_list(table, spec)
  ids <- find_columns(table, spec$columns, "columns")
  spec <- with_weight_name(spec, table, ids)
  spec$decimal <- spec$decimal %||% guess_decimal(table$columns[-ids], spec)
  if (is_guessing(spec)) {
    spec$na <- guess_na(table$columns[ids], spec)
    if (has_two_modes(table$columns[ids], reading, spec)) spec$shape <- "two-mode"
    warn_of_labelled_codes(table$columns[ids], spec)
  }
  table <- typed_list(table, spec)
  ties <- list_ties(table, spec)
  if (is_guessing(spec)) {
    spec[c("weight", "all_pairs")] <- guess_weight(ties, spec, table$header_width > 0)
    review_list(ties, table, reading, spec)
  }
  spec$headings <- table$names
  ties$decided <- spec[c("shape", "weight", "all_pairs", "decimal", "na", "headings")]
  # Only slices need the cells again, and a million strings would slow down the garbage collector.
  if (is.null(spec$by)) table$columns <- NULL
  c(finish_list(ties, table, spec), list(table = table))
}

# Replaces the number of a weight column by its name, and checks that the column can be a weight.
with_weight_name <- function(spec, table, ids) {
  if (anyNA(spec$weight) || is.null(spec$weight)) {
    return(spec)
  }
  column <- find_columns(table, spec$weight, "weight")
  if (spec$shape == "nominations") {
    malformed("Nominations have no {.arg weight}. For an edge list, set {.code shape = \"edges\"}.")
  }
  if (column %in% ids[1:2]) {
    malformed("{.arg weight} names a column that holds an end of the ties. Set {.arg columns} too.")
  }
  replace(spec, "weight", attribute_names(table)[column])
}

# Whether a guessed edge list is two-mode: no id occurs at both ends, no other column could be an
# end, and the headings name two different kinds of thing, such as a person and an event.
has_two_modes <- function(ids, reading, spec) {
  ends <- reading$fields$columns
  columns <- reading$described[ends]
  names <- headings(reading$table)
  is_person <- roles_in(columns) == "person"
  repeats <- vapply(columns, function(own) anyDuplicated(own$cells) > 0, NA)
  is_mode <- plain_name(names[ends]) %in% column_words$mode
  could_be <- all(
    isFALSE(reading$guessed), !is_given(spec, "shape"), !isTRUE(spec$directed), !is.null(names),
    !setequal(ends, named_ends(names)), !shares_ids(columns[[1]], columns[[2]]),
    all(repeats) || any(is_person) && any(is_mode, repeats & !is_person)
  )
  ids <- if (could_be) lapply(ids, function(column) text_of(dictionary_encode(column)$distinct))
  could_be && !any(ids[[1]] %in% ids[[2]], unlist(ids) %in% c(NA, "", spec$na))
}
