# This file turns the ids in the input into numbered vertices. Ids are always compared as text, so
# "007" and "7" are different vertices.

# Converts ids of any type to text. Whole numbers are written in full, so 100000 never becomes
# "1e+05".
as_label <- function(ids) {
  if (is.character(ids)) {
    return(as_valid_text(ids))
  }
  by_distinct(ids, function(distinct) {
    text <- as.character(distinct)
    if (is.double(distinct) && is.numeric(distinct) && !inherits(distinct, "integer64")) {
      number <- as.vector(unclass(distinct))
      whole <- which(number == round(number))
      text[whole] <- sprintf("%.0f", number[whole] + 0)
      text[is.na(number)] <- NA
    }
    as_valid_text(text)
  })
}

# Works like as_label() for a column that is known to hold ids, and warns if they may be rounded.
id_labels <- function(ids) {
  if (is.double(ids) && !is.object(ids) && any(abs(ids) > 2^53, na.rm = TRUE)) {
    warn("Numbers of over 15 digits are rounded, which can merge ids. Read them as text.")
  }
  as_label(ids)
}

# Converts text to valid UTF-8. Invalid strings are taken to be Windows-1252, because read.csv()
# leaves the bytes of a Windows file unconverted.
as_valid_text <- function(text) {
  invalid <- !validUTF8(text)
  if (any(invalid)) text[invalid] <- iconv(text[invalid], "Windows-1252", "UTF-8", sub = "byte")
  enc2utf8(text)
}

# Builds ties from the labels of their endpoints. Vertices are numbered in order of appearance,
# starting with the labels in `known`. A row with an empty endpoint gives no tie, and `lone_lines`
# lists the lines on which exactly one endpoint is empty.
ties_between <- function(kind, from, to, line, edge = list(), known = NULL) {
  # The columns of a file are factors with shared levels, and their integer codes are faster to
  # match than strings.
  coded <- is.factor(from) && is.factor(to) && identical(levels(from), levels(to))
  ids <- dictionary_encode(if (coded && is.null(known)) {
    `attributes<-`(rbind(from, to), list(levels = levels(from), class = "factor"))
  } else {
    c(known, rbind(as_label(from), as_label(to)))
  })
  vertices <- vertices_of_labels(ids$distinct)
  warn_of_suspect_ids(vertices$names)
  ends <- if (length(known) > 0) ids$index[-seq_along(known)] else ids$index
  if (!is.null(vertices$of_label)) ends <- vertices$of_label[ends]
  dim(ends) <- c(2, length(from))
  ties <- new_ties(kind, ends[1, ], ends[2, ],
    n = length(vertices$names), vertex = list(name = vertices$names), edge = edge, line = line
  )
  if (!anyNA(ends)) {
    return(ties)
  }
  ties$lone_lines <- line[xor(is.na(ties$from), is.na(ties$to))]
  pick_ties(ties, !is.na(ties$from) & !is.na(ties$to))
}

# Trims the distinct labels and returns the resulting vertex `names`. `of_label` maps each label to
# its vertex, and is NULL if that mapping is the identity.
vertices_of_labels <- function(distinct) {
  # The strings of a file are created lazily, and creating them all at once is faster.
  distinct <- core_plain_text(as.character(distinct))
  labels <- trim(as_valid_text(distinct))
  is_name <- !is.na(labels) & labels != ""
  if (all(is_name) && identical(labels, distinct)) {
    return(list(names = labels))
  }
  names <- unique(labels[is_name])
  list(names = names, of_label = match(labels, names))
}

# Trims white space, including the non-breaking and zero-width spaces that spreadsheets and web
# pages leave.
trim <- function(text) {
  blank <- "[\\s\u00a0\u200b\u202f\u3000\ufeff]"
  padded <- grepl("^[^!-~]|[^!-~]$", text, perl = TRUE, useBytes = TRUE)
  text[padded] <- gsub(paste0("^", blank, "+|", blank, "+$"), "", text[padded], perl = TRUE)
  text
}
