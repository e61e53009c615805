// All the best divisions of a network, rather than one of them.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/simple_graph.h"
#include "support/wide_number.h"

namespace bipartivity {

struct DivisionsOptions {
  EdgeValues weights;
  EdgeValues signs;
  // Scales the budget of elimination, and the length of each search.
  double effort = 1;
};

struct Divisions {
  // b1, which is proved if `exact`. NaN if nothing weighs anything.
  double value = 0;
  EdgeTally tally;
  // Up to swapping the sides of each component. Unless `exact`, a lower bound for `value`.
  WideNumber count;
  bool exact = true;
  // By the caller's edges, and 0 for a loop.
  std::vector<double> share_frustrated;
  // By vertex: the mean share of its ties that are frustrated, by weight. NaN if it has none.
  std::vector<double> vertex_frustration;
  // By vertex: the share in which it is not on the side of its component's `anchor`, which is the
  // first vertex with the most ties.
  std::vector<double> share_opposite;
  std::vector<Vertex> anchor;
  // In the largest component that had to be searched: the searches, and those that found the best.
  std::int64_t searches = 0;
  std::int64_t best_searches = 0;
};

Divisions best_divisions(const GraphView& view, bool directed, const DivisionsOptions& options,
                         std::uint64_t seed, Context& context);

}  // namespace bipartivity
