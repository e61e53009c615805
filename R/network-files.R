# This file finds the format and the encoding of a file, and passes it to that format's reader.

# Returns the valid values of the `format` argument.
format_names <- function() {
  c(names(text_readers()), names(binary_readers()))
}

# A text reader takes the decoded text of a file, whereas a binary reader takes its path.
text_readers <- function() {
  list(
    table = read_delimited, pajek = read_pajek, dl = read_dl, graphml = read_graphml,
    gml = read_gml, mtx = read_matrix_market, snap = read_snap, konect = read_konect,
    gexf = read_gexf, gdf = read_gdf, vna = read_vna, json = read_json
  )
}

binary_readers <- function() {
  list(excel = read_workbook, ucinet = read_ucinet, stata = read_stata, spss = read_spss)
}

file_ties <- function(file, spec) {
  check_readable(file)
  format <- if (is_given(spec, "format")) spec$format else binary_format(file)
  if (isTRUE(format %in% names(binary_readers()))) {
    check_fit(spec, "format", format)
    ties <- binary_readers()[[format]](file, spec)
  } else {
    bytes <- read_bytes(file)
    if (!is_guessing(spec)) check_fit(spec, "encoding", evident_encoding(bytes))
    decoded <- decode_text(bytes, spec$encoding)
    rm(bytes)
    format <- format %||% guess_format(decoded$text)
    check_fit(spec, "format", format)
    ties <- text_readers()[[format]](decoded$text, spec)
    ties$decided$encoding <- decoded$encoding
  }
  ties$decided$format <- format
  c(ties, file = basename(file))
}

# Reads the two parts of a file that `which` names as one signed network. Each has its own layout.
two_part_ties <- function(file, spec) {
  if (!rlang::is_string(file)) {
    malformed(c(
      "{.arg which} is for the parts of a file, not of an R object. To combine two matrices, use",
      "{.code read_network(likes - dislikes, negative = \"keep\")}."
    ))
  }
  parts <- lapply(1:2, function(i) {
    own <- spec$parts[[i]]
    spec[c(names(own), "which")] <- c(own, list(spec$which[[i]]))
    apply_weight(file_ties(file, spec), spec)
  })
  decided <- lapply(parts, function(part) part$decided[!is_given(spec, names(part$decided))])
  ties <- likes_and_dislikes(parts)
  replace(ties, "decided", list(list(format = ties$decided$format, parts = decided)))
}
