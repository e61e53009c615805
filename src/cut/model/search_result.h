// The result of a search or a proof: the best colouring so far (the incumbent), the history of its
// improvements, and a proved lower bound on the minimum frustration.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "cut/model/weights.h"
#include "support/assertions.h"

namespace bipartivity {

// The frustration of a new best colouring, and the number of sweeps that were done when it was
// found.
struct Improvement {
  std::int64_t sweeps;
  Weight frustration;
};

// The methods that can prove a lower bound, from the weakest to the strongest.
enum class Proof { kTrivial, kReduction, kCircuits, kRelaxation, kBranching };

// The minimum frustration is proved to be at least `lower_bound`, and `proof` is the strongest
// method that was needed. The last of the `improvements` describes the colouring `side`.
struct SearchResult {
  Colouring side;
  std::vector<Improvement> improvements;
  Weight lower_bound = 0;
  Proof proof = Proof::kTrivial;
  // The number of branch-and-bound nodes.
  std::int64_t nodes = 0;
  // A second lower bound, which is wrong with a probability below 2^-64. It never counts as a
  // proof.
  Weight probable_bound = 0;

  // Keeps `other` if it is better than the current colouring.
  void offer(const Colouring& other, Weight its_frustration) {
    if (its_frustration >= frustration()) return;
    BIPARTIVITY_ASSERT(its_frustration >= lower_bound, "no colouring beats a proved lower bound");
    side = other;
    improvements.push_back({improvements.back().sweeps, its_frustration});
  }
  // Merges in the result of a later search of the same graph.
  void merge(const SearchResult& later) {
    const std::int64_t before = improvements.back().sweeps;
    if (later.frustration() < frustration()) side = later.side;
    for (const Improvement& step : later.improvements) {
      if (step.frustration < frustration()) {
        improvements.push_back({before + step.sweeps, step.frustration});
      }
    }
    raise_bound(later.lower_bound, later.proof);
  }
  void raise_bound(Weight bound, Proof by) {
    BIPARTIVITY_ASSERT(std::max(bound, lower_bound) <= frustration(),
                       "a proved lower bound does not exceed the frustration of a known colouring");
    if (bound <= lower_bound) return;
    lower_bound = bound;
    proof = std::max(proof, by);
  }

  [[nodiscard]] Weight frustration() const { return improvements.back().frustration; }
  // Returns the most by which another colouring could be better. Frustrations differ by multiples
  // of kStep, so the gap is rounded down to such a multiple.
  [[nodiscard]] Weight gap() const { return gap_above(lower_bound); }
  [[nodiscard]] Weight probable_gap() const {
    return gap_above(std::min(std::max(lower_bound, probable_bound), frustration()));
  }
  [[nodiscard]] Weight gap_above(Weight bound) const {
    return (frustration() - bound) / IntegerWeights::kStep * IntegerWeights::kStep;
  }
};

}  // namespace bipartivity
