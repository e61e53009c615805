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
  keywords <- vapply(sections, `[[`, "", "keyword")
  starts <- which(keywords == "vertices" & !c("", keywords[-length(keywords)]) %in% pajek_extras)
  if (length(starts) == 0) {
    line <- sections[[1]]$line
    malformed("A Pajek file needs a line such as '*Vertices 20' before its ties.", line)
  }
  relations <- unlist(lapply(starts, pajek_relations, sections, keywords), recursive = FALSE)
  relation <- choose_relation(relations, length(starts), spec$which)
  network <- relation$sections
  vertices <- pajek_vertices(network[[1]])
  if (length(network) == 1) {
    last <- max(network[[1]]$line, network[[1]]$records$line)
    malformed("No *Arcs, *Edges or *Matrix follows the vertices. Is the file cut short?", last)
  }

  parts <- lapply(network[-1], pajek_ties, vertices, spec$na)
  joined <- function(name) unlist(lapply(parts, `[[`, name))
  weight <- joined("weight")
  ties <- new_ties("a Pajek file", joined("from"), joined("to"), vertices$n,
    vertex = vertices$attributes, line = joined("line"),
    edge = list(weight = if (any(weight != 1, na.rm = TRUE)) replace(weight, is.na(weight), 1))
  )
  ties$two_mode <- !is.null(vertices$first_mode) &&
    all((ties$from > vertices$first_mode) != (ties$to > vertices$first_mode))
  ties$how <- if (length(relations) > length(starts)) paste("relation", some_of(relation$title))
  ties$decided$which <- spec$which %||% if (length(starts) == 1) relation$number else relation$index
  unknown <- joined("unknown")
  direct_ties(without_missing_ties(ties, unknown), joined("is_arc")[!unknown])
}

# Each of these sections is followed by its own *Vertices line, and holds no ties.
pajek_extras <- c("partition", "vector", "permutation", "cluster", "hierarchy")

pajek_sections <- function(records) {
  is_heading <- startsWith(field(records, 1), "*")
  if (!isTRUE(is_heading[1])) {
    malformed("A Pajek file starts with *Network or *Vertices.", c(records$line, 1)[1])
  }
  lapply(unname(split(seq_along(is_heading), cumsum(is_heading))), function(rows) {
    words <- tokens_of(keep_records(records, rows[1]))$text
    list(
      keyword = tolower(substring(words[1], 2)), arguments = words[-1],
      line = records$line[rows[1]], records = keep_records(records, rows[-1])
    )
  })
}

# Returns the relations of the network that starts at section `first`. Each has a `number`, a `name`
# and a list of `sections`: the *Vertices section, followed by the sections with its ties. A heading
# such as '*Arcs :2 "dislikes"' declares a relation.
pajek_relations <- function(first, sections, keywords) {
  later <- keywords[-seq_len(first)]
  own <- sections[first + which(cumsum(later %in% c("network", "vertices", pajek_extras)) == 0)]
  own <- unlist(lapply(own, split_by_relation), recursive = FALSE)
  headings <- vapply(own, function(section) paste(section$arguments, collapse = " "), "")
  numbers <- as_number(sub("^(: *([0-9]+))?.*", "\\2", headings))
  names <- ifelse(is.na(numbers), "", sub("^: *[0-9]* *", "", headings))
  filled <- vapply(own, function(section) length(section$records$line) > 0, NA)
  numbers[is.na(numbers) & filled] <- if (1 %in% numbers) 0 else 1
  declared <- unique(numbers[!is.na(numbers)])
  lapply(if (length(declared) > 0) declared else 1, function(number) {
    its <- numbers %in% number
    name <- c(setdiff(names[its], ""), "")[1]
    list(
      number = number, name = name, title = trimws(paste0(":", as_label(number), " ", name)),
      filled = any(filled[its]), sections = c(sections[first], own[its | is.na(numbers)])
    )
  })
}

# A line such as '2: 5 7' belongs to relation 2, whatever heading it stands under.
split_by_relation <- function(section) {
  records <- section$records
  marks <- field(records, 1)
  marked <- endsWith(marks, ":")
  if (!any(marked)) {
    return(list(section))
  }
  numbers <- whole_numbers(sub(":$", "", marks[marked]), records$line[marked], "a relation")
  records$before <- records$before + marked
  records$width <- records$width - marked
  section$records <- keep_records(records, !marked)
  groups <- unname(split(seq_along(numbers), match(numbers, numbers)))
  rows <- which(marked)
  c(list(section), lapply(groups, function(group) {
    section$arguments <- paste0(":", as_label(numbers[group[1]]))
    section$records <- keep_records(records, rows[group])
    section
  }))
}

