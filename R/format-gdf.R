# This file reads GDF, the format of GUESS that Gephi also uses. A GDF file has a table of nodes and
# a table of edges, both with typed columns.

read_gdf <- function(text, spec) {
  # A spreadsheet may have saved the file with another separator.
  sep <- first_match(text, "(?i)edgedef *>[ \\t]*[^,;\\t\\n]+([,;\\t])") %||% ","
  text <- replace_bytes(text, "(?im)^[ \\t]*([\"'])((?:node|edge)def *>)", "\\2\\1")
  sections <- split_sections(text, "(?im)^[ \\t]*(nodedef|edgedef) *>")
  if (is.null(sections$edgedef)) {
    malformed("A GDF file needs a line with 'edgedef>'. Is it cut short?", count_lines(text))
  }
  nodes <- section_table(gdf_recoded(sections$nodedef, sep), "\x1f", gdf_text)
  edges <- tie_section_table(gdf_recoded(sections$edgedef, sep), "\x1f", gdf_text)
  ends <- edges$columns[1:2]
  ids <- with_undeclared(unlist(utils::head(nodes$columns, 1)), ends[[1]], ends[[2]])
  edge <- gdf_attributes(edges, 2)
  flag <- match("directed", tolower(names(edge)))
  ties <- ties_between_nodes("GDF", as.character(ids),
    vertex = pick(gdf_attributes(nodes, 1), seq_along(ids)), from = ends[[1]], to = ends[[2]],
    edge = edge[setdiff(seq_along(edge), flag)], node_line = nodes$line, line = edges$line
  )
  if (is.na(flag)) ties else direct_if_declared(ties, gdf_flags(edge[[flag]], edges$line))
}

# GDF allows single and double quotes, but split_fields() understands only double quotes. So this
# function replaces the separators outside quotes by \x1f, and double quotes by \x1e, which
# gdf_text() restores. Neither control character can occur in decoded text.
gdf_recoded <- function(section, sep) {
  quoted <- sprintf(paste0(
    "(?:(?<![^%1$s\\n]) *|(?i: default ))([\"'])(?>\\\\\\1|\\1\\1|(?!%1$s\\1\\w).)*?\\1",
    "(?= *(?:%1$s|\\n|\\z))"
  ), sep)
  text <- replace_bytes(section$text %||% "", paste0(quoted, "(*SKIP)(*FAIL)|", sep), "\x1f")
  list(text = replace_bytes(text, "\"", "\x1e"), line = section$line)
}

gdf_text <- function(cells) {
  cells <- gsub("\x1e", "\"", cells, fixed = TRUE)
  for (quote in c("\"", "'")) {
    quoted <- startsWith(cells, quote) & endsWith(cells, quote) & nchar(cells) > 1
    inner <- substr(cells[quoted], 2, nchar(cells[quoted]) - 1)
    cells[quoted] <- gsub(paste0("[\\\\", quote, "]", quote), quote, inner, perl = TRUE)
  }
  cells
}

# Returns the attribute columns, which follow the first `ids` columns. A column heading consists of
# a name, an optional type and an optional default value.
gdf_attributes <- function(table, ids) {
  others <- seq_along(table$header) > ids
  types <- "(?:var)?char|text|string|bool(?:ean)?|[a-z]*int(?:eger)?|long|float|double|real"
  pattern <- paste0("(?is)^(.*?)(?: +(", types, ") *(?:[(]\\d+[)])?)?(?: +default +(.*))?$")
  part <- function(group) sub(pattern, group, table$header[others], perl = TRUE)
  names <- gdf_text(part("\\1"))
  names[tolower(names) == "label"] <- "label"
  columns <- Map(function(text, name, type, default) {
    text[is.na(text)] <- default
    text[tolower(text) %in% c("", "null")] <- NA
    # Weights and directions are validated later. Their declared type would silently turn an invalid
    # value into NA.
    is_checked <- type == "" || tolower(name) %in% c("weight", "directed")
    if (is_checked) convert_type(text) else as_declared(text, type)
  }, table$columns[others], names, part("\\2"), gdf_text(part("\\3")))
  rlang::set_names(columns, names)
}

gdf_flags <- function(text, line) {
  flags <- entry_values(text)
  bad <- match(TRUE, !flags %in% 0:1 & !is.na(text))
  if (!is.na(bad)) {
    malformed("Expected true or false for 'directed', but found {some_of(text[bad])}.", line[bad])
  }
  flags == 1
}
