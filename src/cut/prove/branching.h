// Proves the best colouring of one block, by branch and bound.
#pragma once

#include <functional>

#include "cut/kernels/kernels.h"
#include "cut/model/found.h"
#include "support/random.h"

namespace bipartivity {

// The dense matrices of a node then take about 50 MB.
constexpr Vertex kMostVerticesToBranch = 2000;

// Raises the lower bound of `found` until it meets the colouring, which it may also improve, or
// until the `steps` or the time are used up. Returns the steps taken, of a few nanoseconds each.
// The open nodes take at most about 500 MB. `report` is called now and then, on this thread.
double branch_and_bound(const SignedGraph& block, Found& found, double steps,
                        const Kernels& kernels, const Random& random,
                        const std::function<void()>& report, Context& context);

}  // namespace bipartivity
