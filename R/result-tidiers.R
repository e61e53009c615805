# The tidy(), glance() and augment() methods of the results, which follow broom's conventions.

#' Tidy results
#'
#' These are methods for the generics that broom uses, and they work without broom. Each returns a
#' data frame.
#'
#' * `tidy()` has a row for each estimate, test, vertex or edge, with the columns listed below.
#' * `glance()` has one row for the whole result, with columns named after its fields. For a list of
#'   tests, that row is the pooled test. For a list of preferences, it is the test that they are
#'   equal. For a table of networks, it has the means over the networks.
#' * `augment()` has the data that [plot()][result_plots] draws. For a network, those are the rows
#'   of [as.data.frame()][result_tables], with the coordinates `x` and `y`, and for an edge also
#'   `xend` and `yend`. An isolate has no coordinates. For a test, they are the random values, and
#'   for a preference they are its `curve`. Both come with the `observed` value.
#'
#' @section The columns of `tidy()`:
#' For a list of networks there is a row for each, with its name in `network`. Time windows also
#' have their `start`.
#'
#' * For [bipartivity_b1()], the columns are the name of the `measure`, its value as `estimate`, the
#'   proved `upper` bound, whether the value is `exact`, and the `probable_upper` bound.
#' * For [bipartivity_b2()], they are `measure`, `estimate`, and the `max_length` of the circuits.
#' * For [bipartivity()], there is a row for each network and measure. It has all the columns above
#'   except `exact`, and `directed` says whether the measure followed the direction of the ties.
#' * For [bipartivity_test()], `statistic` is the observed value. The random values have the mean
#'   `null_mean`, and their central 95% runs from `null_low` to `null_high`. `z`, `p.value` and
#'   `verdict` give the result, and `measure`, `null`, `reps` and `alternative` give the settings.
#'   For a list, `reps`, `alternative` and `verdict` are replaced by the p-value adjusted by Holm's
#'   method (`p.adjusted`) and the share of ties that `moved`.
#' * For [estimate_preference()], `estimate` is `r`, and its confidence interval runs from
#'   `conf.low` to `conf.high`. If `conf.low` is 0, report only `conf.high`. The columns `fits`,
#'   `b1`, `n_edges`, `at_most` and `null` are the fields of the same names. With `known`, the `r`
#'   of those types is `known_estimate`, its interval runs from `known_low` to `known_high`, and
#'   `n_missing` counts the vertices of unknown type.
#' * For [compare_sides()], each vertex has its `name`, `degree`, `side`, number of frustrated ties
#'   (`n_frustrated`) and `component`, and `either_side` says whether it fits both sides equally
#'   well. `known` is the type that you gave, and `inferred` is the type that its side represents.
#'   Signs add `n_frustrated_positive` and `n_frustrated_negative`. The agreement and its p-value
#'   are in `glance()`.
#' * For [infer_types()], each vertex has its `name`, `degree` and `known` type, the `probability`
#'   that it is of the second type, and its more likely type as `inferred`.
#' * For [best_divisions()], each edge has the names of its ends as `from` and `to`, any `sign`, and
#'   the share of best divisions in which it is frustrated (`share_frustrated`).
#'
#' @inheritParams result_plots
#' @param ... Not used. You get a warning if you give any.
#' @param conf.int `TRUE`. The argument is accepted for compatibility with broom, but the confidence
#'   interval of a preference is always included.
#' @param conf.level A number, which must be the `level` that [estimate_preference()] was called
#'   with, because the simulated values of `r` are concentrated near the confidence limits at that
#'   level. For another level, call that function again.
#' @param by A string: `"vertex"` or `"edge"`.
#' @return A data frame.
#' @examples
#' b1 <- bipartivity_b1(igraph::make_graph("Zachary"), details = TRUE)
#' glance(b1)
#' if (requireNamespace("ggplot2", quietly = TRUE)) {
#'   library(ggplot2)
#'   ggplot(augment(b1), aes(x, y)) +
#'     geom_curve(aes(xend = xend, yend = yend, colour = frustrated), augment(b1, by = "edge")) +
#'     geom_label(aes(label = name))
#' }
#' @name result_tidiers
NULL

#' @importFrom generics tidy
#' @export
generics::tidy

#' @importFrom generics glance
#' @export
generics::glance

#' @importFrom generics augment
#' @export
generics::augment

