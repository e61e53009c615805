# This file detects the format of a file from its contents and dispatches to that format's reader.
# It also chooses among the sheets, matrices or networks of a file that holds several.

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

file_ties <- function(file, settings) {
  format <- binary_format(file, settings$format)
  if (is.null(format)) {
    decoded <- decode_text(read_bytes(file), settings$encoding)
    format <- settings$format %||% guess_format(decoded$text)
    ties <- text_readers()[[format]](decoded$text, settings)
    ties$how <- c(if (decoded$encoding != "UTF-8") decoded$encoding, ties$how)
  } else {
    ties <- binary_readers()[[format]](file, settings)
  }
  ties$file <- basename(file)
  ties
}

read_workbook <- function(file, settings) {
  within <- replace(settings, "which", NULL)
  grid <- read_sheet(file, settings, function(sheets, grid_of) {
    if (!is.null(settings$which) || length(sheets) == 1) {
      return(choose_part(length(sheets), settings$which, "sheet", sheets))
    }
    choose_sheet(sheets, lapply(seq_along(sheets), function(sheet) {
      try_read(grid_ties(grid_of(sheet), within))
    }))
  })
  c(grid_ties(grid, within), sheet = grid$sheet)
}

# Chooses the sheet that holds the ties, which may come after sheets of notes or lists of people.
# `trials` holds the result of try_read() for each sheet: its ties, or NULL.
choose_sheet <- function(sheets, trials) {
  each <- function(holds) vapply(trials, function(ties) !is.null(ties) && holds(ties), NA)
  is_plain <- each(function(ties) !has_separate_ends(ties) || isTRUE(ties$two_mode))
  holds_ties <- is_plain | each(function(ties) !ties$has_warning)
  sheet <- c(which(is_plain), which(holds_ties), 1)[1]
  without <- setdiff(sheets[!holds_ties], sheets[sheet])
  rivals <- setdiff(sheets[holds_ties], sheets[sheet])
  log_omission(
    length(without), length(sheets),
    "Left out the sheet {some_of(without)}, which shows no ties. {.arg which} reads it."
  )
  log_omission(
    length(rivals), sum(holds_ties),
    "Read the sheet {some_of(sheets[sheet])}, but {some_of(rivals)} may hold ties too.",
    "Choose with {.code read_network(which = )}."
  )
  sheet
}

# Each pattern is matched against the first lines that are not blank.
format_patterns <- c(
  mtx = "^%+ *MatrixMarket",
  konect = "^\"?%\\s*(sym|asym|bip)\\b",
  snap = "^(#.*\n)*# *(un)?directed graph",
  xml = "^\\s*<(\\?xml|!--|!DOCTYPE|(\\w+:)?(graphml|gexf))",
  json = "^(\\s*/[/*].*\n)*\\s*(\\[\\s*[[{]|\\{\\s*\")",
  pajek = "^(\\s*[%#].*\n)*\\s*[*](network|vertices|arcs|edges|matrix)",
  dl = "^\\s*dl[\\s,]+(n[rcm]?\\s*[=\\s]\\s*\\d|format|labels|data)",
  gdf = "(?m)^[ \\t\"']*(node|edge)def *>",
  vna = "(?m)^[ \\t\"]*[*] *(node|tie)[ \\t]+(data|properties)\\b",
  gml = "(?m)^(?: *[a-z]\\w*+ +(?:\"[^\"]*+\"|[\\d.]++))*+\\s*graph\\s*\\["
)

# These formats have no reader. They are recognised so that the error names the actual format,
# instead of reporting a syntax error in some other format.
unsupported_patterns <- c(
  HTML = "^\\s*<(!DOCTYPE +)?html",
  "Graphviz DOT" = "^\\s*(/[*/].*\n)*\\s*(strict +)?(di)?graph\\b[^[\n]*\\{"
)

guess_format <- function(text) {
  start <- paste(substr(first_lines(text, 50), 1, 1000), collapse = "\n")
  fitting <- function(patterns) {
    names(patterns)[vapply(patterns, grepl, NA, start, perl = TRUE, ignore.case = TRUE)]
  }
  unread <- fitting(unsupported_patterns)
  if (length(unread) > 0) {
    malformed("This looks like {unread[1]}. Export the network as CSV, Pajek or GraphML.")
  }
  format <- c(fitting(format_patterns), "table")[1]
  if (format != "xml") {
    return(format)
  }
  # A comment of any length may come before the outermost element.
  first_match(text, "<(?:\\w+:)?(graphml|gexf)[\\s>]") %||% "graphml"
}

describe_reading <- function(ties, graph) {
  how <- if (length(ties$how) > 0) paste0(" (", paste(ties$how, collapse = "; "), ")") else ""
  tie <- if (igraph::is_directed(graph)) "directed tie" else "undirected tie"
  inform(paste(
    "Read '{ties$file}' as {ties$kind}{how}:",
    "{count_vertices(ties$n)} and {counted(igraph::ecount(graph), tie)}."
  ))
}

# Returns the index of the network, matrix or sheet to read, among the `count` that a file holds. If
# the caller inferred the parts and the file does not declare them, skipping some is a guess. The
# caller must then pass a `remedy`, as for log_omission().
choose_part <- function(count, which, what, labels = NULL, remedy = NULL) {
  if (is.null(which)) {
    named <- if (length(labels) == count) paste0(" (", some_of(labels, 10), ")") else ""
    reason <- "Read the first {what} of {count}{named}."
    if (is.null(remedy)) reason <- paste(reason, "Choose another with {.arg which}.")
    log_omission(count - 1, count, reason, remedy)
    return(1)
  }
  index <- if (is.character(which)) match(which, labels) else which
  if (is.na(index) || index > count) {
    named <- if (length(labels) > 0) paste(", or one of", some_of(labels, 10)) else ""
    malformed("{.arg which} must be the number of a {what}, from 1 to {count}{named}.")
  }
  index
}
