#include "cut/kernels.h"

#ifdef BIPARTIVITY_HAS_AVX
#define BIPARTIVITY_TARGET __attribute__((target("avx512bw,avx512vl")))
#include "cut/kernels_body.h"

namespace bipartivity {
Kernels avx512_kernels() { return make_kernels<64>("AVX-512"); }
}  // namespace bipartivity
#endif
