// Divides the work of a search into rounds.
#pragma once

#include <vector>

#include "cut/search/search.h"

namespace bipartivity {

// For each of so many `runs`. Where the clock decides, only the `expected` part may get done.
struct Allowance {
  double work;
  double expected;
  int runs;
};

std::vector<Round> rounds_in_narrow_lanes(const SignedGraph& core, const Allowance& allowance);
std::vector<Round> rounds_in_lanes(const SignedGraph& core, const Allowance& allowance);
std::vector<Round> rounds_by_cooling(const SignedGraph& core, const Allowance& allowance);

}  // namespace bipartivity
