# This file reads VNA, the text format of NetDraw. Each numeric column of the tie data is a separate
# relation, in which 0 means that there is no tie.

read_vna <- function(text, spec) {
  mark <- "(?im)^[ \\t\"]*[*] *((?:node|tie)[ \\t]+(?:data|properties))\\b.*"
  sections <- split_sections(text, mark)
  if (is.null(sections[["tie data"]])) {
    malformed("A VNA file needs a line with '*tie data'. Is it cut short?", count_lines(text))
  }
  nodes <- vna_nodes(sections[intersect(c("node data", "node properties"), names(sections))])
  edges <- vna_table(sections[["tie data"]], has_ends = TRUE)
  check_vna_rows(edges, sections[["tie data"]]$line)
  nodes <- with_undeclared(nodes, edges$columns)
  warn_of_suspect_ids(nodes[[1]])
  ties <- ties_between_nodes("VNA", nodes, edges$columns[1:2], line = edges$line)
  # Every row is an arc, so an undirected network lists each tie twice.
  fold_mutual_arcs(with_relation(ties, edges$columns[-(1:2)], spec))
}

# VNA separates fields by blanks or commas. If every line contains a tab, semicolon or comma, only
# that separator is used, so that unquoted names may contain spaces.
vna_table <- function(section, has_ends = FALSE) {
  # Text copied from a web page may contain non-breaking spaces.
  section$text <- replace_bytes(section$text, "\\xc2\\xa0", " ")
  lines <- gsub("\"[^\"]*\"", "q", first_lines(section$text))
  in_every_line <- function(sep) length(lines) > 0 && all(grepl(sep, lines, fixed = TRUE))
  sep <- Find(in_every_line, c("\t", ";", ","))
  if (!is.null(sep) && !grepl(paste0("^[^", sep, "]*\\w +\\w"), lines[1])) {
    return(section_table(section, sep, has_ends))
  }
  # If splitting at blanks gives every row as many fields as the header, commas are part of values.
  widths <- lengths(strsplit(trimws(lines), "[ \t]+"))
  if (any(grepl(",", lines[1]), grepl(",\\s|\\s,", lines), widths != widths[1])) {
    # If the header has no commas, a comma between digits is a decimal comma.
    comma <- if (grepl(",", lines[1], fixed = TRUE)) "," else "(?<!\\d),|,(?!\\d)"
    section$text <- replace_bytes(section$text, paste0("\"[^\"\\n]*\"(*SKIP)(*FAIL)|", comma), " ")
  }
  section_table(section, "", has_ends)
}

# Returns the columns of the nodes, merged from the sections "node data" and "node properties". The
# properties describe how nodes are drawn.
vna_nodes <- function(sections) {
  tables <- Filter(function(table) length(table$line) > 0, lapply(unname(sections), vna_table))
  own_ids <- lapply(tables, function(table) check_node_ids(table$columns[[1]], table$line))
  ids <- unique(as.character(unlist(own_ids)))
  attributes <- Map(function(table, own) {
    columns <- rlang::set_names(table$columns, sub("^$", "V", names(table$columns)))
    pick(lapply(columns[-1], convert_type), match(ids, own))
  }, tables, own_ids)
  c(list(ids), Reduce(join_attributes, attributes, list()))
}

check_vna_rows <- function(edges, line) {
  if (is.null(find_ends(names(edges$columns)[1:2]))) {
    malformed("The tie data need a header that starts with 'from' and 'to'.", line + 1)
  }
  short <- match(TRUE, edges$width < length(edges$columns))
  if (!is.na(short)) {
    malformed(c(
      "The row has fewer than the {length(edges$columns)} columns of its header.",
      "Write 0 for a relation that does not hold."
    ), edges$line[short])
  }
}

# Keeps the ties of the selected relation. Its values become the weights, and any text columns
# become edge attributes.
with_relation <- function(ties, columns, spec) {
  columns <- lapply(columns, without_codes, spec$na)
  of_words <- vapply(columns, function(text) all(is.na(entry_values(text))), NA) &
    !vapply(columns, function(text) all(is_blank(text)), NA)
  relations <- columns[!of_words]
  part <- choose_part(max(1, length(relations)), spec$which, "relation", names(relations))
  value <- if (length(relations) > 0) tie_values(relations[[part]], ties$line) else 1
  value <- rep_len(value, length(ties$from))
  unknown <- is.na(value) | value >= ucinet_missing
  weight <- if (any(value[!unknown & value != 0] != 1)) list(weight = value)
  ties$edge <- join_attributes(weight, columns[of_words & names(columns) != ""])
  ties$weight_name <- "weight"
  if (length(relations) > 1) ties$how <- paste("relation", some_of(names(relations)[part]))
  pick_ties(without_missing_ties(ties, unknown), value[!unknown] != 0)
}
