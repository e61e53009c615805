#include "cut/plan.h"

#include <algorithm>

#include "cut/kernels/sweep.h"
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
// No effort is so small that a run gets fewer sweeps.
constexpr double kShortestRun = 16;

// Shorter runs come first, in case a proof is near. The longest has this share of the work.
constexpr double kLongestTrial = 1.0 / 16;
constexpr double kTrialGrowth = 4;

// In sweeps: enough to tell one large-scale order from another, what that costs with its start and
// quench, and the length of cooling that gets one such scout.
constexpr double kScoutSweeps = 24;
constexpr double kCostOfAScout = 48;
constexpr double kSweepsPerScout = 700;
// Below this, the lists that recombining reads would cost much memory, for next to nothing.
constexpr double kFewestSweepsToRecombine = 1500;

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

// Rounds that share some work. Where the clock decides, only the `expected` part may get done.
class Planner {
 public:
  Planner(const SignedGraph& core, double work, double expected, int runs)
      : core_(core), work_(work), expected_(expected), runs_(runs) {}

  std::vector<Round> in_narrow_lanes() {
    add(kNarrowLanes, Start::kFresh, kNarrowHeat, 1);
    return rounds_;
  }

  std::vector<Round> in_lanes() {
    if (sweeps(kWideLanes, 1) < 300) return in_narrow_lanes();
    add_trials(kWideLanes, kShortestRun);
    add(kWideLanes, Start::kFresh, kFreshHeat, 0.6 * share_left_);
    add(kWideLanes, Start::kReheated, 0.35, share_left_);
    return rounds_;
  }

  // Large-scale order, where there is any, sets in at once and outlasts the heat. So short runs
  // scout for the best, and the long one starts from that.
  std::vector<Round> by_cooling() {
    const double all = sweeps(1, 1);
    const int scouts = static_cast<int>(std::clamp(all / kSweepsPerScout, 2.0, 6.0));
    for (int scout = 0; scout < scouts && all >= 6 * kCostOfAScout; ++scout) {
      add(1, Start::kFresh, kFreshHeat, kCostOfAScout / all);
      rounds_.back().sweeps = kScoutSweeps;
      rounds_.back().recombines = false;
    }
    add_trials(1, 2000);
    const int reheats = all < 4000 ? 0 : 10;
    constexpr double kReheatShare = 0.02;
    add(1, Start::kReheated, kFreshHeat, share_left_ - reheats * kReheatShare);
    if (all < kFewestSweepsToRecombine) {
      rounds_.back().runs = 1;
      rounds_.back().recombines = false;
    }
    for (int reheat = 0; reheat < reheats; ++reheat) add(1, Start::kReheated, 0.05, kReheatShare);
    return rounds_;
  }

 private:
  static constexpr double kFreshHeat = 0.9;
  // The narrow lanes are for short runs, which have no sweeps to spare above where the order forms.
  static constexpr double kNarrowHeat = 0.7;

  [[nodiscard]] double sweeps(int lanes, double share) const {
    return share * expected_ / work_per_sweep(core_, lanes);
  }

  void add_trials(int lanes, double shortest) {
    double share = kLongestTrial;
    while (sweeps(lanes, share / kTrialGrowth) >= shortest) share /= kTrialGrowth;
    for (; share <= kLongestTrial && sweeps(lanes, share) >= shortest; share *= kTrialGrowth) {
      add(lanes, Start::kFresh, kFreshHeat, share);
    }
  }

  void add(int lanes, Start start, double heat, double share) {
    const double most = std::max(share * work_ / work_per_sweep(core_, lanes), kShortestRun);
    // Merging gets up to half as long as the sweeps, or with the narrow lanes an eighth.
    const double merges = sweeps(lanes, share) / (kSweepsPerMerge * (lanes == kWideLanes ? 2 : 8));
    const auto merged = static_cast<int>(std::min<double>(std::max(merges, 2.0), lanes));
    rounds_.push_back({runs_, lanes, start, heat, most, merged, true, share});
    share_left_ -= share;
  }

  const SignedGraph& core_;
  double work_;
  double expected_;
  int runs_;
  std::vector<Round> rounds_;
  double share_left_ = 1;
};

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
  Planner planner(core, work, work, 1);
  return {in_lanes ? planner.in_narrow_lanes() : planner.by_cooling(), false, false, false};
}

}  // namespace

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
  Planner planner(core, work, expected, is_paced ? side_by_side : 2);
  return {lanes_pay(core, expected) ? planner.in_lanes() : planner.by_cooling(), is_paced,
          !is_paced && wide >= kSizeToTrustAgreement, true};
}

}  // namespace bipartivity
