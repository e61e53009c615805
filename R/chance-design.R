# Validates the arguments that describe the study design, `groups` and `keep_strengths`, and detects
# designs that determine the result in advance, such as a two-mode network. Throughout, `given` is a
# list of the user's `directed`, `weights`, `signs`, `groups` and `keep_strengths`.

# `null` is the name of a null model, or "own".
check_design <- function(null, given, measure, call = caller_env()) {
  refuse <- function(...) abort(c(...), call = call, envir = parent.frame())
  asked <- c("groups"[!is.null(given$groups)], "keep_strengths"[given$keep_strengths])
  if (null == "own" && length(asked) > 0) {
    refuse(
      "{.arg {asked[1]}} applies to the built-in null models, and not to your own {.arg null}.",
      i = "Leave it out, and make your random networks preserve the same properties."
    )
  }
  if (measure == "b2" && (given$keep_strengths || null == "signs")) {
    option <- if (null == "signs") "null = \"signs\"" else "keep_strengths"
    refuse(
      "{.code {option}} concerns {.arg weights} and {.arg signs}, which b2 ignores.",
      i = "Leave it out, or set {.code measure = \"b1\"}."
    )
  }
  if (given$keep_strengths) check_strengths_to_keep(null, given, refuse)
}

check_strengths_to_keep <- function(null, given, refuse) {
  if (is.null(given$weights) && is.null(given$signs)) {
    refuse(
      "{.arg keep_strengths} needs {.arg weights} or {.arg signs}, but neither is given.",
      i = "Give one of them, or leave out {.arg keep_strengths}."
    )
  }
  if (null == "size") {
    refuse(
      "{.arg keep_strengths} preserves the degrees, but {.code null = \"size\"} does not.",
      i = "Use {.code null = \"degree\"} with it."
    )
  }
}

# If the structure of the network determines the result before any random network is drawn, returns
# a sentence that says why, followed by a remedy. Otherwise returns NULL.
why_predetermined <- function(graph, network, measure) {
  if (is_two_mode(graph) && !any(network$signs > 0)) {
    c(
      "This two-mode network is bipartite by construction, so the answer is fixed in advance.",
      i = "If {.field type} is a trait and ties within a type were possible, delete that attribute."
    )
  } else if (isTRUE(metadata_of(graph)$has_two_sets) && !any(network$signs > 0)) {
    c(
      "No id is both a sender and a receiver, so the network is bipartite by construction.",
      i = "If any two vertices could have been tied, pass the data to {.fn read_network} first."
    )
  } else if (measure == "b2" && network$follow && igraph::is_dag(simple_graph(network))) {
    c(
      "The arcs form no circuit, as in a dominance hierarchy, so b2 is necessarily 1.",
      i = "Set {.code directed = FALSE}, or use b1."
    )
  }
}

# Both our readers and igraph store the two modes in the vertex attribute `type`. Our generators use
# the same attribute for planted types, which are not modes, since ties within a type are possible.
is_two_mode <- function(graph) {
  type <- igraph::vertex_attr(graph)[["type"]]
  if (!is.logical(type) || any(grepl("^planted", igraph::graph_attr_names(graph)))) {
    return(FALSE)
  }
  ends <- igraph::as_edgelist(graph, names = FALSE)
  isTRUE(all(type[ends[, 1]] != type[ends[, 2]]))
}

# A two-mode network with positive ties has no predetermined result, but rewiring it would still
# create impossible ties within a mode.
warn_of_within_mode_ties <- function(graph, network, null, given) {
  is_rewired <- !null_name(null) %in% c("signs", "own") && is.null(given$groups)
  if (is_rewired && any(network$signs > 0) && is_two_mode(graph)) {
    warn(c(
      "This network has two modes, but its random networks have ties within a mode.",
      i = "Use {.code {null_for_signs}}, which leaves every tie in place."
    ))
  }
}

warn_of_lost_isolates <- function(graph, null) {
  if (identical(null, "size") && isTRUE(igraph::graph_attr(graph)[["lacks_isolates"]])) {
    warn(c(
      paste(
        "The slice lacks its isolates, so {.code null = \"size\"} places its ties among too few",
        "vertices. That alone makes it look two-sided."
      ),
      i = "Use {.code slice_network(isolates = TRUE)}, or {.code null = \"degree\"}."
    ))
  }
}

# Returns whether the network could have come from interviews or a snowball sample. There the people
# who were not asked have no ties among themselves. They are also most of the vertices and, as they
# are what raises b1, they hold a large share of the ends of the ties.
could_be_interviews <- function(network) {
  degree <- tabulate(network$ends, network$vertex_count)
  unasked <- greedy_independent_set(network$ends, degree)
  sum(unasked) > 0.55 * sum(degree > 0) && sum(degree[unasked]) > 0.3 * sum(degree)
}

# Takes vertices from the lowest degree up, in rounds as in Luby's algorithm. Equal degrees are
# ordered by multiples of the golden ratio, which keeps the rounds few and uses no random numbers.
greedy_independent_set <- function(ends, degree) {
  rank <- order(order(degree, (seq_along(degree) * (sqrt(5) - 1) / 2) %% 1))
  is_open <- degree > 0
  is_taken <- logical(length(degree))
  while (any(is_open)) {
    ends <- ends[is_open[ends[, 1]] & is_open[ends[, 2]], , drop = FALSE]
    later <- ifelse(rank[ends[, 1]] > rank[ends[, 2]], ends[, 1], ends[, 2])
    wins <- replace(is_open, later, FALSE)
    is_taken <- is_taken | wins
    is_open[c(which(wins), ends[wins[ends[, 1]] | wins[ends[, 2]], ])] <- FALSE
  }
  is_taken
}
