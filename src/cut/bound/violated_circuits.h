// Finds the circuit inequalities that unit vectors break.
#pragma once

#include <cstdint>
#include <vector>

#include "cut/bound/inequalities.h"

namespace bipartivity {

// Some along the given pairs, which have these `cosines`.
Inequalities find_violated_circuits(const Adjacency& neighbours, const std::vector<float>& cosines,
                                    std::uint64_t seed, Context& context);

}  // namespace bipartivity
