// Finds connected components, blocks (biconnected components) and strongly connected components.
//
// Connected components come from union-find with path halving, in O(n + m log n) time for n
// vertices and m edges. Blocks and strong components come from the depth-first searches of Tarjan
// (1972), in O(n + m) time. Memory is linear, and the searches use an explicit stack instead of
// recursion.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

// The find operation of a disjoint-set forest, with path halving.
inline Vertex find_root(std::vector<Vertex>& parent, Vertex vertex) {
  while (parent[vertex] != vertex) vertex = parent[vertex] = parent[parent[vertex]];
  return vertex;
}

// A part of another graph. `original_edge` gives the number that each edge has in that graph.
struct Subgraph : Graph {
  std::vector<EdgeId> original_edge;
};

// Returns, for each vertex, the lowest-numbered vertex in its connected component.
std::vector<Vertex> first_of_component(const Graph& graph);

// Returns the blocks, ignoring direction, that contain a `wanted` edge. Each block gets its own
// copy of any vertex that it shares with another, and occupies a run of consecutive vertices and
// edges. Within a block, vertices and edges keep their order. `neighbours` is taken by value so
// that its memory can be freed early.
Subgraph separate_blocks(const Graph& graph, Adjacency neighbours, const Flags& wanted,
                         Context& context);

// Returns a label for each vertex. Two vertices have the same label exactly if each can be reached
// from the other along arcs.
std::vector<std::uint32_t> find_strong_components(const Adjacency& successors, Context& context);

}  // namespace bipartivity
