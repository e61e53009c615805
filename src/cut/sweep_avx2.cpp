#include "cut/sweep.h"

#ifdef BIPARTIVITY_HAS_AVX
#define BIPARTIVITY_TARGET __attribute__((target("avx2")))
#include "cut/sweep_kernel.h"

namespace bipartivity {
SweepKernel avx2_kernel(int lanes) { return kernel_for<32>(lanes); }
}  // namespace bipartivity
#endif
