// The parts of a graph that no circuit leaves.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

// The edges of each block (biconnected component), ignoring direction. Read backwards, each block
// shares at most one vertex with all the blocks before it.
Lists<EdgeId> find_blocks(const Adjacency& neighbours, Context& context);

// A number per vertex, the same for two vertices exactly if each can reach the other along arcs.
std::vector<std::uint32_t> find_strong_components(const Adjacency& successors, Context& context);

}  // namespace bipartivity
