# The R interface to the core's inference of two hidden vertex types. The core fits its model by
# belief propagation and expectation maximisation, and compares the evidence with that of rewired
# networks. This file prepares the known types and the groups, maps the probabilities back to the
# caller's vertices, and adds the diagnostics of chance-checks.R.

#' Infer each vertex's type from the ties
#'
#' Gives each vertex's probability of belonging to either of two types, such as sex. It uses the
#' ties and any types that are known. Read `vignette("types")` before you say anything about a real
#' person.
#'
#' @section When the result can mislead:
#' **Interviews and snowball samples look like two types**, namely those who were asked and those
#' who were not. Give `groups` for such data. A vertex's group, and its number of ties to each
#' group, are then not used as evidence of its type.
#'
#' **The known types are assumed to be a random sample**, if both types occur among them. If one
#' type is recorded more often than the other, that assumption fails and the probabilities are
#' biased. Give `prior` in that case.
#'
#' **The preference may not hold everywhere.** An example is men who have sex with men, in a network
#' that is otherwise heterosexual. Each community is therefore tested for ties that contradict the
#' inferred types. If one community has far more such ties than the rest, you get a warning. The
#' probabilities in that part then move towards the share among its own known types, or towards the
#' base rate if none is known. Such a part can be detected only if it has many short circuits or
#' known types, and if the preference is strong elsewhere.
#'
#' @section The model:
#' The model is a degree-corrected stochastic block model with two types, which may differ in size.
#' Each vertex keeps its degree, but a tie between different types may be more or less likely than a
#' tie within a type. The strength of that preference is fitted, and the known types are held fixed.
#' Direction, weights, loops and repeated ties are ignored.
#'
#' A preference for the same type (homophily) is learnt only from ties between vertices of known
#' type, because in the other ties it cannot be distinguished from communities. So if no types are
#' known, the model looks only for a preference for the other type. The ties then cannot say which
#' type is which. In each component, the vertex of highest degree is assigned to the first type, and
#' is called the anchor. If you give a `prior` other than 0.5, the types are identified by their
#' sizes instead.
#'
#' The result is `informative` if two conditions hold. The likelihood of the ties must be at least
#' 20 times as high with types as without. This likelihood ratio must also exceed that of 19 random
#' networks with the same degrees and `groups`. Otherwise the probabilities stay near the base rate.
#'
#' Known types are used for five-fold cross-validation. If fewer types are predicted correctly than
#' the probabilities imply, the model is refitted with weaker preferences, and the one that predicts
#' best is used.
#'
#' Friends of friends often become friends whatever their types. So if the network has more
#' triangles than its degrees explain, the preference is fitted separately for four classes of ties,
#' whose ends have 0, 1, 2 to 3, or at least 4 common neighbours. The random networks then preserve
#' the clustering, as in [bipartivity_test()], and the log likelihood ratio must exceed theirs by
#' 0.03 times the number of vertices that have ties.
#'
#' In a small clustered network, the block model can miss a real preference. A second method is
#' therefore tried if the result is not informative, provided that no types are known and there are
#' at most 10,000 ties. It tests b1 against 39 random networks that preserve the clustering, and
#' takes the probabilities from the best division. The result is `informative` if b1 exceeds all 39.
#' If it exceeds only most of them, the probabilities differ from 0.5 by at most 0.1, and should not
#' be relied on.
#'
#' The probabilities are computed exactly in each part of the network that is sufficiently tree-like
#' (of low treewidth). Elsewhere they come from belief propagation, which can be overconfident if
#' there are many short circuits.
#'
#' @inheritSection bipartivity_b1 Reproducibility
#' @inheritParams bipartivity_b1
#' @param known `NULL`, a string that names a vertex attribute, or a logical, numeric or character
#'   vector or a factor, with `NA` where the type is not known. It may have one or two distinct
#'   values. A named vector is matched to the vertices by name. If `graph` is an edge list, the
#'   vector must be named.
#' @param groups `NULL`, or a variable of the study design, as for [bipartivity_test()].
#' @param prior `NULL`, or a number between 0 and 1: the share of the second type among all
#'   vertices, for example from a census or a roster. The second type is the second level of a
#'   factor, the later string in alphabetical order, or `TRUE` or 1.
#' @return A list of class `bipartivity_types`, with these fields:
#'   * `probability`: each vertex's probability of the second type.
#'   * `inferred`: a factor with each vertex's more likely type, or `NA` if the ties favour neither.
#'     If no types are known, its levels are `"A"` and `"B"`. If only one type is known, the second
#'     is called `"other"`.
#'   * `known`: the known types, as a factor with the same levels.
#'   * `informative`: whether the ties give evidence about the types.
#'   * `accuracy`, `baseline`: the share of the known types that were predicted correctly in
#'     cross-validation, and the share that belong to the more common type. Both are `NA` unless at
#'     least five types are known, including both values.
#'   * `misfit`: each vertex's probability of lying in a part where the model does not hold. It is 0
#'     for all vertices if no such part was found.
#'   * `cross_share`, `chance_cross_share`: the fitted share of ties that join different types, and
#'     the share expected if ties ignored the types.
#'   * `prior`, `prior_given`: the assumed share of the second type among all vertices, and whether
#'     you gave it.
#'   * `evidence`: the natural logarithm of the likelihood ratio of two types against none.
#'   * `null_evidence`: the same for each random network. There are fewer than 19 if the answer was
#'     clear sooner, and none if `evidence` is below 3.
#'   * `checks`: as for [bipartivity_test()], if the result is informative and too few types are
#'     known for cross-validation. Otherwise it is `NULL`.
#'   * `n_groups`, `could_be_interviews`: as for [bipartivity_test()].
#'   * `exact`: whether every probability was computed exactly, given the fitted model.
#'   * `odds`: the parameters of that model. The probability of an assignment of types is
#'     proportional to a product. It has the factor `together` for each tie within a type, and the
#'     factor `vertex * per_tie^degree` for each vertex of the second type. `groups` add a further
#'     factor for each vertex.
#'   * `null`: `"clustering"` if the model allowed for clustering, and otherwise `"degree"`. In the
#'     first case, `odds` describes an average tie, and the data frame `odds_by_embeddedness` gives
#'     `per_tie` and `together` for each number of `shared_partners`.
#'   * `is_anchor`: whether each vertex is the anchor of its component.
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
    headline = "Structure other than two types could explain the ties."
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
    i = "The probabilities in that part were moved towards the base rate.",
    i = "The field {.field misfit} of the result is above 0.5 for those vertices."
  ))
  result
}

warn_of_exceeded_prior <- function(prior, known) {
  counts <- tabulate(known, 2)
  exceeded <- which(counts > c(1 - prior, prior) * length(known) + 1)
  if (length(exceeded) > 0 && anyNA(known)) {
    warn(c(
      paste(
        "{.arg prior} implies fewer vertices of type {some_of(levels(known)[exceeded])} than the",
        "{with_commas(counts[exceeded])} that are known, so hardly any more are inferred."
      ),
      i = paste(
        "{.arg prior} should be the share of {some_of(levels(known)[2])} among all vertices,",
        "whether their type is known or not."
      )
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
