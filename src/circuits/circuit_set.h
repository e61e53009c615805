// The interface to the set of odd circuits up to the cut-off length, which the paper calls C_n.
// Greedy marking needs only the number of circuits through each edge, so an implementation need not
// store the circuits. counted/ implements lengths 3 and 5, and searched/ any length.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "circuits/count.h"
#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

struct CircuitLimits {
  // The number of steps allowed for finding the circuits. Each try is allowed as many again.
  double steps;
  // Storing the circuits makes marking faster. They are stored only if they contain at most this
  // many edges in total, or this many links if they are circuits of a Skeleton.
  std::size_t max_stored_size = 6'000'000;
};

// The circuits that contain no marked edge so far, in one run of greedy marking (a "try").
class RemainingCircuits {
 public:
  RemainingCircuits(std::vector<Count> initial_counts, Context& context)
      : through(std::move(initial_counts)), pacer(context) {}
  virtual ~RemainingCircuits() = default;

  // Returns the number of remaining circuits through `edge`, which the paper calls nu.
  [[nodiscard]] virtual Count count(EdgeId edge) const { return through[edge]; }
  // Removes the circuits through `edge`, of which there must be at least one.
  virtual void mark(EdgeId edge) = 0;
  // Calls `marking()`. An override may keep threads ready meanwhile, to speed up its calls of
  // mark().
  virtual void with_threads(const std::function<void()>& marking) { marking(); }

  // The count of each edge, apart from any changes that an override of count() keeps elsewhere.
  std::vector<Count> through;
  // Counts the steps of this try.
  Pacer pacer;
};

struct CircuitTotals {
  std::int64_t longest = 0;
  Count circuits = 0;
  // The total length of the circuits, S(n) in the paper. It is a double because it can overflow a
  // Count even when the number of circuits does not.
  double length = 0;
};

class CircuitSet {
 public:
  virtual ~CircuitSet() = default;

  // Starts a try with no edge marked. Tries may run concurrently, and the set must outlive them.
  [[nodiscard]] virtual std::unique_ptr<RemainingCircuits> start_try(Context& context) const = 0;

  CircuitTotals totals;
  std::vector<Count> through;
};

}  // namespace bipartivity
