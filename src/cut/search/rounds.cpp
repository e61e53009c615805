#include "cut/search/rounds.h"

#include <algorithm>

#include "cut/search/texture.h"

namespace bipartivity {
namespace {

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

// Far-apart regions each freeze in their own way. So beyond these sweeps, many mild reheats that
// are recombined gain more than a longer run.
constexpr double kSweepsForRegions = 24'000;
constexpr Vertex kVerticesForRegions = 4000;

class Planner {
 public:
  Planner(const SignedGraph& core, const Allowance& allowance)
      : core_(core), allowance_(allowance) {}

  std::vector<Round> in_narrow_lanes() {
    add(kNarrowLanes, Start::kFresh, kNarrowHeat, 1);
    return rounds_;
  }

  std::vector<Round> in_lanes() {
    if (sweeps(kWideLanes, 1) < 300) return in_narrow_lanes();
    add_trials(kWideLanes, kShortestRun);
    const bool has_regions = sweeps(kWideLanes, 1) >= kSweepsForRegions &&
                             core_.vertex_count >= kVerticesForRegions && is_local(core_);
    const int reheats = has_regions ? 24 : 0;
    constexpr double kReheatShare = 0.023;
    add(kWideLanes, Start::kFresh, kFreshHeat, 0.6 * (share_left_ - reheats * kReheatShare));
    add(kWideLanes, Start::kReheated, 0.35, share_left_ - reheats * kReheatShare);
    for (int reheat = 0; reheat < reheats; ++reheat) {
      add(kWideLanes, Start::kReheated, 0.2, kReheatShare);
    }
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
    return share * allowance_.expected / work_per_sweep(core_, lanes);
  }

  void add_trials(int lanes, double shortest) {
    double share = kLongestTrial;
    while (sweeps(lanes, share / kTrialGrowth) >= shortest) share /= kTrialGrowth;
    for (; share <= kLongestTrial && sweeps(lanes, share) >= shortest; share *= kTrialGrowth) {
      add(lanes, Start::kFresh, kFreshHeat, share);
    }
  }

  void add(int lanes, Start start, double heat, double share) {
    const double most =
        std::max(share * allowance_.work / work_per_sweep(core_, lanes), kShortestRun);
    // Merging gets up to half as long as the sweeps, or with the narrow lanes an eighth.
    const double merges = sweeps(lanes, share) / (kSweepsPerMerge * (lanes == kWideLanes ? 2 : 8));
    const auto merged = static_cast<int>(std::min<double>(std::max(merges, 2.0), lanes));
    rounds_.push_back({allowance_.runs, lanes, start, heat, most, merged, true, share});
    share_left_ -= share;
  }

  const SignedGraph& core_;
  Allowance allowance_;
  std::vector<Round> rounds_;
  double share_left_ = 1;
};

}  // namespace

std::vector<Round> rounds_in_narrow_lanes(const SignedGraph& core, const Allowance& allowance) {
  return Planner(core, allowance).in_narrow_lanes();
}

std::vector<Round> rounds_in_lanes(const SignedGraph& core, const Allowance& allowance) {
  return Planner(core, allowance).in_lanes();
}

std::vector<Round> rounds_by_cooling(const SignedGraph& core, const Allowance& allowance) {
  return Planner(core, allowance).by_cooling();
}

}  // namespace bipartivity