# Returns a one-row data frame of the named fields, leaving out any that `x` lacks.
row_of_fields <- function(x, ...) {
  list2DF(Filter(Negate(is.null), unclass(x)[intersect(c(...), names(x))]))
}

with_positions <- function(x, side, by, vertices = as.data.frame(x), call = caller_env()) {
  at <- column_positions(x, side)
  if (match_choice(by, c("vertex", "edge"), call = call) == "vertex") {
    return(cbind(vertices, at))
  }
  ends <- c(pick(at, x$ends[, 1]), pick(at, x$ends[, 2]))
  cbind(as.data.frame(x, by = "edge"), rlang::set_names(ends, c("x", "y", "xend", "yend")))
}

# Stacks the augment() tables of the `results` that are not NULL. Returns NULL if there are none.
augment_each <- function(results) {
  results <- Filter(Negate(is.null), results)
  do.call(rbind, unname(Map(cbind, network = names(results), lapply(results, augment))))
}

check_same_level <- function(asked, level, call = caller_env()) {
  check_open_proportion(asked, "conf.level", call)
  if (abs(asked - level) > 1e-9) {
    abort(c(
      "This result has {level_in_words(level)} intervals, and cannot give others.",
      i = "Call {.fn estimate_preference} again with {.code level = {asked}}."
    ), call = call)
  }
}

network_fields <- c("n_vertices", "n_edges", "directed")

