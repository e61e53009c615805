# Reads the table of vertex attributes that the user passes as `vertices`, and joins it to a network
# by id. The table sets the order of the vertices, and its unmatched rows become isolates.

# `file` is the source of the ties, which may be the same workbook as `vertices`.
attach_vertices <- function(ties, vertices, file, settings) {
  table <- name_every_column(read_vertex_table(vertices, file, ties$sheet, settings))
  names <- ties$vertex[["name"]] %||% as_label(seq_len(ties$n))
  # The ties may refer to a labelled id either by its value labels or by its codes.
  table$columns <- lapply(table$columns, function(cells) {
    labelled <- by_value_labels(cells)
    if (is.character(labelled) && all(names %in% labelled)) labelled else cells
  })
  column <- find_id_column(table, names)
  ids <- trim(as_label(table$columns[[column]]))
  rows <- which(!is.na(ids) & ids != "")
  twice <- rows[duplicated(ids[rows])]
  if (length(twice) > 0) {
    malformed("The id {some_of(ids[twice[1]])} has a second row. Keep one.", table$line[twice[1]])
  }
  if (anyDuplicated(names) > 0) {
    name <- some_of(names[anyDuplicated(names)])
    malformed("The network has two vertices named {name}. Rename one.")
  }
  unlisted <- setdiff(names, ids)
  if (length(unlisted) > 0) {
    warn("{.arg vertices} has no row for {some_of(unlisted)}, whose attributes are NA.")
  }

  all <- c(ids[rows], unlisted)
  position <- match(names, all)
  ties[c("from", "to", "n")] <- list(position[ties$from], position[ties$to], length(all))
  ties$vertex <- pick(ties$vertex, match(all, names))
  ties$vertex$name <- all
  ties$vertex <- join_attributes(ties$vertex, pick(attributes_of(table, -column), match(all, ids)))
  added <- counted(length(all) - length(names), "isolate")
  ties$how <- c(ties$how, paste("`vertices` by", some_of(table$names[column]), "with", added))
  ties
}

# Returns the index of the column that contains the most vertex `names`. Small numbers can match
# several columns equally well, and then the headings decide.
find_id_column <- function(table, names) {
  candidates <- lapply(table$columns, function(cells) if (is.atomic(cells)) trim(as_label(cells)))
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
      i = "The first was taken. Name the right one 'id'."
    ))
  }
  best[1]
}

# Returns the first sheet other than `of_ties`, the sheet that the ties came from. If there is no
# other sheet, returns 1.
vertex_sheet <- function(sheets, of_ties) {
  sheet <- c(setdiff(seq_along(sheets), of_ties), 1)[1]
  if (length(sheets) > 1) {
    inform(
      "Read {.arg vertices} from {some_of(sheets[sheet])}. Pass another sheet as a data frame."
    )
  }
  sheet
}

read_vertex_table <- function(vertices, file, sheet_of_ties, settings) {
  format <- if (!is.data.frame(vertices)) binary_format(vertices)
  frame <- switch(format %||% "none",
    stata = ,
    spss = haven_frame(vertices, format, settings$encoding),
    ucinet = ucinet_frame(vertices, settings$encoding),
    vertices
  )
  if (is.data.frame(frame)) {
    table <- table_of_data_frame(frame)
    if (!is.null(table$row_labels)) {
      table$columns <- c(table$columns, list(table$row_labels))
      table$names <- c(table$names, "row_name")
    }
    return(table)
  }
  grid <- if (identical(format, "excel")) {
    same_file <- rlang::is_string(file) && normalizePath(file) == normalizePath(vertices)
    read_sheet(vertices, list(), function(sheets, grid_of) {
      vertex_sheet(sheets, if (same_file) sheet_of_ties)
    })
  } else {
    text_grid(decode_text(read_bytes(vertices), settings$encoding)$text, list())
  }
  # Rows of one cell above the header are titles.
  cells_in <- function(row) length(filled_cells(grid, row))
  titles <- if (length(grid$columns) > 1) {
    Position(function(row) cells_in(row) > 1, seq_along(grid$line), nomatch = 1) - 1
  } else {
    0
  }
  table_of_grid(drop_rows(grid, seq_len(titles)), list(header = TRUE, skip = 0))
}
