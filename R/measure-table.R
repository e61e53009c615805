# Builds the table of all measures for one or more networks, with the columns of Table I of Holme et
# al. (2003). Several networks can be measured on parallel workers.

#' A table of b1, b2 and circuit densities for one or more networks
#'
#' Computes the columns of Table I in Holme et al. (2003) for each network: its size, its circuit
#' densities, b1 and b2, with and without direction. As for [bipartivity_test()], `future::plan()`
#' can divide the networks among several processes.
#'
#' @inheritSection bipartivity_b1 What is measured
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritParams bipartivity_b1
#' @inheritParams bipartivity_b2
#' @param graph A network, as for [bipartivity_b1()], or several networks. Those may be a list, the
#'   result of [slice_network()] or of dplyr's `group_split()`, statnet's `network.list`, or a table
#'   that dplyr has grouped. In a grouped table, rows whose group is missing are left out with a
#'   warning, whereas `group_split()` makes a network of them. A network without ties gets `NA` for
#'   its measures.
#' @return A data frame with a row for each network. Columns whose names contain `_dir` follow the
#'   direction of the ties, and are `NA` for an undirected network.
#'   * `network`, `n`, `m_dir`, `m`: the name, and the numbers of vertices and ties.
#'   * `c_dir`, `c`, `d_dir`, `d`: the [circuit_density()] of triangles and of squares.
#'   * `b1_dir`, `b1`, `b2_dir`, `b2`: the two measures. b1 is that of
#'     `bipartivity_b1(details = TRUE)`, which can be slightly higher than without `details`.
#'   * `b1_dir_upper`, `b1_upper`: proved upper bounds, which equal b1 if it is exact.
#'   * `b1_dir_probable_upper`, `b1_probable_upper`: upper bounds that are wrong with a probability
#'     below 2^-64. For a large network they are often much lower than the proved ones.
#'   * `b2_dir_length`, `b2_length`: the cut-off lengths. Values of b2 at different lengths cannot
#'     be compared, and the printed table says so. Set `max_length` to make the lengths equal.
#'   * `start`: for time windows from [slice_network()], the start of each.
#' @seealso [paper_table], and `vignette("real-networks", package = "bipartivity")`
#' @family measures
#' @examples
#' set.seed(1)
#' networks <- list(karate = igraph::make_graph("Zachary"), model = sample_two_types(50, 200, 0.7))
#' bipartivity(networks, max_length = 3)
#' @export
bipartivity <- function(graph, ..., directed = NULL, cutoff = 3, max_length = NULL, tries = NULL,
                        work_limit = NULL, effort = 1, threads = NULL) {
  check_no_dots()
  networks <- if (is_several(graph)) {
    as_networks(graph, directed)
  } else {
    rlang::set_names(list(as_network(graph, directed)), name_of_network(graph, substitute(graph)))
  }
  b2_settings(cutoff, max_length, tries, work_limit)
  check_effort(effort)
  resolve_threads(threads)

  # Where no number of threads is given, each worker chooses its own.
  common <- list(threads = threads %||% getOption("bipartivity.threads"), details = TRUE)
  settings <- list(
    follow_direction = !isFALSE(directed), b1 = c(common, effort = effort),
    b2 = c(common, cutoff = cutoff, max_length = max_length, tries = tries, work_limit = work_limit)
  )
  items <- Map(list, graph = lapply(networks, bare_graph), name = names(networks))
  map <- if (length(items) == 1) lapply else map_on_workers
  rows <- relay_outcomes(rlang::set_names(map(items, table_outcome, settings), names(networks)))
  table <- do.call(rbind, unname(rows))
  table$start <- starts_of(networks)
  structure(table, class = c("bipartivity_table", "data.frame"))
}

name_of_network <- function(graph, expression) {
  if (rlang::is_string(graph)) as_valid_text(basename(graph)) else rlang::as_label(expression)
}

all_measures <- function(graph, directed, settings) {
  graph <- as_checked(graph)
  b1 <- rlang::inject(bipartivity_b1(graph, directed = directed, !!!settings$b1))
  mute_messages({
    b2 <- rlang::inject(bipartivity_b2(graph, directed = directed, !!!settings$b2))
    c(
      m = b1$n_edges, c = circuit_density(graph, 3, directed = directed),
      d = circuit_density(graph, 4, directed = directed),
      b1 = b1$value, b2 = b2$value, upper = b1$upper, probable = b1$probable_upper,
      length = b2$max_length
    )
  })
}

table_outcome <- function(item, settings) {
  outcome_of_network(table_row(item, settings), item$name)
}

table_row <- function(item, settings) {
  graph <- item$graph
  plain <- all_measures(graph, FALSE, settings)
  if (plain[["m"]] == 0) plain[names(plain) != "m"] <- NA
  arcs <- plain * NA
  if (settings$follow_direction && igraph::is_directed(graph)) {
    arcs <- mute_messages(all_measures(graph, TRUE, settings))
  }
  both <- function(field, columns = paste0(field, c("_dir", ""))) {
    rlang::set_names(list(arcs[[field]], plain[[field]]), columns)
  }
  data.frame(
    network = item$name, n = as.numeric(igraph::vcount(graph)),
    both("m"), both("c"), both("d"), both("b1"), both("b2"),
    both("upper", c("b1_dir_upper", "b1_upper")), both("length", c("b2_dir_length", "b2_length")),
    both("probable", c("b1_dir_probable_upper", "b1_probable_upper"))
  )
}
