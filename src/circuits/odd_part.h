// The part of a graph where odd circuits can be, found in linear time.
#pragma once

#include "graph/blocks.h"

namespace bipartivity {

// The blocks that are not bipartite, without the arcs that lie on no directed circuit. They are set
// apart, so that no search strays between them.
Subgraph find_odd_part(const Graph& graph, Context& context);

}  // namespace bipartivity
