// Estimates how far a sparse symmetric matrix is from being positive definite, by the Lanczos
// method (graph/lanczos.h). The estimate proves nothing: it only suggests which bound to verify.
// For n rows and m entries it takes O(steps * (n + m)) time and O(n + m) memory.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "support/random.h"

namespace bipartivity {

// Estimates the least t >= 0 for which W + diag(diagonal + t * direction) is positive definite,
// where W holds the edge `weights`. Every entry of `direction` must be positive. With too few
// Lanczos `steps`, the estimate is too low.
double estimate_diagonal_shift(const Adjacency& neighbours, const std::vector<double>& weights,
                               const std::vector<double>& diagonal,
                               const std::vector<double>& direction, std::size_t steps,
                               Random random, Context& context);

struct SpectrumEnds {
  double lowest;
  double highest;
};

// Estimates the extreme eigenvalues of W, whose norm must be below 1,024. With too few `steps`, the
// estimates lie too close together.
SpectrumEnds estimate_spectrum(const Adjacency& neighbours, const std::vector<double>& weights,
                               std::size_t steps, Random random, Context& context);

}  // namespace bipartivity
