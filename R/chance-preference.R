# Estimates the preference r for ties between two hidden types. The core simulates networks with the
# observed degrees and a range of planted preferences, and obtains a confidence interval by
# inverting the test of the observed b1 at each r. The upper limit is power-constrained (Cowan et
# al., 2011). The coverage is approximate, because it rests on a smooth curve fitted to the
# simulations. The cost is that of drawing and measuring about 400 networks. This file checks the
# arguments, builds the result and adds the diagnostics.

#' Estimate how strongly ties join different types
#'
#' Estimates the preference `r`, with a confidence interval. At `r` = 0, ties ignore the types, and
#' at `r` = 1, every tie joins two different types. Unlike b1 and the `z` of a test, `r` means the
#' same in networks of any size and density, so it is the number to compare between networks.
#' `summary()` of the result gives a paragraph for a paper, and `plot()` gives a figure.
#'
#' The types need not be known: the estimate assumes that there are two hidden sides. If you have
#' recorded types, such as each person's sex, give them as `known` to get their `r` as well. If the
#' network has several classes, or only some people were interviewed, give `groups`.
#'
#' `r` is the parameter of the paper's Model 1. It equals twice the share of ties that join
#' different types, minus one, if each type has half of the total degree. So at `r` = 0.6, four ties
#' in five join different types. In a small, dense network from [sample_two_types()], the preference
#' is slightly lower than the `r` that you gave that function. Its planted ties use up many of the
#' pairs of different types, so fewer than half of its remaining, random ties join different types.
#'
#' @section Reading the result:
#' There are three kinds of result.
#' * **An estimate and its confidence interval.**
#' * **Only an upper limit.** A weak preference hardly raises b1, especially in a sparse network. If
#'   the interval starts at 0, the `estimate` is not informative, and only "r is at most" is
#'   printed.
#' * **No estimate.** If b1 is lower than any `r` would make it, `fits` is `FALSE`. That is usual
#'   for a clustered network under `null = "degree"`, and it happens by chance to one in forty
#'   random networks.
#'
#' The field `at_most` is not the upper limit of the confidence interval. It is a bound that comes
#' from b1 alone: however the vertices are divided into two types, the observed ties do not have a
#' higher `r`. The confidence interval can extend above `at_most`, because the interval describes
#' the process that generated the ties rather than these particular ties.
#'
#' If the interval lies above 0, block models with three and four types are compared with one of
#' two, and you get a warning if more types fit better.
#'
#' @section Known types:
#' The `r` of the `known` types is the number of ties between them, divided by the number expected
#' by chance, minus one. It is negative if ties tend to stay within a type, which is called
#' homophily. The expected number preserves each vertex's degree, and with `groups` its number of
#' ties to each group. Without `groups`, this `r` is minus Newman's (2003) nominal assortativity, as
#' computed by [igraph::assortativity_nominal()]. Vertices of unknown type are left out with their
#' ties, and the result says how many there were.
#'
#' The confidence interval allows for dependence between ties that share a vertex or lie in the same
#' community. It assumes that types are missing at random.
#'
#' The printed result compares the two values of `r`. If that of the hidden sides is clearly higher,
#' the network has two sides that your types do not explain. If it is clearly lower, the types
#' reveal a preference that cannot be seen from the ties alone. In either case, report the `r` of
#' the known types if your question is about those types.
#'
#' @section The null models:
#' Under `"degree"`, the ties are independent, given the degrees and `groups`. Under `"clustering"`,
#' the random networks also preserve the number of triangles and each vertex's number of ties to
#' each community, as in [bipartivity_test()]. The communities are detected eight times, so that the
#' interval includes their uncertainty, and the interval is widened by the margins of that test.
#' `"auto"` chooses `"clustering"` if the network has clearly more triangles than its degrees and
#' `groups` explain. In a network of up to 20,000 ties, it also does so if the modularity is clearly
#' higher.
#'
#' Interviews and snowball samples raise the estimate, unless `groups` says who was asked. As in
#' [bipartivity_test()], other features of the network are compared with those of the random
#' networks, and you get a warning if one of them could bias the estimate. Types of very unequal
#' size also cause a warning, about degree assortativity. If one type is three times as common as
#' the other, the estimate can be 0.07 too high. Never give the types themselves as `groups`.
#'
#' @section The method:
#' The function draws 400 random networks from the null model, each with random types and a planted
#' value of `r`. Their b1 gives a calibration curve of b1 against `r`. Most of the planted values
#' are chosen close to the estimate, where the curve must be most precise. The estimate is the `r`
#' at which the median b1 of the random networks equals the observed b1. The confidence interval
#' contains each `r` at which the observed b1 is not unusual. All networks get the same short search
#' for b1.
#'
#' The upper limit is power-constrained (Cowan et al., 2011), so that a b1 that is low by chance
#' does not give an interval of zero width.
#'
#' @section Direction, weights and signs:
#' The estimate uses only who is tied to whom. Direction is ignored, so a mutual pair counts as one
#' tie, because the second nomination is no new evidence about the two people's types. Weights and
#' signs are ignored too, and a message says so. To leave out dislikes, use
#' `read_network(negative = "drop")`. To test their balance, see [bipartivity_test()].
#'
#' @section Many networks:
#' If `graph` is a list, or a table that dplyr has grouped, each network gets its own estimate. A
#' chi-squared test then asks whether `r` is the same in all the networks that have one. It assumes
#' that they are independent, so it is conservative for networks that share ties, as waves do. With
#' eight or more networks, a `future::plan()` divides them among its workers.
#'
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritParams bipartivity_test
#' @param null A string: `"auto"`, `"degree"` or `"clustering"`. For a list, `"auto"` chooses
#'   separately for each network.
#' @param directed `TRUE`, `FALSE` or `NULL`: how to read a table or a file. It does not change the
#'   estimate.
#' @param level A number between 0 and 1: the confidence level of the interval.
#' @param threads A whole number or `NULL`, as for [bipartivity_test()]. The result does not depend
#'   on it.
#' @param known `NULL`, or the recorded types. Give a string that names a vertex attribute, or a
#'   logical, numeric or character vector or a factor, with two values besides `NA`. A named vector
#'   is matched to the vertices by name. If `graph` is an edge list, the vector must be named.
#' @return A list of class `bipartivity_preference`, with these fields:
#'   * `estimate`, `conf.int`, `level`: `r`, the limits of its confidence interval, and the
#'     confidence level. The first two are `NA` if no `r` fits.
#'   * `fits`: whether any `r` gives a b1 as low as the observed one.
#'   * `known`: if you gave types, a list with the name of their `variable` if it is a vertex
#'     attribute, the two `types`, the `estimate` of their `r`, its `conf.int` and its `std.error`.
#'     It also has the share of the `n_edges` ties that join different types (`cross_share`), the
#'     `expected_share`, the number of vertices of unknown type (`n_missing`), and the number of
#'     their ties (`n_edges_left_out`).
#'   * `more_types`: whether three or more types were found to fit better than two.
#'   * `at_most`: twice the `probable_upper` bound of [bipartivity_b1()], minus one.
#'   * `null`: the null model that was used, `"degree"` or `"clustering"`.
#'   * `keeps_communities`: whether the random networks preserved communities. Under `"clustering"`
#'     they do so only if the network is clustered, as in [bipartivity_test()].
#'   * `b1`: the observed b1, ignoring direction. [bipartivity_b1()] may find a slightly higher one.
#'   * `curve`: a data frame with a row for each `r`. It gives the `median` of b1, its central
#'     interval from `low` to `high`, and the share of random networks whose b1 is below the
#'     observed one (`share_below`). The last three include any margin.
#'   * `checks`, `fixed`, `margin`, `moved`, `n_groups`, `group_variables`, `could_be_interviews`,
#'     `version`: as for [bipartivity_test()].
#'   * `reps`, `null_values`: the number of random networks, and the b1 of those with `r` = 0.
#'   * `n_vertices`, `n_edges`, `effort`, `data.name`: the size of the network, the effort, and the
#'     name of the data.
#'
#'   For several networks, the result is a list of class `bipartivity_preferences`, whose
#'   [as.data.frame()][result_tables] has a row for each network. It has these fields:
#'   * `statistic`, `df`, `p.value`: the test that `r` is the same in all networks. They are `NA`
#'     unless at least two networks have an estimate.
#'   * `known`: if you gave types, a list of the same three fields for their `r`, from Cochran's Q
#'     test.
#'   * `preferences`: the result for each network, or `NULL` if it has no ties or cannot be rewired.
#'   * `level`: the confidence level.
#'   * `start`: for time windows, the start of each.
#' @references
#' Cowan, G., Cranmer, K., Gross, E. and Vitells, O. (2011). Power-constrained limits.
#' arXiv:1105.3166.
#'
#' Newman, M. E. J. (2003). Mixing patterns in networks. *Physical Review E*, 67, 026126.
#' @seealso [bipartivity_test()], [sample_two_types()]. The result has a
#'   [summary()][result_summaries], a [plot()][result_plots] and a [tidy()][result_tidiers].
#' @examples
#' set.seed(1)
#' estimate_preference(sample_two_types(60, 200, r = 0.7))
#' estimate_preference(igraph::make_graph("Zachary"))
#' estimate_preference(sample_two_types(60, 200, r = 0.4), known = "type")
#'
#' schools <- list(north = sample_two_types(50, 150, 0.9), south = sample_two_types(70, 250, 0.6))
#' estimate_preference(schools)
#' @export
estimate_preference <- function(graph, ..., null = c("auto", "degree", "clustering"),
                                groups = NULL, level = 0.95, directed = NULL, effort = 0.05,
                                threads = NULL, known = NULL) {
  check_no_dots()
  name <- name_of_network(graph, substitute(graph))
  check_open_proportion(level)
  check_effort(effort)
  settings <- list(null = match_choice(null), groups = groups, level = level, effort = effort)
  settings$known <- known
  uses <- list(takes_any_tie = TRUE)
  call <- environment()
  if (is_several(graph)) {
    return(preferences_of(as_networks(graph, directed, uses), settings, threads, call))
  }
  settings$threads <- resolve_threads(threads)
  graph <- as_network(graph, directed, uses)
  with_one_warning(preference_of(graph, name, settings, call))
}

