# Support for a null model that the user supplies, either as a function that draws a network or as a
# list of networks. The result of such a test has `null = "own"`.

# Returns a function that maps the index of a replicate to that network, in the form that the core
# takes. It must run in the user's R process, which holds whatever the user's function depends on.
own_null <- function(null, graph, observed, given, call) {
  function(index) {
    withCallingHandlers(
      {
        drawn <- if (is.function(null)) null(graph) else null[[index]]
        own_network(drawn, observed, given)
      },
      error = function(error) {
        abort(
          c("Replicate {index} of {.arg null} cannot be used.", x = "{conditionMessage(error)}"),
          call = call
        )
      }
    )
  }
}

# Converts one of the user's random networks, and checks that it is comparable with the observed
# one. `given` holds the user's `directed`, `weights` and `signs`.
own_network <- function(drawn, observed, given) {
  graph <- mute_messages(as_network(drawn, observed$follow, uses = given, arg = "null"))
  core <- core_graph(graph, given$directed)
  if (core$follow != observed$follow) {
    is <- function(network) if (network$follow) "directed" else "undirected"
    abort("It is {is(core)}, unlike the observed network. Set {.code directed = FALSE}.")
  }
  # An edge list omits isolates, so a network that was read from one may have fewer vertices.
  too_few <- core$vertex_count < observed$vertex_count && !isTRUE(metadata_of(graph)$unordered)
  if (too_few || core$vertex_count > observed$vertex_count && !isTRUE(given$unordered)) {
    found <- count_vertices(core$vertex_count)
    abort("It has {found}, but the observed network has {with_commas(observed$vertex_count)}.")
  }
  # Any warning about the coding of signs is raised only once, for the observed network.
  signs <- suppressWarnings(edge_signs(graph, given$signs), classes = "bipartivity_warning")
  network <- measured_network(core, edge_weights(graph, given$weights, signs), signs)
  if (!has_ties(network)) abort("It has no ties.")
  if (!is.null(observed$vertex_attributes)) network$vertex_attributes <- igraph::vertex_attr(graph)
  network
}

check_own_null <- function(null, given, call = caller_env()) {
  if (!is.function(null) && !(is_list_of_networks(null) && length(null) > 0)) {
    reject(null, "the name of a null model, a function or a list of networks", "null", call)
  }
  check_attribute_names(given, "your own `null`", call)
}

check_attribute_names <- function(given, case, call) {
  for (arg in c("weights", "signs")) {
    if (!rlang::is_string(given[[arg]] %||% "")) {
      abort("With {case}, {.arg {arg}} must name an attribute of every network.", call = call)
    }
  }
}

# `reps` is NULL if the user has not given it.
reps_of_list <- function(null, reps, call = caller_env()) {
  if (isTRUE(reps > length(null))) {
    networks <- counted(length(null), "network")
    abort("{.arg reps} is {with_commas(reps)}, but {.arg null} has {networks}.", call = call)
  }
  reps %||% length(null)
}
