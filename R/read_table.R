# Tells an edge list, a nomination list and a matrix apart, in a file or an object alike.

shapes <- c("edges", "nominations", "matrix", "two-mode")

# `names` is NULL without a header. `width` is the number of cells that each line of a file had.
new_table <- function(columns, names, line, row_labels = NULL, width = NULL) {
  list(columns = columns, names = names, line = line, row_labels = row_labels, width = width)
}

is_from_file <- function(table) {
  !is.null(table$width)
}

table_ties <- function(table, settings) {
  if (length(table$columns) < 2) {
    malformed(c(
      "A network needs at least two columns, but there is {length(table$columns)}.",
      "If this is a file, set {.arg sep}."
    ))
  }
  unsaid <- is.null(c(settings$shape, settings$columns))
  if (any(settings$shape %in% c("matrix", "two-mode")) || unsaid && is_matrix(table)) {
    return(dense_ties(table_entries(table), settings, table$line))
  }
  list_ties(table, settings)
}

list_ties <- function(table, settings) {
  table <- name_every_column(table)
  chosen <- chosen_columns(table, settings$columns)
  egos_and_nominees <- if (!identical(settings$shape, "edges")) {
    if (is.null(chosen)) find_nominations(table, !is.null(settings$shape)) else chosen
  }
  if (length(egos_and_nominees) > 2 || identical(settings$shape, "nominations")) {
    return(nomination_ties(table, egos_and_nominees, settings))
  }
  edge_list_ties(table, chosen[1:2] %||% guess_ends(table), settings)
}

# A header that is one short may leave out a column of row numbers, as write.table() does.
name_every_column <- function(table) {
  names <- table$names
  unnamed <- length(table$columns) - length(names)
  table$header_width <- if (!is.null(names)) length(names)
  if (unnamed == 1 && length(names) > 1 && is_row_numbers(table$columns[[1]], strictly = TRUE)) {
    tell("The header is one short, so the first column was taken for row numbers.")
    names <- c("", names)
  }
  names <- c(names, character(length(table$columns) - length(names)))
  table$names <- replace(names, is.na(names), "")
  table
}

is_row_numbers <- function(column, strictly = FALSE) {
  numbers <- as_number(utils::head(column, 1000))
  if (strictly) {
    identical(numbers, as.numeric(seq_along(numbers)))
  } else {
    !anyNA(numbers) && !anyDuplicated(numbers)
  }
}

chosen_columns <- function(table, columns) {
  if (is.null(columns)) {
    return(NULL)
  }
  found <- match(columns, if (is.character(columns)) table$names else seq_along(table$columns))
  if (anyNA(found) || anyDuplicated(found) > 0) {
    there <- if (any(table$names != "")) some_of(table$names, 12) else length(table$columns)
    malformed("{.arg columns} must name different columns of the table, which has {there}.")
  }
  found
}

# The columns that may hold ids, which leaves out row numbers, weights and times.
id_columns <- function(table) {
  plain <- plain_name(table$names)
  usable <- !plain %in% c(column_words$weight, column_words$not_an_end)
  if (plain[1] %in% c("", "x", "1", "unnamed0") && any(table$names != "") && length(plain) > 2) {
    usable[1] <- !is_row_numbers(table$columns[[1]])
  }
  if (sum(usable) < 2) {
    malformed("Of {some_of(table$names)}, which two hold the ends of a tie? Set {.arg columns}.")
  }
  which(usable)
}

guess_ends <- function(table) {
  pair <- find_series(table$names, column_words$vertex)
  find_ends(table$names) %||% (if (length(pair) == 2) pair) %||% id_columns(table)[1:2]
}

# The column of the egos, then those of their nominees, or NULL for an edge list.
find_nominations <- function(table, certain) {
  columns <- id_columns(table)
  series <- find_series(table$names, column_words$nominee)
  others <- setdiff(columns, series)
  rank_as_ego <- match(plain_name(table$names[others]), c(column_words$from, "name", "id"))
  ego <- c(others[which.min(rank_as_ego)], others[others < min(series, Inf)])
  if (length(series) > 0 && length(ego) > 0) {
    return(c(ego[1], series))
  }
  if (certain) {
    return(columns)
  }
  named_as_edges <- !is.null(find_ends(table$names)) ||
    length(find_series(table$names, column_words$vertex)) == 2
  if (!named_as_edges && length(columns) > 2 && rows_nominate(table$columns[columns])) {
    tell(paste(
      "Each row was read as one person and those whom they name.",
      "If it is one tie and its attributes, use {.code read_network(shape = \"edges\")}."
    ))
    columns
  }
}

# Weights and times can look like ids. But then ids recur in the first column, or rows are full.
rows_nominate <- function(columns) {
  egos <- columns[[1]]
  if (anyDuplicated(unclass(egos)) > 0 && !rows_are_long(columns)) {
    return(FALSE)
  }
  further <- as_label(unlist(lapply(columns[-(1:2)], as_label)))
  given <- further[!is_nobody(further)]
  ids <- c(as_label(egos), as_label(columns[[2]]))
  ragged <- length(given) < length(further)
  if (length(given) == 0) {
    return(FALSE)
  }
  if (anyNA(as_number(ids[!is_nobody(ids)]))) {
    needed <- if (any(is_blank(columns[[2]]))) 0 else if (ragged) 0.2 else 0.5
    return(all(anyNA(as_number(given)), mean(given %in% ids) >= needed))
  }
  varied <- all(length(unique(given)) >= max(5, length(egos) / 3), mean(given %in% ids) >= 0.9)
  all(grepl("^[0-9]+$", given), ragged | varied)
}

# The rows of an edge list have one or two lengths, where those of a nomination list have many.
rows_are_long <- function(columns) {
  length(columns) > 3 &&
    length(unique(Reduce(`+`, lapply(columns, function(cells) !is_blank(cells))))) > 3
}
