# This file reads the entries of a matrix from the formats that list it row by row with arbitrary
# line breaks. `part` says whether the "full" matrix or its "upper" or "lower" triangle is listed,
# and `diagonal` says whether the diagonal is included.

# A single `value` is that of every entry.
new_entries <- function(row, column, value, line) {
  list(row = row, column = column, value = rep_len(value, length(row)), line = line)
}

# This needs no memory, so a size that the file does not bear out is refused before any is used.
cell_count <- function(size, part, diagonal) {
  whole <- if (part == "full") prod(size) else size[1] * (size[1] + 1) / 2
  if (diagonal) whole else whole - min(size)
}

row_lengths <- function(size, part, diagonal) {
  rows <- seq_len(size[1])
  lengths <- switch(part, full = rep(size[2], size[1]), upper = rev(rows), lower = rows)
  lengths - (!diagonal & rows <= size[2])
}

listed_entries <- function(tokens, size, part, diagonal, heading_line, spec = NULL) {
  check_entry_count(tokens$line, cell_count(size, part, diagonal), heading_line)
  lengths <- row_lengths(size, part, diagonal)
  row <- rep(seq_len(size[1]), lengths)
  column <- sequence(lengths) + if (part == "upper") row - 1 else 0
  column <- column + (!diagonal & column >= row)
  new_entries(row, column, tie_values(tokens$text, tokens$line, spec), tokens$line)
}

# `lines` has the line of each entry that was found.
check_entry_count <- function(lines, expected, heading_line) {
  found <- length(lines)
  if (found != expected) {
    malformed(c(
      "The matrix needs {counted(expected, 'entry', 'entries')}, but has {with_commas(found)}.",
      if (found < expected) "Is the file cut short?"
    ), max(heading_line, lines))
  }
}

with_mirror_image <- function(entries, sign = 1) {
  image <- pick(entries, entries$row != entries$column)
  Map(c, entries, new_entries(image$column, image$row, sign * image$value, image$line))
}
