measures <- c("estrada", "adjacency", "normalized", "signless")
all_four <- function(graph) {
  one <- function(measure) suppressMessages(bipartivity_spectral(graph, measure = measure))
  vapply(measures, one, 0, USE.NAMES = FALSE)
}

test_that("karate has the published values, whatever its loops and direction", {
  expected <- c(0.597414149, 0.332823, 0.285389, 0.0478936)
  expect_equal(all_four(karate), expected, tolerance = 1e-6)
  arcs <- igraph::make_graph(c(t(igraph::as_edgelist(karate)), 1, 1, 2, 1))
  expect_equal(all_four(arcs), expected, tolerance = 1e-6)
  expect_message(bipartivity_spectral(arcs), "1 loop[.]")
})

test_that("closed forms hold, on large networks too", {
  skip_if_not_installed("RSpectra")
  expect_identical(all_four(igraph::make_lattice(c(50, 50))), c(1, 0, 0, 0))
  expect_identical(all_four(igraph::make_empty_graph(3)), rep(NaN, 4))
  # exp() of the highest eigenvalue would overflow.
  expect_equal(all_four(igraph::make_full_graph(720)), c(0.5, 718 / 719, 718 / 719, 718 / 719 / 4))
  for (n in c(5, 3001)) {
    gap <- 1 - cos(pi / n)
    expect_equal(all_four(igraph::make_ring(n))[-1] / gap, c(1, 1, 1 / 4), tolerance = 1e-3)
  }
})

test_that("an estimate of Estrada's measure is within its stated error", {
  skip_if_not_installed("RSpectra")
  set.seed(1)
  graphs <- list(
    igraph::sample_gnm(400, 700), igraph::sample_pa(400, m = 2, directed = FALSE),
    igraph::disjoint_union(rep(list(karate), 30))
  )
  for (graph in graphs) {
    adjacency <- igraph::as_adjacency_matrix(graph)
    values <- eigen(as.matrix(adjacency), only.values = TRUE)$values
    plain <- sum(cosh(values)) / sum(exp(values))
    expect_equal(bipartivity_spectral(graph), plain)
    expect_message(estimate <- bipartivity:::estimate_estrada(graph), "standard error")
    expect_lt(abs(estimate - plain), 4 * attr(estimate, "standard_error"))
    expect_lt(attr(estimate, "standard_error"), 0.005)
  }
})

test_that("the values match those of NetworkX and KONECT", {
  skip_if_not_installed("RSpectra")
  published <- rbind(shared_table("networks", "konect.tsv"), data.frame(
    name = c("dolphins", "football", "netscience"), measure = "estrada",
    value = c(0.577414488, 0.507297039, 0.500011271)
  ))
  for (row in split(published, seq_len(nrow(published)))) {
    found <- bipartivity_spectral(shared_network(row$name), measure = row$measure)
    tolerance <- if (row$measure == "estrada") 1e-8 else 1e-5
    expect_equal(found, row$value, tolerance = tolerance, label = paste(row$name, row$measure))
  }
})

test_that("Estrada's measure by vertex agrees with a dense eigendecomposition", {
  set.seed(1)
  for (run in 1:60) {
    parts <- replicate(
      1 + run %% 3, igraph::sample_gnp(sample(25, 1), runif(1)^2), simplify = FALSE
    )
    graph <- igraph::disjoint_union(parts)
    graph <- igraph::permute(graph, sample(igraph::vcount(graph)))
    found <- eigen(igraph::as_adjacency_matrix(graph, sparse = FALSE), symmetric = TRUE)
    diagonal <- function(f) c(found$vectors^2 %*% f(found$values))
    shares <- bipartivity_spectral(graph, by_vertex = TRUE)
    expect_lt(max(abs(shares - diagonal(cosh) / diagonal(exp))), 2e-7)
  }
  named <- igraph::make_graph(c("a", "b", "b", "c"), directed = FALSE)
  expect_identical(bipartivity_spectral(named, by_vertex = TRUE), c(a = 1, b = 1, c = 1))
  expect_names_argument(
    bipartivity_spectral(karate, measure = "signless", by_vertex = TRUE), "measure"
  )
})

# Counting the walks directly adds only positive terms, so it is accurate where an
# eigendecomposition is not.
test_that("Estrada's measure by vertex is right far from a clique, and beyond the range of exp()", {
  lollipop <- igraph::disjoint_union(
    igraph::make_full_graph(150), igraph::make_ring(30, circular = FALSE)
  )
  lollipop <- igraph::add_edges(lollipop, 150:151)
  adjacency <- igraph::as_adjacency_matrix(lollipop, sparse = FALSE)
  term <- diag(180)[, 151:180]
  sums <- list(rep(1, 30), 0)
  for (length in 1:300) {
    term <- adjacency %*% term / length
    sums[[1 + length %% 2]] <- sums[[1 + length %% 2]] + diag(term[151:180, ])
  }
  shares <- bipartivity_spectral(lollipop, by_vertex = TRUE)[151:180]
  expect_lt(max(abs(shares - sums[[1]] / (sums[[1]] + sums[[2]]))), 2e-7)
  expect_equal(range(shares), c(0.5, 1))

  beside <- igraph::disjoint_union(igraph::make_full_graph(730), igraph::make_ring(3))
  triangle <- (cosh(2) + 2 * cosh(1)) / (exp(2) + 2 * exp(-1))
  expect_equal(bipartivity_spectral(beside, by_vertex = TRUE), rep(c(0.5, triangle), c(730, 3)))
})
