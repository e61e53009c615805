# Estimates the preference r for ties between two hidden types. The core simulates networks with the
# observed degrees and a range of planted preferences, and obtains a confidence interval by
# inverting the test of the observed b1 at each r. The upper limit is power-constrained (Cowan et
# al., 2011). The coverage is approximate, because it rests on a smooth curve fitted to the
# simulations. The cost is that of drawing and measuring about 400 networks. This file checks the
# arguments, builds the result and adds the diagnostics.

#' How strong is the preference for the other type?
#'
#' Estimates `r`, the preference of the paper's Model 1, with an interval. At 0 the ties ignore the
#' types, and at 1 every tie joins two different ones. Unlike b1 and a test's `z`, `r` means the
#' same in networks of any size and density, so it is the number to compare. No types need be known.
#' If you have recorded them, such as each person's sex, give them as `known` to get their `r` too.
#'
#' `r` is twice the share of ties between two types, less one, where each type holds half of the
#' ends of the ties. So at `r` = 0.6, four ties in five join different types. In a small,
#' dense network from [sample_two_types()] that is a little less than its argument, since the pairs
#' between the types run short.
#'
#' The estimate assumes two hidden sides. If it is above 0, a block model with three types is
#' compared with one of two, and you get a warning if three fit better.
#'
#' @section Known types:
#' The `r` of the `known` types is the number of ties between them, divided by the number expected
#' by chance, less one. It is negative if ties tend to stay within a type, which is called
#' homophily. Chance preserves each vertex's number of ties, and with `groups` its number of ties to
#' each group. Without `groups`, this `r` is minus Newman's (2003) nominal assortativity, as in
#' [igraph::assortativity_nominal()]. Vertices of unknown type are left out with their ties, and are
#' counted.
#'
#' The confidence interval allows for dependence between ties that share a vertex or lie in the same
#' community. It describes the process that made the ties, and assumes that types are missing at
#' random.
#'
#' The printed result compares the two values of `r`. If that of the hidden sides is clearly higher,
#' the network has two sides that your types do not explain. If it is clearly lower, the ties alone
#' hide a preference that the types reveal. In either case, report the known `r` for a question
#' about those types.
#'
#' @section The method:
#' Four hundred random networks from the null model get random types and a planted preference.
#' Their b1 gives the paper's curve of b1 against `r`, and most of them are spent where the observed
#' b1 meets it. The estimate is the `r` whose median is the observed b1, and the interval has each
#' `r` at which that b1 is not unusual. All networks get the same short search.
#'
#' There are three kinds of answer.
#' * **An estimate and its interval.**
#' * **Only an upper end.** A weak preference hardly raises b1, above all in a sparse network. If
#'   the interval starts at 0, `estimate` is mere noise, and only "at most" is printed. That end is
#'   kept from falling to nothing where b1 is merely a little low by luck.
#' * **None.** If b1 is lower than any `r` would give, `fits` is `FALSE`. That is usual for a
#'   clustered network under `null = "degree"`, and it happens to one in forty random networks.
#'
#' In every case, `at_most` is a limit that needs no model: no two types have a higher `r` among the
#' observed ties. The interval can reach above it, because it is about the process that made the
#' ties, and that process could have made more of them cross.
#'
#' @section The null models:
#' Under `"degree"`, the ties are independent given the degrees and `groups`. Under `"clustering"`,
#' the random networks also keep the number of triangles and each vertex's ties to each community,
#' as in [bipartivity_test()]. They take turns among eight runs of the community detection, so that
#' the interval includes its uncertainty, and the test's margins widen the interval. `"auto"` takes
#' `"clustering"` if the network has clearly more triangles than its degrees and `groups` explain,
#' or, with up to 20,000 ties, a clearly higher modularity.
#'
#' Interviews and snowball samples raise the estimate, unless `groups` says who was asked. As in
#' [bipartivity_test()], features of the network are compared with those of the random networks, and
#' you get a warning if one could have moved the answer. Types of very unequal size also bring a
#' warning, of the mixing of degrees: at one to three, the estimate can be 0.07 too high. Never give
#' the types themselves as `groups`.
#'
#' @section Direction, weights and signs:
#' Only who is tied to whom counts. Direction is ignored, so a mutual pair is one tie: the second
#' nomination is no new evidence of their types. Weights and signs are ignored too, and you are told
#' so. To leave out dislikes, use `read_network(negative = "drop")`. For their balance, see
#' [bipartivity_test()].
#'
#' @section Many networks:
#' For a list, or a table that dplyr has grouped, each network gets an estimate of its own, and a
#' chi-squared test asks whether one `r` suits all that fit. Networks that share ties, as waves do,
#' are more alike than it assumes, so there it errs on the safe side. From eight networks on, a
#' `future::plan()` shares them among its workers.
#'
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritParams bipartivity_test
#' @param null A string: `"auto"`, `"degree"` or `"clustering"`. In a list, `"auto"` decides for
#'   each network.
#' @param directed `TRUE`, `FALSE` or `NULL`: how to read a table or a file. It changes no estimate.
#' @param level A number between 0 and 1: the confidence level of the interval.
#' @param threads A whole number: the threads that share the random networks. `NULL` is as for
#'   [bipartivity_test()]. The result does not depend on it.
#' @param known `NULL`, or the recorded types: a string that names a vertex attribute, or a logical,
#'   numeric or character vector or a factor, with two values besides `NA`. A vector with names is
#'   matched to the vertices by name, and an edge list needs one.
#' @return A list of class `bipartivity_preference`:
#'   * `estimate`, `conf.int`, `level`: `r`, and the two ends of its interval. `NA` unless it fits.
#'   * `known`: if given, a list for the known `types`. It has the `estimate` of their `r` with its
#'     `conf.int` and `std.error`, the `cross_share` of the `n_edges` ties and its `expected_share`,
#'     the number `n_missing` of vertices of unknown type, and their ties as `n_edges_left_out`.
#'   * `more_types`: whether three or more types were found to fit better than two.
#'   * `fits`: whether any `r` gives a b1 as low as the observed one.
#'   * `at_most`: twice the `probable_upper` bound of [bipartivity_b1()], less one.
#'   * `null`: the null model that was used, `"degree"` or `"clustering"`.
#'   * `b1`: the observed value, without direction. [bipartivity_b1()] may find a little more.
#'   * `curve`: a data frame with, for each `r`, the `median` of b1, its middle `level` from `low`
#'     to `high`, and the `share_below` the observed b1. The last three include any margin.
#'   * `checks`, `fixed`, `margin`, `moved`, `n_groups`, `could_be_interviews`: as for a test.
#'   * `reps`, `null_values`: the number of random networks, and the b1 of those with `r` = 0.
#'   * `n_vertices`, `n_edges`, `effort`, `data.name`: what was measured, and how.
#'
#'   For several networks, a list of class `bipartivity_preferences`, whose
#'   [as.data.frame()][result_tables] has a row for each:
#'   * `statistic`, `df`, `p.value`: the test that their `r` are equal, or `NA` unless two fit.
#'   * `known`: if given, a list of the same three for the known types, by Cochran's Q test.
#'   * `preferences`: the result of each network, or `NULL` if it has no ties or cannot be rewired.
#'   * `level`. `start`: that of each window.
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
  settings[c("groups", "find_communities")] <- list(groups, find_communities)
  found <- run_measure(core_preference, core, settings, draw_seed(), call = call)
  report_left_out(simplified(core))
  warn_of_low_mobility(found$moved, found$null, network, groups, call)
  result <- structure(class = "bipartivity_preference", c(
    lapply(found[c("estimate", "conf.int")], function(ends) replace(ends, is.nan(ends), NA)),
    found[c("fits", "b1", "null_values", "reps", "moved", "n_edges", "at_most", "null")],
    settings[c("level", "effort")],
    list(
      curve = list2DF(found$curve), n_vertices = core$vertex_count, n_groups = max(1, groups),
      fixed = fixed[[1]], data.name = name, could_be_interviews = could_be_interviews(network),
      margin = if (found$null == "clustering") rlang::set_names(found$margin, names(no_margin))
    )
  ))
  result$checks <- checks_of_preference(result, found, groups)
  warn_of_checks(result$checks, headline = paste(
    "Something besides the preference could", if (result$fits) "have moved r," else "explain this,",
    "as the random networks do not keep it."
  ))
  result$more_types <- isTRUE(result$conf.int[1] > 0) && more_types_fit_better(network, groups)
  if (result$more_types) {
    warn(c(
      "Three or more types fit this network better than the two that the estimate assumes.",
      i = "r describes only the best two sides, and understates how many ties join different types."
    ))
  }
  if (!is.null(types)) result$known <- known_preference(network, types, groups, settings$level)
  report_on_known(result$known, groups)
  result
}

