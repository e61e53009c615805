#include "cut/plan.h"

#include <algorithm>

#include "cut/kernels/sweep.h"
#include "cut/search/rounds.h"
#include "cut/search/texture.h"

namespace bipartivity {
namespace {

// What each of two runs gets at an effort of 1, within these sweeps of the lanes and of a cooling.
constexpr double kDefaultWork = 1.1e9;
constexpr double kMostWideSweeps = 16'000;
constexpr double kFewestCoolingSweeps = 600;
// The same for a brief search, which makes one run at a time.
constexpr double kBriefWork = 7e8;
constexpr double kMostBriefSweeps = 4400;
constexpr double kFewestBriefCoolingSweeps = 6000;
constexpr double kMostBriefCoolingSweeps = 24'000;

// From this much work a sweep, runs that end with one value have hardly done so by chance.
constexpr double kSizeToTrustAgreement = 20'000;

// The entries of tables that elimination may fill, and the edges that it may try to order.
constexpr double kTableEntries = 3e8;
constexpr double kFreeEntriesPerVertex = 2048;
constexpr double kEdgesToOrder = 2e6;
constexpr double kEdgesOrderedFree = 5000;
// These many take a twentieth of a second.
constexpr double kEdgesToOrderPerSecond = 400'000;
// A brief run gets only what costs no more than its search would.
constexpr double kBriefEntriesPerVertex = 20'000;
constexpr double kEdgesToOrderBriefly = 40'000;
constexpr double kLeastBriefEffort = 0.02;
// Taking out simple vertices pays from these seconds an edge, over the share of those vertices.
constexpr double kSecondsToSimplify = 1.5e-7;
// With less for each edge, setting blocks apart would take more than a fiftieth of the time.
constexpr double kSecondsToSplit = 1e-5;

// A first try is for a model within either of these, whose search takes about a second.
constexpr Vertex kVerticesForAFirstTry = 2500;
constexpr EdgeId kEdgesForAFirstTry = 50'000;
// The cosines of all pairs then take 25 MB, and a step of the search for inequalities reads a row.
constexpr Vertex kMostVerticesToBranch = 2500;
// With fewer coordinates, the vectors of so many come to rest where no proof is to be had.
constexpr Vertex kVerticesForFullRank = 320;
// At an effort of 1, these take about 2 s. A block whose gap promises to close gets a multiple.
constexpr double kBranchingSteps = 4e8;
constexpr double kMultipleToClose = 6;
// Beyond this, the factor is all but sure to be too large, and finding that out takes long.
constexpr EdgeId kMostEdgesToRelax = 3'000'000;
// Well within what the checker of a certificate takes.
constexpr ProofSize kRoomForEvidence{1.5e8, 1e10};
// The packing, and the relaxation with circuits alone, have all but converged by then.
constexpr double kMostEffortForCircuits = 9;

// The more vertices, the more alike all lanes end, and one long cooling is then worth more than
// many short ones. But cliques and far-apart regions each freeze in their own way, and recombining
// the lanes takes the best of each.
bool lanes_pay(const SignedGraph& core, double work) {
  // Rounded weights overflow a byte at most vertices, which makes the lanes four times as slow.
  const double sweeps =
      work / work_per_sweep(core, kWideLanes) / (Coarsening(core).rounded ? 4 : 1);
  const double size = core.vertex_count;
  const double always_enough = size * std::sqrt(size) / 400;
  return sweeps >= always_enough ||
         (sweeps >= always_enough / 6 && triangles_per_edge(core) > 1.4) ||
         (sweeps >= 150 && is_local(core));
}

SearchPlan plan_brief_search(const SignedGraph& core, double effort) {
  const auto work_in = [&](int lanes, double most_sweeps) {
    return effort * std::min(kBriefWork, most_sweeps * work_per_sweep(core, lanes));
  };
  const double for_lanes = work_in(kNarrowLanes, kMostBriefSweeps);
  const bool in_lanes = lanes_pay(core, for_lanes);
  const double work = in_lanes
                          ? for_lanes
                          : std::max(work_in(1, kMostBriefCoolingSweeps),
                                     effort * kFewestBriefCoolingSweeps * work_per_sweep(core, 1));
  const auto rounds = in_lanes ? rounds_in_narrow_lanes : rounds_by_cooling;
  return {rounds(core, {work, work, 1}), false, false, false};
}

}  // namespace

FirstTry plan_first_try(const SignedGraph& model, double effort, bool wants_bound) {
  if (!wants_bound) return {effort, 1, 0};
  if (model.vertex_count > kVerticesForAFirstTry && model.edge_count() > kEdgesForAFirstTry) {
    return {effort, kTimeToSearch, 1};
  }
  return {std::min(effort, 1.0), 0.3, effort > 1 ? 0.7 : 1};
}

// Only branching can use any amount of time.
double time_to_search_again(const SignedGraph& core) {
  return core.vertex_count <= kMostVerticesToBranch ? 0.05 : kTimeToSearch;
}

ProofPlan plan_proof(double effort) {
  const double steps = kBranchingSteps * effort;
  return {std::min(effort, kMostEffortForCircuits),
          kMostEdgesToRelax,
          kMostVerticesToBranch,
          kVerticesForFullRank,
          {steps, kMultipleToClose * steps, std::min(steps, kBranchingSteps)},
          kRoomForEvidence};
}

ProofPlan plan_certified_proof(double effort) {
  ProofPlan plan = plan_proof(effort);
  plan.most_edges_to_relax = 0;
  return plan;
}

ReductionPlan plan_reduction(const SignedGraph& model, const Budget& budget) {
  const bool is_small = model.edge_count() <= kEdgesOrderedFree;
  if (budget.brief) {
    const double effort = std::max(budget.effort, kLeastBriefEffort);
    return {0, is_small, 0, kBriefEntriesPerVertex * effort, kEdgesToOrderBriefly * effort};
  }
  const double edges_to_order =
      std::min(kEdgesToOrder * budget.effort, kEdgesToOrderPerSecond * budget.seconds);
  return {kSecondsToSimplify * model.edge_count() / budget.seconds,
          is_small || budget.seconds > kSecondsToSplit * model.edge_count(),
          kTableEntries * budget.effort, kFreeEntriesPerVertex, kEdgesOrderedFree + edges_to_order};
}

SearchPlan plan_search(const SignedGraph& core, const Budget& budget) {
  if (budget.brief) return plan_brief_search(core, budget.effort);
  const double wide = work_per_sweep(core, kWideLanes);
  const double work =
      budget.effort * std::clamp(kDefaultWork, kFewestCoolingSweeps * work_per_sweep(core, 1),
                                 kMostWideSweeps * wide);
  const int side_by_side = std::min(budget.threads, 2);
  const double in_time = kWorkPerSecond * std::min(budget.seconds, 1e9);
  const bool is_paced = budget.seconds < HUGE_VAL && 2 * work > side_by_side * in_time;
  const double expected = is_paced ? std::min(work, in_time) : work;
  const auto rounds = lanes_pay(core, expected) ? rounds_in_lanes : rounds_by_cooling;
  return {rounds(core, {work, expected, is_paced ? side_by_side : 2}), is_paced,
          !is_paced && wide >= kSizeToTrustAgreement, true};
}

}  // namespace bipartivity
