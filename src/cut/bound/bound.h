// How far a colouring can be from the optimum.
#pragma once

#include "cut/kernels.h"
#include "cut/signed_graph.h"
#include "cut/weights.h"
#include "support/random.h"

namespace bipartivity {

// The frustrations of any two colourings differ by whole steps, so a bound can be rounded up.
inline Weight gap_of(const Found& found) {
  return (found.frustration() - found.lower_bound) / WholeWeights::kStep * WholeWeights::kStep;
}

// Raises `found.lower_bound` as far as a packing of circuits or the relaxation can prove.
void tighten_bound(const SignedGraph& graph, Found& found, double effort, const Kernels& kernels,
                   const Random& random, Context& context);

}  // namespace bipartivity
