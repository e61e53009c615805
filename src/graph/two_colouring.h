#pragma once

#include "graph/graph.h"

namespace bipartivity {

// Colours a breadth-first forest so that none of its edges is frustrated. A block is then bipartite
// exactly if none of its edges is, because a spanning forest spans each block. The first vertex of
// each component gets side 0.
Colouring colour_spanning_forest(const Adjacency& neighbours);

// Swaps the sides of each component whose first vertex is on side 1. No edge changes its state.
void put_first_vertices_on_side_zero(const Adjacency& neighbours, Colouring& side);

}  // namespace bipartivity
