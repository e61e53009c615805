# This file handles input that holds several networks: a list, or a grouped data frame. It converts
# each network, and merges their messages and warnings.

is_list_of_networks <- function(x) {
  rlang::is_bare_list(x) || inherits(x, c("network.list", "vctrs_list_of"))
}

# A list that holds just one sna edge list counts as a single network, because sna wraps it so.
is_several <- function(graph) {
  !is.null(groups_of(graph)) ||
    is_list_of_networks(graph) && !(length(graph) == 1 && is_numbered_edge_list(graph[[1]]))
}

# Returns a named list of igraph graphs. All their warnings are combined into one.
as_networks <- function(graph, directed, uses = NULL, call = caller_env()) {
  groups <- groups_of(graph)
  if (!is.null(groups)) {
    rows <- rows_of_groups(groups, call)
    spec <- spec_for_measure(list(directed = directed, by = names(groups$keys)), uses)
    return(with_lost_isolates_marked(with_one_warning({
      whole <- with_reader_hint(read_ties(graph, spec, "graph", call), call)
      networks_of_rows(whole, rows, uses, call)
    })))
  }
  if (length(graph) == 0) {
    abort("{.arg graph} is an empty list. Put at least one network in it.", call = call)
  }
  graphs <- lapply(seq_along(graph), function(i) graph[[i]])
  labels <- as_valid_text(rlang::names2(graph))
  names(graphs) <- ifelse(labels == "", paste("network", seq_along(graph)), labels)
  for_each_network(graphs, function(one) as_network(one, directed, uses, call = call))
}

# Returns the row numbers of each group. Rows with a missing key could belong to any group, so they
# are dropped instead of forming a network of their own.
rows_of_groups <- function(groups, call) {
  labels <- lapply(unname(groups$keys), function(key) as_label(by_value_labels(key)))
  rows <- rlang::set_names(groups$rows, do.call(paste, c(labels, sep = ", ")))
  is_missing <- Reduce(`|`, lapply(labels, `%in%`, c(NA, "")))
  if (all(is_missing)) {
    keys <- some_of(names(groups$keys))
    abort("{.arg graph} has no rows with a value for {keys}, and so no groups.", call = call)
  }
  n_dropped <- sum(lengths(rows[is_missing]))
  if (n_dropped > 0) warn("Left out {counted(n_dropped, 'row')} whose group is missing.")
  rows[!is_missing]
}

# Builds one network from each set of `rows` of the table from which `whole` was read. The
# specification comes from the whole table, since a few rows give too little evidence.
networks_of_rows <- function(whole, rows, uses, call) {
  if (is.null(whole$table)) abort("A matrix cannot be split by its rows.", call = call)
  spec <- whole$spec
  has_own_name <- !is.na(spec$weight) && length(find_weight(spec$weight)) == 0
  if (has_own_name) spec$given <- c(spec$given, "weight")
  position <- match(seq_len(max(0, unlist(rows))), whole$table$line)
  for_each_network(rows, function(own) {
    part <- rows_of_table(whole$table, stats::na.omit(position[own]))
    ties <- mute_messages(apply_weight(finish_list(list_ties(part, spec), part, spec), spec))
    ties <- with_direction(mute_messages(handle_negative_ties(ties, spec)), spec$directed)
    measured_graph(c(ties, list(rows = own, spec = spec)), uses)
  })
}

# Calls `f` on each element of a named list. Every message, warning or error is prefixed with the
# element's name, and one that several elements share is shown only once.
for_each_network <- function(items, f) {
  relay_outcomes(Map(function(item, name) outcome_of_network(f(item), name), items, names(items)))
}

# Evaluates `code` and returns its `value`, and in `texts` the messages and warnings that it
# signalled, each named by its class. An error is raised again with `name` as a prefix.
outcome_of_network <- function(code, name) {
  texts <- character()
  keep <- function(condition) {
    texts <<- c(texts, rlang::set_names(conditionMessage(condition), class(condition)[1]))
    rlang::cnd_muffle(condition)
  }
  value <- withCallingHandlers(code,
    bipartivity_message = keep, bipartivity_warning = keep,
    bipartivity_error = function(error) {
      limit <- intersect(class(error), "bipartivity_limit")
      abort("{name}: {conditionMessage(error)}", class = limit, call = error$call)
    }
  )
  list(value = value, texts = texts)
}

# Signals the captured messages and warnings again, and returns the values. Texts that differ only
# in numbers or plural endings are shown once.
relay_outcomes <- function(outcomes) {
  texts <- lapply(unname(outcomes), `[[`, "texts")
  owner <- rep(names(outcomes), lengths(texts))
  texts <- unlist(texts)
  kinds <- paste(names(texts), gsub("[0-9][0-9,.]*|s\\b", "", texts, perl = TRUE))
  with_one_warning(for (same in split(seq_along(texts), match(kinds, kinds))) {
    say <- if (names(texts)[same[1]] == "bipartivity_warning") warn else inform
    others <- if (length(same) > 1) paste0(" (also ", some_of(owner[same[-1]], 3), ")")
    say("{paste0(owner[same[1]], others)}: {texts[[same[1]]]}")
  })
  lapply(outcomes, `[[`, "value")
}

# Returns the start time of each network if all are time windows with the same class of time, and
# otherwise NULL.
starts_of <- function(graphs) {
  windows <- lapply(unname(graphs), function(graph) igraph::graph_attr(graph)[["window"]])
  kind_of <- function(window) if (is.numeric(window[[1]])) "number" else class(window[[1]])[1]
  if (all(lengths(windows) == 2) && length(unique(lapply(windows, kind_of))) == 1) {
    do.call(c, lapply(windows, `[[`, 1))
  }
}
