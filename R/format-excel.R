# This file reads one sheet of an Excel workbook (.xlsx or .xls) into a grid of cells, using readxl.

# Returns the names of the `sheets`, and a function `grid_of` that reads a sheet by its index. The
# function works for as long as `frame` lasts.
open_workbook <- function(file, spec, frame = parent.frame()) {
  rlang::check_installed("readxl", "to read an Excel workbook.")
  kind <- workbook_kind(file) %||% damaged_workbook()
  # readxl trusts the file extension, so it is given a copy whose extension matches the contents.
  copy <- tempfile(fileext = paste0(".", kind))
  do.call(on.exit, list(call("unlink", copy), add = TRUE), envir = frame)
  file.copy(file, copy, copy.mode = FALSE)
  if (kind == "xlsx") check_workbook_size(copy)
  sheets <- from_workbook(readxl::excel_sheets(copy))
  list(sheets = sheets, grid_of = function(sheet) sheet_grid(copy, sheets[sheet], spec))
}

sheet_grid <- function(file, sheet, spec) {
  cells <- from_workbook(readxl::read_excel(file, sheet,
    range = readxl::cell_limits(c(1, NA), c(NA, NA)), col_names = FALSE, col_types = "list",
    .name_repair = "minimal", progress = FALSE
  ))
  columns <- lapply(unname(as.list(cells)), cells_as_text)
  starts <- lapply(setdiff(as.character(spec$comment), ""), startsWith, x = c(columns, "")[[1]])
  is_comment <- Reduce(`|`, starts, FALSE)
  rows <- which(Reduce(`|`, lapply(columns, nzchar), FALSE) & !is_comment)
  if (length(rows) == 0) {
    malformed("The sheet {some_of(sheet)} is empty. Choose another with {.arg which}.")
  }
  comments <- pick(c(columns, "")[1:2], which(is_comment))
  new_grid(
    lapply(pick(columns, rows), function(text) factor(text, union("", text))), rows,
    rep(length(columns), length(rows)),
    comments = list(line = which(is_comment), first = comments[[1]], second = comments[[2]])
  )
}

cells_as_text <- function(cells) {
  text <- character(length(cells))
  kinds <- vapply(cells, function(cell) class(cell)[1], "")
  for (same in split(seq_along(cells), kinds)) {
    values <- unlist(cells[same])
    if (kinds[same[1]] == "POSIXct") values <- format(.POSIXct(values, "UTC"))
    text[same] <- as_label(values)
  }
  replace(text, is.na(text), "")
}

# readxl allocates the whole bounding rectangle of the cells that hold data, however few they are,
# so the size of that rectangle is checked first. The sheet's <dimension> element cannot be used for
# this, because it also counts cells that have only formatting.
check_workbook_size <- function(file) {
  parts <- from_workbook(utils::unzip(file, list = TRUE))
  check_limit(sum(parts$Length), "bytes")
  for (part in grep("^xl/worksheets/[^/]+$", parts$Name)) {
    xml <- from_workbook(unzipped_text(file, parts$Name[part], parts$Length[part]))
    check_limit(cells_spanned(xml), "cells")
  }
}

unzipped_text <- function(file, part, size) {
  connection <- unz(file, part, "rb")
  on.exit(close(connection))
  rawToChar(readBin(connection, "raw", size))
}

cells_spanned <- function(xml) {
  # The start tag of a row or a cell is matched, with its closing ">" only if the cell holds data.
  pattern <- "<(?:\\w+:)?(?:row\\b|c(?=[\\s/>])[^>]*+(?:(?<!/)>(?!\\s*</))?)"
  tags <- as_valid_text(all_matches(xml, pattern)$text)
  filled <- which(endsWith(tags, ">"))
  if (length(filled) == 0) {
    return(0)
  }
  # A cell's reference, such as r="B2", is optional. Without one, the order of the elements in the
  # file gives the cell's position.
  reference <- captures(tags[filled], "\\sr\\s*=\\s*[\"'](?<letters>[A-Z]+)(?<digits>[0-9]+)")
  is_row <- grepl("^<(\\w+:)?row$", tags, perl = TRUE)
  in_row <- filled - cummax(seq_along(is_row) * is_row)[filled]
  rows <- coalesce(as.numeric(reference$digits), cumsum(is_row)[filled])
  columns <- coalesce(by_distinct(reference$letters, column_numbers), in_row)
  max(rows) * (diff(range(columns)) + 1)
}

# Column "AB" is number 28.
column_numbers <- function(names) {
  digits <- lapply(strsplit(names, ""), match, LETTERS)
  vapply(digits, function(own) sum(rev(own) * 26^(seq_along(own) - 1)), 0)
}

from_workbook <- function(code) {
  tryCatch(suppressWarnings(code), error = damaged_workbook)
}

damaged_workbook <- function(...) {
  malformed(c(
    "This Excel workbook is invalid, locked or cut short. Open it in Excel and save it as CSV.",
    "If the file is a zip archive rather than a workbook, unzip it first."
  ))
}
