test_that("a file saved by R is never loaded, however it is compressed", {
  object <- data.frame(from = 1, to = 2)
  file <- tempfile(fileext = ".csv")
  for (compress in list(FALSE, "gzip", "bzip2", "xz")) {
    for (ascii in c(FALSE, TRUE)) {
      for (version in 2:3) {
        saveRDS(object, file, ascii = ascii, version = version, compress = compress)
        expect_error(read_quietly(file), "readRDS[(]", class = "bipartivity_error")
        save(object, file = file, ascii = ascii, version = version, compress = compress)
        expect_error(read_quietly(file), "load[(]", class = "bipartivity_error")
      }
    }
  }
  expect_error(read_quietly(object, vertices = file), "load[(]", class = "bipartivity_error")
})

test_that("other binary files are reported as binary, not as an encoding problem", {
  cause <- function(bytes) {
    conditionMessage(expect_error(read_quietly(file_of_bytes(bytes)), class = "bipartivity_error"))
  }
  expect_match(cause(charToRaw("%PDF-1.4\n1 0 obj\n")), "PDF")
  expect_match(cause(memCompress(charToRaw("a,b\n"), "xz")), "xz. Unpack")
  for (bytes in list(as.raw(c(137, 80, 78, 71, 13, 10, 26, 10, 0, 0)), writeBin(65:90, raw()))) {
    expect_match(cause(bytes), "binary")
    expect_no_match(cause(bytes), "encoding")
  }
})

test_that("an explicit binary `format` overrides detection", {
  skip_without_haven()
  file <- file_with("a,b")
  for (format in c("ucinet", "stata")) {
    expect_true(format %in% format_names())
    cause <- paste0(format, ".*invalid")
    expect_error(read_network(file, format = format), cause, ignore.case = TRUE)
  }
})
