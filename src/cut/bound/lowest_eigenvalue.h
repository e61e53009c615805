// Estimates how far a sparse symmetric matrix is from positive definite.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "support/random.h"

namespace bipartivity {

// What the positive `diagonal` must be multiplied by. With too few `steps` it comes out too low.
double factor_to_definite(const Adjacency& neighbours, const std::vector<double>& weights,
                          const std::vector<double>& diagonal, std::size_t steps, Random random,
                          Context& context);

}  // namespace bipartivity
