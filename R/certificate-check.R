# This file is the R interface to the standalone checker, inst/check-certificate.R. It prepares the
# network for comparison and turns the checker's refusals into the package's errors.

#' Check a proof of b1
#'
#' Verifies a certificate from [write_certificate()], and states what it proves about b1. An invalid
#' certificate gives an error that names the line at which the proof fails.
#'
#' The checker is one short file of base R. It shares no code with the solver, and its decisions
#' rest on exact arithmetic alone. To use it without this package, copy the file
#' `system.file("check-certificate.R", package = "bipartivity")` and run `Rscript
#' check-certificate.R CERTIFICATE`. The format is described in `docs/certificates.md`, in the
#' source of the project.
#'
#' Nothing in a certificate is run as code, so it is safe to check one from a stranger. A
#' certificate is refused in advance if it exceeds 200 MB or would take more than about an hour to
#' check. Near those limits, checking needs about 4 GB of memory.
#'
#' @inheritParams bipartivity_b1
#' @param file A string: the path of a certificate, which may be compressed.
#' @param graph `NULL`, or a network as for [bipartivity_b1()]. If you give a network, the
#'   certificate must describe that network, with the same `directed`, `weights` and `signs`. The
#'   vertices must be in the same order, as they are when one file is read twice. Weights are
#'   compared as shares of their total, to 13 decimals. With `NULL`, the result applies to whichever
#'   network the certificate contains.
#' @return A list of class `bipartivity_certificate`, with these fields:
#'   * `value`, `upper`: b1 is proved to lie between these two numbers.
#'   * `exact`: whether the two are equal.
#'   * `satisfied`, `total`: the same two bounds as fractions, with the whole numbers `satisfied` as
#'     their numerators and `total` as their denominator.
#'   * `n_vertices`, `n_edges`, `directed`: the network in the certificate.
#'   * `ties`: a data frame of its ties, with the vertex numbers `from` and `to`, and a `weight`
#'     that is a whole number. A positive weight means that the tie is satisfied if it runs between
#'     the sides, and a negative weight that it is satisfied within a side. In a signed network, the
#'     positive ties therefore have negative weights.
#'   * `types`: each vertex's side in the certified division, as a logical vector.
#'   * `compared`: whether the network was compared with a `graph`.
#' @family certificates
#' @inherit write_certificate examples
#' @export
check_certificate <- function(file, graph = NULL, ..., directed = NULL, weights = NULL,
                              signs = NULL) {
  check_no_dots()
  check_string(file)
  if (!utils::file_test("-f", file)) {
    abort("There is no file {.file {file}}. Give the path of a certificate as {.arg file}.")
  }
  network <- network_to_compare(graph, directed, weights, signs)
  call <- rlang::current_env()
  refused <- function(reason, is_other) {
    abort(c(
      "{.file {file}} {if (is_other) 'is for another network' else 'is not a valid certificate'}.",
      x = "{reason}",
      i = if (is_other) {
        paste(
          "If the network is the same, use the same order of vertices and the same",
          "{.arg directed}, {.arg weights} and {.arg signs} as when the certificate was written."
        )
      } else {
        "It proves nothing. If it was damaged in transit, ask for a new copy."
      }
    ), call = call)
  }
  result <- tryCatch(
    checker()$check_certificate(file, network$ends, network$follow, network$weights, network$signs),
    other_network = function(error) refused(conditionMessage(error), TRUE),
    invalid_certificate = function(error) refused(conditionMessage(error), FALSE)
  )
  if (!is.null(graph) && result$n_vertices != network$vertex_count) {
    refused("It has a different number of vertices.", TRUE)
  }
  structure(c(result, compared = !is.null(graph)), class = "bipartivity_certificate")
}

# Returns the checker's functions, in an environment that sees only base R. They are cached, because
# R takes a while to compile them.
checker <- local({
  loaded <- NULL
  function() loaded <<- loaded %||% load_checker()
})

load_checker <- function() {
  functions <- new.env(parent = baseenv())
  sys.source(system.file("check-certificate.R", package = "bipartivity"), functions)
  functions
}

network_to_compare <- function(graph, directed, weights, signs, call = caller_env()) {
  if (is.null(graph)) {
    if (!is.null(c(directed, weights, signs))) {
      abort("{.arg directed}, {.arg weights} and {.arg signs} need a {.arg graph}.", call = call)
    }
    return(NULL)
  }
  graph <- as_network(graph, directed, uses = list(weights = weights, signs = signs), call = call)
  signs <- edge_signs(graph, signs, call)
  weights <- edge_weights(graph, weights, signs, call)
  c(core_graph(graph, directed), list(weights = weights, signs = signs))
}
