# Reads the table of vertex attributes that the user passes as `vertices`, and joins it to a network
# by id. The table sets the order of the vertices, and its unmatched rows become isolates.

# `file` is the source of the ties, which may be the same workbook as `vertices`.
attach_vertices <- function(ties, file, spec) {
  table <- read_vertex_table(spec$vertices, file, ties$sheet, spec$encoding)
  names <- ids_of_ties(ties)
  # The ties may refer to a labelled id either by its value labels or by its codes.
  table$columns <- lapply(table$columns, function(cells) {
    labelled <- by_value_labels(cells)
    if (is.character(labelled) && all(names %in% labelled)) labelled else cells
  })
  column <- find_id_column(table, names)
  ids <- text_of(table$columns[[column]])
  rows <- which(!is.na(ids) & ids != "")
  twice <- rows[duplicated(ids[rows])]
  if (length(twice) > 0) {
    malformed(c(
      "The id {some_of(ids[twice[1]])} has two rows in the column {some_of(table$names[column])}.",
      "Keep only one. If each class or wave reuses the same ids, use {.fn slice_network} instead."
    ), table$line[twice[1]])
  }
  name <- names[anyDuplicated(names)]
  if (length(name) > 0) malformed("The network has two vertices named {some_of(name)}. Rename one.")
  unlisted <- setdiff(names, ids)
  if (length(unlisted) > 0) {
    warn("{.arg vertices} has no row for {some_of(unlisted)}, whose attributes are NA.")
  }

  all <- c(ids[rows], unlisted)
  ties <- pick_vertices(ties, match(all, names))
  ties$vertex$name <- all
  table <- with_typed_columns(table, -column, guess_decimal(table$columns[-column], list()))
  # The user's own `type` replaces the modes of a list that was only guessed to have two.
  has_guessed_shape <- !is.null(ties$table) && !is_given(spec, "shape")
  if (has_guessed_shape && "type" %in% table$names) ties$vertex$type <- NULL
  ties$vertex <- join_attributes(ties$vertex, pick(attributes_of(table, -column), match(all, ids)))
  added <- counted(length(all) - length(names), "isolate")
  ties$how <- c(ties$how, paste("`vertices` by", some_of(table$names[column]), "with", added))
  ties
}

# Returns the index of the column that contains the most vertex `names`. Small numbers can match
# several columns equally well, and then the headings decide.
find_id_column <- function(table, names) {
  candidates <- lapply(table$columns, function(cells) if (is.atomic(cells)) text_of(cells))
  matches <- vapply(candidates, function(ids) sum(names %in% ids) - (anyDuplicated(ids) > 0) / 2, 0)
  if (length(names) > 0 && !isTRUE(max(matches, 0) > 0)) {
    malformed("No column has the ids of the network, such as {some_of(names, 3)}. Add one.")
  }
  plain <- plain_name(table$names)
  called_id <- plain %in% c(column_words$vertex, column_words$from)
  rank <- ifelse(is_row_number_heading(table$names), 0, 1 + called_id + (plain == "id"))
  best <- which(matches == max(matches))
  best <- best[rank[best] == max(rank[best])]
  if (length(names) > 0 && length(unique(candidates[best])) > 1) {
    warn(c(
      "The columns {some_of(table$names[best])} of {.arg vertices} could each hold the ids.",
      i = "The first was used. To choose another, name it 'id'."
    ))
  }
  best[1]
}

read_vertex_table <- function(vertices, file, sheet_of_ties, encoding) {
  format <- if (is.data.frame(vertices)) "frame" else binary_format(vertices) %||% "table"
  grid <- switch(format,
    frame = grid_of_data_frame(vertices),
    ucinet = grid_of_data_frame(ucinet_frame(vertices, encoding)),
    table = text_grid(decode_text(read_bytes(vertices), encoding)$text, list()),
    excel = vertex_sheet(vertices, file, sheet_of_ties),
    grid_of_data_frame(haven_frame(vertices, format, encoding))
  )
  if (!is.null(grid$row_labels)) {
    grid$columns <- c(grid$columns, list(grid$row_labels))
    grid$names <- c(grid$names, "row_name")
  }
  # Rows of one cell above the header are titles.
  is_header <- function(row) sum(row_of(grid, row) != "") > 1
  top <- if (is_from_file(grid)) grid$line[Position(is_header, seq_along(grid$line), nomatch = 1)]
  table_of_grid(grid, list(header = is_from_file(grid), skip = (top %||% 1) - 1))
}

# Reads the first sheet, or the next one if the ties came from that sheet of the same `file`.
vertex_sheet <- function(vertices, file, sheet_of_ties) {
  book <- open_workbook(vertices, list(comment = sheet_comments))
  is_same <- rlang::is_string(file) && normalizePath(file) == normalizePath(vertices)
  sheet <- c(setdiff(seq_along(book$sheets), if (is_same) sheet_of_ties), 1)[1]
  if (length(book$sheets) > 1) {
    name <- some_of(book$sheets[sheet])
    inform(paste(
      "Read {.arg vertices} from {name}.",
      "To use another sheet, import it and pass the data frame as {.arg vertices}."
    ))
  }
  book$grid_of(sheet)
}
