// Instantiates all kernels for one instruction set. A source file defines BIPARTIVITY_TARGET as
// that set's function attribute and then includes this header, which gives it a private copy.
#pragma once

#include <algorithm>

#define BIPARTIVITY_INLINE BIPARTIVITY_TARGET __attribute__((always_inline)) static inline
#define BIPARTIVITY_UNROLL _Pragma("GCC unroll 4")

#include "cut/kernels/kernels.h"
#include "cut/kernels/sparse_kernel.h"
#include "cut/kernels/sweep_kernel.h"
#include "cut/kernels/tile_kernel.h"
#include "cut/kernels/vector_kernel.h"

namespace bipartivity {
namespace {

template <int kRegisterBytes>
Kernels make_kernels(const char* name) {
  using Narrow = Sweeps<std::min(kRegisterBytes, kNarrowLanes), kNarrowLanes>;
  using Wide = Sweeps<kRegisterBytes, kWideLanes>;
  using Loops = UnitVectorLoops<std::min(kRegisterBytes, 32)>;
  using Sparse = SparseLoops<std::min(kRegisterBytes, 32)>;
  return {name,
          {Narrow::sweep, Narrow::measure},
          {Wide::sweep, Wide::measure},
          {Tiles<kRegisterBytes>::subtract_product, Tiles<kRegisterBytes>::solve},
          {Loops::sweep, Loops::cosines, Loops::combine, Loops::invert, Loops::add_and_find_peak},
          {Sparse::sweep, Sparse::recur}};
}

}  // namespace
}  // namespace bipartivity
