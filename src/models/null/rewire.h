// The null models: random networks that preserve chosen properties of a given network.
//
// Keep::kSize samples the Erdos-Renyi model G(n, m) exactly, separately for each pair of groups.
// The other models preserve degrees, and run the edge-switching Markov chain of markov_chain.h,
// whose stationary distribution is uniform on the networks that it can reach. A dense graph is
// rewired through its complement where possible. The preserved properties hold exactly after any
// number of steps, and rewiring creates no new loops or repeated edges. For n vertices and m edges,
// a draw takes O(n + m) memory and by default O(m) steps of the chain.
#pragma once

#include <cstdint>

#include "graph/simple_graph.h"
#include "models/null/markov_chain.h"
#include "support/random.h"

namespace bipartivity {

// What a null model preserves. kSize preserves the number of ties, and kDegrees each vertex's
// degrees. kMutual preserves each vertex's numbers of mutual, outgoing and incoming ties.
// kTriangles also preserves the number of triangles, ignoring direction. kTies preserves the tied
// pairs, so that only the values on them move. kClustering is meant to be used with `communities`.
// It preserves the same as kTriangles, with a shorter chain that can also move cliques.
enum class Keep { kSize, kDegrees, kMutual, kTriangles, kTies, kClustering };

struct NullModel {
  [[nodiscard]] bool needs_communities() const {
    return keep == Keep::kClustering && communities.empty();
  }

  Keep keep = Keep::kDegrees;
  // The group of each vertex, or empty. Degrees are then preserved towards each group separately.
  // Under kSize, the number of ties between each pair of groups is preserved.
  Labels groups;
  // The kind of each input edge, or empty. Each vertex keeps its number of edges of each kind.
  Labels kinds;
  // If `steps` is 0, the default length is used.
  ChainLength length;
  // The number of consecutive runs that separate two compared networks. The default length is
  // divided among these runs.
  int runs_between_networks = 1;
  // The community of each vertex, or empty. Communities subdivide the `groups`.
  Labels communities{};
};

// Throws InvalidArgument unless the model's labels and length suit the graph.
void validate(const NullModel& model, const Graph& given);

// Converts the `kinds` of the caller's edges to those of the simple graph. A set of repeated edges
// gets a kind that stands for the multiset of their kinds.
Labels kinds_of_merged_edges(const SimpleGraph& graph, const Labels& kinds);

struct Rewired {
  // The new ends of each input edge. Loops never move. Repeated edges move together, except under
  // kTies, where they stay in place. Two arcs that kMutual preserves as a mutual pair remain each
  // other's reverse. Otherwise, the edges of each kind and pair of groups are assigned to the new
  // ties at random, which also permutes any values that the caller stores per edge.
  Graph graph;
  ChainLength length;
  // The number of steps that changed the network.
  std::int64_t changes = 0;
};

// Draws networks by independent runs from one starting network, and may be used by several threads
// at once.
class Rewirer {
 public:
  Rewirer(Graph given, bool directed, const NullModel& model, Context& context);

  [[nodiscard]] Rewired draw(Random random, Context& context) const;

 private:
  // The groups of this copy are already subdivided by the communities.
  NullModel model_;
  // The input edges, from which the loops are copied to each result.
  std::vector<Edge> given_;
  SimpleGraph graph_;
  SortedTies start_;
};

// Implements Besag and Clifford's (1989) parallel method. The chain runs from
// `graph` to a midpoint, and the returned Rewirer draws each replicate by a run of the same length
// from there. Under the null model, `graph` and the replicates are then exchangeable.
Rewirer rewirer_from_midpoint(const Graph& graph, NullModel model, Random random, Context& context);

inline Rewired rewire(const GraphView& view, bool directed, const NullModel& model, Random random,
                      Context& context) {
  return Rewirer(edges_of(view), directed, model, context).draw(random, context);
}

}  // namespace bipartivity
