# Belief propagation with expectation maximisation for a degree-corrected stochastic block model
# with any number of blocks (Decelle, Krzakala, Moore and Zdeborova, 2011). The checks in
# types-misfit.R use it to fit alternatives to the model of two types. An iteration takes O(m k^2)
# time for m ties and k blocks.

# Numbers each end of each tie by its own group and that of the other end. The null model pairs the
# ends of one such class with those of its opposite class. Returns a matrix like `ends`.
blocks_of_ends <- function(ends, groups) {
  if (is.null(groups)) {
    return(array(1L, dim(ends)))
  }
  pair <- first_copies(cbind(groups[ends], groups[ends[, 2:1]]), directed = TRUE)
  matrix(match(pair, unique(pair)), ncol = 2)
}

# `beliefs` has a row for each vertex, with its initial probability of each block. `refit(joint,
# shares)` returns the model: the `prior` of each block, and the `affinity` of each pair of blocks,
# which is its share of the ties divided by the share expected by chance. `joint` is the present
# share of ties for each pair, and `shares` is the present share of vertices in each block. Returns
# the final `beliefs`, and Bethe's log likelihood ratio against the null model as `evidence`.
fit_block_model <- function(ends, beliefs, model, refit, groups = NULL, iterations = 60) {
  # Row i of `messages` is sent by the vertex senders[i], and row opposite[i] is the reply.
  senders <- c(ends)
  opposite <- c(nrow(ends) + seq_len(nrow(ends)), seq_len(nrow(ends)))
  class <- c(blocks_of_ends(ends, groups))
  sum_into <- function(bins, count) {
    adder <- Matrix::sparseMatrix(bins, seq_along(bins), x = 1, dims = c(count, length(bins)))
    function(values) as.matrix(adder %*% values)
  }
  at_receivers <- sum_into(senders[opposite], nrow(beliefs))
  in_classes <- sum_into(class, max(class))
  messages <- beliefs[senders, , drop = FALSE]
  for (iteration in seq_len(iterations)) {
    usual <- in_classes(beliefs[senders, , drop = FALSE]) / tabulate(class)
    by_chance <- usual %*% model$affinity
    pulls <- messages %*% model$affinity
    fields <- at_receivers(log(pulls / by_chance[class, , drop = FALSE]))
    fields <- fields + rep(log(model$prior), each = nrow(fields))
    highest <- fields[cbind(seq_len(nrow(fields)), max.col(fields, "first"))]
    weights <- exp(fields - highest)
    replies <- messages[opposite, , drop = FALSE]
    of_ties <- rowSums(pulls * replies)
    of_classes <- rowSums(by_chance * usual[class[opposite][match(seq_len(max(class)), class)], ])
    evidence <- sum(highest + log(rowSums(weights))) - sum(log(of_ties / of_classes[class])) / 2

    # Each update goes only half of the way, because simultaneous updates would oscillate.
    beliefs <- (beliefs + weights / rowSums(weights)) / 2
    cavities <- (weights[senders, , drop = FALSE] / pulls[opposite, , drop = FALSE])
    change <- (cavities / rowSums(cavities) - messages) / 2
    joint <- model$affinity * crossprod(messages / of_ties, replies) / length(senders)
    messages <- messages + change
    model <- refit(joint, colMeans(beliefs))
    if (max(abs(change)) < 1e-3) break
  }
  list(beliefs = weights / rowSums(weights), evidence = evidence)
}
