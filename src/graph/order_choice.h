// Chooses an elimination order for variable elimination or for a sparse Cholesky factorisation.
//
// Both start from the minimum-degree heuristic (see elimination_order.h). For variable elimination
// on a small graph, randomised minimum-fill orders are also tried, for as long as their estimated
// cost stays below a quarter of that of filling the tables. These rules are specific to this
// library.
#pragma once

#include <optional>

#include "graph/elimination_order.h"

namespace bipartivity {

// Returns the number of table entries for a scope of this size. Swapping all sides changes nothing,
// so only half of the scope's colourings need an entry.
inline double table_entries(std::size_t scope_size) {
  return scope_size > 60 ? 0x1p60 : static_cast<double>((std::uint64_t{1} << scope_size) + 1) / 2;
}

struct TableLimits {
  // The largest scope, and the largest total number of table entries, that are allowed.
  std::size_t scope;
  double entries;
  // The relative cost of filling one entry. A higher cost justifies a longer search for a good
  // order.
  double cost_per_entry;
};

struct TableOrder {
  EliminationOrder order;
  double entries;
};

// Returns an order for variable elimination, which fills a table over the colourings of each scope,
// or nothing if no order within the limits is found.
std::optional<TableOrder> order_for_tables(const Graph& graph, const TableLimits& limits,
                                           const Random& random, Context& context);

// Returns an order for the sparse part of a Cholesky factor. It leaves out the last vertices, which
// are faster to factorise as a dense matrix. It stops early once it is plain that more than
// `max_dense_size` vertices would be left.
EliminationOrder order_for_factor(const Adjacency& neighbours, std::size_t max_dense_size,
                                  Context& context);

}  // namespace bipartivity
