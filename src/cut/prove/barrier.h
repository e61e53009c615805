// Keeps the unit vectors from collapsing into fewer dimensions than they have.
//
// A proof needs a matrix that is positive in every direction, but the objective is blind to one in
// which no vector extends. Subtracting the logarithm of the determinant of V'V keeps each direction
// alive, as in an interior-point method. It lowers the bound by its strength for each dimension.
#pragma once

#include <vector>

#include "cut/kernels/vector_operations.h"

namespace bipartivity {

// Returns the barrier's value, and writes its gradient.
double evaluate_barrier(const std::vector<float>& vectors, double strength,
                        std::vector<float>& gradient, const VectorKernel& kernel);

}  // namespace bipartivity
