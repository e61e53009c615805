# This file recognises binary formats by their file signatures (magic numbers) in the first 1,000
# bytes. It refuses files saved by R, since opening one can run code, and formats that have no
# reader.

# An R string cannot hold a zero byte, so signature_of() replaces each with \xff before matching.
signatures <- c(
  xlsx = "^PK\\x03\\x04",
  xls = "^\\xd0\\xcf\\x11\\xe0",
  rdata = "^RD[XAB][1-3]\\r?\\n",
  rds = "^(X\\n\\xff{3}[\\x02\\x03]|B\\n[\\x02\\x03]\\xff{3}|A\\r?\\n[23]\\r?\\n\\d{6}\\r?\\n)",
  stata = "^(<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01)",
  spss = "^[$]FL[23]",
  portable = "(?s)^.{300,500}SPSSPORTA",
  # The oldest UCINET headers have no signature. They start with the cell type and the dimensions.
  ucinet = "^(\\x05(DATE:|V6\\d{3})|[\\x01-\\x08][\\x02\\x03]\\xff)",
  gzip = "^\\x1f\\x8b",
  bzip2 = "^BZh[1-9]1AY&SY",
  xz = "^\\xfd7zXZ",
  zstd = "^\\x28\\xb5\\x2f\\xfd",
  PDF = "^%PDF-",
  SQLite = "^SQLite format 3",
  SAS = "^(\\xff{12}\\xc2\\xea\\x81\\x60|HEADER RECORD[*]{7}LIB)",
  MATLAB = "^MATLAB \\d[.]\\d MAT-file",
  Parquet = "^PAR1\\x15"
)

signature_of <- function(bytes) {
  bytes <- utils::head(bytes, 1000)
  start <- rawToChar(replace(bytes, bytes == 0, as.raw(0xff)))
  fits <- vapply(signatures, grepl, NA, start, perl = TRUE, useBytes = TRUE)
  c(names(signatures)[fits], "none")[1]
}

# Returns the name of the file's binary format, or NULL if the file is text.
binary_format <- function(file) {
  start <- check_readable(file)
  # The ".##d" file has no signature, so it is the only format that is recognised by its extension.
  is_named_as_data <- grepl("[.]##d$", file, ignore.case = TRUE)
  if (is_named_as_data && any(start == 0, file.exists(ucinet_names(file, "h")))) {
    return("ucinet")
  }
  outer <- signature_of(start)
  # For a compressed file, the signature of the contents decides the format.
  packed <- outer %in% c("gzip", "bzip2", "xz", "zstd")
  kind <- if (packed) signature_of(unpacked_start(file)) else outer
  if (kind %in% c("rds", "rdata")) {
    reader <- if (kind == "rds") "readRDS" else "load"
    malformed(c(
      "This file was saved by R, and opening such a file can run code.",
      "If you trust it, open it with {.fn {reader}} and pass the object."
    ))
  }
  if (packed && outer != "gzip") {
    malformed(c(
      "The file is compressed with {outer}. Unpack it first.",
      if (outer == "zstd") "If R saved it, open it with {.fn readRDS} or {.fn load}."
    ))
  }
  if (outer %in% c("xlsx", "xls")) {
    return("excel")
  }
  if (!kind %in% c("none", "portable", "spss", "stata", "ucinet")) {
    malformed("This is a binary file ({kind}). Export the network as CSV.")
  }
  switch(kind, none = NULL, portable = "spss", kind)
}

# Returns the first bytes of the file, or stops if it cannot be read.
check_readable <- function(file) {
  if (!utils::file_test("-f", file)) {
    malformed("There is no such file. The working folder is '{getwd()}'.")
  }
  with_open_error(readBin(file, "raw", 1000))
}

workbook_kind <- function(file) {
  kind <- signature_of(readBin(file, "raw", 4))
  if (kind %in% c("xlsx", "xls")) kind
}

ucinet_names <- function(file, letter) {
  paste0(sub("[.][^./\\\\]*$", "", file), ".##", c(letter, toupper(letter)))
}

with_open_error <- function(code) {
  tryCatch(suppressWarnings(code), error = function(error) {
    malformed("The file cannot be opened. Close it in other programs, and check its permissions.")
  })
}

# gzfile() also decompresses bzip2 and xz, so it handles every compression that R writes.
unpacked_start <- function(file) {
  tryCatch(from_gzip(file, readBin, "raw", 1000), error = function(error) raw())
}
