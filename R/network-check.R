# This file checks a network from any source for the usual symptoms of misread data: nothing but
# loops, missing-value codes counted as ties, a complete graph, and negative values that are
# ignored. The checks are heuristics specific to this library. They warn, and never change the
# graph.

# `source` describes the input, with the fields of new_ties(). `uses` holds the arguments by which
# the user has said what the ties' values mean: `weight`, `weights` or `signs`. Returns the graph.
check_network <- function(graph, source, uses = NULL) {
  if (igraph::ecount(graph) == 0 || isTRUE(metadata_of(graph)$checked)) {
    return(graph)
  }
  values <- Filter(function(x) is.atomic(x) && !is.object(x), igraph::edge_attr(graph))
  warn_of_loops(graph)
  if (is.null(uses[["weights"]] %||% uses[["signs"]]) && is_guessing(source$spec)) {
    for (name in names(values)) warn_of_codes(values[[name]], name, source)
    if (!isTRUE(is.na(uses[["weight"]]))) warn_of_complete(graph, values, source)
  }
  if (is.null(uses[["weight"]] %||% uses[["signs"]])) warn_of_signs(values)
  graph
}

metadata_of <- function(graph) {
  igraph::graph_attr(graph)[[".bipartivity"]]
}

# Flags a graph as checked, so that passing it to another function of this package does not repeat
# the warnings.
as_checked <- function(graph) {
  igraph::set_graph_attr(graph, ".bipartivity", c(metadata_of(graph), list(checked = TRUE)))
}

# Scanning all edges is slow, so the first is tried first.
warn_of_loops <- function(graph) {
  first <- igraph::ends(graph, 1, names = FALSE)
  if (first[1] == first[2] && igraph::ecount(graph) > 1 && all(igraph::which_loop(graph))) {
    warn(c(
      "Every tie joins a vertex to itself, so there is nothing to measure.",
      i = "If the ends are in other columns, name them in {.code read_network(columns = )}."
    ))
  }
}

# Warns about values that look like missing-value codes, such as 9 or 99. An edge list needs
# stronger evidence than a matrix, because it may well have a few heavy ties among light ones.
warn_of_codes <- function(values, name, source) {
  is_matrix <- isTRUE(source$is_matrix)
  # The first 1,000 values are enough to rule out most attributes, which avoids scanning the rest.
  first <- utils::head(values, 1000)
  has_gap <- function(own) !any(own %in% 2:8)
  could_be_coded <- is.numeric(values) && length(unique(first)) < 15 &&
    (is_matrix || has_gap(first) && has_gap(values) && sum(values == 1, na.rm = TRUE) >= 20)
  codes <- if (could_be_coded) likely_na_codes(values)
  if (is_matrix) codes <- union(codes, nonresponse_codes(source))
  if (length(codes) > 0) {
    remedy <- "set {.code read_network(na = {deparse1(codes)})}."
    warn(c(
      paste(
        "Ties with {some_of(codes)} in {some_of(name)} were counted, but that looks like RSiena's",
        "or a survey's code for a missing or impossible tie."
      ),
      i = paste("If so,", if (is_matrix) remedy else "delete those ties.")
    ))
  }
}

# Returns the entries of an adjacency matrix that seem to be codes for people who did not answer:
# high values that fill nearly all of someone's row or column and occur nowhere else.
nonresponse_codes <- function(ties) {
  weights <- as.numeric(tie_weights(ties))
  weights[ties$from == ties$to | isTRUE(ties$two_mode)] <- NA
  values <- sort(unique(weights))
  Filter(x = utils::tail(values[-1], 2), function(value) {
    ends <- pick(ties[c("from", "to")], which(weights == value))
    count <- function(own) tabulate(if (ties$directed) own else unlist(ends), ties$n)[own]
    fullest <- pmax(count(ends$from), count(ends$to))
    value > max(values[1], 1) + 1 && all(fullest >= max(3, 0.9 * (ties$n - 1)))
  })
}

# Warns if every pair of vertices is tied. That is plausible below five vertices, between two sets,
# and for a graph object, so there the warning needs a column that could say which pairs are tied.
warn_of_complete <- function(graph, values, source) {
  n <- igraph::vcount(graph)
  has_two_sets <- !is.null(source$table) && has_separate_ends(source)
  pairs <- choose(n, 2) * (1 + igraph::is_directed(graph))
  if (has_two_sets) pairs <- prod(lengths(lapply(source[c("from", "to")], unique)))
  if (n < 4 || igraph::ecount(graph) < pairs) {
    return(invisible())
  }
  varying <- Filter(varies, values)
  has_zeros <- any(vapply(Filter(is.numeric, varying), function(own) 0 %in% own, NA))
  lists_untied <- all(has_zeros, pairs >= n, igraph::ecount(graph) <= 2 * pairs + n)
  is_plain_object <- isTRUE(source$is_object) && length(varying) == 0
  is_plausible <- is_plain_object | (n < 5 | has_two_sets) & !lists_untied
  if (!is_plausible && igraph::gsize(igraph::simplify(graph, edge.attr.comb = "ignore")) == pairs) {
    where <- if (length(varying) > 0) paste0(" (", some_of(names(varying)), ")") else ""
    warn(c(
      "Every pair of the {count_vertices(n)} is tied, so b1 and b2 are uninformative.",
      i = paste(
        "If a value{where} says which pairs are tied, name it in {.code read_network(weight = )},",
        "or give the code for no tie as {.arg na}. To measure by strength, set {.arg weights} in",
        "{.fn bipartivity_b1}."
      )
    ))
  }
}

warn_of_signs <- function(values) {
  names <- signed_attributes(values)
  is_unread <- function(own) is.character(own) && varies(own) && is.null(signs_of(own))
  is_called_sign <- plain_name(names(values)) %in% c("sign", "valence", "polarity")
  worded <- Filter(is_unread, values[is_called_sign])
  if (length(worded) > 0) {
    words <- some_of(unique(worded[[1]]))
    warn(c(
      "{some_of(names(worded)[1])} has the words {words}, but all ties are treated alike.",
      i = "If some are dislikes, give {.fn bipartivity_b1} a vector of 1 and -1 as {.arg signs}."
    ))
  }
  if (length(names) > 0) {
    signed <- deparse1(names[1])
    have <- if (length(names) == 1) "has" else "have"
    warn(c(
      "{some_of(names)} {have} negative values, but those ties are treated like any other.",
      i = "If they are dislikes, {.code bipartivity_b1(signs = {signed})} measures their balance.",
      i = paste(
        "b2, the densities and the spectral measures ignore signs. For them, keep the positive",
        "ties with {.code read_network(weight = {signed}, negative = \"drop\")}."
      )
    ))
  }
}
