# The spectral bipartivity of Estrada and Rodriguez-Velazquez (2005), tr cosh(A) / tr exp(A) for the
# adjacency matrix A. Both traces are divided by the exponential of the highest eigenvalue, so that
# neither overflows. If no component has more than 1,500 vertices, all eigenvalues are computed, in
# cubic time and quadratic memory for each component. Otherwise the traces are estimated by
# Hutchinson's (1989) stochastic method with a Chebyshev expansion, and a standard error is
# reported. Each of its 16 to 400 probe vectors takes O(n) memory, and a number of sparse matrix
# products that grows as the square root of the highest eigenvalue.

estrada <- function(graph) {
  parts <- igraph::components(graph)
  if (max(parts$csize) > 1500) {
    return(estimate_estrada(graph))
  }
  values <- all_eigenvalues(graph, parts)
  traces <- shifted_traces(values, max(values))
  traces[["cosh"]] / traces[["exp"]]
}

shifted_traces <- function(values, shift) {
  c(cosh = sum(exp(values - shift) + exp(-values - shift)) / 2, exp = sum(exp(values - shift)))
}

all_eigenvalues <- function(graph, parts) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  position <- sequence(parts$csize)[order(order(parts$membership))]
  by_part <- split(seq_len(nrow(ends)), parts$membership[ends[, 1]])
  values <- lapply(by_part, function(edges) {
    if (length(edges) > 100) allow_interrupt()
    cells <- matrix(position[ends[edges, ]], ncol = 2)
    dense <- matrix(0, max(cells), max(cells))
    dense[rbind(cells, cells[, 2:1])] <- 1
    eigen(dense, symmetric = TRUE, only.values = TRUE)$values
  })
  c(unlist(values, use.names = FALSE), numeric(sum(parts$csize == 1)))
}

# The extreme eigenvalues contribute exactly, and their eigenvectors are projected out of the probes
# (deflation). The rest of the trace of f(A) is estimated as the mean of z' f(A) z over probe
# vectors z of random signs.
estimate_estrada <- function(graph) {
  adjacency <- igraph::as_adjacency_matrix(graph, sparse = TRUE)
  n <- nrow(adjacency)
  highest <- highest_eigenvalue(graph)
  extreme <- extreme_eigenpairs(adjacency)
  count <- min(400, max(16, 1e6 %/% n))
  probes <- matrix(sample(c(-1, 1), n * count, replace = TRUE), n)
  probes <- probes - extreme$vectors %*% crossprod(extreme$vectors, probes)
  radius <- highest * (1 + 1e-6)
  traces <- t(t(probe_traces(adjacency, probes, radius)) + shifted_traces(extreme$values, radius))

  value <- mean(traces[, "cosh"]) / mean(traces[, "exp"])
  residuals <- (traces[, "cosh"] - value * traces[, "exp"]) / mean(traces[, "exp"])
  # The error has a floor because the eigenvalues are accurate to only about ten digits.
  error <- max(stats::sd(residuals) / sqrt(count), 1e-10)
  inform("Estrada's measure is an estimate here, with a standard error of {signif(error, 2)}.")
  structure(min(1, max(0.5, value)), standard_error = error)
}

# Returns those of the eight highest and eight lowest eigenvalues that converge soon, with their
# vectors. RSpectra gets the product as a function, because it cannot be interrupted otherwise.
extreme_eigenpairs <- function(adjacency) {
  rlang::check_installed("RSpectra", "for Estrada's measure of a large network.")
  multiply <- function(vector, args) {
    allow_interrupt()
    as.numeric(adjacency %*% vector)
  }
  suppressWarnings(RSpectra::eigs_sym(
    multiply, 16,
    which = "BE", n = nrow(adjacency), opts = list(ncv = 62, maxitr = 20)
  ))
}

# Returns z' f(A) z for each probe z, with f as cosh and as exp. It sums the Chebyshev series of
# exp, whose coefficients are modified Bessel functions. The even terms alone give cosh.
probe_traces <- function(adjacency, probes, radius) {
  coefficients <- besselI(radius, 0:ceiling(20 + 9 * sqrt(radius)), expon.scaled = TRUE)
  coefficients <- coefficients[coefficients > 1e-17]
  doubled <- adjacency * (2 / radius)
  current <- probes
  sums <- list(even = coefficients[1] * colSums(probes^2), odd = 0)
  for (term in seq_along(coefficients[-1])) {
    allow_interrupt()
    product <- as.matrix(doubled %*% current)
    following <- if (term == 1) product / 2 else product - previous
    previous <- current
    current <- following
    parity <- if (term %% 2 == 0) "even" else "odd"
    sums[[parity]] <- sums[[parity]] + 2 * coefficients[term + 1] * colSums(probes * current)
  }
  cbind(cosh = sums$even, exp = sums$even + sums$odd)
}
