# This file reads Pajek's .net and .paj files. igraph's reader is not used because it loses the
# direction of a file that ends with an empty *Edges section, and rejects several of the sections
# handled here.

read_pajek <- function(text, spec) {
  text <- blank_comments(text, c("%", "#"))
  # The title of a network is free text, which may hold a lone quote.
  text <- replace_bytes(text, "(?im)^([ \\t]*[*](?:network|partition|vector))[^\\n]*", "\\1")
  # A relation number may have no space after it, as in "2:5 7", so a space is inserted.
  text <- replace_bytes(text, "(?m)^([ \\t]*[0-9]+)[ \\t]*:", "\\1: ")
  sections <- pajek_sections(split_fields(text))
  relations <- pajek_relations(sections)
  networks <- max(sections$network)
  relation <- choose_relation(relations, networks, spec$which)
  is_chosen <- sections$network == relation$network & sections$number %in% c(relation$number, NA)
  sections <- pick(sections, is_chosen)
  vertices <- pajek_vertices(sections$words[[1]], sections$records[[1]], sections$line[1])
  if (sum(is_chosen) == 1) {
    last <- max(sections$line, sections$records[[1]]$line)
    malformed("No *Arcs, *Edges or *Matrix follows the vertices. Is the file cut short?", last)
  }

  parts <- lapply(2:sum(is_chosen), function(i) {
    pajek_ties(sections$keyword[i], sections$records[[i]], sections$line[i], vertices, spec$na)
  })
  listed <- do.call(Map, c(list(f = c), parts))
  weight <- replace(listed$value, is.na(listed$value), 1)
  ties <- new_ties("a Pajek file", listed$row, listed$column, vertices$n,
    vertex = vertices$attributes, edge = list(weight = if (any(weight != 1)) weight),
    line = listed$line
  )
  ties$two_mode <- !is.null(vertices$first_mode) &&
    all((ties$from > vertices$first_mode) != (ties$to > vertices$first_mode))
  ties$how <- if (length(relations$index) > networks) paste("relation", some_of(relation$title))
  ties$decided$which <- spec$which %||% if (networks == 1) relation$number else relation$index
  direct_ties(without_missing_ties(ties, listed$unknown), listed$is_arc[!listed$unknown])
}

# Each of these sections is followed by its own *Vertices line, and holds no ties.
pajek_extras <- c("partition", "vector", "permutation", "cluster", "hierarchy")

# Returns a table of the headings, such as '*Arcs :2 "dislikes"', which has the `keyword` "arcs" and
# declares the relation with the `number` 2 and the `name` "dislikes". A `network` is a *Vertices
# section and the sections of ties that follow it. Any other section has the network NA.
pajek_headings <- function(records) {
  tokens <- tokens_of(records)
  words <- unname(split(tokens$text, tokens$record))
  keyword <- tolower(substring(field(records, 1), 2))
  starts_network <- keyword == "vertices" & !c("", utils::head(keyword, -1)) %in% pajek_extras
  if (!any(starts_network)) {
    malformed("A Pajek file needs a line such as '*Vertices 20' before its ties.", records$line[1])
  }
  starts_block <- keyword %in% c("network", "vertices", pajek_extras)
  network <- match(cumsum(starts_block), cumsum(starts_block)[starts_network])
  has_ties <- !is.na(network) & !starts_network
  arguments <- vapply(words, function(own) paste(own[-1], collapse = " "), "")
  relation <- captures(replace(arguments, !has_ties, NA), "^: *([0-9]+) *(.*)")
  list(
    words = words, keyword = keyword, line = records$line, network = network, has_ties = has_ties,
    number = as_number(relation[[1]]), name = replace(relation[[2]], is.na(relation[[2]]), "")
  )
}

# Returns a table of the sections of all networks, each with the fields of its heading and with its
# `records`. A line such as '2: 5 7' belongs to relation 2, whatever heading it stands under, so the
# lines under one heading that have the same mark become a section of their own.
pajek_sections <- function(records) {
  first <- field(records, 1)
  is_heading <- startsWith(first, "*")
  if (!isTRUE(is_heading[1])) {
    malformed("A Pajek file starts with *Network or *Vertices.", c(records$line, 1)[1])
  }
  headings <- pajek_headings(keep_records(records, is_heading))
  heading <- cumsum(is_heading)
  marked <- endsWith(first, ":") & !is_heading & headings$has_ties[heading]
  mark <- rep(NA, length(first))
  mark[marked] <- whole_numbers(sub(":$", "", first[marked]), records$line[marked], "a relation")
  records$before <- records$before + marked
  records$width <- records$width - marked

  key <- pair_key(heading, match(mark, mark), length(mark))
  starts <- which(!duplicated(key))
  sections <- pick(headings, heading[starts])
  sections$number[marked[starts]] <- mark[starts[marked[starts]]]
  sections$name[marked[starts]] <- ""
  rows <- lapply(split(seq_along(key), match(key, key)), function(own) own[!is_heading[own]])
  sections$records <- lapply(rows, keep_records, records = records)
  sections$filled <- sections$has_ties & lengths(rows) > 0
  with_default_numbers(pick(sections, !is.na(sections$network)))
}

