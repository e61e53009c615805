#include "cut/prove/branching.h"

#include <algorithm>
#include <memory>
#include <numeric>
#include <utility>

#include "cut/prove/node.h"

namespace bipartivity {
namespace {

// Nodes are explored this many at a time whatever the threads, so that no result depends on those.
constexpr std::size_t kBatch = 8;
constexpr double kMostBytes = 400e6;

// Half of the `parent`: its colourings with the `pair` on one side, or on opposite ones.
struct OpenBranch {
  std::shared_ptr<const Subproblem> parent;
  Edge pair;
  bool opposite;
  Weight bound;
  std::uint32_t depth;
};

// Moving a set of vertices changes the frustration by the sum of their weights, less twice the
// weights among them.
Weight step_between_colourings(const SignedGraph& graph) {
  std::vector<Weight> sums(graph.vertex_count);
  Weight step = 0;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    step = std::gcd(step, 2 * graph.weights[edge]);
    sums[graph.edges[edge].from] += graph.weights[edge];
    sums[graph.edges[edge].to] += graph.weights[edge];
  }
  for (const Weight sum : sums) step = std::gcd(step, sum);
  return std::max<Weight>(step, 1);
}

// The lowest bounds come last, to be taken next. Once memory is short the deepest do, which keeps
// the open nodes from growing further.
void sort_for_taking(std::vector<OpenBranch>& open) {
  double bytes = 0;
  for (const OpenBranch& branch : open) bytes += static_cast<double>(branch.parent->bytes()) / 2;
  std::stable_sort(open.begin(), open.end(), [&](const OpenBranch& a, const OpenBranch& b) {
    return bytes > kMostBytes ? a.depth < b.depth : a.bound > b.bound;
  });
}

}  // namespace

double branch_and_bound(const SignedGraph& block, Found& found, double steps,
                        const Kernels& kernels, const Random& random,
                        const std::function<void()>& report, Context& context) {
  Incumbent best{found.side, found.frustration(), step_between_colourings(block)};
  std::vector<OpenBranch> open{
      {std::make_shared<Subproblem>(block, random), {}, false, found.lower_bound, 0}};
  const auto first_gap = static_cast<double>(found.gap());
  double taken = 0;
  while (!open.empty() && taken < steps && !context.nearly_out_of_time()) {
    sort_for_taking(open);
    const std::size_t count = std::min(kBatch, open.size());
    const std::vector<OpenBranch> batch(open.end() - static_cast<std::ptrdiff_t>(count),
                                        open.end());
    open.resize(open.size() - count);
    std::vector<std::shared_ptr<Subproblem>> problems(count);
    std::vector<NodeOutcome> outcomes(count);
    context.parallel_for(count, [&](std::size_t i, int /*worker*/) {
      const OpenBranch& branch = batch[i];
      problems[i] = std::make_shared<Subproblem>(*branch.parent);
      if (branch.depth > 0) {
        problems[i]->merge(branch.pair.from, branch.pair.to, branch.opposite, context);
      }
      const NodeLimits limits{(steps - taken) / static_cast<double>(count), branch.depth == 0};
      outcomes[i] = explore_node(*problems[i], branch.bound, best, limits, kernels,
                                 random.stream(found.nodes + i), context);
    });

    found.nodes += static_cast<std::int64_t>(count);
    for (std::size_t i = 0; i < count; ++i) {
      const NodeOutcome& outcome = outcomes[i];
      taken += outcome.steps;
      if (outcome.best.frustration < best.frustration) best = outcome.best;
      for (const bool opposite : {false, true}) {
        open.push_back({problems[i], outcome.pair, opposite, outcome.bound, batch[i].depth + 1});
      }
    }
    const auto is_closed = [&](const OpenBranch& branch) {
      return !best.may_be_beaten(branch.bound);
    };
    open.erase(std::remove_if(open.begin(), open.end(), is_closed), open.end());
    Weight lowest = best.frustration;
    for (const OpenBranch& branch : open) lowest = std::min(lowest, branch.bound);
    found.offer(best.side, best.frustration);
    found.raise_bound(best.frustration - (best.frustration - lowest) / best.step * best.step,
                      found.nodes > 1 ? Proof::kBranching : Proof::kRelaxation);
    context.report(std::max(taken / steps, 1 - static_cast<double>(found.gap()) / first_gap));
    report();
  }
  return taken;
}

}  // namespace bipartivity
