// A lower bound on frustration from the semidefinite relaxation, tightened by circuits.
#pragma once

#include "cut/kernels/kernels.h"
#include "cut/model/signed_graph.h"
#include "support/random.h"

namespace bipartivity {

// Each edge's weight is shared between circuit inequalities, whose part of the energy is known, and
// a remainder, which is bounded by a verified dual solution. Any sharing gives a valid bound, and
// `effort` scales the work of finding a good one. Returns 0 if the proof is too large.
Weight bound_by_relaxation(const SignedGraph& graph, double effort, const Kernels& kernels,
                           const Random& random, Context& context);

}  // namespace bipartivity
