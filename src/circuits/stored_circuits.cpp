#include "circuits/stored_circuits.h"

#include <utility>

namespace bipartivity {

class StoredCircuits::Try : public RemainingCircuits {
 public:
  Try(const StoredCircuits& set, Context& context)
      : set_(set), pacer_(context), dropped_(set.edges_of_.size()) {
    through = set.through;
  }

  void mark(EdgeId edge) override {
    for (const std::uint32_t circuit : set_.circuits_of_[edge]) {
      if (dropped_[circuit]) continue;
      dropped_[circuit] = true;
      for (const EdgeId other : set_.edges_of_[circuit]) --through[other];
      pacer_.add(set_.edges_of_[circuit].size());
    }
  }

 private:
  const StoredCircuits& set_;
  Pacer pacer_;
  std::vector<bool> dropped_;
};

StoredCircuits::StoredCircuits(EdgeId edge_count, Lists<EdgeId> circuits, Context& context)
    : edges_of_(std::move(circuits)) {
  Pacer pacer(context);
  circuits_of_ = group<std::uint32_t>(edge_count, [&](const auto& add) {
    for (std::uint32_t circuit = 0; circuit < edges_of_.size(); ++circuit) {
      pacer.add(edges_of_[circuit].size());
      for (const EdgeId edge : edges_of_[circuit]) add(edge, circuit);
    }
  });
  circuit_count = edges_of_.size();
  total_length = static_cast<Count>(edges_of_.items.size());
  for (EdgeId edge = 0; edge < edge_count; ++edge) {
    through.push_back(static_cast<Count>(circuits_of_[edge].size()));
  }
}

std::unique_ptr<RemainingCircuits> StoredCircuits::start_try(Context& context) const {
  return std::make_unique<Try>(*this, context);
}

}  // namespace bipartivity
