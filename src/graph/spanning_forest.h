// Spanning forests, and the two-colourings that follow their branches.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

struct Branch {
  Vertex parent;
  Vertex child;
  EdgeId edge;
};

// A breadth-first forest, parents before children. The first vertex of each component is its root.
// It spans each block too, so a block is bipartite exactly if a colouring that satisfies the forest
// satisfies the whole block.
std::vector<Branch> spanning_forest(const Adjacency& neighbours, Context& context);

// Puts each root on side 0, and each child on its parent's side unless `crosses(branch)`.
template <typename Rule>
Colouring colour_forest(Vertex vertex_count, const std::vector<Branch>& forest,
                        const Rule& crosses) {
  Colouring side(vertex_count);
  for (const Branch& branch : forest) {
    side[branch.child] = side[branch.parent] ^ (crosses(branch) ? 1 : 0);
  }
  return side;
}

// The edges that are frustrated when every branch of a spanning forest crosses.
Flags frustrated_by_a_forest(const Graph& graph, const Adjacency& neighbours, Context& context);

}  // namespace bipartivity
