// The Metropolis sweep, compiled once for each instruction set. All give the same bits.
#pragma once

#include <cstdint>
#include <vector>

#include "cut/sweep_layout.h"

// MinGW's GCC does not align the stack for AVX values, so it gets the baseline only.
#if defined(__x86_64__) && (!defined(_WIN32) || defined(__clang__))
#define BIPARTIVITY_HAS_AVX
#endif

namespace bipartivity {

// Each site has a row of spins, a byte per lane, where -1 is up and 0 is down. A lane is a replica.
constexpr int kNarrowLanes = 32;
constexpr int kWideLanes = 64;

// The cost of a flip is half the rise in energy. A spin flips if that is at most its threshold.
// Each site takes its thresholds from one of kThresholdRows rows, picked at random.
constexpr int kThresholdRowBits = 12;
constexpr int kThresholdRows = 1 << kThresholdRowBits;
// Stands for itself or more.
constexpr std::int8_t kMaxThreshold = 127;

struct ThresholdRows {
  const std::int8_t* first;
  std::uint32_t stride;
};

struct SweepKernel {
  // One sweep of every lane. Returns whether any spin flipped.
  bool (*sweep)(const SweepLayout& layout, std::int8_t* spins, ThresholdRows thresholds,
                std::uint64_t seed);
  // Writes the energy of each lane.
  void (*measure)(const SweepLayout& layout, const std::int8_t* spins, Weight* energies);
};

enum class InstructionSet { kBaseline, kAvx2, kAvx512 };

// Those that this processor runs, the fastest last.
std::vector<InstructionSet> available_instruction_sets();

SweepKernel sweep_kernel(InstructionSet set, int lanes);

SweepKernel baseline_kernel(int lanes);
SweepKernel avx2_kernel(int lanes);
SweepKernel avx512_kernel(int lanes);

}  // namespace bipartivity
