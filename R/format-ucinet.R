# This file reads UCINET's binary data sets. Each is a pair of files: ".##h" holds the header, and
# ".##d" holds the cells of the matrices.

# UCINET treats every value at or above this one as missing.
ucinet_missing <- 1e37

# This table lists the cell types by their code in the header. Most data sets use code 7.
ucinet_cells <- data.frame(
  code = c(1, 2, 3, 4, 5, 6, 17, 7, 9),
  size = c(1, 1, 1, 2, 2, 4, 4, 4, 8),
  what = rep(c("integer", "double"), c(7, 2)),
  signed = c(FALSE, FALSE, TRUE, FALSE, TRUE, TRUE, TRUE, TRUE, TRUE)
)

read_ucinet <- function(file, spec) {
  values <- ucinet_matrix(file, spec$which, spec$encoding)
  ties <- dense_ties(values, spec, may_be_stack = FALSE)
  c(ties, how = "UCINET")
}

# UCINET keeps attributes as a matrix with a row for each vertex.
ucinet_frame <- function(file, encoding) {
  values <- ucinet_matrix(file, 1, encoding)
  ids <- rownames(values) %||% seq_len(nrow(values))
  data.frame(id = ids, values, row.names = NULL, check.names = FALSE)
}

ucinet_matrix <- function(file, which, encoding) {
  is_data <- grepl("[.]##d$", file, ignore.case = TRUE)
  header_file <- if (is_data) ucinet_partner(file, "h") else file
  header <- ucinet_header(with_open_error(read_bytes(header_file)), encoding)
  data_file <- if (is_data) file else ucinet_partner(file, "d")
  cell <- ucinet_cells[ucinet_cells$code == header$type, ]
  if (nrow(cell) == 0) {
    malformed("This data set is not a plain matrix of numbers. Export it from UCINET as a DL file.")
  }
  count <- prod(header$size[1:2])
  needed <- prod(header$size) * cell$size
  if (file.size(data_file) != needed) {
    malformed(c(
      "The header needs {counted(needed, 'byte')} in '{basename(data_file)}', which has",
      "{with_commas(file.size(data_file))}. Is it cut short, or from another data set?"
    ))
  }
  part <- choose_part(header$size[3], which, "matrix", header$labels[[3]])
  connection <- with_open_error(file(data_file, "rb", raw = TRUE))
  on.exit(close(connection))
  seek(connection, (part - 1) * count * cell$size)
  values <- readBin(connection, cell$what, count, cell$size, cell$signed, endian = "little")
  values[values >= ucinet_missing] <- NA
  matrix(values, header$size[2], byrow = TRUE, dimnames = header$labels[2:1])
}

ucinet_partner <- function(file, letter) {
  names <- ucinet_names(file, letter)
  Find(function(name) utils::file_test("-f", name), names) %||% malformed(
    "A UCINET data set is a pair of files. Put '{basename(names[1])}' in the same folder."
  )
}