#' @rdname result_tidiers
#' @export
tidy.bipartivity_b1 <- function(x, ...) {
  warn_of_unused(...)
  bounds <- row_of_fields(x, "upper", "exact", "probable_upper")
  data.frame(measure = "b1", estimate = x$value, bounds)
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_b1 <- function(x, ...) {
  warn_of_unused(...)
  fields <- c("upper", "exact", network_fields, "n_frustrated", "method", "probable_upper")
  cbind(b1 = x$value, row_of_fields(x, fields))
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_b1 <- function(x, ..., by = "vertex") {
  warn_of_unused(...)
  with_positions(x, x$types, by)
}

#' @rdname result_tidiers
#' @export
tidy.bipartivity_b2 <- function(x, ...) {
  warn_of_unused(...)
  data.frame(measure = "b2", estimate = x$value, max_length = x$max_length)
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_b2 <- function(x, ...) {
  warn_of_unused(...)
  cbind(b2 = x$value, row_of_fields(x, network_fields, "n_marked", "max_length", "n_circuits"))
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_b2 <- function(x, ..., by = "vertex") {
  warn_of_unused(...)
  with_positions(x, sides_for_b2(x), by)
}

#' @rdname result_tidiers
#' @export
tidy.bipartivity_test <- function(x, ...) {
  warn_of_unused(...)
  cbind(row_of_test(x),
    measure = names(x$statistic), null = null_of_test(x), reps = x$parameter[["reps"]],
    alternative = x$alternative, verdict = verdict_of(x)
  )
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_test <- function(x, ...) {
  warn_of_unused(...)
  tidy(x)
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_test <- function(x, ...) {
  warn_of_unused(...)
  cbind(as.data.frame(x), observed = x$statistic[[1]])
}

#' @rdname result_tidiers
#' @export
tidy.bipartivity_tests <- function(x, ...) {
  warn_of_unused(...)
  cbind(as.data.frame(x), row_of_fields(x, "measure", "null"))
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_tests <- function(x, ...) {
  warn_of_unused(...)
  cbind(
    n_networks = length(x$tests), n_tested = sum(lengths(x$tests) > 0),
    row_of_fields(x, "z", "p.value", "measure", "null", "reps", "alternative"),
    verdict = verdict_of(x)
  )
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_tests <- function(x, ...) {
  warn_of_unused(...)
  augment_each(x$tests) %||% frame_of(
    network = character(), replicate = integer(), value = numeric(), observed = numeric()
  )
}

# nolint start: object_name_linter. These are the names of broom's arguments.

#' @rdname result_tidiers
#' @export
tidy.bipartivity_preference <- function(x, ..., conf.int = TRUE, conf.level = x$level) {
  warn_of_unused(..., conf.int = if (!isTRUE(conf.int)) conf.int)
  check_same_level(conf.level, x$level)
  as.data.frame(x)
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_preference <- function(x, ...) {
  warn_of_unused(...)
  cbind(as.data.frame(x), row_of_fields(x, "n_vertices", "n_groups", "level", "reps"))
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_preference <- function(x, ...) {
  warn_of_unused(...)
  cbind(x$curve, observed = x$b1)
}

#' @rdname result_tidiers
#' @export
tidy.bipartivity_preferences <- function(x, ..., conf.int = TRUE, conf.level = x$level) {
  warn_of_unused(..., conf.int = if (!isTRUE(conf.int)) conf.int)
  check_same_level(conf.level, x$level)
  as.data.frame(x)
}

# nolint end

#' @rdname result_tidiers
#' @export
glance.bipartivity_preferences <- function(x, ...) {
  warn_of_unused(...)
  cbind(
    n_networks = length(x$preferences), n_fitting = sum(as.data.frame(x)$fits, na.rm = TRUE),
    row_of_fields(x, "statistic", "df", "p.value", "level")
  )
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_preferences <- function(x, ...) {
  warn_of_unused(...)
  columns <- c("r", "median", "low", "high", "share_below", "observed")
  augment_each(x$preferences) %||%
    list2DF(c(list(network = character()), sapply(columns, function(name) numeric())))
}

#' @rdname result_tidiers
#' @export
tidy.bipartivity_table <- function(x, ...) {
  warn_of_unused(...)
  table <- as.data.frame(x)
  measures <- intersect(c("b1", "b2", "b1_dir", "b2_dir"), names(table))
  if (length(measures) == 0) abort("The table has no column of b1 or b2 left to tidy.")
  each <- function(value) rep(value, nrow(table))
  rows <- do.call(rbind, lapply(measures, function(name) {
    further <- function(suffix) table[[paste0(name, suffix)]] %||% each(NA_real_)
    cbind(table[intersect(c("network", "start"), names(table))],
      measure = each(substr(name, 1, 2)), directed = each(endsWith(name, "_dir")),
      estimate = table[[name]], upper = further("_upper"), max_length = further("_length"),
      probable_upper = further("_probable_upper")
    )
  }))
  `rownames<-`(rows[!rows$directed | !is.na(rows$estimate), ], NULL)
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_table <- function(x, ...) {
  warn_of_unused(...)
  means <- lapply(as.list(x)[intersect(c("n", "m", "b1", "b2"), names(x))], mean, na.rm = TRUE)
  list2DF(c(list(n_networks = nrow(x)), rlang::set_names(means, sprintf("mean_%s", names(means)))))
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_table <- function(x, ...) {
  warn_of_unused(...)
  as.data.frame(x)
}

#' @rdname result_tidiers
#' @export
tidy.bipartivity_sides <- function(x, ...) {
  warn_of_unused(...)
  as.data.frame(x)
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_sides <- function(x, ...) {
  warn_of_unused(...)
  fields <- c("cross_share", "agreement", "chance", "adjusted", "n_compared", "n_components")
  cbind(b1 = x$b1$value, exact = x$b1$exact, row_of_fields(x, fields, "p.value"))
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_sides <- function(x, ..., by = "vertex") {
  warn_of_unused(...)
  with_positions(x$b1, sides_by_type(x), by, as.data.frame(x))
}

#' @rdname result_tidiers
#' @export
tidy.bipartivity_types <- function(x, ...) {
  warn_of_unused(...)
  as.data.frame(x)
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_types <- function(x, ...) {
  warn_of_unused(...)
  fields <- c("cross_share", "informative", "evidence", "accuracy", "baseline", "exact")
  row <- cbind(row_of_fields(x, fields, "n_vertices", "n_edges"), n_known = sum(!is.na(x$known)))
  list2DF(c(row, row_of_fields(x, "chance_cross_share", "prior")))
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_types <- function(x, ..., by = "vertex") {
  warn_of_unused(...)
  with_positions(x, x$probability > 0.5, by)
}

#' @rdname result_tidiers
#' @export
tidy.bipartivity_divisions <- function(x, ...) {
  warn_of_unused(...)
  as.data.frame(x, by = "edge")
}

#' @rdname result_tidiers
#' @export
glance.bipartivity_divisions <- function(x, ...) {
  warn_of_unused(...)
  cbind(b1 = x$value, row_of_fields(x, "count", "log10_count", "exact", network_fields))
}

#' @rdname result_tidiers
#' @export
augment.bipartivity_divisions <- function(x, ..., by = "vertex") {
  warn_of_unused(...)
  with_positions(x, x$side, by)
}
