# This file chooses the sheet of an Excel workbook that holds the ties, and reads it.

sheet_comments <- c("# ", "% ")

read_workbook <- function(file, spec) {
  within <- replace(spec, c("which", "comment"), list(NULL, spec$comment %||% sheet_comments))
  book <- open_workbook(file, within)
  sheets <- book$sheets
  sheet <- if (is.null(spec$which) && length(sheets) > 1) {
    choose_sheet(sheets, lapply(seq_along(sheets), function(sheet) {
      try_read(grid_ties(book$grid_of(sheet), within), within)
    }))
  } else {
    choose_part(length(sheets), spec$which, "sheet", sheets)
  }
  ties <- grid_ties(book$grid_of(sheet), within)
  ties$decided$which <- if (length(sheets) > 1) sheets[sheet] else 1
  ties$decided$comment <- within$comment
  ties$how <- c(paste("sheet", some_of(sheets[sheet])), ties$how)
  c(ties, sheet = sheet)
}

# Chooses the sheet that holds the ties, which may come after sheets of notes or lists of people.
# `trials` holds the result of try_read() for each sheet: its ties, or NULL.
choose_sheet <- function(sheets, trials) {
  trials[vapply(trials, pairs_two_ids, NA)] <- list(NULL)
  each <- function(holds) vapply(trials, function(ties) !is.null(ties) && holds(ties), NA)
  is_one_mode <- each(function(ties) !has_separate_ends(ties))
  people <- unlist(lapply(trials[is_one_mode], ids_of_ties))
  # A table with a row of values for each vertex of another sheet describes those vertices.
  describes <- !is_one_mode & each(function(ties) {
    ids <- ids_of_ties(ties)[unique(ties$from)]
    is_full <- length(ties$from) > 0.6 * length(ids) * length(unique(ties$to))
    has_one_row_each <- !isTRUE(ties$is_matrix) && length(ids) == length(ties$from)
    mean(ids %in% people) > 0.5 && (is_full || has_one_row_each)
  })
  has_clear_shape <- each(function(ties) isTRUE(ties$is_matrix) || isTRUE(ties$two_mode))
  is_plain <- is_one_mode | !describes & has_clear_shape
  holds_ties <- is_plain | !describes & each(function(ties) !ties$has_warning)
  sheet <- c(which(is_plain), which(holds_ties), 1)[1]
  without <- setdiff(sheets[!holds_ties], sheets[sheet])
  rivals <- setdiff(sheets[holds_ties], sheets[sheet])
  reason <- paste(
    "Left out the sheet {some_of(without)}, which shows no ties.",
    "To read a different sheet, give its name as {.arg which}."
  )
  log_omission(length(without), reason)
  reason <- "Read the sheet {some_of(sheets[sheet])}, but {some_of(rivals)} may hold ties too."
  log_omission(length(rivals), reason, quiet = TRUE)
  if (length(rivals) > 0) warn(c(reason, i = "Choose with {.code read_network(which = )}."))
  sheet
}

# Whether a list only gives each vertex a second id, as NodeXL's sheet of vertices does.
pairs_two_ids <- function(ties) {
  !is.null(ties$table) && is.null(named_ends(ties$table$names)) && length(ties$from) > 20 &&
    !anyDuplicated(ties$from) && !anyDuplicated(ties$to)
}
