// The Metropolis sweep, as the kernels offer it.
#pragma once

#include <cstdint>

#include "cut/kernels/sweep_layout.h"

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

}  // namespace bipartivity
