# This file parses the binary header (.##h) of a UCINET data set. The versions of the header differ
# in how they store the dimensions and the labels:
#
#   version     opens with           dimensions   a label
#   4010        nothing              2 bytes      10 bytes, of which the first is its length
#   4020        "DATE:", style 1     2 bytes      20 bytes, of which the first is its length
#   5000        "DATE:", style 2     2 bytes      2 bytes of length, and then the text
#   6000        "DATE:", style 3     2 bytes      2 bytes of length, and then UTF-16 text
#   6404, 6405  "V6404" or "V6405"   4 bytes      2 bytes of length, and then UTF-16 text

# Returns the `type` code of the cells, and the `size` and `labels` of the three dimensions:
# columns, rows and matrices, in that order.
ucinet_header <- function(bytes, encoding) {
  take <- byte_reader(bytes)
  is_v64 <- starts_with_bytes(bytes, charToRaw("\005V"))
  is_dated <- is_v64 || starts_with_bytes(bytes, charToRaw("\005DATE:"))
  # The style follows the 14 bytes of the signature and the date.
  style <- if (is_dated) little_endian(take(16)[15:16]) else 0
  if (is_v64) style <- 3
  type <- little_endian(take(1))
  axes <- little_endian(take(2))
  if (!axes %in% 2:3 || style > 3) damaged_ucinet()
  size <- replicate(axes, little_endian(take(if (is_v64) 4 else 2)))
  if (any(size[1:2] == 0)) damaged_ucinet()
  check_limit(size[1] * size[2], "cells")
  check_limit(max(size[1:2]), "vertices")
  take(little_endian(take(1))) # Skip the title.
  labelled <- take(axes) != 0
  if (sum(size[labelled]) > length(bytes)) damaged_ucinet()
  labels <- vector("list", 3)
  for (axis in which(labelled)) {
    text <- vapply(seq_len(size[axis]), function(i) ucinet_label(take, style, encoding), "")
    labels[[axis]] <- ifelse(text == "", as.character(seq_along(text)), text)
  }
  list(type = type, size = c(size[1:2], max(1, size[-(1:2)])), labels = labels)
}

ucinet_label <- function(take, style, encoding) {
  if (style < 2) {
    fixed <- take(10 * (style + 1))
    bytes <- utils::head(fixed[-1], as.integer(fixed[1]))
  } else {
    bytes <- take(little_endian(take(2)))
  }
  if (style < 3) {
    return(as_utf8(rawToChar(convert_to_utf8(bytes[bytes != 0], encoding %||% "Windows-1252"))))
  }
  units <- readBin(bytes, "integer", length(bytes) %/% 2, 2, signed = FALSE, endian = "little")
  text <- intToUtf8(units, allow_surrogate_pairs = TRUE)
  if (is.na(text)) damaged_ucinet() else text
}

# Returns a function that consumes and returns the next `count` bytes at each call.
byte_reader <- function(bytes) {
  used <- 0
  function(count) {
    force(count)
    if (used + count > length(bytes)) damaged_ucinet()
    used <<- used + count
    bytes[used - count + seq_len(count)]
  }
}

damaged_ucinet <- function() {
  malformed("This UCINET header is invalid, damaged or cut short. Save the data set again.")
}
