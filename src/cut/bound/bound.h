// How far a colouring can be from the optimum.
#pragma once

#include "cut/found.h"
#include "cut/kernels.h"
#include "support/random.h"

namespace bipartivity {

// Raises `found.lower_bound` as far as a packing of circuits or the relaxation can prove.
void tighten_bound(const SignedGraph& graph, Found& found, double effort, const Kernels& kernels,
                   const Random& random, Context& context);

}  // namespace bipartivity
