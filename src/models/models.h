// "Test networks with tunable bipartivity", section III A of the paper. All three are bipartite at
// r = 1, and gain odd circuits as r falls to 0.
#pragma once

#include <cstdint>

#include "graph/graph.h"
#include "support/context.h"
#include "support/random.h"

namespace bipartivity {

// A simple undirected graph, and the two types that make it bipartite at r = 1.
struct PlantedGraph : Graph {
  Colouring types;
};

// Model 1. A share r of the m edges joins the first n1 vertices to the others, and the rest join
// any two vertices.
PlantedGraph sample_two_types(std::int64_t n, std::int64_t m, double r, std::int64_t n1,
                              Random random, Context& context);

// Model 2. A square torus, with a share 1 - r of the diagonals that make it a triangular one.
PlantedGraph sample_diagonal_lattice(std::int64_t side, double r, Random random, Context& context);

// Model 3. Two rings joined by rungs, of which every other one is slanted with probability 1 - r.
PlantedGraph sample_twin_rings(std::int64_t n, std::int64_t rungs, double r, Random random);

}  // namespace bipartivity
