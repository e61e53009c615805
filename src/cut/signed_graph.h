// The Ising model that b1 minimises: H is the sum over edges of weight * spin * spin.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"

namespace bipartivity {

using Weight = std::int64_t;

// An undirected simple graph. An edge of positive weight wants its ends on different sides, and one
// of negative weight wants them on the same side. No weight is zero.
struct SignedGraph : Graph {
  std::vector<Weight> weights;
};

// Drops direction and adds up parallel edges, so that a mutual pair of arcs weighs two.
SignedGraph merge_parallel_edges(Vertex vertex_count, std::vector<Edge> edges,
                                 const std::vector<Weight>& weights);

}  // namespace bipartivity
