# This file parses the header of a UCINET DL file, which is the text before "DATA:". The header
# gives the dimensions, the layout of the data and the labels.

dl_formats <- c(
  fullmatrix = "full", fm = "full", upperhalf = "upper", uh = "upper", lowerhalf = "lower",
  lh = "lower", edgelist1 = "edge list", el1 = "edge list", edgelist2 = "edge list",
  el2 = "edge list", nodelist1 = "node list", nl1 = "node list", nodelist2 = "node list",
  nl2 = "node list"
)

# Commas separate fields just as blanks do, except inside quotes.
dl_records <- function(text) {
  split_fields(replace_bytes(text, "\"[^\"\\n]*\"(*SKIP)(*FAIL)|,", " "))
}

dl_header <- function(head) {
  says <- function(pattern) grepl(paste0("(?i)\\b", pattern), head, perl = TRUE)
  number <- function(key) {
    # The "=" is optional only before the label lists, because "NC 1" inside a list is a label.
    before_labels <- "(?is)^(?:(?!labels\\s*:).)*?\\b"
    found <- first_match(head, paste0(before_labels, key, "[=\\s]+([0-9]+)")) %||%
      first_match(head, paste0("(?i)\\b", key, "\\s*=\\s*([0-9]+)"))
    if (!is.null(found)) as.numeric(found)
  }
  size <- c(number("nr") %||% number("n"), number("nc") %||% number("n"))
  if (length(size) < 2) {
    malformed("A DL header must give the number of vertices, as in 'N = 20'.", 1)
  }
  check_limit(max(size), "vertices", 1)
  format <- tolower(first_match(head, "(?i)\\bformat\\s*[=:\\s]\\s*(\\w+)") %||% "fullmatrix")
  if (!format %in% names(dl_formats)) {
    malformed("The DL format {some_of(format)} cannot be read. Export it as a full matrix.", 1)
  }
  embedded <- function(other) says(paste0(other, "labels\\s+embedded"))
  labels <- dl_labels(head, size)
  list(
    size = size, format = dl_formats[[format]],
    two_mode = endsWith(format, "2") || size[1] != size[2],
    matrices = max(1, number("nm")), diagonal = !says("diagonal\\s*=?\\s*absent"),
    embedded = c(embedded("(?<!col\\s|column\\s)"), embedded("(?<!row\\s)")),
    labels = labels[1:2], level_labels = labels[[3]]
  )
}

# Returns the labels of the rows, the columns and the levels, with NULL for those that the header
# lacks. The levels are the matrices of a file that holds several.
dl_labels <- function(head, size) {
  options <- paste0(
    "(?i)\\b(?:(?:row |col |column )?labels\\s+embedded:?|format\\s*[=:]\\s*\\w+|",
    "diagonal\\s*=?\\s*(?:absent|present))"
  )
  mark <- "(?i)\\b((?:row|col|column|level|matrix)\\s+)?labels\\s*:"
  marked <- replace_bytes(replace_bytes(head, options, ""), mark, "\001\\1:")
  pieces <- strsplit(marked, "\001", fixed = TRUE)[[1]]
  labels <- vector("list", 3)
  for (piece in pieces[-1]) {
    # A piece starts with the word before "labels". Without one, it names both rows and columns.
    axes <- switch(tolower(substr(piece, 1, 1)), r = 1, c = 2, l = 3, m = 3, 1:2)
    listed <- sub("^[^:]*:", "", piece)
    words <- tokens_of(dl_records(paste0(listed, "\n")))$text
    lines <- trim(grep("\\S", strsplit(listed, "\n", fixed = TRUE)[[1]], value = TRUE))
    wanted <- c(size, length(words))[axes[1]]
    if (length(words) != wanted && length(lines) != wanted) {
      found <- counted(length(words), "label")
      malformed("The header has {found} where {with_commas(wanted)} are needed.", 1)
    }
    labels[axes] <- list(if (length(words) == wanted) words else lines)
  }
  labels
}
