# Short, direct implementations of three tasks, which the benchmarks compare the package with.
Rcpp::sourceCpp("bench/baselines/loops.cpp")

# Returns the cut found by plain simulated annealing. The temperature falls linearly from about the
# spin-glass transition, and five sweeps near zero follow.
plain_cut <- function(graph, sweeps, seed) {
  degree <- igraph::degree(graph)
  hottest <- min(0.7 * sqrt(stats::weighted.mean(degree, degree)), 6)
  temperatures <- c(seq(hottest, 0.3, length.out = sweeps), rep(1e-9, 5))
  anneal_plainly(igraph::as_edgelist(graph, names = FALSE), length(degree), temperatures, seed)
}

# Returns each vertex's probability of being TRUE, by damped belief propagation in a model of two
# types. The correlation along a tie is fitted by expectation maximisation. `known` is logical, with
# NA for a hidden type.
plain_beliefs <- function(graph, known, iterations = 200) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  # Column 1 holds the message to the first end of each tie, and column 2 that to the second.
  messages <- 0 * ends
  sum_at_vertices <- Matrix::sparseMatrix(
    c(ends), seq_along(ends),
    x = 1, dims = c(length(known), length(ends))
  )
  prior <- atanh(0.99 * (2 * mean(known, na.rm = TRUE) - 1))
  correlation <- -0.5
  for (iteration in seq_len(iterations)) {
    fields <- prior + as.vector(sum_at_vertices %*% c(messages))
    fields[!is.na(known)] <- ifelse(known[!is.na(known)], 15, -15)
    cavities <- tanh(fields[ends] - messages)
    messages <- (messages + atanh(correlation * cavities[, 2:1])) / 2
    products <- cavities[, 1] * cavities[, 2]
    fitted <- mean((correlation + products) / (1 + correlation * products))
    correlation <- min(max(fitted, -0.999), 0)
  }
  stats::plogis(2 * fields)
}

# Returns a 95% confidence interval for the preference r. It plants each r of a fixed grid in
# networks with the same degrees, and keeps the values of r at which the observed b1 is not unusual.
plain_interval <- function(graph, grid = seq(0, 1, 0.1), reps = 12) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  degree <- igraph::degree(graph)
  measure <- function(ends) {
    bipartivity_b1(igraph::make_graph(t(ends), directed = FALSE), effort = 0.005, threads = 1)
  }
  planted_b1 <- function(r) {
    shuffled <- sample(length(degree))
    types <- logical(length(degree))
    types[shuffled] <- cumsum(degree[shuffled]) - degree[shuffled] / 2 > nrow(ends)
    measure(swap_towards(ends, types, stats::rbinom(1, nrow(ends), (1 + r) / 2), 25 * nrow(ends)))
  }
  values <- sapply(grid, function(r) replicate(reps, planted_b1(r)))
  r <- seq(0, 1, 0.005)
  on_fine_grid <- function(y) stats::approx(grid, y, r)$y
  spread <- on_fine_grid(pmax(apply(values, 2, stats::sd), 0.5 / nrow(ends)))
  z <- (measure(ends) - on_fine_grid(stats::isoreg(colMeans(values))$yf)) / spread
  kept <- r[abs(z) < 2.1]
  c(if (z[1] > 2.1) min(kept, 1) else 0, max(kept, 0))
}
