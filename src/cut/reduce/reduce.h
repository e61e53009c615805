// Shrinks a graph to the core that has to be searched.
//
// Each step gives a smaller graph, and a way to lift its colourings. Lifting adds the same constant
// to the frustration of every colouring, or less, and no colouring of the larger graph beats the
// lifted optimum. So whatever is proved about the gap to the optimum holds for the larger graph.
#pragma once

#include <functional>
#include <vector>

#include "cut/signed_graph.h"
#include "support/random.h"

namespace bipartivity {

using Lift = std::function<Colouring(const Colouring&)>;

// Takes out the vertices whose best side follows from their neighbours' by a simple rule. The
// weights at each vertex must add up to an even number, and then do so afterwards too.
Lift remove_simple_vertices(SignedGraph& graph, Context& context);

// Sets the blocks apart as runs of consecutive vertices, and drops those that can be satisfied.
Lift keep_frustrated_blocks(SignedGraph& graph, Context& context);

// Solves and drops each such run that is thin enough, within a budget of table entries.
Lift solve_thin_blocks(SignedGraph& graph, double budget, const Random& random, Context& context);

class Reduction {
 public:
  Reduction(SignedGraph graph, double effort, const Random& random, Context& context);

  [[nodiscard]] const SignedGraph& core() const { return core_; }
  [[nodiscard]] Colouring lift(Colouring side) const;

 private:
  SignedGraph core_;
  std::vector<Lift> lifts_;
};

}  // namespace bipartivity
