#include "cut/bound/bound.h"

#include <algorithm>
#include <functional>

#include "cut/bound/packing.h"
#include "cut/bound/relaxation.h"
#include "cut/model/block_runs.h"
#include "cut/prove/branching.h"

namespace bipartivity {
namespace {

// The packing and the sparse relaxation have all but converged by then.
constexpr double kMaxSparseEffort = 10;
// Beyond this, the factor is all but sure to be too large, and finding that out takes long.
constexpr EdgeId kMaxEdgesToRelax = 3'000'000;

// At an effort of 1, the blocks share this many steps of branching.
constexpr double kBranchingSteps = 5e8;
// With fewer, the first node gets nowhere.
constexpr double kFewestStepsPerVertex = 7e5;
// Up to this size, the first node soon passes the sparse relaxation.
constexpr Vertex kMostVerticesToBranchAtOnce = 400;

// Tries ever dearer means. Returns the steps of branching that it took of those allowed.
double tighten_block(const SignedGraph& block, Found& found, double effort, double steps,
                     const Kernels& kernels, const Random& random,
                     const std::function<void()>& report, Context& context) {
  const auto is_open = [&] { return found.gap() > 0 && !context.out_of_time(); };
  const Vertex size = block.vertex_count;
  const bool will_branch = size <= kMostVerticesToBranch && steps >= kFewestStepsPerVertex * size;
  const bool will_relax = block.edge_count() <= kMaxEdgesToRelax &&
                          !(will_branch && size <= kMostVerticesToBranchAtOnce);
  effort = std::min(effort, will_branch ? 1 : kMaxSparseEffort);
  if (is_open()) {
    const TimeShare share(context, will_relax || will_branch ? 0.5 : 1);
    const double work = effort * std::min(1e9, 1e5 + 100.0 * block.edge_count());
    found.raise_bound(pack_circuits(block, adjacency(block, context), found.side, work, context),
                      Proof::kCircuits);
  }
  if (will_relax && is_open()) {
    found.raise_bound(bound_by_relaxation(block, effort, kernels, random, context),
                      Proof::kRelaxation);
  }
  if (!will_branch || !is_open()) return 0;
  report();
  return branch_and_bound(block, found, steps, kernels, random, report, context);
}

}  // namespace

void tighten_bound(const SignedGraph& graph, Found& found, double effort, Weight whole,
                   const Kernels& kernels, const Random& random, Context& context) {
  if (found.gap() == 0 || context.out_of_time()) return;
  context.begin_phase("Bounding b1 from above");
  const std::vector<BlockRun> blocks = list_blocks(graph);
  double steps = kBranchingSteps * effort;
  Colouring side = found.side;
  Weight frustration = found.frustration();
  Weight bound = 0;
  Proof proof = Proof::kTrivial;
  for (const BlockRun& run : blocks) {
    // A graph that is one block may be too large to hold twice.
    const bool is_all = run.end_vertex - run.first_vertex == graph.vertex_count;
    SignedGraph copy;
    if (!is_all) append_block(graph, run, copy);
    const SignedGraph& block = is_all ? graph : copy;
    const Colouring start(side.begin() + run.first_vertex, side.begin() + run.end_vertex);
    Found part{start, {{0, block.frustration(start)}}};
    frustration -= part.frustration();
    const auto report = [&] {
      const Weight lowest = std::max(found.lower_bound, bound + part.lower_bound);
      context.report_gap(static_cast<double>(frustration + part.frustration() - lowest) /
                         static_cast<double>(whole));
    };
    // The small ones come first, and seldom need what they are offered.
    const double share = &run == &blocks.back() ? 1 : 0.5;
    const TimeShare time_share(context, share);
    steps -= tighten_block(block, part, effort, share * steps, kernels,
                           random.stream(run.first_vertex), report, context);
    std::copy(part.side.begin(), part.side.end(), side.begin() + run.first_vertex);
    frustration += part.frustration();
    bound += part.frustration() - part.gap();
    proof = std::max(proof, part.proof);
    found.nodes += part.nodes;
  }
  found.offer(side, frustration);
  found.raise_bound(bound, proof);
}

}  // namespace bipartivity
