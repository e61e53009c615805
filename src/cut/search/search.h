// The search of a large core: a few long coolings, whose results are recombined into the best
// colouring so far.
#pragma once

#include "cut/found.h"
#include "support/random.h"

namespace bipartivity {

// With a time limit, the coolings are paced to end with it. Stops early when a packing of circuits
// proves the colouring optimal.
Found cool_and_recombine(const SignedGraph& graph, double effort, const Random& random,
                         Context& context);

}  // namespace bipartivity
