#include "cut/sweep.h"

#ifdef BIPARTIVITY_HAS_AVX
#define BIPARTIVITY_TARGET __attribute__((target("avx512bw,avx512vl")))
#include "cut/sweep_kernel.h"

namespace bipartivity {
SweepKernel avx512_kernel(int lanes) { return kernel_for<64>(lanes); }
}  // namespace bipartivity
#endif
