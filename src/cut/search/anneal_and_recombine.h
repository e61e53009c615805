// The search of a small core: rounds of simulated annealing in all vector lanes, whose
// results are recombined into the best colouring so far.
#pragma once

#include "cut/found.h"
#include "cut/kernels.h"
#include "support/random.h"

namespace bipartivity {

// Stops early when time is up, or when a packing of circuits proves the colouring optimal.
Found anneal_and_recombine(const SignedGraph& graph, double effort, const Kernels& kernels,
                           const Random& random, Context& context);

// One short run on one thread, for when no answer is needed before its end.
Found anneal_once(const SignedGraph& graph, double effort, const Kernels& kernels,
                  const Random& random, Context& context);

}  // namespace bipartivity
