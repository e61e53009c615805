# This file is the entry point for reading a grid of cells from a file or an R object.

grid_ties <- function(grid, spec) {
  if (length(grid$columns) < 2) {
    malformed("A network needs at least two columns. If this is a file, set {.arg sep}.")
  }
  is_complete <- !is_guessing(spec) && (!is.null(spec$columns) || spec$shape %in% c("matrix", "two-mode"))
  reading <- if (!is_complete) choose_reading(grid, spec)
  skip <- reading$fields$skip %||% spec$skip
  titles <- if (is_from_file(grid)) which(grid$line <= skip)
  text <- lapply(titles, function(row) setdiff(row_of(grid, row), ""))
  log_omission(skip * is_from_file(grid), "These lines stand above the table.", seq_len(min(skip, 1e4)), quiet = TRUE)
  if (is.null(spec$skip) && sum(lengths(text) > 1) > 2) {
    report_guess(length(titles) / length(grid$line), c(
      "Took the first {length(titles)} rows for titles above the table.",
      i = "Say how many lines stand above it with {.arg skip}."
    ))
  }
  log_omission(length(grid$comments$line), "These lines are comments.", grid$comments$line, quiet = TRUE)
  ties <- ties_by_reading(grid, reading, spec)
  is_open <- is_guessing(spec) && !is_given(spec, "comment")
  if (is_open && length(grid$comments$line) > 0) warn_of_commented_ties(grid$comments, ties)
  ties$how <- if (length(titles) > 0) paste("skipped", some_of(vapply(text, paste, "", collapse = " ")))
  ties
}
