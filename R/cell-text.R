# This file converts cells of any type to clean text. Ids are always compared as text, so "007" and
# "7" are different vertices. Work on a column is done once for each distinct value.

pick <- function(columns, which) {
  lapply(columns, `[`, which)
}
# Returns the `distinct` values in order of appearance, and the `index` of each value among them.
# The distinct values of a factor are text, unless `as_factor` allows them to remain a factor.
dictionary_encode <- function(values, as_factor = FALSE) {
  if (is.factor(values) && !anyNA(unclass(values)) && length(values) >= nlevels(values) / 10) {
    # A factor's integer codes can index a table directly, which avoids hashing.
    codes <- core_encode(values, nlevels(values))
    distinct <- structure(codes$distinct, levels = levels(values), class = "factor")
    codes$distinct <- if (as_factor) distinct else as.character(distinct)
    return(codes)
  }
  if (is.factor(values)) values <- as.character(values)
  distinct <- unique(values)
  list(distinct = distinct, index = match(values, distinct))
}

# Applies `f` once to each distinct value.
by_distinct <- function(values, f, ...) {
  codes <- dictionary_encode(values, ...)
  f(codes$distinct)[codes$index]
}

# Converts ids of any type to text. Whole numbers are written in full, so 100000 never becomes
# "1e+05".
as_label <- function(ids) {
  if (is.character(ids) || inherits(ids, "integer64") && requireNamespace("bit64")) {
    return(as_valid_text(if (is.character(ids)) ids else as.character(ids)))
  }
  by_distinct(ids, function(distinct) {
    text <- as.character(distinct)
    if (is.double(distinct) && is.numeric(distinct)) {
      number <- as.vector(unclass(distinct))
      whole <- which(number == round(number))
      text[whole] <- sprintf("%.0f", number[whole] + 0)
      text[is.na(number)] <- NA
    }
    as_valid_text(text)
  })
}

# Converts text to valid UTF-8 with an encoding mark. Invalid strings are taken to be Windows-1252,
# because read.csv() leaves the bytes of a Windows file unconverted.
as_valid_text <- function(text) {
  invalid <- !validUTF8(text)
  if (any(invalid)) text[invalid] <- iconv(text[invalid], "Windows-1252", "UTF-8", sub = "byte")
  if (l10n_info()[["UTF-8"]]) enc2utf8(text) else as_utf8(text)
}

as_utf8 <- function(text) {
  if (length(text) > 0) Encoding(text) <- "UTF-8"
  text
}

# Trims white space, including the non-breaking and zero-width spaces that spreadsheets and web
# pages leave.
trim <- function(text) {
  blank <- "[\\s\u00a0\u200b\u202f\u3000\ufeff]"
  padded <- grepl("^[^!-~]|[^!-~]$", text, perl = TRUE, useBytes = TRUE)
  text[padded] <- gsub(paste0("^", blank, "+|", blank, "+$"), "", text[padded], perl = TRUE)
  text
}

# Returns the cells as trimmed text.
text_of <- function(cells) {
  trim(as_label(cells))
}

without_case <- function(labels) {
  by_distinct(labels, function(distinct) utf8::utf8_normalize(as_label(distinct), map_case = TRUE))
}

# Returns the order of `values`, which for text is the same in every locale and encoding.
order_of <- function(values) {
  order(if (is.character(values)) as_label(values) else values, method = "radix")
}

# Whether `cells` is functionally dependent on `key`: rows with the same key always have the same
# cell, as rows about one person have the same sex.
is_determined_by <- function(cells, key) {
  identical(cells, cells[match(key, key)])
}
