// The baseline kernel (SSE2 on x86, NEON on ARM), and the choice between kernels.
#include "cut/sweep.h"

#define BIPARTIVITY_TARGET
#include "cut/sweep_kernel.h"

namespace bipartivity {

SweepKernel baseline_kernel(int lanes) { return kernel_for<16>(lanes); }

std::vector<InstructionSet> available_instruction_sets() {
  std::vector<InstructionSet> sets{InstructionSet::kBaseline};
#ifdef BIPARTIVITY_HAS_AVX
  if (__builtin_cpu_supports("avx2")) sets.push_back(InstructionSet::kAvx2);
  if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl")) {
    sets.push_back(InstructionSet::kAvx512);
  }
#endif
  return sets;
}

SweepKernel sweep_kernel([[maybe_unused]] InstructionSet set, int lanes) {
#ifdef BIPARTIVITY_HAS_AVX
  if (set == InstructionSet::kAvx512) return avx512_kernel(lanes);
  if (set == InstructionSet::kAvx2) return avx2_kernel(lanes);
#endif
  return baseline_kernel(lanes);
}

}  // namespace bipartivity
