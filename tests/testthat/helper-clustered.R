# Generators of clustered networks whose true preference is known. Each network has the logical
# vertex attribute `type`, which the ties ignore unless `r` is above 0.

with_types <- function(graph, type = sample(seq_len(igraph::vcount(graph)) %% 2 == 0)) {
  igraph::set_vertex_attr(graph, "type", value = type)
}

true_r <- function(graph) {
  types <- matrix(igraph::V(graph)$type[igraph::as_edgelist(graph, names = FALSE)], ncol = 2)
  mean(types[, 1] != types[, 2]) - mean(types[, 1] == types[, 2])
}

# Draws a weighted sample of `count` of the `candidates` without replacement, by the Gumbel-max
# trick.
weighted_draw <- function(candidates, weights, count) {
  keys <- log(weights) - log(stats::rexp(length(weights)))
  candidates[utils::head(order(keys, decreasing = TRUE), count)]
}

# `propensity(i, j)` gives the relative chance of a tie for each pair of vertices.
by_propensity <- function(n, m, r, propensity) {
  graph <- with_types(igraph::make_empty_graph(n, directed = FALSE))
  i <- sequence(seq_len(n - 1))
  j <- rep(2:n, seq_len(n - 1))
  weights <- rep_len(propensity(i, j), length(i))
  stratum <- if (r > 0) igraph::V(graph)$type[i] != igraph::V(graph)$type[j] else logical(length(i))
  across <- if (r > 0) round(m * (1 + r) / 2) else 0
  chosen <- c(
    weighted_draw(which(stratum), weights[stratum], across),
    weighted_draw(which(!stratum), weights[!stratum], m - across)
  )
  igraph::add_edges(graph, rbind(i[chosen], j[chosen]))
}

uniform_ties <- function(n, m, r = 0) {
  by_propensity(n, m, r, function(i, j) 1)
}

# A pair within one of the `count` communities is `ratio` times as likely to be tied.
community_ties <- function(n, m, count, ratio, r = 0) {
  by_propensity(n, m, r, function(i, j) ifelse((i - j) %% count == 0, ratio, 1))
}

# The vertices lie in the unit square, and ties decay as a Gaussian of their length.
spatial_ties <- function(n, m, reach, r = 0) {
  place <- complex(real = stats::runif(n), imaginary = stats::runif(n))
  by_propensity(n, m, r, function(i, j) exp(-Mod(place[i] - place[j])^2 / reach^2))
}

# Adds `closed` ties by triadic closure. Each pair is chosen in proportion to its common neighbours.
closure_ties <- function(n, m, closed, r = 0) {
  with_closed_triads(uniform_ties(n, m, r), closed)
}

with_closed_triads <- function(graph, closed) {
  n <- igraph::vcount(graph)
  tied <- igraph::as_adjacency_matrix(graph, sparse = FALSE)
  shared <- igraph::cocitation(graph)
  open <- which(shared > 0 & tied == 0 & lower.tri(tied))
  igraph::add_edges(graph, t(arrayInd(weighted_draw(open, shared[open], closed), c(n, n))))
}

# Ties between the types are added to a network of `friends` until they are `share` of all ties.
romance_ties <- function(friends, share, ...) {
  graph <- with_types(friends, ...)
  count <- round(igraph::ecount(graph) * share / (1 - share))
  partners <- lapply(c(TRUE, FALSE), function(type) {
    chance <- igraph::degree(graph) * (igraph::V(graph)$type == type)
    sample.int(igraph::vcount(graph), count, replace = TRUE, prob = chance)
  })
  igraph::simplify(igraph::add_edges(graph, do.call(rbind, partners)))
}

# Returns the one-mode projection of `events`, each of which a few random people attend.
projected_ties <- function(n, events, sizes = 3:6) {
  pairs <- lapply(sample(sizes, events, replace = TRUE), function(k) utils::combn(sample(n, k), 2))
  with_types(igraph::simplify(igraph::make_graph(unlist(pairs), n = n, directed = FALSE)))
}

small_world_ties <- function(n) {
  with_types(igraph::sample_smallworld(1, n, 3, 0.15))
}

# The expected degrees follow a power law, so a few hubs have a large share of the ties.
hub_ties <- function(n, m) {
  with_types(igraph::sample_fitness_pl(n, m, 2.1, finite.size.correction = FALSE))
}

