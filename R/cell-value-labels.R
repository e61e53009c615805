# Interprets columns with Stata or SPSS value labels, as the haven package represents them: each
# cell holds a code, and the attribute "labels" names some or all of the codes.

# Replaces the codes that SPSS declares as missing by NA. haven keeps such codes if it is called
# with `user_na = TRUE`.
without_declared_missing <- function(column) {
  if (!inherits(column, "haven_labelled_spss")) {
    return(column)
  }
  codes <- as_codes(column)
  range <- attr(column, "na_range") %||% NA
  is_missing <- codes %in% attr(column, "na_values") | (codes >= range[1] & codes <= range[2])
  `attributes<-`(replace(codes, which(is_missing), NA), attributes(column))
}

# Decodes a labelled column of tie values. A code whose label is a known word, such as "no" or
# "negative", gets the value of that word.
decoded_values <- function(column) {
  if (!inherits(column, "haven_labelled")) {
    return(column)
  }
  labels <- attr(column, "labels", exact = TRUE)
  codes <- as_codes(without_declared_missing(column))
  words <- tolower(text_of(names(labels)))
  decoded <- unname(c(yes_no_words, sign_words)[words])[match(codes, labels)]
  has_other_label <- any(codes %in% labels & !is.na(codes) & is.na(decoded))
  # Codes whose signs already agree with their labels are kept as a scale. The exception is "yes"
  # together with an unknown label such as "don't know", whose code does not mean a stronger tie.
  agrees <- is.numeric(codes) && all(sign(decoded) == sign(codes), na.rm = TRUE)
  if (agrees && !(has_other_label && "yes" %in% words)) {
    return(codes)
  }
  if (has_other_label) by_value_labels(column) else ifelse(is.na(decoded), codes, decoded)
}

# Replaces the codes by their labels if most distinct codes have one. A numeric scale with only a
# label or two, for missing answers, keeps its codes.
by_value_labels <- function(column) {
  if (!inherits(column, c("haven_labelled", "labelled"))) {
    return(column)
  }
  labels <- attr(column, "labels", exact = TRUE)
  codes <- as_codes(without_declared_missing(column))
  mostly_labelled <- isTRUE(mean(unique(codes[!is.na(codes)]) %in% labels) > 0.5)
  if (!mostly_labelled || anyDuplicated(names(labels)) > 0) {
    return(codes)
  }
  ifelse(codes %in% labels & !is.na(codes), names(labels)[match(codes, labels)], as_label(codes))
}

# Replaces ids by their labels only if all the columns label every id in the same way. Otherwise one
# person could become two vertices, so the codes are kept.
ids_by_value_labels <- function(columns) {
  if (is.null(unlist(lapply(columns, attr, "labels", exact = TRUE)))) {
    return(columns)
  }
  ids <- labelled_ids(columns)
  one_to_one <- is_determined_by(ids$label, ids$code) && is_determined_by(ids$code, ids$label)
  lapply(columns, if (one_to_one && !anyNA(ids$label)) by_value_labels else as_codes)
}

# Returns the `code` of every cell of the columns that is not missing, and its `label` or NA.
labelled_ids <- function(columns) {
  codes <- lapply(columns, function(column) stats::na.omit(as_codes(column)))
  label_of <- function(own, column) {
    labels <- attr(column, "labels", exact = TRUE)
    as.character(names(labels))[match(own, labels)]
  }
  list(code = unlist(lapply(codes, as_label)), label = unlist(Map(label_of, codes, columns)))
}

as_codes <- function(column) {
  if (is.factor(column)) as.character(column) else as.vector(unclass(column))
}
