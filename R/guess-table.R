# This file is the entry point for reading a grid of cells from a file or an R object.

grid_ties <- function(grid, spec) {
  if (!is_from_file(grid)) {
    # This is the inverse of public_layout().
    may_hide_header <- isTRUE(grid$may_hide_header) && length(grid$line) > 2
    spec$header <- if (!may_hide_header) FALSE else if (!is.null(spec$skip)) spec$skip > 0
    spec$skip <- 0
  }
  has_shape <- !is.null(spec$columns) || isTRUE(spec$shape %in% c("matrix", "two-mode"))
  reading <- if (is_guessing(spec) || !has_shape) choose_reading(grid, spec)
  titles <- log_titles(grid, reading$fields$skip %||% spec$skip, is.null(spec$skip))
  comments <- grid$comments$line
  log_omission(length(comments), "These lines are comments.", comments, quiet = TRUE)
  ties <- ties_by_reading(grid, reading, spec)
  is_open <- is_guessing(spec) && !is_given(spec, "comment")
  if (is_open && length(comments) > 0) warn_of_commented_ties(grid$comments, ties)
  replace(ties, "how", list(c(
    if (length(titles) > 0) paste("skipped", some_of(titles)),
    if (length(comments) > 0) counted(length(comments), "comment")
  )))
}

# Logs the first `skip` lines as left out, and returns the text of those that are rows of the grid.
log_titles <- function(grid, skip, is_guess) {
  skipped <- seq_len(min(skip, max(0, grid$line)))
  log_omission(length(skipped), "These lines stand above the table.", skipped, quiet = TRUE)
  titles <- lapply(which(grid$line <= skip), function(row) setdiff(row_of(grid, row), ""))
  is_doubtful <- is_guess && sum(lengths(titles) > 1) > 2
  report_guess(is_doubtful * length(titles) / max(1, grid$line), c(
    "Read the first {length(titles)} rows as titles above the table.",
    i = "If that is wrong, set {.arg skip} to the number of lines above the table."
  ))
  vapply(titles, paste, "", collapse = " ")
}
