// What a search returns.
#pragma once

#include <cstdint>
#include <vector>

#include "cut/weights.h"

namespace bipartivity {

// A better colouring than any before it, and the sweeps done when it was found.
struct Improvement {
  std::int64_t sweeps;
  Weight frustration;
};

// The true minimum is proved to be at least `lower_bound`.
struct Found {
  Colouring side;
  std::vector<Improvement> improvements;
  Weight lower_bound = 0;

  [[nodiscard]] Weight frustration() const { return improvements.back().frustration; }
  // How much better a colouring could be. Any two differ by whole steps, so this is rounded down.
  [[nodiscard]] Weight gap() const {
    return (frustration() - lower_bound) / WholeWeights::kStep * WholeWeights::kStep;
  }
};

}  // namespace bipartivity
