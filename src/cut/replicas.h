// Replicas of the spin system, side by side in vector lanes.
#pragma once

#include <cstdint>
#include <vector>

#include "cut/sweep.h"
#include "support/aligned_bytes.h"
#include "support/context.h"
#include "support/random.h"

namespace bipartivity {

class Replicas {
 public:
  // `lanes` is kNarrowLanes or kWideLanes. The layout must outlive this.
  Replicas(const SweepLayout& layout, int lanes, InstructionSet instruction_set);

  void randomise(Random& random);
  void copy_from(const Replicas& other);

  void sweep(ThresholdRows thresholds, Random& random) {
    kernel_.sweep(*layout_, spins_.data(), thresholds, random.next());
  }
  // Flips spins that lower the energy until none does, and returns the sweeps that took.
  int quench(Pacer& pacer);

  [[nodiscard]] std::vector<Weight> energies() const;
  [[nodiscard]] Colouring colouring(int lane) const;
  void swap_lane(int lane, Replicas& other, int other_lane);

  // The rows read by one sweep, which is our measure of work.
  [[nodiscard]] std::uint64_t work_per_sweep() const {
    return layout_->neighbours.items.size() + 4 * std::uint64_t{layout_->site_count()} + 16;
  }

 private:
  const SweepLayout* layout_;
  std::size_t lanes_;
  SweepKernel kernel_;
  AlignedBytes spins_;
};

}  // namespace bipartivity
