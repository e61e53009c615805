// Finds the circuit inequalities that a relaxed solution breaks.
//
// Give each edge of a circuit a sign, with an odd number positive. Any colouring frustrates one of
// those signs, so the slacks (1 + sign * spin * spin) / 2 add up to at least one.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"

namespace bipartivity {

// Twice an edge, plus one if its sign is positive.
using SignedEdge = std::uint32_t;

inline float sign_of(SignedEdge edge) {
  return static_cast<float>(2 * static_cast<int>(edge % 2) - 1);
}

// Some circuits whose slacks add up to less than one, when `cosines` stand for the products of
// spins. The edges of each are sorted.
Lists<SignedEdge> find_violated_circuits(const Adjacency& neighbours,
                                         const std::vector<float>& cosines, std::uint64_t seed,
                                         Context& context);

}  // namespace bipartivity
