# This file reads UCINET's DL text format: full and triangular matrices, edge lists and node lists.
# igraph's reader is not used because it rejects most files that UCINET itself writes.

read_dl <- function(text, spec) {
  mark <- regexpr("(?i)(?<![^\\s,])data\\s*:", text, perl = TRUE, useBytes = TRUE)
  if (mark < 0) {
    malformed("A DL file needs 'DATA:' after its header. Is it cut short?", count_lines(text))
  }
  header <- dl_header(bytes_between(text, 1, mark - 1))
  data_start <- mark + attr(mark, "match.length")
  records <- split_fields(dl_without_commas(bytes_between(text, data_start, nchar(text, "bytes"))))
  records$line <- records$line + line_at(charToRaw(text), data_start - 1) - 1
  part <- choose_part(header$matrices, spec$which, "matrix", header$labels$level)
  ties <- if (endsWith(header$format, "list")) {
    dl_list_ties(records, header, part, spec$na)
  } else {
    dl_matrix_ties(tokens_of(records), header, part, spec)
  }
  ties$how <- "UCINET DL"
  ties
}

dl_without_commas <- function(text) {
  replace_bytes(text, "\"[^\"\\n]*\"(*SKIP)(*FAIL)|,", " ")
}

dl_matrix_ties <- function(tokens, header, part, spec) {
  size <- header$size
  labels <- list(header$labels[["row"]], header$labels[["column"]])
  if (header$format != "full" && header$two_mode) {
    malformed("Half a matrix must be square.", 1)
  }
  each <- cell_count(size, header$format, header$diagonal) + sum(size[header$embedded])
  check_token_count(tokens, each * header$matrices, 1)
  tokens <- pick(tokens, (part - 1) * each + seq_len(each))
  if (header$embedded[2]) {
    labels[[2]] <- tokens$text[seq_len(size[2])]
    tokens <- pick(tokens, seq_along(tokens$text) > size[2])
  }
  if (header$embedded[1]) {
    lengths <- row_lengths(size, header$format, header$diagonal)
    is_label <- sequence(lengths + 1) == 1
    labels[[1]] <- tokens$text[is_label]
    tokens <- pick(tokens, !is_label)
  }
  entries <- matrix_cells(tokens, size, header$format, header$diagonal, 1)
  values <- tie_values(tokens$text, tokens$line, spec)
  entries[c("value", "line")] <- list(values, tokens$line)
  if (header$format != "full") entries <- with_mirror_image(entries)
  entries_as_ties(entries, size, labels, spec)
}

dl_list_ties <- function(records, header, part, na) {
  # A "!" or "|" on a line of its own ends each matrix.
  ends_matrix <- field(records, 1) %in% c("!", "|")
  records <- keep_records(records, !ends_matrix & cumsum(ends_matrix) == part - 1)
  entries <- if (header$format == "edge list") dl_edge_list(records, na) else dl_node_list(records)
  # If the ties have values, a missing-value code that is also a valid vertex number applies only to
  # the values, and not to the endpoints.
  valued <- header$format == "edge list" && any(records$width > 2)
  na_ids <- as_label(if (valued) codes_beyond(na, max(header$size)) else na)
  ends <- entries[c("row", "column")]
  alone <- field(records, 1)[records$width == 1]
  seen <- list(c(if (header$two_mode) ends[[1]] else rbind(ends[[1]], ends[[2]]), alone), ends[[2]])
  entries <- pick(entries, !ends[[1]] %in% na_ids & !ends[[2]] %in% na_ids)
  ends <- entries[c("row", "column")]
  labels <- list(header$labels[["row"]], header$labels[["column"]])
  for (axis in 1:2) {
    own <- if (header$two_mode) axis else 1
    size <- header$size[axis]
    if (header$embedded[own]) {
      named <- c(labels[[own]], setdiff(seen[[own]], na_ids))
      labels[[axis]] <- if (axis == own) embedded_labels(named, size) else labels[[own]]
      ends[[axis]] <- match(without_case(ends[[axis]]), without_case(labels[[axis]]))
    }
    ends[[axis]] <- whole_numbers(ends[[axis]], entries$line, "a vertex", 1, size)
  }
  entries[c("row", "column")] <- ends
  # A DL list is read as directed even if every tie runs from a lower to a higher number, although
  # such a triangle would make a matrix undirected.
  entries_as_ties(entries, header$size, labels, list(directed = TRUE, shape = if (header$two_mode) "two-mode"))
}

dl_edge_list <- function(records, na) {
  text <- field(records, 3)
  value <- replace(tie_values(text, records$line, list(na = na)), text == "", 1)
  list(row = field(records, 1), column = field(records, 2), value = value, line = records$line)
}

dl_node_list <- function(records) {
  tokens <- tokens_of(records)
  named <- pick(tokens, tokens$position > 1)
  list(
    row = field(records, 1)[named$record], column = named$text,
    value = rep(1, length(named$text)), line = named$line
  )
}

# Returns the missing-value codes in `na` that are not vertex numbers from 1 to `n`.
codes_beyond <- function(na, n) {
  number <- as_number(as_label(na))
  na[is.na(number) | number < 1 | number > n]
}

# UCINET converts labels to upper case, so labels that differ only in case name the same vertex.
# Here the vertex keeps the first spelling that occurs.
embedded_labels <- function(seen, size) {
  spellings <- setdiff(seen, "")
  again <- duplicated(without_case(spellings))
  if (any(again)) {
    inform("DL labels have no case, so {some_of(spellings[again])} joined an earlier spelling.")
  }
  labels <- spellings[!again]
  if (length(labels) > size) {
    named <- with_commas(length(labels))
    malformed("The header allows {count_vertices(size)}, but the data name {named}.", 1)
  }
  c(labels, sprintf("unnamed %d", seq_len(size - length(labels))))
}
