# This file converts any supported input to an igraph graph, for every function that takes a `graph`
# argument.

# `uses` holds the caller's `weights` and `signs` arguments. A caller that accepts ties of either
# sign sets `takes_any_tie` in it instead.
as_network <- function(graph, directed = NULL, uses = NULL, arg = "graph", call = caller_env()) {
  check_flag(directed, allow_null = TRUE, call = call)
  with_one_warning(if (igraph::is_igraph(graph)) {
    check_network(graph, list(is_object = TRUE), uses)
  } else {
    spec <- spec_for_measure(list(directed = directed), uses)
    with_reader_hint(measured_graph(read_ties(graph, spec, arg, call), uses), call)
  })
}

# The reader's messages advise arguments of read_network(), which the function that the user called
# may not have. This adds a line that says where such an argument belongs.
with_reader_hint <- function(code, call) {
  add_hint <- function(condition) {
    text <- conditionMessage(condition)
    advised <- unlist(regmatches(text, gregexpr("(?<=`)[a-z]+(?=`| = )", text, perl = TRUE)))
    foreign <- setdiff(intersect(advised, spec_arguments), names(call))
    if (length(foreign) > 0 && !grepl("read_network", text, fixed = TRUE)) {
      hint <- "To set {.arg {foreign}}, first read the data with {.fn read_network}."
      hint <- rlang::format_error_bullets(interpolate(c(i = hint), environment()))
      condition$message <- paste(text, hint, sep = "\n")
      rlang::cnd_signal(condition)
      rlang::cnd_muffle(condition)
    }
  }
  withCallingHandlers(code,
    bipartivity_error = add_hint, bipartivity_warning = add_hint, bipartivity_message = add_hint
  )
}

spec_for_measure <- function(spec, uses) {
  takes_signs <- !is.null(uses[["signs"]] %||% uses[["takes_any_tie"]])
  if (!is_given(spec, "negative")) spec$negative <- if (takes_signs) "measure" else "error"
  c(spec, list(signs = uses[["signs"]]))
}

# Returns the checked graph, with metadata about the input in a graph attribute. A user who passes a
# table never sees the graph and gives one weight for each row, but a row may produce no tie or two.
# So `rows` maps each edge to its row. `unordered` records that the input defines no vertex order
# that the user could rely on, and `has_two_sets` that no id of a list occurs at both ends.
measured_graph <- function(ties, uses) {
  rows <- if (!is.null(ties$rows) && !identical(ties$rows, ties$line)) {
    list(count = length(ties$rows), of_edge = match(ties$line, ties$rows))
  }
  two_sets <- !is.null(ties$table) && length(ties$from) > 3 && has_separate_ends(ties)
  metadata <- list(rows = rows, unordered = ties$unordered, has_two_sets = two_sets)
  igraph::set_graph_attr(check_network(graph_from_ties(ties), ties, uses), ".bipartivity", metadata)
}

# Reads the input, and returns its ties with the complete specification in `spec`.
read_ties <- function(input, spec, arg, call) {
  if (is.data.frame(input)) spec$by <- pooled_groups(input, spec$by)
  read <- function() {
    is_pair <- length(spec$which) == 2
    ties <- if (is_pair) two_part_ties(input, spec) else ties_of(input, spec)
    if (is.null(ties)) refuse_input(input, arg, call)
    handle_negative_ties(if (is_pair) ties else apply_weight(ties, spec), spec)
  }
  ties <- with_input_context(with_omission_log(read()), input, call, !is_guessing(spec))
  if (is.na(ties$directed) && is.null(spec$directed)) mention_direction(ties)
  if (!is.null(spec$vertices)) {
    ties <- with_input_context(attach_vertices(ties, input, spec), spec$vertices, call)
  }
  ties <- with_direction(ties, spec$directed)
  ties$spec <- utils::modifyList(spec, as.list(ties$decided))
  describe_reading(ties)
  ties
}

# Returns NULL for an input of an unsupported class.
ties_of <- function(input, spec) {
  # sna::rguman() wraps even a single edge list in a list, and cug.test() passes on that list.
  if (rlang::is_bare_list(input, 1) && is_numbered_edge_list(input[[1]])) input <- input[[1]]
  classes <- c("igraph", "network", "data.frame", "table", "Matrix", "matrix")
  switch(c(intersect(.class2(input), classes), "file")[1],
    igraph = igraph_ties(input),
    network = statnet_ties(input),
    data.frame = grid_ties(grid_of_data_frame(input), spec),
    table = if (is.matrix(input)) dense_ties(unclass(input), spec),
    Matrix = sparse_ties(input, spec),
    matrix = if (!typeof(input) %in% c("list", "complex", "raw")) matrix_object_ties(input, spec),
    file = if (rlang::is_string(input)) file_ties(input, spec)
  )
}

refuse_input <- function(input, arg, call) {
  size <- dim(input)
  # sna stacks its matrices along the first dimension, and RSiena along the last.
  along <- if (identical(size[1], size[2])) 3 else 1
  remedy <- if (inherits(input, "by")) "lapply(x, identity)" else sprintf("asplit(x, %d)", along)
  if (inherits(input, "by") || length(size) == 3) {
    abort(c(
      "{.arg {arg}} holds several networks.",
      i = "{.code {remedy}} makes them a list, for {.fn bipartivity} or {.fn bipartivity_test}."
    ), call = call)
  }
  expected <- paste0(if (arg != "file") "a network, ", "a data frame, a matrix or a file's path")
  reject(input, expected, arg, call)
}

describe_reading <- function(ties) {
  if (!is.null(ties$file)) {
    how <- c(describe_spec(ties$spec, ties$header_line), ties$how)
    how <- if (length(how) > 0) paste0(" (", paste(how, collapse = "; "), ")") else ""
    tie <- if (ties$directed) "directed tie" else "undirected tie"
    inform(paste(
      "Read '{ties$file}' as {ties$kind}{how}:",
      "{count_vertices(ties$n)} and {counted(length(ties$from), tie)}."
    ))
  }
  if (isTRUE(ties$two_mode)) {
    inform("This is a two-mode network. It is bipartite by construction, so b1 and b2 are 1.")
  }
}

# Returns a copy of the graph without any attributes.
bare_graph <- function(graph, directed = igraph::is_directed(graph)) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  igraph::make_graph(c(t(ends)), n = igraph::vcount(graph), directed = directed)
}