# The hubs of hub_ties() together with the communities of community_ties().
hub_community_ties <- function(n, m, count, ratio) {
  by_propensity(n, m, 0, function(i, j) {
    (i * j)^(-1 / 1.1) * ifelse((i - j) %% count == 0, ratio, 1)
  })
}

# People have three categorical traits, and each trait that two of them share makes a tie likelier.
overlapping_ties <- function(n, m) {
  traits <- lapply(c(20, 12, 8), function(size) sample(n %/% size, n, replace = TRUE))
  by_propensity(n, m, 0, function(i, j) {
    1 + n / 4 * Reduce(`+`, lapply(traits, function(trait) trait[i] == trait[j]))
  })
}

# Each newcomer meets two people at random, and then two of their friends (Jackson and Rogers,
# 2007).
growing_ties <- function(n) {
  friends <- lapply(1:5, setdiff, x = 1:5)
  for (newcomer in 6:n) {
    met <- sample(newcomer - 1, 2)
    known <- setdiff(unlist(friends[met]), met)
    met <- c(met, known[sample(length(known), 2)])
    friends[met] <- lapply(friends[met], c, newcomer)
    friends[[newcomer]] <- met
  }
  with_types(igraph::graph_from_adj_list(friends, mode = "all"))
}

# Simulates respondent-driven sampling: each respondent recruits up to three contacts, until there
# are `size` respondents. The attribute `group` is the wave. The ties are the recruitments, or with
# `all_ties` every tie among the respondents.
referral_sample <- function(graph, size, all_ties = FALSE, seeds = 5) {
  recruiter <- rep(NA, seeds)
  sampled <- sample(which(igraph::degree(graph) > 1), seeds)
  wave <- rep(0, seeds)
  at <- 0
  while (length(sampled) < size && at < length(sampled)) {
    at <- at + 1
    free <- setdiff(igraph::neighbors(graph, sampled[at]), sampled)
    recruits <- utils::head(free[sample.int(length(free))], 3)
    sampled <- c(sampled, recruits)
    recruiter <- c(recruiter, rep(at, length(recruits)))
    wave <- c(wave, rep(wave[at] + 1, length(recruits)))
  }
  ends <- cbind(recruiter, seq_along(sampled))
  if (all_ties) ends <- matrix(match(igraph::as_edgelist(graph), sampled), ncol = 2)
  study <- igraph::make_graph(t(stats::na.omit(ends)), n = length(sampled), directed = FALSE)
  igraph::set_vertex_attr(study, "group", value = wave)
}

# Simulates contact tracing: an infection passes along a share of the ties, and only the cases name
# their contacts. The attribute `group` says who is a case.
traced_contacts <- function(graph, cases, share = 0.4) {
  passing <- igraph::delete_edges(graph, which(stats::runif(igraph::ecount(graph)) > share))
  steps <- apply(igraph::distances(passing, sample(igraph::vcount(graph), 5)), 2, min)
  is_case <- rank(steps, ties.method = "random") <= cases
  ends <- matrix(is_case[igraph::as_edgelist(graph)], ncol = 2)
  graph <- igraph::set_vertex_attr(graph, "group", value = is_case)
  traced <- igraph::delete_edges(graph, which(!ends[, 1] & !ends[, 2]))
  igraph::delete_vertices(traced, igraph::degree(traced) == 0)
}

# Gives a `share` of the vertices the second type, and draws `m` ties by their `propensity`, of
# which each independently joins the two types with the chance that makes their r about `r`. The
# types' shares of the ends are kept near `share`, so r can be at most about share / (1 - share).
known_type_ties <- function(n, m, r, share, propensity) {
  type <- sample(seq_len(n) <= share * n)
  i <- sequence(seq_len(n - 1))
  j <- rep(2:n, seq_len(n - 1))
  weights <- rep_len(propensity(i, j), length(i))
  across <- 2 * share * (1 - share) * (1 + r)
  counts <- stats::rmultinom(1, m, c(1 - share - across / 2, across, share - across / 2))
  chosen <- unlist(lapply(0:2, function(kind) {
    pairs <- which(type[i] + type[j] == kind)
    weighted_draw(pairs, weights[pairs], counts[kind + 1])
  }))
  with_types(igraph::make_graph(rbind(i[chosen], j[chosen]), n = n, directed = FALSE), type)
}
