// The part of a graph where odd circuits can be, found in linear time.
#pragma once

#include "graph/blocks.h"

namespace bipartivity {

// The blocks that are not bipartite, without the arcs that lie on no directed circuit. They are set
// apart, so that no search strays between them.
//
// Each circuit is found from its lowest vertex, its root, by a search that ignores lower ones. So
// vertices are numbered from the busiest, which puts the hubs out of the way early. The edges are
// in such an order that each list of successors or predecessors runs from highest to lowest.
struct OddPart : Subgraph {
  // Every odd circuit has its root below this.
  Vertex root_count = 0;
};

OddPart find_odd_part(const Graph& graph, Context& context);

}  // namespace bipartivity
