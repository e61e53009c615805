# This file reads Stata and SPSS data files with haven. The resulting data frame is then interpreted
# like any other table.

read_stata <- function(file, spec) {
  haven_ties(file, "stata", spec)
}

read_spss <- function(file, spec) {
  haven_ties(file, "spss", spec)
}

haven_programs <- c(stata = "Stata", spss = "SPSS")

haven_ties <- function(file, format, spec) {
  ties <- grid_ties(grid_of_data_frame(haven_frame(file, format, spec$encoding)), spec)
  ties$how <- c(haven_programs[[format]], ties$how)
  ties
}

# Some versions of haven's parser crash on some files, so it runs in another process.
haven_frame <- function(file, format, encoding) {
  program <- haven_programs[[format]]
  rlang::check_installed(c("haven", "callr"), paste0("to read a file from ", program, "."))
  bytes <- read_bytes(file)
  reader <- if (format == "stata") "read_dta" else "read_sav"
  if (format == "spss" && signature_of(bytes) == "portable") reader <- "read_por"
  # haven allocates memory for all the rows that the header claims, so the number of cells is
  # bounded by the file size. A cell takes at least one byte, and zlib compresses by at most 1,032
  # to 1.
  cell_bound <- length(bytes) * if (starts_with_bytes(bytes, charToRaw("$FL3"))) 1032 else 1
  max_cells <- min(cell_bound, input_limits[["cells"]])
  frame <- tryCatch(
    callr::r(parse_with_haven, list(reader, bytes, encoding, max_cells),
      user_profile = FALSE, timeout = 30 + length(bytes) / 1e5
    ),
    callr_timeout_error = function(error) "Reading it took too long.",
    callr_status_error = function(error) "The reader crashed."
  )
  if (!is.data.frame(frame)) {
    cause <- as_valid_text(frame)
    malformed("This {program} file is invalid, damaged or cut short. Save it again. {cause}")
  }
  check_limit(prod(dim(frame)), "cells")
  rlang::set_names(frame, as_valid_text(names(frame)))
}

# This function runs in the child process, where this package is not loaded. It returns a data
# frame, truncated one row beyond `max_cells` cells, or else an error message.
parse_with_haven <- function(reader, bytes, encoding, max_cells) {
  read <- function(rows) {
    arguments <- list(bytes, n_max = rows)
    if (reader != "read_por") arguments$encoding <- encoding
    do.call(getExportedValue("haven", reader), arguments)
  }
  tryCatch(
    as.data.frame(read(max_cells %/% max(1, ncol(read(0))) + 1)),
    error = function(error) sub("^Failed to parse[^:]*: ", "", conditionMessage(error))
  )
}
