# This file reads UCINET's DL text format: full and triangular matrices, edge lists and node lists.
# igraph's reader is not used because it rejects most files that UCINET itself writes.

read_dl <- function(text, spec) {
  mark <- regexpr("(?i)(?<![^\\s,])data\\s*:", text, perl = TRUE, useBytes = TRUE)
  if (mark < 0) {
    malformed("A DL file needs 'DATA:' after its header. Is it cut short?", count_lines(text))
  }
  header <- dl_header(bytes_between(text, 1, mark - 1))
  data_start <- mark + attr(mark, "match.length")
  records <- dl_records(bytes_between(text, data_start, nchar(text, "bytes")))
  records$line <- records$line + line_at(charToRaw(text), data_start - 1) - 1
  part <- choose_part(header$matrices, spec$which, "matrix", header$level_labels)
  ties <- if (endsWith(header$format, "list")) {
    dl_list_ties(records, header, part, spec$na)
  } else {
    dl_matrix_ties(tokens_of(records), header, part, spec)
  }
  c(ties, how = "UCINET DL")
}

dl_matrix_ties <- function(tokens, header, part, spec) {
  size <- header$size
  if (header$format != "full" && header$two_mode) {
    malformed("A triangular matrix must be square.", 1)
  }
  each <- cell_count(size, header$format, header$diagonal) + sum(size[header$embedded])
  check_entry_count(tokens$line, each * header$matrices, 1)
  tokens <- pick(tokens, (part - 1) * each + seq_len(each))
  # Embedded column labels come before the first row, and an embedded row label starts each row.
  lengths <- row_lengths(size, header$format, header$diagonal)
  column_labels <- seq_len(if (header$embedded[2]) size[2] else 0)
  row_labels <- length(column_labels) + cumsum(lengths + 1) - lengths
  positions <- list(row_labels, column_labels)[header$embedded]
  labels <- replace(header$labels, header$embedded, lapply(positions, function(at) tokens$text[at]))
  cells <- pick(tokens, !seq_len(each) %in% unlist(positions))
  entries <- listed_entries(cells, size, header$format, header$diagonal, 1, spec)
  if (header$format != "full") entries <- with_mirror_image(entries)
  entries_as_ties(entries, size, labels, spec)
}

dl_list_ties <- function(records, header, part, na) {
  # A "!" or "|" on a line of its own ends each matrix.
  ends_matrix <- field(records, 1) %in% c("!", "|")
  records <- keep_records(records, !ends_matrix & cumsum(ends_matrix) == part - 1)
  first <- field(records, 1)
  na_ids <- as_label(na)
  if (header$format == "edge list") {
    third <- field(records, 3)
    value <- replace(tie_values(third, records$line, list(na = na)), third == "", 1)
    entries <- new_entries(first, field(records, 2), value, records$line)
    # If the ties have values, a missing-value code that is also a valid vertex number applies only
    # to the values, and not to the endpoints.
    is_vertex <- as_number(na_ids) >= 1 & as_number(na_ids) <= max(header$size)
    if (any(records$width > 2)) na_ids <- setdiff(na_ids, na_ids[which(is_vertex)])
  } else {
    tokens <- tokens_of(records)
    named <- pick(tokens, tokens$position > 1)
    entries <- new_entries(first[named$record], named$text, 1, named$line)
  }
  row_ids <- if (header$two_mode) entries$row else rbind(entries$row, entries$column)
  seen <- list(c(row_ids, first[records$width == 1]), entries$column)
  entries <- pick(entries, !entries$row %in% na_ids & !entries$column %in% na_ids)
  labels <- header$labels
  for (axis in 1:2) {
    own <- if (header$two_mode) axis else 1
    ids <- entries[[axis]]
    if (header$embedded[own]) {
      named <- c(labels[[own]], setdiff(seen[[own]], na_ids))
      labels[[axis]] <- if (axis == own) embedded_labels(named, header$size[own]) else labels[[own]]
      ids <- match(without_case(ids), without_case(labels[[axis]]))
    }
    entries[[axis]] <- whole_numbers(ids, entries$line, "a vertex", 1, header$size[axis])
  }
  # A DL list is read as directed even if every tie runs from a lower to a higher number, although
  # such a triangle would make a matrix undirected.
  spec <- list(directed = TRUE, shape = if (header$two_mode) "two-mode")
  entries_as_ties(entries, header$size, labels, spec)
}

# UCINET converts labels to upper case, so labels that differ only in case name the same vertex.
# Here the vertex keeps the first spelling that occurs.
embedded_labels <- function(seen, size) {
  spellings <- setdiff(seen, "")
  again <- duplicated(without_case(spellings))
  if (any(again)) {
    inform("DL ignores case, so {some_of(spellings[again])} was merged with an earlier label.")
  }
  labels <- spellings[!again]
  if (length(labels) > size) {
    named <- with_commas(length(labels))
    malformed("The header allows {count_vertices(size)}, but the data name {named}.", 1)
  }
  c(labels, sprintf("unnamed %d", seq_len(size - length(labels))))
}
