// The odd circuits up to the cut-off length: C_n in the paper.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

using Count = std::int64_t;

// The circuits that one try has not yet marked.
class RemainingCircuits {
 public:
  virtual ~RemainingCircuits() = default;

  // Drops the circuits through `edge`, and lowers `through` for each edge of each.
  virtual void mark(EdgeId edge) = 0;

  // The remaining circuits through each edge: nu in the paper.
  std::vector<Count> through;
};

class CircuitSet {
 public:
  virtual ~CircuitSet() = default;

  // Tries may run side by side. The set must outlive them.
  [[nodiscard]] virtual std::unique_ptr<RemainingCircuits> start_try(Context& context) const = 0;

  std::int64_t max_length = 0;
  Count circuit_count = 0;
  Count total_length = 0;
  std::vector<Count> through;
};

}  // namespace bipartivity
