// The part of a graph where odd circuits can be, found in linear time.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

// The blocks that are not bipartite, without the arcs that lie on no directed circuit. Each block
// has its own copy of a vertex that it shares with another, so that no search strays between them.
struct OddPart : Graph {
  std::vector<EdgeId> original_edge;
};

OddPart find_odd_part(const Graph& graph, Context& context);

}  // namespace bipartivity
