// The automatic method of b1: reduce, search, and prove if a bound is wanted.
#pragma once

#include "cut/b1.h"
#include "cut/model/found.h"

namespace bipartivity {

// The random streams of those steps.
enum Stream { kReduction, kSearch, kBound };

// The result has the core's frustrations, which differ from the model's by a constant.
Found solve_automatically(SignedGraph model, const WholeWeights& weights, const B1Options& options,
                          const Random& random, Context& context);

}  // namespace bipartivity