# If the file has one network, a numeric `which` is the relation number that the file gives. If it
# has several, `which` counts the relations in file order. An empty relation is read only if `which`
# selects it.
choose_relation <- function(relations, networks, which) {
  relations <- Map(c, relations, index = seq_along(relations))
  what <- if (length(relations) > networks) "relation" else "network"
  each <- function(name) unlist(lapply(relations, `[[`, name))
  if (is.null(which) && what == "relation" && any(each("filled"))) {
    relations <- relations[each("filled")]
  }
  # Messages omit the numbers if all relations are named and are numbered 1, 2, ... in order.
  plain <- all(each("number") == seq_along(relations), each("name") != "")
  titles <- if (what == "relation") each(if (plain) "name" else "title")
  index <- if (is.character(which)) {
    match(TRUE, which == each("name") | which == each("title"))
  } else {
    match(TRUE, networks == 1 & which == each("number"))
  }
  if (!is.na(index)) {
    return(relations[[index]])
  }
  if (all(!is.null(which), networks == 1, what == "relation")) {
    malformed("{.arg which} must be the number or the name of one of {some_of(titles, 10)}.")
  }
  relations[[choose_part(length(relations), which, what, titles)]]
}

pajek_vertices <- function(section) {
  n <- whole_numbers(section$arguments[1], section$line, "the number of vertices")
  check_limit(n, "vertices", section$line)
  first_mode <- if (length(section$arguments) > 1) {
    whole_numbers(section$arguments[2], section$line, "the size of the first mode", max = n)
  }
  records <- section$records
  ids <- whole_numbers(field(records, 1), records$line, "a vertex", 1, n)
  again <- duplicated(ids)
  if (any(again)) {
    warn(paste(
      "Vertex {some_of(unique(ids[again]))} is declared again on line",
      "{some_of(records$line[again])}, and has its last label. Is a number mistyped?"
    ))
  }
  labels <- field(records, 2)
  given <- labels != ""
  name <- if (any(given)) replace(as.character(seq_len(n)), ids[given], labels[given])
  type <- if (!is.null(first_mode)) seq_len(n) > first_mode
  list(n = n, first_mode = first_mode, attributes = list(name = name, type = type))
}

pajek_ties <- function(section, vertices, na) {
  records <- section$records
  vertex <- function(text, line) whole_numbers(text, line, "a vertex", 1, vertices$n)
  if (section$keyword %in% c("arcs", "edges")) {
    # The third field may be a weight or a drawing option, so it need not be a number.
    ties <- list(
      from = vertex(field(records, 1), records$line), to = vertex(field(records, 2), records$line),
      weight = as_number(field(records, 3)), line = records$line,
      unknown = field(records, 3) %in% as_label(na)
    )
  } else if (section$keyword %in% c("arcslist", "edgeslist")) {
    tokens <- tokens_of(records)
    tokens <- pick(tokens, tokens$position == 1 | !tokens$text %in% as_label(na))
    ids <- vertex(tokens$text, tokens$line)
    named <- tokens$position > 1
    ties <- list(
      from = ids[!named][tokens$record[named]], to = ids[named],
      weight = rep(1, sum(named)), line = tokens$line[named], unknown = logical(sum(named))
    )
  } else if (section$keyword == "matrix") {
    return(pajek_matrix(section, vertices, na))
  } else {
    malformed("{some_of(section$keyword)} is no known Pajek section. Take it out.", section$line)
  }
  c(ties, list(is_arc = rep(startsWith(section$keyword, "arcs"), length(ties$from))))
}

# A symmetric or two-mode matrix is read as undirected edges, and any other matrix as arcs.
pajek_matrix <- function(section, vertices, na) {
  first_mode <- vertices$first_mode
  size <- if (is.null(first_mode)) rep(vertices$n, 2) else c(first_mode, vertices$n - first_mode)
  tokens <- tokens_of(section$records)
  cells <- matrix_cells(tokens, size, "full", diagonal = TRUE, section$line)
  ties <- list(
    from = cells$row, to = cells$column + (first_mode %||% 0),
    weight = tie_values(tokens$text, tokens$line, list(na = na)), line = tokens$line
  )
  ties <- pick(ties, which(ties$weight != 0))
  is_arc <- is.null(first_mode) && !is_symmetric(ties$from, ties$to, ties$weight)
  ties <- pick(ties, is_arc | ties$from <= ties$to)
  c(ties, list(is_arc = rep(is_arc, length(ties$from)), unknown = logical(length(ties$from))))
}