# Ties without a relation number are relation 1, or 0 if their network already has a relation 1.
# An empty section keeps the number NA and joins every relation, unless its network has none.
with_default_numbers <- function(sections) {
  network_has <- function(holds) sections$network %in% sections$network[holds]
  is_open <- is.na(sections$number) &
    (sections$filled | !network_has(sections$filled | !is.na(sections$number)))
  sections$number[is_open] <- ifelse(network_has(sections$number %in% 1), 0, 1)[is_open]
  sections
}

# Returns a table of the relations in file order. Each has the first name that a heading gives it.
pajek_relations <- function(sections) {
  key <- paste(sections$network, as_label(sections$number))
  first <- which(!duplicated(key) & !is.na(sections$number))
  named <- sections$name != ""
  name <- c(sections$name[named], "")[match(key[first], key[named], nomatch = sum(named) + 1)]
  number <- sections$number[first]
  list(
    index = seq_along(first), network = sections$network[first], number = number, name = name,
    title = trimws(paste0(":", as_label(number), " ", name)),
    filled = key[first] %in% key[sections$filled]
  )
}

# If the file has one network, a numeric `which` is the relation number that the file gives. If it
# has several, `which` counts the relations in file order. An empty relation is read only if `which`
# selects it.
choose_relation <- function(relations, networks, which) {
  what <- if (length(relations$index) > networks) "relation" else "network"
  if (is.null(which) && what == "relation" && any(relations$filled)) {
    relations <- pick(relations, relations$filled)
  }
  # Messages omit the numbers if all relations are named and are numbered 1, 2, ... in order.
  plain <- all(relations$number == seq_along(relations$number), relations$name != "")
  titles <- if (what == "relation") relations[[if (plain) "name" else "title"]]
  is_asked <- if (is.character(which)) {
    which == relations$name | which == relations$title
  } else {
    networks == 1 & which == relations$number
  }
  if (any(is_asked)) {
    return(pick(relations, match(TRUE, is_asked)))
  }
  if (all(!is.null(which), networks == 1, what == "relation")) {
    malformed("{.arg which} must be the number or the name of one of {some_of(titles, 10)}.")
  }
  pick(relations, choose_part(length(relations$index), which, what, titles))
}

# `heading` holds the words of a line such as '*Vertices 20 8'.
pajek_vertices <- function(heading, records, line) {
  n <- check_limit(whole_numbers(heading[2], line, "the number of vertices"), "vertices", line)
  first_mode <- if (length(heading) > 2) {
    whole_numbers(heading[3], line, "the size of the first mode", max = n)
  }
  ids <- whole_numbers(field(records, 1), records$line, "a vertex", 1, n)
  again <- duplicated(ids)
  if (any(again)) {
    warn(paste(
      "Vertex {some_of(unique(ids[again]))} is declared again on line",
      "{some_of(records$line[again])}, and takes the later label. Is a number mistyped?"
    ))
  }
  labels <- field(records, 2)
  given <- labels != ""
  name <- if (any(given)) replace(as.character(seq_len(n)), ids[given], labels[given])
  type <- if (!is.null(first_mode)) seq_len(n) > first_mode
  list(n = n, first_mode = first_mode, attributes = list(name = name, type = type))
}

# Returns the ties of one section as the entries of a matrix. Each also says whether it `is_arc`,
# and whether it is `unknown` because its weight is a missing-value code.
pajek_ties <- function(keyword, records, line, vertices, na) {
  vertex <- function(text, line) whole_numbers(text, line, "a vertex", 1, vertices$n)
  is_arc <- startsWith(keyword, "arcs")
  unknown <- FALSE
  if (keyword %in% c("arcs", "edges")) {
    ends <- lapply(1:2, function(i) vertex(field(records, i), records$line))
    # The third field may be a weight or a drawing option, so it need not be a number.
    third <- field(records, 3)
    ties <- new_entries(ends[[1]], ends[[2]], as_number(third), records$line)
    unknown <- third %in% as_label(na)
  } else if (keyword %in% c("arcslist", "edgeslist")) {
    tokens <- tokens_of(records)
    tokens <- pick(tokens, tokens$position == 1 | !tokens$text %in% as_label(na))
    ids <- vertex(tokens$text, tokens$line)
    named <- tokens$position > 1
    ties <- new_entries(ids[!named][tokens$record[named]], ids[named], 1, tokens$line[named])
  } else if (keyword == "matrix") {
    offset <- vertices$first_mode %||% 0
    size <- c(vertices$first_mode %||% vertices$n, vertices$n - offset)
    ties <- listed_entries(tokens_of(records), size, "full", TRUE, line, list(na = na))
    ties$column <- ties$column + offset
    ties <- pick(ties, which(ties$value != 0))
    # A symmetric or two-mode matrix is read as undirected edges, and any other matrix as arcs.
    is_arc <- is.null(vertices$first_mode) && !is_symmetric(ties$row, ties$column, ties$value)
    ties <- pick(ties, is_arc | ties$row <= ties$column)
  } else {
    malformed("{some_of(keyword)} is not a known Pajek section. Remove it.", line)
  }
  c(ties, lapply(list(is_arc = is_arc, unknown = unknown), rep_len, length(ties$row)))
}
