# The R interface to the core's inference of two hidden vertex types. The core fits its model by
# belief propagation and expectation maximisation, and compares the evidence with that of rewired
# networks. This file prepares the known types and the groups, maps the probabilities back to the
# caller's vertices, and adds the diagnostics of chance-checks.R.

#' Who is of which type, and how sure is that?
#'
#' Gives each vertex's probability of either of two types, such as sex, from the ties and from any
#' types that are known. Read `vignette("types")` before you say anything about a real person.
#'
#' @section The model:
#' This is the degree-corrected block model with two types, which may differ in size. Everybody has
#' the ties that they have, but a tie between different types is more or less likely than one within
#' a type. How much so is fitted. Known types are held fixed. Direction, weights, loops and repeated
#' ties are ignored.
#'
#' That like attracts like is learnt only from ties between known types, because all other ties
#' would show the network's communities instead. So with no known types, the model asks only whether
#' opposites attract. The ties then cannot say which type is which: in each component, the vertex
#' with the most ties is put in the first type, as its anchor. A `prior` other than one half takes
#' the place of anchors, and tells the types apart by their size.
#'
#' The result is `informative` if the ties are at least 20 times as likely with types as without,
#' and more so than in any of 19 random networks with the same degrees and `groups`. Otherwise the
#' probabilities stay near the base rate. With known types, a fifth of them are hidden at a time and
#' guessed under the fitted model. If it is then surer than it is right, the preference is weakened,
#' and the rest fitted again, until it guesses best.
#'
#' Friends of friends often become friends whatever their types. So if the network has more
#' triangles than its degrees explain, the preference is fitted separately for ties whose ends share
#' 0, 1, 2 or 3, and more partners. The random networks then preserve the clustering, as in
#' [bipartivity_test()], and the evidence must exceed theirs by 0.03 for each vertex. If that finds
#' nothing, no types are known and there are at most 10,000 ties, b1 is tested against 39 such
#' networks, and the probabilities come from the best division. The result is `informative` if b1
#' exceeds them all. If it exceeds only most of them, the probabilities lean by at most 0.1 and are
#' mere guesses.
#'
#' **Interviews and snowball samples look like two types**, those who were asked and those who were
#' not, so give `groups`. A vertex's group, and its number of ties to each group, are then no
#' evidence of its type.
#'
#' **The known types are taken for a fair sample**, if both occur. Where one type is recorded more
#' often than the other, that is wrong, and so are the probabilities. Give `prior` then.
#'
#' **The preference may not hold everywhere.** Men who have sex with men are an example, in a
#' network that is otherwise heterosexual. So each community is tested for ties that contradict the
#' inferred types. If one has far more of them than the rest, you get a warning, and the
#' probabilities in that part move towards the share among its own known types, or else to the base
#' rate. Such a part can be detected only if it has many short circuits or known types, and if the
#' preference is strong elsewhere.
#'
#' The probabilities are summed exactly over each part of the network that is thin enough. Elsewhere
#' they come from belief propagation, which can be too sure among many short circuits.
#'
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritParams bipartivity_b1
#' @param known `NULL`, a string that names a vertex attribute, or a logical, numeric or character
#'   vector or a factor, with `NA` where the type is not known. It may have one value or two. A
#'   vector with names is matched to the vertices by name, and an edge list needs one.
#' @param groups `NULL`, or how the data were collected, as for [bipartivity_test()].
#' @param prior `NULL`, or a number between 0 and 1: the share of the second type among all
#'   vertices, known or not, as a census or a roster gives it. The second type is the later in the
#'   order of a factor's levels or of the alphabet, and `TRUE` or 1 rather than `FALSE` or 0.
#' @return A list of class `bipartivity_types`:
#'   * `probability`: by vertex, that of the second level of `inferred`.
#'   * `inferred`: a factor with the likelier type, or `NA` where the ties give no reason to choose.
#'     Without known types its levels are `"A"` and `"B"`. With one, the other is `"other"`.
#'   * `known`: the known types, as a factor with the same levels.
#'   * `misfit`: by vertex, the probability that it lies in a part where the model does not hold. It
#'     is 0 throughout if no such part was found.
#'   * `cross_share`, `chance_cross_share`: the fitted share of ties that join different types, and
#'     what it would be if ties ignored them.
#'   * `prior`, `prior_given`: the share of the second type among all vertices that was assumed, and
#'     whether it was given or fitted.
#'   * `informative`, `evidence`: whether the ties say anything of the types, and the natural
#'     logarithm of how much likelier they are with types than without.
#'   * `null_evidence`: the same of each random network. There are fewer than 19 where the answer
#'     was plain sooner, and none where `evidence` is below 3.
#'   * `checks`: as for a test, if the result is informative and has no `accuracy`. `n_groups`: the
#'     number of `groups`, or 1. `could_be_interviews`: as for a test.
#'   * `accuracy`, `baseline`: the share of the known types that were guessed when hidden, and the
#'     share that are of the commoner type. `NA` unless five are known, and of both types.
#'   * `exact`: whether every probability is summed exactly, for the fitted model.
#'   * `odds`: that model. The weight of an assignment has the factor `together` for each tie within
#'     a type, and `vertex * per_tie^degree` for each vertex of the second type. `groups` add a
#'     factor for each vertex.
#'   * `null`: `"clustering"` if the model allowed for that, or else `"degree"`. In the first case
#'     `odds` is of an average tie, and the data frame `odds_by_embeddedness` has `per_tie` and
#'     `together` for each number of `shared_partners`.
#'   * `is_anchor`: by vertex, whether it was put in the first type to turn its component.
#'   * `n_edges`, `n_loops`, `n_repeats`, `n_vertices`, `vertex_names`, `ends`, `directed`: the
#'     network, as for [bipartivity_b1()].
#' @seealso [best_divisions()], [compare_sides()]. The result has a [summary()][result_summaries], a
#'   [plot()][result_plots] and an [as.data.frame()][result_tables].
#' @examples
#' set.seed(1)
#' network <- sample_two_types(100, 200, r = 0.8)
#' sex <- ifelse(igraph::V(network)$type, "F", "M")
#' types <- infer_types(network, replace(sex, sample(100, 60), NA))
#' types
#' table(sex, types$inferred)
#' @export
infer_types <- function(graph, known = NULL, ..., groups = NULL, prior = NULL, directed = NULL,
                        threads = NULL) {
  check_no_dots()
  if (!is.null(prior)) check_open_proportion(prior)
  threads <- resolve_threads(threads)
  graph <- as_network(graph, directed)
  known <- known_types(known, graph, needs_both = FALSE)
  warn_of_exceeded_prior(prior, known)
  groups <- vertex_groups(groups, graph, environment())
  core <- core_graph(graph, directed = FALSE)
  sorted <- in_order_of_names(core, graph)
  settings <- list(
    known = replace(as.integer(known) - 1L, is.na(known), -1L)[sorted$vertex], prior = prior,
    groups = if (!is.null(groups)) match(groups[sorted$vertex], unique(groups[sorted$vertex])),
    find_communities = find_communities
  )
  result <- run_measure(core_infer_types, sorted$core, settings, draw_seed(), threads)
  report_left_out(result)
  result <- with_network(result, graph, core)
  by_vertex <- function(values) rlang::set_names(values, result$vertex_names)
  names(result$odds) <- c("vertex", "per_tie", "together")
  network <- measured_network(sorted$core)
  result <- allow_for_misfit(result, network, settings$known, prior)
  probability <- result$probability[sorted$place]
  result$misfit <- by_vertex(result$misfit[sorted$place])
  direction <- sign(round(probability - 0.5, 9))
  if (result$odds[["together"]] == 1) direction[is.na(known)] <- 0
  result[c("probability", "inferred", "known", "is_anchor")] <- lapply(list(
    probability, factor(direction, c(-1, 1), levels(known)), known, result$is_anchor[sorted$place]
  ), by_vertex)
  if (is.nan(result$accuracy)) result[c("accuracy", "baseline")] <- NA_real_
  if (result$n_edges == 0) result$cross_share <- NaN
  result[c("prior_given", "n_groups")] <- list(!is.null(prior), max(1, groups))
  result$could_be_interviews <- could_be_interviews(network)
  result$checks <- checks_of_types(result, groups)
  warn_of_checks(result$checks,
    headline = "Something besides two types could explain the ties, and no known types rule it out."
  )
  if (result$null == "clustering") {
    result$odds_by_embeddedness <- frame_of(
      shared_partners = c("0", "1", "2-3", "4+"), per_tie = result$per_tie_by_class,
      together = result$together_by_class
    )
  }
  result[c("features", "random_features", "per_tie_by_class", "together_by_class")] <- NULL
  structure(result, class = "bipartivity_types")
}

