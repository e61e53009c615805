# Compares the two sides found by b1 with a known binary attribute. The agreement is the share of
# vertices whose side matches their type, after each component is oriented to maximise that share. A
# permutation test of the types gives the p-value, and the agreement is corrected for chance in the
# same form as Cohen's kappa. Beyond b1, each of at most 999 permutations takes linear time.

#' Compare the two sides with a known attribute
#'
#' Finds the best two sides from the ties alone, as [bipartivity_b1()] does, and compares them with
#' an attribute that has two values, such as sex. With `signs`, the sides are two camps with
#' positive ties within them and negative ties between them, and the attribute might be a political
#' party.
#'
#' To measure how strongly ties join the known types, with a confidence interval, give them to
#' [estimate_preference()] as `known`. To predict unknown types, use [infer_types()], which holds
#' the known types fixed and gives probabilities.
#'
#' The ties do not say which side is which, and the sides of each component can be swapped without
#' changing b1. Each component is therefore oriented to give the higher agreement. That inflates the
#' agreement in a network of many small components, so compare it with `chance`, or use `adjusted`.
#'
#' A vertex with equally many ties to both sides fits either side, and counts as half a match. Whole
#' groups of vertices can often change sides without changing b1, as [best_divisions()] shows. The
#' comparison leaves out isolates, vertices whose ties all have the weight 0, and vertices of
#' unknown type.
#'
#' @inheritParams bipartivity_b1
#' @param known A string that names a vertex attribute, or a logical, numeric or character vector or
#'   a factor with the type of each vertex. It must have two values besides `NA`. A named vector is
#'   matched to the vertices by name. If `graph` is an edge list, the vector must be named.
#' @return A list of class `bipartivity_sides`, with these fields:
#'   * `b1`: the result of `bipartivity_b1(details = TRUE)`.
#'   * `agreement`, `n_compared`: the share of vertices whose side matches their type, and the
#'     number of vertices compared.
#'   * `chance`, `p.value`, `reps`: the mean agreement when the types are permuted, the one-tailed
#'     p-value of the observed agreement, and the number of permutations. That number is 999, or 199
#'     for more than 20,000 vertices.
#'   * `adjusted`: the agreement on a scale where chance is 0 and a perfect match is 1. It is `NaN`
#'     if every permutation of the types matches perfectly.
#'   * `n_known_edges`, `cross_share`: the number of ties whose ends both have a known type, and the
#'     share of them that join different types.
#'   * `mixing`: a 2 by 2 table that counts those ties by the types of their ends, whatever their
#'     weight or sign. In a directed network, the rows are the senders. In an undirected network,
#'     both off-diagonal cells hold the number of ties between the types, so count only one of them.
#'   * `satisfied_share`: the share of those ties that are satisfied if the known types are used as
#'     the sides. Compare it with b1. Without `signs`, it equals `cross_share`.
#'   * `n_either_side`, `n_components`: the number of compared vertices that fit either side, and
#'     the number of components that contain compared vertices.
#'   * `known`: the types, as a factor in the order of the vertices.
#'   * `inferred`: a factor with the type that each vertex's side represents, which can contradict
#'     its known type. It is `NA` if the vertex fits either side, or if both orientations of its
#'     component fit equally well.
#' @seealso [bipartivity_test()]. The result has a [summary()][result_summaries], a
#'   [plot()][result_plots] and an [as.data.frame()][result_tables].
#' @examples
#' set.seed(1)
#' compare_sides(sample_two_types(60, 200, r = 0.7), "type")
#' @export
compare_sides <- function(graph, known, ..., directed = NULL, weights = NULL, signs = NULL,
                          effort = 1, threads = NULL) {
  check_no_dots()
  check_effort(effort)
  graph <- as_checked(as_network(graph, directed, uses = list(weights = weights, signs = signs)))
  types <- known_types(known, graph)
  b1 <- bipartivity_b1(graph,
    directed = directed, weights = weights, signs = signs, effort = effort, threads = threads,
    details = TRUE
  )
  vertices <- as.data.frame(b1)
  ties <- measured_ties(b1)
  crosses <- types[ties$from] != types[ties$to]
  compared <- !is.na(types) & sum_at_ends(b1, ties, ties$weight) > 0
  if (!any(compared)) {
    abort("No vertex with a tie has a known type. Check {.arg known}.")
  }

  vote <- ifelse(vertices$side, 1, -1) * !vertices$either_side
  sign_of_type <- 2 * as.integer(types[compared]) - 3
  net_votes <- function(signs) rowsum(vote[compared] * signs, vertices$component[compared])
  agreement_with <- function(signs) (1 + sum(abs(net_votes(signs))) / length(signs)) / 2
  agreement <- agreement_with(sign_of_type)
  shuffled <- replicate(
    if (length(sign_of_type) > 20000) 199 else 999,
    agreement_with(sign_of_type[sample.int(length(sign_of_type))])
  )
  chance <- mean(shuffled)
  net_vote <- net_votes(sign_of_type)
  orientation <- sign(net_vote)[match(vertices$component, as.numeric(rownames(net_vote)))]
  structure(class = "bipartivity_sides", list(
    b1 = b1, cross_share = stats::weighted.mean(crosses, ties$weight, na.rm = TRUE),
    n_known_edges = sum(!is.na(crosses)), agreement = agreement, n_compared = sum(compared),
    chance = chance, adjusted = (agreement - chance) / (1 - chance),
    p.value = monte_carlo_p(agreement, shuffled, "greater"), reps = length(shuffled),
    satisfied_share = stats::weighted.mean(crosses != ties$positive, ties$weight, na.rm = TRUE),
    n_either_side = sum(vertices$either_side[compared]), n_components = length(net_vote),
    mixing = mixing_table(types[ties$from], types[ties$to], b1$directed),
    known = rlang::set_names(types, names(b1$types)),
    inferred = rlang::set_names(
      factor(vote * orientation, c(-1, 1), levels(types)), names(b1$types)
    )
  ))
}

# An undirected tie between the two types stands in both cells off the diagonal, as in statnet.
mixing_table <- function(from, to, directed) {
  counts <- table(from, to)
  if (!directed) {
    counts[c(2, 3)] <- sum(counts[c(2, 3)])
    names(dimnames(counts)) <- c("one end", "other end")
  }
  counts
}

# The sides are named after the types only if they match them clearly better than chance, in both
# size and significance. A result from an earlier release may have no p-value.
sides_match_types <- function(x) {
  isTRUE(x$adjusted >= 0.2) && (x[["p.value"]] %||% 0) <= 0.01
}