report_on_known <- function(known, groups) {
  if (isTRUE(is.na(known$estimate))) {
    warn(c(
      "The known types have no r, because their ties could not have joined them in any other way.",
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
    inform("The network is measured by its ties alone. Their {ignored} do not count.")
  }
}

warn_of_low_mobility <- function(moved, null, network, groups, call) {
  if (!has_low_mobility(list(kind = null, observed = network, keep_strengths = FALSE), moved)) {
    return(invisible())
  }
  remedy <- if (null == "clustering") {
    fixed_by_cliques
  } else if (is.null(groups)) {
    "Its degrees leave hardly any choice of ties, as in a star or where nearly all are tied."
  } else {
    "With its {.arg groups}, it has hardly any choice of ties. Join some, or leave them out."
  }
  if (moved == 0 && null == "degree") {
    abort(c("This network cannot be rewired, so it shows no preference.", i = remedy),
      "bipartivity_untestable", call
    )
  }
  warn(c("Only {percent(moved)} of the ties moved, so the interval says little.", i = remedy))
}

# A feature that lowers b1 casts doubt on the upper limit of the interval. One that raises b1 casts
# doubt on the lower limit, if that is above 0. Both directions are checked for every network that
# the model fits, so the significance level is stricter than in bipartivity_test(). Under the
# clustering null model the upper limit is not checked, as its margin already allows for finer
# structure.
checks_of_preference <- function(result, found, groups) {
  comparison <- compare_with_rewired(found$features, found$random_features, result$null, groups)
  if (!is.null(result$fixed)) comparison$effect_z[] <- 0
  z <- (result$b1 - mean(result$null_values)) / stats::sd(result$null_values)
  explains <- function(verdict) {
    could_explain(comparison, list(verdict = verdict, z = z), if (result$fits) 0.001 else 0.01)
  }
  has_margin <- result$fits && result$null == "clustering"
  has_lower_end <- isTRUE(result$conf.int[1] > 0)
  checks_table(comparison, (explains("less") & !has_margin) | (explains("more") & has_lower_end))
}
