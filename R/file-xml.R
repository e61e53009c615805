# This file holds the XML parsing that the GraphML and GEXF readers share. It uses libxml2 through
# the package xml2, with network access turned off and entity expansion limited.

# Returns the <graph> element that `spec$which` selects, in a document whose root element is
# named `root`.
xml_graph <- function(text, root, kind, spec) {
  rlang::check_installed("xml2", paste0("to read ", kind, "."))
  graphs <- xml2::xml_find_all(parse_xml(text, root), paste0("/", root, "/graph"))
  if (length(graphs) == 0) {
    malformed("This XML file has no {kind} graph. Export the network as GraphML, Pajek or CSV.")
  }
  graphs[[choose_part(length(graphs), spec$which, "graph", xml2::xml_attr(graphs, "id"))]]
}

parse_xml <- function(text, root) {
  check_entities(text)
  # The XML declaration is removed because the text is already UTF-8, whatever encoding it declares.
  # Namespaces are removed so that XPath expressions need no prefixes.
  text <- replace_bytes(text, "\\A\\s*<[?]xml[^>]*>|(?<=\\s)xmlns\\s*=\\s*(\"[^\"]*\"|'[^']*')", "")
  prefix <- first_match(text, paste0("<(\\w+:)", root, "\\s"))
  if (!is.null(prefix)) text <- replace_bytes(text, paste0("(</?)", prefix), "\\1")
  tryCatch(
    suppressWarnings(xml2::read_xml(charToRaw(text), encoding = "UTF-8", options = "NONET")),
    error = function(error) {
      malformed(
        "The XML is damaged or cut short: {conditionMessage(error)}",
        if (!grepl(paste0("</", root, ">"), text, fixed = TRUE)) count_lines(text)
      )
    }
  )
}

# Guards against entity expansion attacks ("billion laughs" and quadratic blowup). libxml2 would let
# a small file repeat a long entity until memory runs out.
check_entities <- function(text) {
  entities <- all_matches(text, "<!ENTITY(?:[^\"'<>]++|\"[^\"]*+\"|'[^']*+')*+")
  reference <- "&(?!#|(?:amp|lt|gt|quot|apos);)"
  nested <- grep(paste0(reference, "|&#0*38;|&#x0*26;|^<!ENTITY\\s+%"), entities$text, perl = TRUE)
  if (length(nested) > 0) {
    malformed(
      "An XML entity is made of other entities, which can grow without limit. Write it out.",
      entities$line[nested[1]],
      class = "bipartivity_limit"
    )
  }
  longest <- max(0, nchar(entities$text, "bytes"))
  if (longest > 0) check_limit(longest * length(all_matches(text, reference)$line), "bytes")
}

# Returns the nodes `found` at the XPath `path` below any of the `elements`, and for each node the
# index of the element that is its `owner`.
xml_below <- function(elements, path) {
  counts <- xml2::xml_find_num(elements, paste0("count(", path, ")"), ns = character())
  list(
    found = xml2::xml_find_all(elements, path, ns = character()),
    owner = rep(seq_along(elements), counts)
  )
}

# Returns a column for each of the XML attributes in `names`.
xml_columns <- function(elements, names) {
  lapply(rlang::set_names(names), xml2::xml_attr, x = elements)
}

# Returns the `id`, `name`, `type` and `default` of the elements that declare attributes. The
# arguments `name` and `type` say what the format calls those two.
xml_declarations <- function(elements, name, type) {
  defaults <- xml2::xml_find_first(elements, "default", ns = character())
  columns <- lapply(c(id = "id", name = name, type = type), xml2::xml_attr, x = elements)
  c(columns, list(default = xml2::xml_text(defaults, trim = TRUE)))
}