preference_of <- function(graph, name, settings, call) {
  core <- core_graph(graph, directed = FALSE)
  network <- measured_network(core)
  if (!has_ties(network)) {
    abort("The network has no ties, so there is no preference.", "bipartivity_untestable", call)
  }
  mention_ignored_values(graph)
  fixed <- why_predetermined(graph, network, "b1")
  if (!is.null(fixed)) warn(fixed)
  groups <- vertex_groups(settings$groups, graph, call)
  types <- if (!is.null(settings$known)) {
    known_types(settings$known, graph, needs_both = is.null(settings$in_list), call = call)
  }
  group_variables <- names_of_groups(settings$groups, graph)
  settings[c("groups", "find_communities")] <- list(groups, find_communities)
  found <- run_measure(core_preference, core, settings, draw_seed(), call = call)
  report_left_out(simplified(core))
  warn_of_low_mobility(found$moved, found$null, network, groups, call)
  result <- structure(class = "bipartivity_preference", c(
    lapply(found[c("estimate", "conf.int")], function(ends) replace(ends, is.nan(ends), NA)),
    found[c("fits", "b1", "null_values", "reps", "moved", "n_edges", "at_most", "null")],
    found["keeps_communities"], settings[c("level", "effort")],
    list(
      curve = list2DF(found$curve), n_vertices = core$vertex_count, n_groups = max(1, groups),
      fixed = fixed[[1]], data.name = name, could_be_interviews = could_be_interviews(network),
      group_variables = group_variables, version = package_release(),
      margin = if (found$null == "clustering") rlang::set_names(found$margin, names(no_margin))
    )
  ))
  result$checks <- checks_of_preference(result, found, groups)
  warn_of_checks(result$checks, headline = paste(
    "The network has structure that the null model does not preserve, which could",
    if (result$fits) "bias the estimate of r." else "explain why no r fits."
  ))
  result$more_types <- isTRUE(result$conf.int[1] > 0) && more_types_fit_better(network, groups)
  if (result$more_types) {
    warn(c(
      "Three or more types fit this network better than the two that the estimate assumes.",
      i = "r describes only the best two sides, and understates how many ties join different types."
    ))
  }
  if (!is.null(types)) result$known <- known_preference(network, types, groups, settings$level)
  if (rlang::is_string(settings$known)) result$known$variable <- settings$known
  report_on_known(result$known, groups)
  result
}

