// The parts of a graph that no circuit leaves: components, blocks and strong components.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

// A part of some other graph, and the edge there that each edge here stands for.
struct Subgraph : Graph {
  std::vector<EdgeId> original_edge;
};

// For each vertex, the lowest one that it is connected to.
std::vector<Vertex> first_of_component(const Graph& graph);

// The blocks (biconnected components, ignoring direction) that have a `wanted` edge. Each gets its
// own copy of a vertex that it shares with another, and a run of consecutive vertices and edges.
// Within a block, both keep their order. The lists of neighbours are freed as soon as can be.
Subgraph separate_blocks(const Graph& graph, Adjacency neighbours, const Flags& wanted,
                         Context& context);

// A number per vertex, the same for two vertices exactly if each can reach the other along arcs.
std::vector<std::uint32_t> find_strong_components(const Adjacency& successors, Context& context);

}  // namespace bipartivity
