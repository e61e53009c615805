// A graph with its chains contracted, so that a long circuit is a short list of links.
#pragma once

#include <cstdint>
#include <vector>

#include "circuits/odd_part.h"

namespace bipartivity {

// A chain is a path whose inner vertices have no other edge. It runs between two junctions, which
// are the vertices here. A link, an edge here, stands for all chains of one length between the same
// two junctions. A block that is a bare ring becomes a link from a junction to itself.
struct Skeleton : Graph {
  // Junctions keep the numbers that they have in `graph`, where they come first.
  Skeleton(const OddPart& graph, Context& context);

  // For each link: the length of its chains, how many there are, and their edges, chain by chain.
  std::vector<std::uint32_t> length;
  std::vector<std::uint32_t> chain_count;
  Lists<EdgeId> chain_edges;
  // Each list runs from the highest junction to the lowest. Undirected, there are only successors.
  Adjacency successors;
  Adjacency predecessors;
};

}  // namespace bipartivity
