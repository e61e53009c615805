// A set of circuits held as lists of edges.
#pragma once

#include <cstdint>
#include <memory>

#include "circuits/circuit_set.h"

namespace bipartivity {

class StoredCircuits : public CircuitSet {
 public:
  StoredCircuits(EdgeId edge_count, Lists<EdgeId> circuits, Context& context);
  [[nodiscard]] std::unique_ptr<RemainingCircuits> start_try(Context& context) const override;

 private:
  class Try;
  Lists<EdgeId> edges_of_;
  Lists<std::uint32_t> circuits_of_;
};

}  // namespace bipartivity
