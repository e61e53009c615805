#include "cut/plan.h"

#include <algorithm>

namespace bipartivity {
namespace {

// These limit the table entries that variable elimination may fill, and the number of edges in the
// blocks for which it may look for an elimination order.
constexpr double kTableEntries = 3e8;
constexpr double kFreeEntriesPerVertex = 2048;
constexpr double kEdgesToOrder = 2e6;
constexpr double kEdgesOrderedFree = 5000;
// Each second of a time limit allows ordering this many edges, which takes about 0.05 s.
constexpr double kEdgesToOrderPerSecond = 400'000;
// A brief run uses elimination only where it costs no more than the search would.
constexpr double kBriefEntriesPerVertex = 20'000;
constexpr double kEdgesToOrderBriefly = 40'000;
constexpr double kLeastBriefEffort = 0.02;
// Removing simple vertices pays off if the time limit per edge exceeds this value divided by the
// fraction of vertices that are simple.
constexpr double kSecondsPerEdgeToSimplify = 1.5e-7;
// With less time per edge, splitting the graph into blocks would take over 2% of the time limit.
constexpr double kSecondsPerEdgeToSplit = 1e-5;

// A model within either of these limits gets a first attempt, whose search takes about a second.
constexpr Vertex kFirstAttemptVertices = 2500;
constexpr EdgeId kFirstAttemptEdges = 50'000;
// At this size, the matrix of inner products takes 25 MB. Each step of the separation of violated
// inequalities reads one of its rows.
constexpr Vertex kMostVerticesToBranch = 2500;
// From this size up, vectors of lower rank converge to points that do not yield a proof.
constexpr Vertex kVerticesForFullRank = 320;
// At an effort of 1, these steps take about 2 s. A block whose gap is projected to close gets
// kBranchingExtensionFactor times as many.
constexpr double kBranchingSteps = 4e8;
constexpr double kBranchingExtensionFactor = 6;
// With more edges, the Cholesky factor is almost certainly too large, and finding that out is slow.
constexpr EdgeId kMostEdgesToRelax = 3'000'000;
// These limits are well within what the certificate checker accepts.
constexpr ProofSize kCertificateSizeLimit{1.5e8, 1e10};
// At this effort, the packing and the relaxation with only circuit inequalities have nearly
// converged.
constexpr double kMostEffortForCircuits = 9;

}  // namespace

FirstAttempt plan_first_attempt(const SignedGraph& model, double effort, bool wants_bound) {
  if (!wants_bound) return {effort, 1, 0};
  if (model.vertex_count > kFirstAttemptVertices && model.edge_count() > kFirstAttemptEdges) {
    return {effort, kSearchTimeShare, 1};
  }
  return {std::min(effort, 1.0), 0.3, effort > 1 ? 0.7 : 1};
}

// Only branch and bound can make use of unlimited time, so the search leaves it most of the time
// when the core is small enough to branch on.
double second_search_time_share(const SignedGraph& core) {
  return core.vertex_count <= kMostVerticesToBranch ? 0.05 : kSearchTimeShare;
}

ProofPlan plan_proof(double effort) {
  const double steps = kBranchingSteps * effort;
  return {std::min(effort, kMostEffortForCircuits),
          kMostEdgesToRelax,
          kMostVerticesToBranch,
          kVerticesForFullRank,
          {steps, kBranchingExtensionFactor * steps, std::min(steps, kBranchingSteps)},
          kCertificateSizeLimit,
          std::min(effort, kMostEffortForCircuits)};
}

ProofPlan plan_certified_proof(double effort) {
  ProofPlan plan = plan_proof(effort);
  plan.most_edges_to_relax = 0;
  plan.probable_effort = 0;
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
  return {kSecondsPerEdgeToSimplify * model.edge_count() / budget.seconds,
          is_small || budget.seconds > kSecondsPerEdgeToSplit * model.edge_count(),
          kTableEntries * budget.effort, kFreeEntriesPerVertex, kEdgesOrderedFree + edges_to_order};
}

}  // namespace bipartivity
