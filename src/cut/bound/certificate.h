// Turns a guess at the dual of the semidefinite relaxation into a proof.
#pragma once

#include <optional>
#include <vector>

#include "cut/bound/cholesky.h"
#include "support/random.h"

namespace bipartivity {

// A number that the sum over edges of weight * spin * spin is proved never to go below.
//
// If W + diag(z) is positive semidefinite, that sum is at least -sum(z) / 2. An eigenvalue estimate
// suggests how far to raise the guess for z, but only the factorisation is trusted.
std::optional<double> certify_energy(const Adjacency& neighbours,
                                     const std::vector<double>& weights, std::vector<double> guess,
                                     const CholeskyTest& test, const TileKernel& kernel,
                                     Random random, Context& context);

}  // namespace bipartivity