# Where the model does not hold, the ties say nothing reliable about a type. So a probability there
# moves to the share of the second type among the known types of that part, to which one case at the
# base rate is added. `known` is -1 for an unknown type, and otherwise 0 or 1.
allow_for_misfit <- function(result, network, known, prior) {
  misfit <- if (result$informative) misfit_probabilities(result, network) else 0 * known
  result$misfit <- misfit
  if (!any(misfit > 0.5)) {
    return(result)
  }
  is_known <- known >= 0
  in_part <- known[is_known & misfit > 0.5]
  base_rate <- (sum(in_part) + (prior %||% 0.5)) / (length(in_part) + 1)
  moves <- misfit * (!is_known & !result$is_anchor)
  result$probability <- result$probability + moves * (base_rate - result$probability)
  result$exact <- FALSE
  size <- count_vertices(sum(misfit > 0.5))
  warn(c(
    paste(
      "The model of two types does not hold in a part of about {size},",
      "where ties contradict it far more often than elsewhere."
    ),
    i = "Their probabilities were moved towards the base rate. {.field misfit} marks them."
  ))
  result
}

warn_of_exceeded_prior <- function(prior, known) {
  counts <- tabulate(known, 2)
  exceeded <- which(counts > c(1 - prior, prior) * length(known) + 1)
  if (length(exceeded) > 0 && anyNA(known)) {
    warn(c(
      paste(
        "{.arg prior} leaves room for fewer of {some_of(levels(known)[exceeded])} than the",
        "{with_commas(counts[exceeded])} that are known, so hardly any more are inferred."
      ),
      i = "It is the share of {some_of(levels(known)[2])} among all vertices, known or not."
    ))
  }
}

# The diagnostics are skipped if there are enough known types for cross-validation, which is the
# better check.
checks_of_types <- function(result, groups) {
  if (!result$informative || !is.na(result$accuracy)) {
    return(NULL)
  }
  value <- result$cross_share / (2 * result$chance_cross_share)
  comparison <- compare_with_rewired(
    result$features, result$random_features, result$null, groups, min(value, 1)
  )
  # The user cannot choose the null model here.
  comparison$remedy[] <- if (is.null(groups)) "groups" else NA
  z <- (result$evidence - mean(result$null_evidence)) / max(1, stats::sd(result$null_evidence))
  checks_table(comparison, could_explain(comparison, list(verdict = "more", z = z)))
}
