// Vector comparisons over a row of sites, and the list of the positions at which they hold.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <type_traits>

#include "cut/search/single_replica_layout.h"

namespace bipartivity {

// Every processor has vectors of 16 bytes. Wider ones would help little, because most of the time
// goes into updating the neighbours.
template <typename T>
struct Lanes {
  static constexpr Vertex kCount = 16 / sizeof(T);
  // NOLINTNEXTLINE(modernize-use-using): GCC ignores the attribute in a dependent alias.
  typedef T Vector __attribute__((vector_size(16)));

  static Vector load(const void* first) {
    Vector lanes;
    std::memcpy(&lanes, first, sizeof lanes);
    return lanes;
  }
  static void store(void* first, Vector lanes) { std::memcpy(first, &lanes, sizeof lanes); }

  // Packs the result of a vector comparison into one bit per lane. The multiplication sums the
  // lanes of a 64-bit word into its top lane.
  static unsigned bits_of(Vector comparison) {
    using Unsigned = std::make_unsigned_t<T>;
    static constexpr std::array<Unsigned, 16> kPowers{1, 2, 4, 8, 16, 32, 64, 128,
                                                      1, 2, 4, 8, 16, 32, 64, 128};
    comparison &= load(kPowers.data());
    std::array<std::uint64_t, 2> words{};
    std::memcpy(words.data(), &comparison, sizeof comparison);
    constexpr std::uint64_t kOnes = ~std::uint64_t{0} / std::numeric_limits<Unsigned>::max();
    if constexpr (sizeof(T) == 1) return words[0] * kOnes >> 56 | words[1] * kOnes >> 56 << 8;
    return (words[0] | words[1]) * kOnes >> (64 - 8 * sizeof(T));
  }
};

// The positions in a row at which a vector comparison holds, collected without branches.
class RowSelection {
 public:
  // `holds(at)` must compare the Lanes<T>::kCount sites from position `at`.
  template <typename T, typename Comparison>
  [[gnu::always_inline]] void select(Vertex row_length, const Comparison& holds) {
    using Positions = Lanes<std::uint16_t>;
    constexpr std::uint16_t kPart = std::min<int>(Lanes<T>::kCount, 8);
    std::size_t count = 0;
    Positions::Vector first{};
    for (std::size_t at = 0; at < row_length; at += Lanes<T>::kCount) {
      unsigned bits = Lanes<T>::bits_of(holds(at));
#pragma GCC unroll 2
      for (Vertex part = 0; part < Lanes<T>::kCount; part += kPart, bits >>= 8, first += kPart) {
        const Positions::Vector found = Positions::load(kSetBits.positions[bits & 0xff].data());
        Positions::store(&positions_[count], found + first);
        count += kSetBits.count[bits & 0xff];
      }
    }
    while (count > 0 && positions_[count - 1] >= row_length) --count;
    count_ = count;
  }

  [[nodiscard]] Span<const std::uint16_t> positions() const {
    return {positions_.data(), positions_.data() + count_};
  }

 private:
  // The positions of the set bits in each byte.
  struct SetBits {
    std::array<std::array<std::uint16_t, 8>, 256> positions;
    std::array<std::uint8_t, 256> count;
  };
  static constexpr SetBits kSetBits = [] {
    SetBits table{};
    for (int byte = 0; byte < 256; ++byte) {
      for (std::uint16_t bit = 0; bit < 8; ++bit) {
        if ((byte >> bit & 1) != 0) table.positions[byte][table.count[byte]++] = bit;
      }
    }
    return table;
  }();

  std::array<std::uint16_t, SingleReplicaLayout::kMaxSitesPerRow + 8> positions_;
  std::size_t count_ = 0;
};

}  // namespace bipartivity
