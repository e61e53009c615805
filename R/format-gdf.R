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
  nodes <- gdf_table(sections$nodedef, sep, id_count = 1)
  edges <- gdf_table(sections$edgedef, sep, id_count = 2)
  flag <- match("directed", tolower(names(edges$columns)))
  ties <- ties_between_nodes("GDF", with_undeclared(nodes$columns, edges$columns),
    edges = edges$columns[setdiff(seq_along(edges$columns), flag)], nodes$line, edges$line
  )
  if (is.na(flag)) ties else direct_if_declared(ties, gdf_flags(edges$columns[[flag]], edges$line))
}

# Returns the table of a section. Its first `id_count` columns hold ids, and have no names.
gdf_table <- function(section, sep, id_count) {
  # GDF allows single and double quotes, but split_fields() understands only double quotes. So the
  # separators outside quotes are replaced by \x1f, and double quotes by \x1e, which gdf_text()
  # restores. Neither control character can occur in decoded text.
  quoted <- sprintf(paste0(
    "(?:(?<![^%1$s\\n]) *|(?i: default ))([\"'])(?>\\\\\\1|\\1\\1|(?!%1$s\\1\\w).)*?\\1",
    "(?= *(?:%1$s|\\n|\\z))"
  ), sep)
  text <- replace_bytes(section$text %||% "", paste0(quoted, "(*SKIP)(*FAIL)|", sep), "\x1f")
  section$text <- replace_bytes(text, "\"", "\x1e")
  table <- section_table(section, "\x1f", has_ends = id_count == 2, clean = gdf_text)
  is_id <- seq_along(table$columns) <= id_count
  table$columns <- c(unname(table$columns[is_id]), gdf_attributes(table$columns[!is_id]))
  table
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

# Applies the heading of each column, which consists of a name, an optional type and an optional
# default value.
gdf_attributes <- function(columns) {
  types <- "(?:var)?char|text|string|bool(?:ean)?|[a-z]*int(?:eger)?|long|float|double|real"
  pattern <- paste0("(?is)^(.*?)(?: +(", types, ") *(?:[(]\\d+[)])?)?(?: +default +(.*))?$")
  part <- function(group) sub(pattern, group, names(columns), perl = TRUE)
  names <- gdf_text(part("\\1"))
  names[tolower(names) == "label"] <- "label"
  Map(function(name, text, type, default) {
    text[is.na(text)] <- default
    text[tolower(text) %in% c("", "null")] <- NA
    # Weights and directions are validated later. Their declared type would silently turn an invalid
    # value into NA.
    is_checked <- type == "" || tolower(name) %in% c("weight", "directed")
    if (is_checked) convert_type(text) else as_declared(text, type)
  }, names, columns, part("\\2"), gdf_text(part("\\3")))
}

gdf_flags <- function(text, line) {
  flags <- entry_values(text)
  bad <- match(TRUE, !flags %in% 0:1 & !is.na(text))
  if (!is.na(bad)) {
    malformed("Expected true or false for 'directed', but found {some_of(text[bad])}.", line[bad])
  }
  flags == 1
}
