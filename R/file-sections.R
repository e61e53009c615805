# This file parses text that consists of sections, as GDF and VNA files do. Each section starts with
# a marker and holds one table with its own header.

# Splits the text at each match of the pattern `mark`. Returns the `text` of each section and the
# `line` on which it starts. The list is named by the pattern's first capture group, in lower case.
split_sections <- function(text, mark) {
  # The control character \x1d cannot occur in decoded text, so it can delimit names and bodies.
  delimited <- paste0(replace_bytes(text, mark, "\x1d\\1\x1d"), "\x1d")
  parts <- matrix(strsplit(delimited, "\x1d", fixed = TRUE, useBytes = TRUE)[[1]][-1], nrow = 2)
  names <- gsub("\\s+", " ", tolower(parts[1, ]))
  lines <- all_matches(text, mark)$line
  again <- anyDuplicated(names)
  if (again > 0) {
    malformed("The section '{names[again]}' starts a second time. Join the two.", lines[again])
  }
  Map(function(name, text, line) list(text = text, line = line), names, as_utf8(parts[2, ]), lines)
}

# Returns the `columns` of a section as text, named by its header, and the `line` and `width` of
# each row. An empty cell becomes NA. The function `clean` is applied to the text of the cells.
# `has_ends` says that the first two columns are the endpoints of ties.
section_table <- function(section, sep, has_ends, clean = identity) {
  # The section is padded with empty lines, so that errors report line numbers of the whole file.
  records <- split_fields(paste0(strrep("\n", (section$line %||% 1) - 1), section$text), sep)
  records$words <- trim(clean(records$words))
  cells <- tokens_of(records)
  width <- max(0, cells$position[cells$record == 1 & cells$text != ""])
  extra <- match(TRUE, cells$position > width & cells$text != "")
  if (!is.na(extra)) {
    malformed(c(
      "The row has more than the {counted(width, 'column')} of its header.",
      "Put quotes around text that has a comma or a space."
    ), cells$line[extra])
  }
  if (has_ends && width < 2) {
    malformed("The ties need a header that names at least their two ends.", section$line)
  }
  rows <- keep_records(records, -1)
  check_limit(width * length(rows$line), "cells")
  columns <- lapply(seq_len(width), function(position) without_codes(field(rows, position), ""))
  names(columns) <- cells$text[seq_len(width)]
  list(columns = columns, line = rows$line, width = rows$width)
}