report_on_known <- function(known, groups) {
  if (isTRUE(is.na(known$estimate))) {
    warn(c(
      "The r of the known types is undefined, because the null model fixes how they mix.",
      i = if (is.null(groups)) {
        "Both types must have ties to vertices of known type. Check {.arg known}."
      } else {
        "Both types must occur among the ties of a group. Never give the types as {.arg groups}."
      }
    ))
  }
}

mention_ignored_values <- function(graph) {
  values <- igraph::edge_attr(graph)
  named <- intersect(c("weight", "sign"), tolower(names(Filter(varies, values))))
  if (length(named) > 0) {
    ignored <- join_words(paste0(named, "s"))
    inform("The estimate uses only who is tied to whom, and ignores the {ignored}.")
  }
}

warn_of_low_mobility <- function(moved, null, network, groups, call) {
  if (!has_low_mobility(list(kind = null, observed = network, keep_strengths = FALSE), moved)) {
    return(invisible())
  }
  remedy <- if (null == "clustering") {
    fixed_by_cliques
  } else if (is.null(groups)) {
    "The degrees fix almost all the ties, as in a star or a nearly complete network."
  } else {
    "The {.arg groups} fix almost all the ties. Merge some, or leave them out."
  }
  if (moved == 0 && null == "degree") {
    abort(c("This network cannot be rewired, so it shows no preference.", i = remedy),
      "bipartivity_untestable", call
    )
  }
  warn(c("Only {percent(moved)} of the ties moved, so the interval is uninformative.", i = remedy))
}

# A feature that lowers b1 casts doubt on the upper limit of the interval. One that raises b1 casts
# doubt on the lower limit, if that is above 0. Both directions are checked for every network that
# the model fits, so the significance level is stricter than in bipartivity_test(). Under the
# clustering null model the upper limit is not checked, as its margin already allows for finer
# structure.
checks_of_preference <- function(result, found, groups) {
  comparison <- compare_with_rewired(found$features, found$random_features, result$null, groups)
  if (!is.null(result$fixed)) comparison$effect_z[] <- 0
  z <- z_score(result$b1, result$null_values)
  explains <- function(verdict) {
    could_explain(comparison, list(verdict = verdict, z = z), if (result$fits) 0.001 else 0.01)
  }
  has_margin <- result$fits && result$null == "clustering"
  has_lower_end <- isTRUE(result$conf.int[1] > 0)
  checks_table(comparison, (explains("less") & !has_margin) | (explains("more") & has_lower_end))
}
