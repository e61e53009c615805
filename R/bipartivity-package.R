#' @description
#' A network is bipartite if its members fall into two sides, with every tie running between the
#' sides. [bipartivity_b1()] and [bipartivity_b2()] measure how close a network comes to that.
#'
#' @section Options:
#' * `bipartivity.threads`: a whole number, the default for `threads`.
#' * `bipartivity.example_folder`: a string, the folder of the files for [example_network()].
#'
#' @section Errors, warnings and messages:
#' Those about a network or the value of an argument have the class `bipartivity_error`,
#' `bipartivity_warning` or `bipartivity_message`. An error at a limit on size, memory or work is
#' also a `bipartivity_limit`. A program can rely on these classes, but not on the wording.
#'
#' @references
#' Holme, P., Liljeros, F., Edling, C. R. and Kim, B. J. (2003). Network bipartivity.
#' *Physical Review E*, 68, 056107. \doi{10.1103/PhysRevE.68.056107}
#' @useDynLib bipartivity, .registration = TRUE
#' @importFrom Rcpp evalCpp
#' @importFrom rlang %||% caller_arg caller_env
#' @aliases NULL bipartivity-package
#' @keywords internal
"_PACKAGE"
