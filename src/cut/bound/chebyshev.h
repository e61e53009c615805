// A randomised lower bound on the eigenvalues of a sparse symmetric matrix, which allows for
// rounding.
//
// A Chebyshev polynomial is small on an interval and grows exponentially outside it. Applied to a
// random vector, it therefore gives a long vector if the matrix has an eigenvalue below the
// interval, unless the random vector is nearly orthogonal to that eigenvector. The idea is that of
// Kuczynski and Wozniakowski (1992). docs/methods.md proves the probability and the rounding
// margin.
//
// Each step multiplies the matrix by kStartCount vectors, and the memory is O(n) for n rows.
#pragma once

#include "cut/bound/lowest_eigenvalue.h"
#include "cut/bound/sparse_matrix.h"

namespace bipartivity {

// Returns a number that exceeds the lowest eigenvalue with a probability below 2^-88, or minus
// infinity. `estimate` only steers the polynomial, so a wrong one makes the bound loose but not
// false. It must not depend on `random`. `absolute_norm` must be at least the spectral norm of the
// matrix of the entries' absolute values. The iteration stops early if time runs out.
double probable_lowest_eigenvalue(const SparseMatrix& matrix, SpectrumEnds estimate,
                                  double absolute_norm, int steps, const SparseKernel& kernel,
                                  Random random, Context& context);

}  // namespace bipartivity
