#' @description
#' A network is bipartite if its vertices can be divided into two sides so that every tie runs
#' between the sides. This package measures how close a network comes to that, and tests whether it
#' is closer than expected by chance. Start with `vignette("bipartivity")`.
#'
#' @section The main functions:
#' * [read_network()] reads a file or a table, and [slice_network()] splits it into classes or time
#'   windows.
#' * [bipartivity_b1()] and [bipartivity_b2()] measure bipartivity.
#' * [bipartivity_test()] compares the measure with a null model.
#' * [estimate_preference()] estimates how strongly ties join different types, with a confidence
#'   interval.
#' * [summary()][result_summaries] writes a paragraph for a paper, and [plot()][result_plots] draws
#'   a figure.
#'
#' Throughout the help, "the paper" is Holme et al. (2003), and a "circuit" is a cycle that visits
#' no vertex twice. A network is "more two-sided" if it is closer to bipartite.
#'
#' @section Options:
#' * `bipartivity.threads`: a whole number, which is the default for `threads`.
#' * `bipartivity.example_folder`: a string, the folder that holds the files for
#'   [example_network()].
#'
#' @section Errors, warnings and messages:
#' Conditions that concern a network or an argument have the class `bipartivity_error`,
#' `bipartivity_warning` or `bipartivity_message`. An error that is caused by a limit on size,
#' memory or work also has the class `bipartivity_limit`. A program can rely on these classes, but
#' not on the wording.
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
