// Chooses the cut-off length, as section II B 1 of the paper defines it.
#pragma once

#include <cstdint>
#include <memory>

#include "circuits/circuit_set.h"
#include "circuits/odd_part.h"

namespace bipartivity {

struct CutoffRule {
  // Take the shortest length at which the circuits' lengths add up to this...
  double total_length;
  // ...unless this is above zero, and fixes the length.
  std::int64_t fixed_length;
};

// `graph` must outlive the result.
std::unique_ptr<CircuitSet> circuits_up_to_cutoff(const OddPart& graph, const CutoffRule& rule,
                                                  const CircuitLimits& limits, Context& context);

}  // namespace bipartivity
