// The marking algorithm of section II B 1 of the paper.
#pragma once

#include <vector>

#include "circuits/circuit_set.h"
#include "support/random.h"

namespace bipartivity {

// Marks an edge on the most remaining circuits, drawn uniformly among ties, until none remains.
// Returns the marks in order. They depend only on the counts, not on how those are kept.
std::vector<EdgeId> mark_greedily(RemainingCircuits& circuits, Random& random);

}  // namespace bipartivity
