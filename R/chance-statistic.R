# Support for a `measure` that the user supplies as a function of an igraph graph. The plan of such
# a test has the measure "own", and holds in `statistic` the result of own_statistic().

# `expression` is the code that the user gave as `measure`, which names the statistic if it is a
# name.
own_statistic <- function(measure, expression, weights, signs) {
  is_name <- is.name(expression) || rlang::is_call(expression, "::")
  list(
    of = measure, name = if (is_name) sub(".*::", "", deparse1(expression)) else "statistic",
    weight_names = c("weight", if (rlang::is_string(weights)) weights),
    sign_names = c("sign", if (rlang::is_string(signs)) signs)
  )
}

name_of_measure <- function(plan) {
  plan$statistic$name %||% plan$measure
}

# The observed network is rebuilt in the same way as the random ones, so that the function cannot
# tell them apart by loops, by attributes or by the order of the edges.
graph_for_statistic <- function(network, statistic) {
  tie <- simplified(network, signs = network$signs)$tie
  kept <- order(tie)
  graph <- igraph::make_graph(
    c(t(network$ends[kept, , drop = FALSE])),
    n = network$vertex_count, directed = network$follow
  )
  igraph::vertex_attr(graph) <- as.list(network$vertex_attributes)
  for (name in statistic$sign_names[!is.null(network$signs)]) {
    graph <- igraph::set_edge_attr(graph, name, value = network$signs[kept])
  }
  for (name in statistic$weight_names[!is.null(network$weights)]) {
    # One attribute may have given both the weights and the signs.
    signs <- if (name != "weight" && name %in% statistic$sign_names) network$signs[kept] else 1
    graph <- igraph::set_edge_attr(graph, name, value = network$weights[kept] * signs)
  }
  graph
}

# `which` names the network in an error.
statistic_of <- function(network, statistic, which) {
  call <- quote(bipartivity_test())
  graph <- graph_for_statistic(network, statistic)
  value <- withCallingHandlers(statistic$of(graph), error = function(error) {
    if (is_interrupt(error)) rlang::interrupt()
    abort(c("{.arg measure} failed on {which}.", x = "{conditionMessage(error)}"), call = call)
  })
  if (!is_number(value) || !is.finite(value)) {
    is_single <- is.atomic(value) && length(value) == 1
    found <- if (is_single) "{.val {value}}" else "{.obj_type_friendly {value}}"
    abort(c(
      paste0("{.arg measure} returned ", found, " for {which}."),
      i = "It must return one finite number for every network."
    ), call = call)
  }
  as.numeric(value)
}

# The counterpart of measure_batch(). Messages are muted, as they were shown for the observed
# network.
statistic_of_batch <- function(batch, plan) {
  rows <- lapply(seq_along(batch$indices), function(at) {
    index <- batch$indices[at]
    network <- if (is.null(plan$model)) batch$networks[[at]] else draw_null(plan$model, index)
    which <- paste("random network", with_commas(index))
    c(
      value = suppressMessages(statistic_of(network, plan$statistic, which)),
      if (index <= plan$compared) {
        features_of(network, plan$observed, isTRUE(plan$model$keep_strengths))
      }
    )
  })
  columns <- c("value", "moved", "four-cycles", features$name)
  found <- t(vapply(rows, function(row) unname(row[columns]), numeric(length(columns))))
  `colnames<-`(found, columns)[, columns != "community structure", drop = FALSE]
}

# The margins of the clustering null model need the statistic's mean in networks that preserve the
# communities but not the triangles.
statistic_without_triangles <- function(plan, count = 16) {
  settings <- plan$model$settings
  model <- start_chain(
    plan$observed, "mutual", settings$groups, plan$model$keep_strengths, NULL, settings$communities
  )
  mean(vapply(seq_len(count), FUN.VALUE = 0, function(index) {
    which <- "a random network without the triangles"
    suppressMessages(statistic_of(draw_null(model, index), plan$statistic, which))
  }))
}
