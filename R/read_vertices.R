# A table of vertex attributes, joined to a network.

attach_vertices <- function(ties, vertices, settings) {
  table <- name_every_column(read_vertex_table(vertices, settings))
  names <- ties$vertex[["name"]] %||% as_label(seq_len(ties$n))
  candidates <- lapply(table$columns, function(cells) if (is.atomic(cells)) trim(as_label(cells)))
  matches <- vapply(candidates, function(ids) sum(names %in% ids) - (anyDuplicated(ids) > 0) / 2, 0)
  called_id <- plain_name(table$names) %in% column_words$vertex
  column <- order(-matches, !called_id)[1]
  if (ties$n > 0 && !isTRUE(matches[column] > 0)) {
    malformed("No column has the ids of the network, such as {some_of(names, 3)}. Add one.")
  }
  ids <- candidates[[column]]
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
    caution("{.arg vertices} has no row for {some_of(unlisted)}, whose attributes are NA.")
  }

  all <- c(ids[rows], unlisted)
  position <- match(names, all)
  ties[c("from", "to", "n")] <- list(position[ties$from], position[ties$to], length(all))
  ties$vertex <- pick(ties$vertex, match(all, names))
  ties$vertex$name <- all
  ties$vertex <- join_attributes(ties$vertex, pick(attributes_of(table, -column), match(all, ids)))
  ties$how <- c(ties$how, paste(counted(length(all) - length(names), "isolate"), "from `vertices`"))
  ties
}

read_vertex_table <- function(vertices, settings) {
  if (is.data.frame(vertices)) {
    table <- table_of_data_frame(vertices)
    if (!is.null(table$row_labels)) {
      table$columns <- c(table$columns, list(table$row_labels))
      table$names <- c(table$names, "row_name")
    }
    return(table)
  }
  grid <- if (is_workbook(vertices, list())) {
    read_sheet(vertices, list())
  } else {
    text_grid(decode_text(read_bytes(vertices), settings$encoding)$text, list())
  }
  # Rows of one cell above the header are titles.
  cells_in <- function(row) length(filled_in(grid, row))
  titles <- if (length(grid$columns) > 1) {
    Position(function(row) cells_in(row) > 1, seq_along(grid$line), nomatch = 1) - 1
  } else {
    0
  }
  table_of_grid(drop_rows(grid, seq_len(titles)), list(header = TRUE, skip = 0))
}
