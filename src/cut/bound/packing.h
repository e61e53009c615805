// A lower bound on frustration from circuits that cannot be satisfied.
#pragma once

#include "cut/model/sums.h"

namespace bipartivity {

// Every colouring frustrates an edge of each circuit that has an odd number of positive edges. If
// such circuits are given amounts that fit within the edges' weights, the amounts add up to a
// bound. The packing is greedy, shortest circuits first, and looks at no more than about `work`
// edges. `side` only guides it: a bound can meet its frustration only by circuits that it
// frustrates once. `circuits` may receive them.
Weight pack_circuits(const SignedGraph& graph, const Adjacency& neighbours, const Colouring& side,
                     double work, Context& context, Sums* circuits = nullptr);

}  // namespace bipartivity
