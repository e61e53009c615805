// The inner loops that are compiled once for each instruction set. All give the same bits.
#pragma once

#include <vector>

#include "cut/kernels/sweep.h"
#include "cut/kernels/tiles.h"
#include "cut/kernels/vector_operations.h"

// MinGW's GCC does not align the stack for AVX values, so it gets the baseline only.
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
};

// Those that this processor runs, the fastest last.
const std::vector<Kernels>& available_kernels();

Kernels avx2_kernels();
Kernels avx512_kernels();

}  // namespace bipartivity
