// Replicas of the spin system, side by side in vector lanes.
#pragma once

#include <cstdint>
#include <vector>

#include "cut/kernels/kernels.h"
#include "support/aligned_array.h"
#include "support/context.h"
#include "support/random.h"

namespace bipartivity {

class Replicas {
 public:
  // `lanes` is kNarrowLanes or kWideLanes. The layout must outlive this.
  Replicas(const SweepLayout& layout, int lanes, const Kernels& kernels);

  void randomise(Random& random);
  // Gives every lane this colouring.
  void assign(const Colouring& side);
  void copy_from(const Replicas& other);

  void sweep(ThresholdRows thresholds, Random& random) {
    kernel_.sweep(*layout_, spins_.data(), thresholds, random.next());
  }
  // Flips spins that lower the energy until none does, or until time is up.
  void quench(Pacer& pacer);

  [[nodiscard]] std::vector<Weight> energies() const;
  [[nodiscard]] Colouring colouring(int lane) const;
  // For each vertex, its side in lane i as bit i.
  [[nodiscard]] std::vector<std::uint64_t> packed_colourings() const;
  void swap_lane(int lane, Replicas& other, int other_lane);

  [[nodiscard]] std::uint64_t work_per_sweep() const { return layout_->work_per_sweep(); }

 private:
  const SweepLayout* layout_;
  std::size_t lanes_;
  SweepKernel kernel_;
  AlignedArray<std::int8_t> spins_;
};

}  // namespace bipartivity
