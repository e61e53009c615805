// "The measure b2", section II B of the paper: the share of edges left unmarked once every short
// odd circuit has a marked edge.
#pragma once

#include <cstdint>
#include <vector>

#include "circuits/circuit_set.h"
#include "graph/simple_graph.h"

namespace bipartivity {

struct B2Options {
  // The circuits' lengths must add up to this many times the edges.
  double cutoff = 3;
  // Above zero, it fixes the cut-off length.
  std::int64_t max_length = 0;
  // At zero, it follows from the work of one try.
  std::int64_t tries = 0;
  // The steps allowed in the search for circuits longer than five. At zero, a billion and 5,000 for
  // each edge.
  double work_limit = 0;
};

struct B2Result {
  // NaN without edges.
  double value = 0;
  EdgeTally tally;
  std::int64_t marked_count = 0;
  std::int64_t max_length = 0;
  Count circuit_count = 0;
  double total_length = 0;
  // By the caller's edges. The marks are those of the first best try.
  Flags marked;
  std::vector<Count> circuits_per_edge;
  std::vector<std::int64_t> marks_per_try;
};

B2Result measure_b2(Graph given, bool directed, const B2Options& options, std::uint64_t seed,
                    Context& context);
inline B2Result measure_b2(const GraphView& view, bool directed, const B2Options& options,
                           std::uint64_t seed, Context& context) {
  return measure_b2(edges_of(view), directed, options, seed, context);
}

}  // namespace bipartivity
