# Two checks of the assumption that the whole network has two types with one preference. The first
# asks whether more types fit better. The second looks for a part of the network whose ties
# contradict the model. Both are specific to this library, and bench/misfit.R measures their power
# and false alarms.

# More types must be this much likelier than two, as a natural logarithm.
evidence_for_more_types <- 5

# Compares models of three and of four types that avoid their own kind with models of two. Four
# types need a model of their own, because they can be paired into two types that fit better than
# three.
more_types_fit_better <- function(network, groups) {
  # The types have to emerge from random initial beliefs.
  evidence_for <- function(count, refit) {
    starts <- if (nrow(network$ends) > 1e4) 1 else 3
    max(0, vapply(seq_len(starts), FUN.VALUE = 0, function(start) {
      beliefs <- matrix(stats::runif(network$vertex_count * count), ncol = count)
      initial <- equal_types(count, -0.8 / (count - 1))
      fit_block_model(network$ends, beliefs / rowSums(beliefs), initial, refit, groups)$evidence
    }))
  }
  refit_equal <- function(joint, shares) {
    count <- length(shares)
    equal_types(count, min(0, max(-0.999, count * sum(diag(joint)) - 1)) / (count - 1))
  }
  # Two types of unequal size would otherwise look like three, of which two form the larger type.
  refit_unequal <- function(joint, shares) free_model(joint, shares, nrow(network$ends))
  of_more <- max(evidence_for(3, refit_equal), evidence_for(4, refit_equal))
  needed <- of_more - evidence_for_more_types
  needed > 0 && needed > evidence_for(2, refit_equal) && needed > evidence_for(2, refit_unequal)
}

equal_types <- function(count, correlation) {
  list(prior = rep(1 / count, count), affinity = 1 + correlation * (count * diag(count) - 1))
}

# Half a tie is added to each pair of blocks, so that no affinity is 0.
free_model <- function(joint, shares, ties) {
  joint <- joint + t(joint) + 1 / ties
  joint <- joint / sum(joint)
  list(prior = pmax(shares, 1e-9), affinity = joint / tcrossprod(rowSums(joint)))
}

# Returns each vertex's probability of lying in a part of the network where the fitted model does
# not hold. `result` is that of infer_types(). Each community is tested for more ties that
# contradict the inferred types than the rest of the network has. The outline of those that fail is
# then refined by a block model, because a detected community seldom matches such a part exactly.
misfit_probabilities <- function(result, network) {
  none <- numeric(network$vertex_count)
  ends <- network$ends
  lean <- matrix(sign(round(result$probability - 0.5, 9))[ends], ncol = 2)
  is_tested <- lean[, 1] * lean[, 2] != 0
  # The model for clustered networks expects little of the ties in triangles.
  if (result$null == "clustering") is_tested <- is_tested & !is_in_triangle(network)
  contradicts <- (lean[, 1] == lean[, 2]) == (result$odds[["together"]] < 1)
  if (sum(contradicts & is_tested) < 3) {
    return(none)
  }
  community <- small_communities(network)
  is_inside <- is_tested & community[ends[, 1]] == community[ends[, 2]]
  count_in <- function(ties) tabulate(community[ends[ties, 1]], max(community))
  size <- count_in(is_inside)
  found <- count_in(is_inside & contradicts)
  p <- stats::phyper(
    found - 1, sum(contradicts & is_tested), sum(!contradicts & is_tested), size,
    lower.tail = FALSE
  )
  # Only communities with enough ties are tested, with Bonferroni's correction for their number.
  is_large <- size >= 5
  fails <- is_large & p * sum(is_large) < 0.002 & found > 2 * size * mean(contradicts[is_tested])
  if (any(fails)) refined_part(ends, fails[community]) else none
}

is_in_triangle <- function(network) {
  corners <- matrix(as.integer(igraph::triangles(simple_graph(network))), 3)
  sides <- cbind(c(corners), c(corners[c(2, 3, 1), ]))
  first <- first_copies(rbind(network$ends, sides), directed = FALSE)
  tabulate(first, nrow(network$ends)) > 1
}

# Modularity merges small communities in a large network, so its resolution is raised with the size.
# This uses the Leiden method (Traag et al., 2019), because the Louvain method takes many minutes on
# a million random ties.
small_communities <- function(network) {
  arguments <- list(simple_graph(network), objective_function = "modularity")
  # Newer versions of igraph have renamed the argument for the resolution.
  name <- intersect(c("resolution", "resolution_parameter"), names(formals(igraph::cluster_leiden)))
  arguments[[name[1]]] <- max(1, nrow(network$ends) / 1500)
  as.integer(do.call(igraph::cluster_leiden, arguments)$membership)
}

# Fits two blocks, of which the second starts as the vertices that are `inside`.
refined_part <- function(ends, inside) {
  model_of <- function(joint, ...) free_model(joint, c(mean(!inside), mean(inside)), nrow(ends))
  beliefs <- cbind(!inside, inside) + 0
  joint <- crossprod(beliefs[ends[, 1], , drop = FALSE], beliefs[ends[, 2], , drop = FALSE])
  fit <- fit_block_model(ends, beliefs, model_of(joint / nrow(ends)), model_of, iterations = 12)
  fit$beliefs[, 2] * (tabulate(ends, length(inside)) > 0)
}
