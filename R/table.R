#' The paper's table, for your networks
#'
#' Measures the size, the circuit densities and both bipartivities of each network, with and
#' without its direction.
#'
#' @inheritSection bipartivity_b1 What is measured
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritParams bipartivity_b1
#' @inheritParams bipartivity_b2
#' @param graph A network, as for [bipartivity_b1()], or a named list of networks.
#' @return A data frame with a row per network, which prints like the paper's table. Columns with
#'   `_dir` follow the direction of ties, and are `NA` for an undirected network.
#'   * `network`, `n`, `m_dir`, `m`: the name, and the numbers of vertices and ties.
#'   * `c_dir`, `c`, `d_dir`, `d`: the [circuit_density()] of triangles and of squares.
#'   * `b1_dir`, `b1`, `b2_dir`, `b2`: the two measures.
#'   * `b1_dir_upper`, `b1_upper`: proved upper bounds, equal to b1 where that is exact.
#'   * `b2_dir_length`, `b2_length`: the cut-off lengths. Values of b2 at different lengths cannot
#'     be compared, and printing the table says so. Set `max_length` to make them agree.
#' @seealso [paper_table], and `vignette("real-networks", package = "bipartivity")`
#' @family measures
#' @examples
#' set.seed(1)
#' networks <- list(karate = igraph::make_graph("Zachary"), model = sample_two_types(50, 200, 0.7))
#' bipartivity(networks, max_length = 3)
#' @export
bipartivity <- function(graph, ..., directed = NULL, cutoff = 3, max_length = NULL, tries = NULL,
                        work_limit = NULL, effort = 1, threads = NULL) {
  rlang::check_dots_empty()
  call <- environment()
  networks <- named_networks(graph, substitute(graph))
  networks <- lapply(networks, as_network, directed = directed, call = call)
  b2_settings(cutoff, max_length, tries, work_limit)
  check_positive(effort)
  threads <- resolve_threads(threads)

  measure <- function(graph, directed) {
    b1 <- bipartivity_b1(
      graph,
      directed = directed, effort = effort, threads = threads, details = TRUE
    )
    without_notes({
      b2 <- bipartivity_b2(graph,
        directed = directed, cutoff = cutoff, max_length = max_length, tries = tries,
        work_limit = work_limit, threads = threads, details = TRUE
      )
      c(
        m = b1$n_edges, c = circuit_density(graph, 3, directed = directed),
        d = circuit_density(graph, 4, directed = directed),
        b1 = b1$value, b2 = b2$value, upper = b1$upper, length = b2$max_length
      )
    })
  }
  rows <- Map(table_row, networks, names(networks), list(measure), !isFALSE(directed))
  structure(do.call(rbind, unname(rows)), class = c("bipartivity_table", "data.frame"))
}

named_networks <- function(graph, expression, call = caller_env()) {
  if (!rlang::is_bare_list(graph)) {
    return(rlang::set_names(list(graph), name_of_network(graph, expression)))
  }
  if (length(graph) == 0) {
    fail("{.arg graph} is an empty list. Put at least one network in it.", call = call)
  }
  labels <- rlang::names2(graph)
  rlang::set_names(graph, ifelse(labels == "", paste("network", seq_along(graph)), labels))
}

name_of_network <- function(graph, expression) {
  if (rlang::is_string(graph)) basename(graph) else rlang::as_label(expression)
}

table_row <- function(graph, name, measure, follow_direction) {
  plain <- withCallingHandlers(measure(graph, FALSE), bipartivity_message = function(note) {
    tell("{name}: {conditionMessage(note)}")
    invokeRestart("muffleMessage")
  })
  arcs <- plain * NA
  if (follow_direction && igraph::is_directed(graph)) {
    arcs <- without_notes(measure(graph, TRUE))
  }
  both <- function(field, columns = paste0(field, c("_dir", ""))) {
    rlang::set_names(list(arcs[[field]], plain[[field]]), columns)
  }
  data.frame(
    network = name, n = as.numeric(igraph::vcount(graph)),
    both("m"), both("c"), both("d"), both("b1"), both("b2"),
    both("upper", c("b1_dir_upper", "b1_upper")), both("length", c("b2_dir_length", "b2_length"))
  )
}
