// A lower bound on the frustration that holds with overwhelming probability, for a block whose
// Cholesky factor would not fit in memory.
//
// It is the eigenvalue bound of Delorme and Poljak (1993). Let W hold the weights, let Z be any
// positive diagonal matrix, and let no eigenvalue of Z^-1/2 W Z^-1/2 lie below -mu. Then the energy
// of every colouring is at least -mu trace(Z) / 2. A good Z comes from the semidefinite relaxation,
// solved in low rank by the mixing method (see unit_vectors.h), and mu comes from chebyshev.h.
//
// For n vertices and m edges, each sweep and each step takes O(n + m) time on all threads, and the
// memory is O(n + m).
#pragma once

#include "cut/kernels/sparse_operations.h"
#include "cut/model/signed_graph.h"
#include "support/random.h"

namespace bipartivity {

// Returns a bound of at least `known`. If `known` is a true bound, the result exceeds the minimum
// frustration with a probability below 2^-88. The work grows as the root of `effort`, and stops
// early if time runs out or if the relaxation cannot improve on `known`.
Weight probable_lower_bound(const SignedGraph& graph, Weight known, double effort,
                            const SparseKernel& kernel, const Random& random, Context& context);

}  // namespace bipartivity
