#include "cut/replicas.h"

#include <algorithm>

#include "cut/thresholds.h"

namespace bipartivity {

Replicas::Replicas(const SweepLayout& layout, int lanes, InstructionSet instruction_set)
    : layout_(&layout),
      lanes_(lanes),
      kernel_(sweep_kernel(instruction_set, lanes)),
      spins_(lanes_ * layout.site_count()) {}

void Replicas::randomise(Random& random) {
  std::int8_t* spin = spins_.data();
  for (Vertex site = 0; site < layout_->site_count(); ++site) {
    const std::uint64_t bits = random.next();
    for (std::size_t lane = 0; lane < lanes_; ++lane) *spin++ = (bits >> lane & 1) != 0 ? -1 : 0;
  }
}

void Replicas::copy_from(const Replicas& other) {
  std::copy_n(other.spins_.data(), spins_.size(), spins_.data());
}

int Replicas::quench(Pacer& pacer) {
  int sweeps = 1;
  for (; kernel_.sweep(*layout_, spins_.data(), quench_thresholds(), 0); ++sweeps) {
    pacer.add(work_per_sweep());
  }
  return sweeps;
}

std::vector<Weight> Replicas::energies() const {
  std::vector<Weight> energies(lanes_);
  kernel_.measure(*layout_, spins_.data(), energies.data());
  return energies;
}

Colouring Replicas::colouring(int lane) const {
  Colouring side(layout_->site_count());
  const std::int8_t* const spins = spins_.data();
  for (Vertex site = 0; site < side.size(); ++site) {
    side[layout_->vertex_at[site]] = spins[site * lanes_ + lane] & 1;
  }
  return side;
}

void Replicas::swap_lane(int lane, Replicas& other, int other_lane) {
  std::int8_t* const mine = spins_.data();
  std::int8_t* const theirs = other.spins_.data();
  const std::size_t size = spins_.size();
  for (std::size_t row = 0; row < size; row += lanes_) {
    std::swap(mine[row + lane], theirs[row + other_lane]);
  }
}

}  // namespace bipartivity
