// A graph with its chains contracted, so that a long circuit is a short list of links.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

// A chain is a path whose inner vertices have no other edge. It runs between two junctions, which
// are the vertices here. A link, an edge here, stands for all chains of one length between the same
// two junctions. A block that is a bare ring becomes a link from a junction to itself.
struct Skeleton : Graph {
  // `blocks` is a disjoint union of blocks, strongly connected if directed.
  Skeleton(const Graph& blocks, Context& context);

  [[nodiscard]] std::uint32_t chain_count(EdgeId link) const {
    return static_cast<std::uint32_t>(chain_edges[link].size() / length[link]);
  }

  std::vector<std::uint32_t> length;
  // For each link, the edges of its chains, one chain after another.
  Lists<EdgeId> chain_edges;
  // Junctions are numbered from the busiest. Every odd circuit passes one of the first
  // `root_count`.
  Vertex root_count = 0;
  // Each list runs from the highest junction to the lowest. Undirected, there are only successors.
  Adjacency successors;
  Adjacency predecessors;
};

}  // namespace bipartivity
