#include "cut/bound/bound.h"

#include <algorithm>

#include "cut/bound/packing.h"
#include "cut/bound/relaxation.h"

namespace bipartivity {
namespace {

// The bounds have all but converged by then.
constexpr double kMaxEffort = 10;
// Beyond this, the factor is all but sure to be too large, and finding that out takes long.
constexpr EdgeId kMaxEdgesToRelax = 3'000'000;

}  // namespace

void tighten_bound(const SignedGraph& graph, Found& found, double effort, const Kernels& kernels,
                   const Random& random, Context& context) {
  const auto is_open = [&] { return found.gap() > 0 && !context.out_of_time(); };
  const auto raise_to = [&](Weight bound) {
    found.lower_bound = std::max(found.lower_bound, bound);
  };
  effort = std::min(effort, kMaxEffort);
  if (!is_open()) return;
  context.begin_phase("Bounding b1 from above");
  const double work = effort * std::min(1e9, 1e5 + 100.0 * graph.edge_count());
  const bool will_relax = graph.edge_count() <= kMaxEdgesToRelax;
  {
    const TimeShare share(context, will_relax ? 0.5 : 1);
    raise_to(pack_circuits(graph, adjacency(graph, context), found.side, work, context));
  }
  if (will_relax && is_open()) {
    raise_to(bound_by_relaxation(graph, effort, kernels, random, context));
  }
}

}  // namespace bipartivity
