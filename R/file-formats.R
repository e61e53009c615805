# This file recognises the format of a text file from its first lines.

# Each pattern is matched against the first lines that are not blank.
format_patterns <- c(
  mtx = "^%+ *MatrixMarket",
  konect = "^\"?%\\s*(sym|asym|bip)\\b",
  snap = "^(#.*\n)*# *(un)?directed graph",
  xml = "^\\s*<(\\?xml|!--|!DOCTYPE|(\\w+:)?(graphml|gexf))",
  json = "^(\\s*/[/*].*\n)*\\s*(\\[\\s*[[{]|\\{\\s*\")",
  pajek = "^(\\s*[%#].*\n)*\\s*[*](network|vertices|arcs|edges|matrix)",
  pajek = "^(\\s*[%#].*\n)*\\s*[*](partition|vector|permutation|cluster|hierarchy).*\n\\s*[*\\d]",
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
  patterns <- c(unsupported_patterns, format_patterns, table = "")
  fits <- vapply(patterns, grepl, NA, start, perl = TRUE, ignore.case = TRUE)
  format <- names(patterns)[fits][1]
  if (format %in% names(unsupported_patterns)) {
    malformed("This looks like {format}. Export the network as CSV, Pajek or GraphML.")
  }
  if (format != "xml") {
    return(format)
  }
  # A comment of any length may come before the outermost element.
  first_match(text, "<(?:\\w+:)?(graphml|gexf)[\\s>]") %||% "graphml"
}
