# This file guesses how to read a grid, whether it comes from a file or from an R object. It lists
# whole candidate readings, each with its titles, header, label columns, margins, shape and columns,
# so that no early choice is final. A reading's score is the sum of its named pieces of evidence, in
# points that stand roughly for log odds. The weights are specific to this library. If another
# reading scores nearly as well as the best, the user gets a warning or an error that names the
# arguments for each.

# A reading must lead by this many points to be chosen without regard to its rivals.
winning_margin <- 2

# Returns the readings that agree with the fields of `spec` that are already set, best first.
ranked_readings <- function(grid, spec) {
  sample <- classified_sample(grid, spec$na)
  layouts <- possible_layouts(sample, spec)
  is_matrix <- identical(spec$shape, "matrix") || is.null(spec$columns) && !is.null(spec$labels)
  may_be_matrix <- is_matrix ||
    is.null(c(spec$columns, stats::na.omit(spec$weight))) && all(spec$shape == "two-mode")
  # No evidence for a list can make up for a much less likely layout.
  is_likely <- function(layout) !is_matrix && layout$score >= if (is.null(spec$columns)) -15 else 0
  lists <- lapply(Filter(is_likely, layouts), list_readings, sample = sample, spec)
  by_score(c(if (may_be_matrix) matrix_readings(sample, layouts, spec), unlist(lists, FALSE)))
}

list_readings <- function(sample, layout, spec) {
  fields <- layout[c("skip", "header")]
  table <- table_of_grid(sample, fields)
  if (length(table$columns) < 2) {
    return(NULL)
  }
  fields$margins <- spec$margins %||% guess_total_row(table)
  table <- silently(tidy_list(table, fields))
  columns <- describe_columns(table, spec)
  split <- if (length(spec$labels) != 1) guess_split_names(table, columns)
  if (length(spec$labels) == 2) split$labels <- spec$labels
  if (length(split$labels) == 2) {
    split$labels <- find_columns(table, split$labels, "labels")
    table <- classified_sample(tidy_list(table, split), spec$na)
    columns <- describe_columns(table, spec)
  }
  readings <- given_reading(table, columns, spec) %||% c(
    if (!identical(spec$shape, "nominations")) edge_readings(table, columns, spec),
    if (all(spec$shape == "nominations")) nomination_readings(table, columns)
  )
  lapply(readings, function(reading) {
    reading$fields <- c(fields, split %||% list(labels = NA), reading$fields)
    reading$evidence[["layout"]] <- layout$score
    c(reading, list(table = table, described = columns))
  })
}

# Returns the one reading that the user's `columns` or `shape` select, in a list, or NULL. Without
# `columns`, a nomination list uses every column that is not ruled out by its name, unless it has a
# series of nominee columns or packed cells.
given_reading <- function(table, columns, spec) {
  is_plain <- all(identical(spec$shape, "nominations"), is.null(spec$columns)) &&
    is.null(find_series(table$names, column_words$nominee)) && length(packed_readings(columns)) == 0
  if (is.null(spec$columns) && !is_plain) {
    return(NULL)
  }
  usable <- which(!roles_in(columns) %in% c("attribute", "time", "row"))
  if (length(usable) < 2) usable <- seq_along(columns)
  ids <- if (is_plain) usable else find_columns(table, spec$columns, "columns")
  nominates <- if (is.null(spec$shape)) length(ids) > 2 else spec$shape == "nominations"
  fields <- list(shape = if (nominates) "nominations" else "edges", columns = ids)
  may_be_packed <- all(nominates, length(ids) == 2)
  fields$packed <- if (may_be_packed) packing_separator(columns[[ids[2]]], columns[[ids[1]]])
  list(new_reading(fields, c(given = 0), conventional = TRUE, is_named = TRUE, is_given = TRUE))
}

choose_reading <- function(grid, spec) {
  readings <- if (length(grid$columns) > 1) ranked_readings(grid, spec)
  if (length(readings) == 0) {
    malformed("A network needs at least two columns. If this is a file, set {.arg sep}.")
  }
  close <- Filter(x = readings, function(other) {
    # A square that gains or loses a vertex looks no less plausible, so it needs a wider margin.
    are_squares <- isTRUE(other$evidence["diagonal"] * readings[[1]]$evidence["diagonal"] > 0)
    other$score > readings[[1]]$score - winning_margin - 3 * are_squares
  })
  best <- Find(function(reading) reading$conventional, close) %||% readings[[1]]
  if (best$is_ambiguous) {
    others <- Filter(function(other) !is_equivalent(other, best) && other$score > -500, readings)
    close <- others[!duplicated(lapply(others, function(other) other$fields$shape))]
  }
  rivals <- Filter(function(other) !is_equivalent(other, best), close)
  if (length(rivals) > 0 || best$is_ambiguous) warn_ambiguous(best, rivals, grid, spec)
  best
}

# Whether two readings give the same network up to the names of its vertices. That happens when a
# table identifies the same people twice, by number and by name.
is_equivalent <- function(other, reading) {
  same <- function(i, j) {
    a <- reading$described[[i]]$cells
    b <- reading$described[[j]]$cells
    identical(a, b) || sum(duplicated(a)) > 1 && is_determined_by(a, b) && is_determined_by(b, a)
  }
  outline <- function(own) {
    list(own$fields[c("skip", "header", "shape")], length(own$fields$columns), own$parts$entries)
  }
  identical(outline(other), outline(reading)) &&
    all(unlist(Map(same, other$fields$columns, reading$fields$columns)))
}
