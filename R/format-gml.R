# This file reads GML, the Graph Modelling Language. igraph's reader is not used because it accepts
# only integer ids and does not decode character entities. Nesting is tracked by a running count of
# brackets, so the parser needs no recursion.

read_gml <- function(text, spec) {
  pairs <- gml_pairs(text)
  top <- which(pairs$depth == 0)
  graphs <- top[pairs$key[top] == "graph" & pairs$opens[top]]
  if (length(graphs) == 0) {
    malformed("A GML file needs a list that starts with 'graph ['.", 1)
  }
  start <- graphs[choose_part(length(graphs), spec$which, "graph")]
  pairs <- pick(pairs, findInterval(seq_along(pairs$key), top) == match(start, top))
  nodes <- gml_elements(pairs, "node", "id")
  edges <- gml_elements(pairs, "edge", c("source", "target"))
  ties <- ties_between_nodes("GML", nodes$columns, edges$columns, nodes$line, edges$line)
  ties$directed <- "1" %in% pairs$value[pairs$depth == 1 & pairs$key == "directed"]
  ties
}

# Returns each `key` of the file with its `value`, `line` and nesting `depth`, and whether the value
# `opens` a list.
gml_pairs <- function(text) {
  tokens <- all_matches(text, "(?m)^[ \\t]*#.*(*SKIP)(*FAIL)|\"[^\"]*\"|[\\[\\]\"]|[^\\s\\[\\]\"]+")
  opens <- tokens$text == "["
  closes <- tokens$text == "]"
  depth <- cumsum(opens - closes)
  # If closing brackets are ignored, keys and values alternate.
  odd <- cumsum(!closes) %% 2 == 1
  is_key <- odd & !closes
  could_be_key <- grepl("^[^\"\\[0-9]", tokens$text, perl = TRUE)
  wrong <- depth < 0 | (closes & odd) | tokens$text == "\"" | (is_key & !could_be_key)
  if (any(wrong)) {
    first <- pick(tokens, match(TRUE, wrong))
    malformed("{some_of(first$text)} is out of place. GML has a value after each key.", first$line)
  }
  if (length(depth) == 0 || depth[length(depth)] > 0 || odd[length(odd)]) {
    malformed("A list or a value is left open. Is the file cut short?", count_lines(text))
  }
  key <- which(is_key)
  list(
    key = tokens$text[key], value = gml_text(tokens$text[key + 1]), opens = opens[key + 1],
    depth = depth[key], line = tokens$line[key]
  )
}

gml_text <- function(values) {
  values <- sub("(?s)^\"(.*)\"$", "\\1", values, perl = TRUE)
  escaped <- grep("&", values, fixed = TRUE)
  found <- gregexpr("&(#[0-9]{1,7}|#x[0-9a-fA-F]{1,6}|quot|amp|lt|gt|apos);", values[escaped])
  entities <- regmatches(values[escaped], found)
  regmatches(values[escaped], found) <- lapply(entities, decode_entities)
  values
}

decode_entities <- function(entities) {
  inner <- gsub("[&;]", "", entities)
  code <- c(quot = 34, amp = 38, lt = 60, gt = 62, apos = 39)[inner]
  code[is.na(code)] <- as.numeric(sub("^#", "0", inner[is.na(code)]))
  letters <- intToUtf8(code, multiple = TRUE)
  ifelse(is.na(letters), entities, letters)
}

# Returns the `line` of each node or edge, as `kind` selects, and their `columns`. The keys in `ids`
# come first and stay text.
gml_elements <- function(pairs, kind, ids) {
  starts <- pairs$depth == 1 & pairs$key == kind & pairs$opens
  latest <- cummax(seq_along(starts) * (pairs$depth <= 1))
  pairs$owner <- cumsum(starts)
  entries <- pick(pairs, pairs$depth == 2 & !pairs$opens & starts[latest])
  others <- sort(setdiff(entries$key, ids))
  columns <- spread_entries(entries, c(ids, others), sum(starts), defaults = "")
  list(line = pairs$line[starts], columns = c(columns[ids], lapply(columns[others], convert_type)))
}
