// Decides whether a network is clustered, that is, whether it has clearly more triangles or a
// higher modularity than random networks with the same degrees and groups. The rule is a heuristic
// z-test with early stopping, specific to this library, and has no exact significance level. Each
// statistic takes at most 30 degree-preserving rewirings, and O(|V| + |E|) memory.
#pragma once

#include <functional>

#include "models/null/tie_classes.h"
#include "support/random.h"

namespace bipartivity {

struct Communities {
  Labels of_vertex;
  double modularity = 0;
};

// The host runs igraph's Louvain method (Blondel and others, 2008) on a simple undirected graph,
// with its own random number generator. Only the thread that called the core may call this.
using FindCommunities = std::function<Communities(const Graph&)>;

// Returns whether `graph` has more triangles than every random network drawn, and exceeds their
// mean by at least `z` standard deviations. `graph` must be simple, sorted and undirected.
bool has_extra_triangles(const Graph& graph, const Labels& groups, double z, const Random& random,
                         Context& context);

// Returns whether `graph` has extra triangles or, if it has at most 20,000 edges, extra modularity.
// Modularity is tested too because ties between two types remove the triangles that communities
// add.
bool is_clustered(const Graph& graph, const Labels& groups, const FindCommunities& find_communities,
                  const Random& random, Context& context);

// Returns whether the clustering null model should preserve communities in `graph`. The Louvain
// method finds some even in a random network, and preserving those lowers the b1 of the replicates,
// above all if there are hubs. The rule is that of is_clustered(), except that extra four-cycles
// also count in a graph that is too large to test its modularity. is_clustered() cannot use them,
// because two types add four-cycles even without communities.
bool has_communities(const Graph& graph, const Labels& groups,
                     const FindCommunities& find_communities, Context& context);

// Returns the Louvain communities if has_communities(), and otherwise a single community.
Labels communities_to_preserve(const Graph& graph, const Labels& groups,
                               const FindCommunities& find_communities, Context& context);

}  // namespace bipartivity
