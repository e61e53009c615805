# This file reads the bytes of a file, decompresses gzip, detects the character encoding, and
# returns one UTF-8 string whose lines end in "\n". Time and memory are linear in the decompressed
# size.

read_bytes <- function(file) {
  if (!starts_with_bytes(readBin(file, "raw", 2), c(0x1f, 0x8b))) {
    return(readBin(file, "raw", check_limit(file.size(file), "bytes")))
  }
  # A first pass only measures the decompressed size, so that a file over the limit is never held in
  # memory.
  size <- from_gzip(file, function(connection) {
    size <- 0
    while ((more <- length(readBin(connection, "raw", 2^22))) > 0) {
      size <- check_limit(size + more, "bytes")
    }
    size
  })
  # The last four bytes of a gzip file give the decompressed size of its last member, and most files
  # have only one member. A value above the measured size shows that the file is truncated.
  packed <- readBin(file, "raw", file.size(file))
  if (little_endian(utils::tail(packed, 4)) > size) {
    damaged_gzip()
  }
  from_gzip(file, readBin, "raw", size)
}

from_gzip <- function(file, read, ...) {
  connection <- gzfile(file, "rb")
  on.exit(close(connection))
  tryCatch(read(connection, ...), warning = damaged_gzip, simpleError = damaged_gzip)
}

damaged_gzip <- function(...) {
  malformed("The compressed file is damaged or cut short. Fetch or save it again.")
}

little_endian <- function(bytes) {
  sum(as.integer(bytes) * 256^(seq_along(bytes) - 1))
}

starts_with_bytes <- function(bytes, prefix) {
  identical(utils::head(bytes, length(prefix)), as.raw(prefix))
}

# UTF-32LE comes before UTF-16LE, whose mark is the start of its own.
byte_order_marks <- list(
  "UTF-32LE" = c(0xff, 0xfe, 0, 0), "UTF-32BE" = c(0, 0, 0xfe, 0xff),
  "UTF-16LE" = c(0xff, 0xfe), "UTF-16BE" = c(0xfe, 0xff), "UTF-8" = c(0xef, 0xbb, 0xbf)
)

# Returns the encoding given by a byte-order mark, or UTF-16 if zero bytes occur at alternate
# positions. Otherwise it returns NULL.
detect_unicode_encoding <- function(bytes) {
  has_mark <- vapply(byte_order_marks, starts_with_bytes, NA, bytes = bytes)
  zeros <- rowMeans(matrix(bytes[seq_len(min(length(bytes) %/% 2, 500) * 2)] == 0, 2))
  if (any(has_mark)) {
    names(byte_order_marks)[has_mark][1]
  } else if (length(bytes) >= 4 && max(zeros) > 0.1 && min(zeros) < 0.02) {
    if (zeros[2] > zeros[1]) "UTF-16LE" else "UTF-16BE"
  }
}

# Returns the Unicode encoding that the bytes prove, or NULL. Plain ASCII proves none.
evident_encoding <- function(bytes) {
  detect_unicode_encoding(bytes) %||%
    if (any(bytes > as.raw(127)) && validUTF8(as_text(bytes))) "UTF-8"
}

declared_encoding <- function(text) {
  first_match(text, "(?i)\\A<[?]xml[^>]*encoding *= *[\"'](?!utf)([a-z0-9_-]+)")
}

# Returns the `text` in UTF-8, and its original `encoding`.
decode_text <- function(bytes, encoding = NULL) {
  # Binary data get no encoding, so as_text() refuses them at their first zero byte.
  encoding <- encoding %||% if (!looks_binary(bytes)) detect_unicode_encoding(bytes)
  text <- if (is.null(encoding)) as_text(bytes)
  # This is a fast path: one scan recognises plain ASCII, which needs none of the passes below.
  plain <- "\\A[\\t\\n ]*+[\\t\\n -~]++\\z"
  if (!is.null(text) && grepl(plain, text, perl = TRUE, useBytes = TRUE)) {
    return(list(text = text, encoding = "UTF-8"))
  }
  if (!is.null(text) && validUTF8(text)) {
    encoding <- "UTF-8"
  } else {
    encoding <- encoding %||% declared_encoding(text) %||% guess_code_page(text)
    text <- as_text(convert_to_utf8(bytes, encoding))
  }
  text <- as_utf8(text)
  # Old DOS programs end a file with Ctrl-Z, and concatenating files leaves byte-order marks in the
  # middle. Both are removed.
  text <- replace_bytes(text, "\\xef\\xbb\\xbf|\\x1a\\s*\\z", "")
  text <- replace_bytes(text, "\\r\\r?\\n|\\r", "\n")
  control <- regexpr("[\\x01-\\x08\\x0e-\\x1f]", text, perl = TRUE, useBytes = TRUE)
  if (control > 0) {
    not_text(line_at(charToRaw(text), control))
  }
  if (!grepl("\\S", text, perl = TRUE, useBytes = TRUE)) {
    malformed("The file is empty.")
  }
  list(text = text, encoding = encoding)
}

# Small binary integers contain zero bytes just as UTF-16 does, but no text except UTF-32 has four
# zero bytes in a row.
looks_binary <- function(bytes) {
  length(grepRaw(raw(4), utils::head(bytes, 1000), fixed = TRUE)) > 0 &&
    !any(detect_unicode_encoding(bytes) %in% c("UTF-32LE", "UTF-32BE"))
}

guess_code_page <- function(text) {
  accented <- "(?<![\\x80-\\xff]{2})[\\xc3-\\xc5][\\x80-\\xbf]"
  if (grepl(accented, text, perl = TRUE, useBytes = TRUE)) {
    warn(c(
      "The file seems to mix UTF-8 with another encoding, so one name may become two vertices.",
      i = "Correct any garbled accented names in the file, and save it as UTF-8."
    ))
  } else if (grepl("[\\x80-\\xff]{4}", text, perl = TRUE, useBytes = TRUE)) {
    warn("The file may not be in a Western script. If names look wrong, set {.arg encoding}.")
  }
  "Windows-1252"
}

convert_to_utf8 <- function(bytes, encoding) {
  # A byte that cannot be converted is replaced by \001, which valid text never contains.
  converted <- tryCatch(
    iconv(list(bytes), encoding, "UTF-8", sub = "\001", toRaw = TRUE)[[1]],
    error = function(error) malformed("{.arg encoding} names '{encoding}', which R does not know.")
  )
  bad <- grepRaw(as.raw(1), converted, fixed = TRUE)
  if (length(bad) > 0) {
    malformed(
      "This is not {encoding} text. Save the file as UTF-8, or set {.arg encoding}.",
      line_at(converted, bad)
    )
  }
  converted
}

as_text <- function(bytes) {
  zero <- grepRaw(as.raw(0), bytes, fixed = TRUE)
  if (length(zero) > 0) {
    not_text(line_at(bytes, zero))
  }
  rawToChar(bytes)
}

not_text <- function(line) {
  malformed("The file is not text but binary, or it is damaged. Export the network as CSV.", line)
}
