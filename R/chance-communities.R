# Community detection by igraph's Louvain method (Blondel et al., 2008), a greedy heuristic that
# raises modularity without guaranteeing its maximum. It needs memory linear in the size of the
# network, and usually close to linear time. The clustering null model preserves the communities
# that it finds, and the diagnostics compare its modularity with that of random networks.

# The Louvain method draws on R's random number generator. `ends` holds the first end of every tie,
# followed by the second end of every tie. Direction is ignored and the ties are sorted, so that the
# result does not depend on the order of the rows in a file. The core also calls this function.
find_communities <- function(ends, vertex_count) {
  ends <- matrix(ends, ncol = 2)
  core <- list(vertex_count = vertex_count, ends = ends, directed = FALSE, follow = FALSE)
  found <- igraph::cluster_louvain(simple_graph(core))
  list(
    membership = match(found$membership, unique(found$membership)),
    modularity = if (nrow(ends) > 0) max(found$modularity) else 0
  )
}

# All vertices form one community if the network is not clustered, as src/chance/clustering.h
# explains.
communities_to_preserve <- function(network, groups, call) {
  if (any(network$signs > 0)) {
    abort(c(
      paste(
        "{.code null = \"clustering\"} cannot be used with positive and negative ties, because the",
        "communities that it preserves would be the camps that the test looks for."
      ),
      i = "Use {.code {null_for_signs}}, which keeps all the clustering."
    ), call = call)
  }
  network$follow <- FALSE
  run_measure(core_communities, network, groups, find_communities, call = call)$membership
}

# Returns the two margins of the minimum-effect test under the clustering null model, which
# src/chance/margins.h explains. `draws` has a row for each replicate.
clustering_margins <- function(plan, draws) {
  plan$seed <- draw_seed()
  if (plan$measure == "own") plan$without_triangles <- statistic_without_triangles(plan)
  found <- run_measure(
    core_margins, plan$observed, plan, draws[, "value"], stats::na.omit(draws[, "four-cycles"]),
    call = quote(bipartivity_test())
  )
  c(more = found$more, less = found$less)
}

# Returns the modularity of the observed network, followed by that of a few replicates. Returns NULL
# if the null model preserves the communities or is supplied by the user, or if there are positive
# ties, whose signs say more about communities than the ties do. Also returns NULL for a large
# network: the Louvain method is slow on large random networks, and communities that matter at that
# size also show in the number of triangles.
modularities <- function(plan, null) {
  ties <- nrow(plan$observed$ends)
  if (null %in% c("clustering", "signs", "own") || any(plan$observed$signs > 0) || ties > 2e4) {
    return(NULL)
  }
  count <- min(plan$reps, if (ties > 5000) 4 else 8)
  networks <- c(list(plan$observed), lapply(seq_len(count), draw_null, model = plan$model))
  vapply(networks, function(x) find_communities(x$ends, x$vertex_count)$modularity, 0)
}
