// How far a colouring can be from the optimum.
#pragma once

#include "cut/kernels/kernels.h"
#include "cut/model/found.h"
#include "support/random.h"

namespace bipartivity {

// Raises `found.lower_bound`, block by block, until it meets the colouring or the `effort` is
// spent. It takes any better colouring that it meets. The gap is reported as a share of `whole`.
void tighten_bound(const SignedGraph& graph, Found& found, double effort, Weight whole,
                   const Kernels& kernels, const Random& random, Context& context);

}  // namespace bipartivity
