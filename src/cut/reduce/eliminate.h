// The exact solver: variable elimination. Each vertex in turn is replaced by a table of the lowest
// energy that it and its predecessors can reach, for every colouring of its scope.
#pragma once

#include <optional>

#include "cut/model/signed_graph.h"
#include "graph/elimination_order.h"

namespace bipartivity {

// The solver gives up on an order whose tables would take more than this at one time.
constexpr double kMaxTableBytes = 400e6;

// A colouring of least frustration, or nothing if memory or time is short. The order must be whole.
std::optional<Colouring> solve_by_elimination(const SignedGraph& graph,
                                              const EliminationOrder& order, Context& context);

}  // namespace bipartivity
