// The parts of a graph that lie apart as runs of consecutive vertices, as reduction leaves them.
#pragma once

#include <vector>

#include "cut/model/signed_graph.h"

namespace bipartivity {

struct BlockRun {
  Vertex first_vertex;
  Vertex end_vertex;
  EdgeId first_edge;
  EdgeId end_edge;
};

// Those with the fewest edges come first.
std::vector<BlockRun> list_blocks(const SignedGraph& graph);

void append_block(const SignedGraph& graph, const BlockRun& block, SignedGraph& target);

}  // namespace bipartivity
