// The Ising model that b1 minimises: H is the sum over edges of weight * spin * spin.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <vector>

#include "graph/graph.h"

namespace bipartivity {

using Weight = std::int64_t;

// An edge, as seen from its other end.
struct Coupling {
  Vertex vertex;
  Weight weight;
};

// An undirected simple graph whose edges are sorted, with from < to. An edge of positive weight
// wants its ends on different sides, and one of negative weight wants them on the same side. No
// weight is zero, and the absolute weights add up to less than 2^60.
struct SignedGraph : Graph {
  std::vector<Weight> weights;

  [[nodiscard]] bool frustrates(const Colouring& side, EdgeId edge) const {
    return (side[edges[edge].from] == side[edges[edge].to]) == (weights[edge] > 0);
  }
  // The absolute weight of the frustrated edges, which is what we minimise.
  [[nodiscard]] Weight frustration(const Colouring& side) const;
  [[nodiscard]] Weight total_weight() const;
  // By vertex: the absolute weight of its edges.
  [[nodiscard]] std::vector<Weight> strengths() const;
};

// The frustrations of any two colourings differ by a multiple of this.
Weight step_between_colourings(const SignedGraph& graph);

// It is 1 if all are zero.
Weight common_divisor(const std::vector<Weight>& weights);

// Drops direction and adds up parallel edges, so that a mutual pair of arcs weighs two.
SignedGraph merge_parallel_edges(Vertex vertex_count, std::vector<Edge> edges,
                                 std::vector<Weight> weights, Context& context);

}  // namespace bipartivity
