# Measures the coverage of the 95% interval for the r of known types, in clustered networks. The
# true r of a setting is the mean of its estimates, as no formula gives it once triads have been
# closed.
source("bench/common.R")
source("tests/testthat/helper-clustered.R")
source("tests/testthat/helper-designs.R")

in_communities <- function(count, ratio) function(i, j) ifelse((i - j) %% count == 0, ratio, 1)
random_types <- function(graph, share) {
  sample(seq_len(igraph::vcount(graph)) <= share * igraph::vcount(graph))
}

# Swaps the types of two vertices whenever that brings r closer to its goal, and leaves the ties
# alone.
with_fitted_types <- function(graph, r, share) {
  type <- random_types(graph, share)
  r <- r + stats::rnorm(1, sd = 1 / sqrt(igraph::ecount(graph)))
  ends <- igraph::as_edgelist(graph, names = FALSE)
  distance <- function(type) {
    at_ends <- mean(type[ends])
    abs(mean(type[ends[, 1]] != type[ends[, 2]]) / (2 * at_ends * (1 - at_ends)) - 1 - r)
  }
  for (step in seq_len(600)) {
    pair <- sample(length(type), 2)
    swapped <- replace(type, pair, type[rev(pair)])
    if (distance(swapped) < distance(type)) type <- swapped
  }
  with_types(graph, type)
}

# Adds ties between the types for a positive r, and ties within them for a negative one.
on_real_network <- function(name, added) {
  friends <- igraph::as.undirected(shared_network(name))
  function(r, share) {
    type <- random_types(friends, share)
    if (r > 0) romance_ties(friends, added, type) else with_fitted_types(friends, r, share)
  }
}

studies <- list(
  uniform = function(r, share) known_type_ties(120, 300, r, share, function(i, j) 1),
  communities = function(r, share) known_type_ties(120, 340, r, share, in_communities(8, 33)),
  dense = function(r, share) known_type_ties(120, 800, r, share, in_communities(3, 15)),
  space = function(r, share) {
    place <- complex(real = runif(120), imaginary = runif(120))
    known_type_ties(120, 300, r, share, function(i, j) exp(-Mod(place[i] - place[j])^2 / 0.15^2))
  },
  closure = function(r, share) {
    with_closed_triads(known_type_ties(120, 240, r, share, function(i, j) 1), 60)
  },
  "small world" = function(r, share) {
    with_fitted_types(igraph::simplify(small_world_ties(120)), r, share)
  },
  football = on_real_network("football", 0.3),
  coleman = on_real_network("coleman", 0.4),
  # The share of each type, and the preference, differ between these classes.
  classes = function(r, share) {
    parts <- lapply(1:20, function(class) {
      own_share <- share * runif(1, 0.85, 1.15)
      if (r == 0) {
        ties <- igraph::sample_gnm(24, 40)
        return(with_types(ties, random_types(ties, own_share)))
      }
      known_type_ties(24, 40, r * runif(1, 0.5, 0.9), min(own_share, 0.5), function(i, j) 1)
    })
    igraph::set_vertex_attr(igraph::disjoint_union(parts), "group", value = rep(1:20, each = 24))
  }
)

# The hidden sides play no part in this interval, so their simulations are left out to save time.
known_interval <- function(graph) {
  inside <- asNamespace("bipartivity")
  network <- inside$measured_network(inside$core_graph(graph, FALSE))
  found <- inside$known_preference(
    network, factor(igraph::V(graph)$type), igraph::V(graph)$group, 0.95
  )
  c(found$estimate, found$conf.int)
}

settings <- data.frame(share = rep(c(0.5, 0.25), each = 3), r = c(-0.5, 0, 0.6, -0.5, 0, 0.25))
set.seed(1)
for (name in names(studies)) {
  coverage <- mapply(settings$r, settings$share, FUN = function(r, share) {
    runs <- replicate(200, known_interval(studies[[name]](r, share)))
    truth <- if (r == 0) 0 else mean(runs[1, ])
    mean(runs[2, ] <= truth & truth <= runs[3, ])
  })
  target(paste("coverage of at least 0.9:", name), toString(coverage), all(coverage >= 0.9))
}
finish()
