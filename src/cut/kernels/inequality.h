// The inequalities that tighten the relaxation of a small block.
//
// An odd number of spins, each with a sign, cannot add up to zero. So when each spin becomes a unit
// vector, their sum must have a length of at least one. With three these are the triangle
// inequalities, with five the pentagonal ones, and so on. A vertex may take part more than once.
#pragma once

#include <array>
#include <cstdint>

#include "graph/graph.h"

namespace bipartivity {

// Twice a vertex, plus one if its sign is negative.
using Member = std::uint16_t;

inline Member member_of(Vertex vertex, bool negative) {
  return static_cast<Member>(2 * vertex + (negative ? 1 : 0));
}

inline float sign_of_member(Member member) { return member % 2 == 0 ? 1.0F : -1.0F; }

struct Inequality {
  static constexpr std::size_t kMaxSize = 13;

  [[nodiscard]] const Member* begin() const { return members.data(); }
  [[nodiscard]] const Member* end() const { return members.data() + size; }
  void add(Member member) { members[size++] = member; }

  // Sorts the members, cancels opposite ones, and makes the first positive. It then says the same,
  // in only one way. Returns false if what is left always holds.
  bool tidy();
  [[nodiscard]] std::uint64_t hash() const;

  float multiplier = 0;
  std::uint16_t size = 0;
  std::array<Member, kMaxSize> members{};
};

}  // namespace bipartivity
