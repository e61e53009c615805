// Bounds a block that is too large for branch and bound, by a cutting-plane loop on the
// semidefinite relaxation in relaxation.h. It separates circuit inequalities, which keep the matrix
// sparse, and also triangle inequalities if the Cholesky factor is small. Every reported bound is
// verified. The work comes in stages, each of which triples the effort spent so far and ends with
// one verification. A stage has ten rounds for each unit of its effort, and a round is nearly
// linear in the size of the block. The multipliers follow a proximal dual ascent.
#pragma once

#include "cut/bound/relaxation.h"
#include "cut/model/search_result.h"

namespace bipartivity {

class LargeBlock {
 public:
  // All arguments except `random` must outlive this object.
  LargeBlock(const SignedGraph& block, const Kernels& kernels, const Random& random,
             Context& context);

  // Returns false if the Cholesky factor would be too large, so that no bound can be verified.
  [[nodiscard]] bool has_factor() const { return relaxation_.has_value(); }

  // Works in stages of increasing length until their total reaches `effort`. Each stage ends with a
  // verified bound.
  void advance(SearchResult& found, double effort);

 private:
  void tighten(int rounds);

  Context& context_;
  bool takes_new_pairs_ = false;
  // Both are empty if the Cholesky factor would be too large.
  std::optional<RelaxationState> state_;
  std::optional<Relaxation> relaxation_;
  double effort_spent_ = 0;
};

}  // namespace bipartivity
