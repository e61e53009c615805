// Run-time dispatch of the vectorised inner loops: Metropolis sweeps, tile operations for Cholesky
// factorisation, and the loops of the semidefinite relaxation and the probable bound. Each is
// compiled once per instruction set, and all versions give bit-identical results.
#pragma once

#include <vector>

#include "cut/kernels/sparse_operations.h"
#include "cut/kernels/sweep.h"
#include "cut/kernels/tiles.h"
#include "cut/kernels/vector_operations.h"

// MinGW's GCC does not align the stack for AVX values, so it builds only the baseline kernels.
#if defined(__x86_64__) && (!defined(_WIN32) || defined(__clang__))
#define BIPARTIVITY_HAS_AVX
#endif

namespace bipartivity {

struct Kernels {
  const char* name;
  SweepKernel narrow_sweep;
  SweepKernel wide_sweep;
  TileKernel tiles;
  VectorKernel vectors;
  SparseKernel sparse;
};

// Returns the sets of kernels that this processor supports, with the fastest last.
const std::vector<Kernels>& available_kernels();

Kernels avx2_kernels();
Kernels avx512_kernels();

}  // namespace bipartivity
