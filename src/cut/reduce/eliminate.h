// The exact solver: variable elimination. Each vertex in turn is replaced by a table of the lowest
// energy that it and its predecessors can reach, for every colouring of its scope.
#pragma once

#include <optional>

#include "cut/model/signed_graph.h"
#include "graph/elimination_order.h"

namespace bipartivity {

// The solver gives up on an order whose tables would take more than this at one time.
constexpr double kMaxTableBytes = 400e6;

// The table entries that a step fills. Swapping all sides changes nothing, so half are enough.
inline double table_entries(std::size_t scope_size) {
  return scope_size > 60 ? 0x1p60 : static_cast<double>((std::uint64_t{1} << scope_size) + 1) / 2;
}

// A colouring of least frustration, or nothing if memory or time is short. The order must be whole.
std::optional<Colouring> solve_by_elimination(const SignedGraph& graph,
                                              const EliminationOrder& order, Context& context);

}  // namespace bipartivity
