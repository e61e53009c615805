#include "cut/search/replicas.h"

#include <algorithm>
#include <cstring>

#include "cut/search/thresholds.h"

namespace bipartivity {

Replicas::Replicas(const SweepLayout& layout, int lanes, const Kernels& kernels)
    : layout_(&layout),
      lanes_(lanes),
      kernel_(lanes == kNarrowLanes ? kernels.narrow_sweep : kernels.wide_sweep),
      spins_(lanes_ * layout.site_count()) {}

void Replicas::randomise(Random& random) {
  std::int8_t* const spins = spins_.data();
  for (std::size_t first = 0; first < spins_.size(); first += 8) {
    const std::uint64_t bytes = (random.next() & 0x0101010101010101) * 0xff;
    std::memcpy(spins + first, &bytes, 8);
  }
}

void Replicas::copy_from(const Replicas& other) {
  std::copy_n(other.spins_.data(), spins_.size(), spins_.data());
}

void Replicas::assign(const Colouring& side) {
  for (Vertex site = 0; site < side.size(); ++site) {
    std::fill_n(spins_.data() + site * lanes_, lanes_, -side[layout_->vertex_at[site]]);
  }
}

void Replicas::quench(Pacer& pacer) {
  while (kernel_.sweep(*layout_, spins_.data(), quench_thresholds(), 0) && !pacer.out_of_time()) {
    pacer.add(work_per_sweep());
  }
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

std::vector<std::uint64_t> Replicas::packed_colourings() const {
  std::vector<std::uint64_t> packed(layout_->site_count());
  const std::int8_t* spin = spins_.data();
  for (const Vertex vertex : layout_->vertex_at) {
    for (std::size_t lane = 0; lane < lanes_; lane += 8, spin += 8) {
      std::uint64_t bytes = 0;
      std::memcpy(&bytes, spin, 8);
      // Byte i keeps bit i, and the product adds all eight into the top byte.
      packed[vertex] |= (bytes & 0x8040201008040201) * 0x0101010101010101 >> 56 << lane;
    }
  }
  return packed;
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
