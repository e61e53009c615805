#include "cut/search/search_plan.h"

#include <algorithm>

#include "cut/kernels/sweep.h"
#include "cut/model/weights.h"
#include "cut/search/graph_statistics.h"
#include "cut/search/tuning.h"

namespace bipartivity {
namespace {

class Planner {
 public:
  Planner(const SignedGraph& core, const Budget& budget) : core_(core), is_brief_(budget.brief) {
    const WorkLimits& limits = budget.brief ? kTuning.brief : kTuning.usual;
    const double most = limits.most_lane_sweeps * work_per_sweep(core, lanes());
    const double least =
        limits.fewest_single_replica_sweeps * work_per_sweep(core, SearchMethod::kSingleReplica);
    work_ = expected_ = budget.effort * std::clamp(limits.work, least, most);
    if (budget.brief) return;

    const int threads = std::min(budget.threads, 2);
    const double work_in_time = kTuning.work_per_second * std::min(budget.seconds, 1e9);
    plan_.is_clock_driven = budget.seconds < HUGE_VAL && 2 * work_ > threads * work_in_time;
    if (!plan_.is_clock_driven && work_per_sweep(core, lanes()) >= kTuning.work_for_agreement) {
      plan_.agreement_tolerance = kTuning.agreement_tolerance / budget.effort;
    }
    runs_ = plan_.is_clock_driven ? threads : 2;
    if (!plan_.is_clock_driven) return;
    const double set_up =
        kTuning.sweeps_to_set_up * work_per_sweep(core, SearchMethod::kSingleReplica);
    expected_ = std::min(work_, work_in_time - std::min(set_up, work_in_time / 2));
  }

  SearchPlan make() {
    const double lane_advantage = estimate_lane_advantage();
    const bool is_certain = are_lanes_certain(lane_advantage);
    if (is_certain && (is_brief_ || sweeps(lanes(), 1) < kTuning.fewest_sweeps_for_rounds)) {
      plan_.opening = {
          round(SearchMethod::kInNarrowLanes, Start::kFresh, kTuning.brief_temperature, 1)};
    } else if (sweeps(SearchMethod::kSingleReplica, 1) < kTuning.fewest_sweeps_for_rounds) {
      plan_.opening = {fresh(SearchMethod::kSingleReplica, 1)};
    } else if (is_certain) {
      add_short_runs(lanes(), kTuning.trial_share);
      for (const Round& next : long_rounds(lanes())) plan_.opening.push_back(next);
      plan_.uses_kernighan_lin = lane_advantage >= kTuning.lane_certainty;
    } else {
      add_short_runs(SearchMethod::kSingleReplica, kTuning.trial_share / kTuning.short_run_growth);
      add_pilot_runs();
      add_contenders(lane_advantage);
    }
    return plan_;
  }

 private:
  [[nodiscard]] SearchMethod lanes() const {
    return is_brief_ ? SearchMethod::kInNarrowLanes : SearchMethod::kInWideLanes;
  }

  [[nodiscard]] double sweeps(SearchMethod method, double share) const {
    return share * expected_ / work_per_sweep(core_, method);
  }

  // Returns the work of the search as a multiple of that at which the lanes break even.
  [[nodiscard]] double estimate_lane_advantage() const {
    const double size = core_.vertex_count;
    const double advantage =
        sweeps(SearchMethod::kInWideLanes, 1) * kTuning.lane_break_even / (size * std::sqrt(size));
    return is_brief_ && Coarsening(core_).rounded ? advantage / kTuning.rounded_lane_cost
                                                  : advantage;
  }

  // Cliques and distant regions freeze independently, and recombining the lanes takes the best
  // version of each.
  [[nodiscard]] bool are_lanes_certain(double advantage) const {
    return advantage >= (is_brief_ ? 1 : kTuning.lane_certainty) ||
           (advantage >= kTuning.least_lane_advantage &&
            triangles_per_edge(core_) > kTuning.triangles_of_cliques) ||
           (sweeps(SearchMethod::kInWideLanes, 1) >= kTuning.fewest_lane_sweeps &&
            has_small_neighbourhoods(core_));
  }

  [[nodiscard]] Round round(SearchMethod method, Start start, double temperature,
                            double share) const {
    const int replicas = lane_count(method);
    const int runs = replicas == 1 && core_.edge_count() >= kTuning.edges_for_one_run ? 1 : runs_;
    const double length = share * work_ * runs_ / runs / work_per_sweep(core_, method);
    // Merging lanes may take half as long as the sweeps, or an eighth as long in the narrow lanes.
    const double merges =
        sweeps(method, share) / (kTuning.sweeps_per_merge * (replicas == kNarrowLanes ? 8 : 2));
    const auto lanes_to_merge = static_cast<int>(std::min<double>(std::max(merges, 2.0), replicas));
    return {runs,           method, start, temperature, std::max(length, kTuning.fewest_sweeps),
            lanes_to_merge, share};
  }

  [[nodiscard]] Round fresh(SearchMethod method, double share) const {
    return round(method, Start::kFresh, kTuning.fresh_temperature, share);
  }

  // A large-scale ordering forms early in a run and survives reheating, so a single replica starts
  // from the best of the earlier runs.
  [[nodiscard]] Round hot_run(SearchMethod method, double share) const {
    const bool reheats = method == SearchMethod::kSingleReplica && !plan_.opening.empty();
    return round(method, reheats ? Start::kReheated : Start::kFresh, kTuning.fresh_temperature,
                 share);
  }

  // Returns the rounds that spend the rest of the work.
  [[nodiscard]] std::vector<Round> long_rounds(SearchMethod method) const {
    const bool is_in_lanes = lane_count(method) > 1;
    const SearchMethod annealing = is_in_lanes ? method : SearchMethod::kSingleReplica;
    const MildReheats& mild = is_in_lanes ? kTuning.in_lattice : kTuning.of_single_replica;
    const bool reheats = sweeps(annealing, 1) >= mild.fewest_sweeps &&
                         (!is_in_lanes || (core_.vertex_count >= kTuning.vertices_of_lattice &&
                                           has_small_neighbourhoods(core_)));
    const double share = share_left_ * (reheats ? 1 - mild.share : 1);
    const double reheat = is_in_lanes ? kTuning.reheat_share * share : 0;
    std::vector<Round> rounds{hot_run(method, share - reheat)};
    if (is_in_lanes) {
      rounds.push_back(round(method, Start::kReheated, kTuning.reheat_temperature, reheat));
    }
    rounds.insert(rounds.end(), reheats ? mild.count : 0,
                  round(annealing, Start::kReheated, mild.temperature,
                        share_left_ * mild.share / mild.count));
    return rounds;
  }

  // Setting up and quenching a pilot run costs about as much as its sweeps.
  void add_pilot_runs() {
    const double share = kTuning.pilot_sweeps / sweeps(SearchMethod::kSingleReplica, 1);
    Round pilot = fresh(SearchMethod::kSingleReplica, 2 * share);
    pilot.sweeps = kTuning.pilot_sweeps;
    for (int count = 1;
         count <= kTuning.pilot_runs && (count <= 2 || count * pilot.share <= kTuning.trial_share);
         ++count) {
      plan_.opening.insert(plan_.opening.begin(), pilot);
      share_left_ -= pilot.share;
    }
  }

  void add_short_runs(SearchMethod method, double longest) {
    for (double share = longest; sweeps(method, share) >= kTuning.fewest_sweeps;
         share /= kTuning.short_run_growth) {
      plan_.opening.insert(plan_.opening.begin(), fresh(method, share));
      share_left_ -= share;
    }
  }

  void add_contenders(double lane_advantage) {
    const auto add = [&](SearchMethod method, double fewest_sweeps) {
      if (sweeps(method, kTuning.trial_share) < fewest_sweeps) return;
      plan_.contenders.push_back({hot_run(method, kTuning.trial_share), {}});
    };
    if (!is_brief_ && lane_advantage >= kTuning.least_lane_advantage) {
      add(lanes(), kTuning.fewest_lane_sweeps);
    }
    add(SearchMethod::kSingleReplica, 0);
    if (!is_brief_) add(SearchMethod::kBifurcation, kTuning.fewest_sweeps);
    if (plan_.contenders.size() == 1) {
      plan_.contenders.clear();
      for (const Round& next : long_rounds(SearchMethod::kSingleReplica)) {
        plan_.opening.push_back(next);
      }
    }
    share_left_ -= kTuning.trial_share * static_cast<double>(plan_.contenders.size());
    for (Contender& contender : plan_.contenders) {
      contender.rounds = long_rounds(contender.trial.method);
    }
  }

  const SignedGraph& core_;
  bool is_brief_;
  int runs_ = 1;
  // The work for each run. Under a time limit, only the `expected_` part of it is likely to be
  // done.
  double work_;
  double expected_;
  double share_left_ = 1;
  SearchPlan plan_;
};

}  // namespace

int lane_count(SearchMethod method) {
  if (method == SearchMethod::kInWideLanes) return kWideLanes;
  return method == SearchMethod::kInNarrowLanes ? kNarrowLanes : 1;
}

double work_per_sweep(const Graph& graph, SearchMethod method) {
  const double rows = 2.0 * graph.edge_count() + 4.0 * graph.vertex_count + 16;
  switch (method) {
    case SearchMethod::kInNarrowLanes:
      return rows * kTuning.narrow_lane_cost;
    case SearchMethod::kSingleReplica:
      return rows * kTuning.single_replica_cost;
    case SearchMethod::kBifurcation:
      return rows * kTuning.bifurcation_cost;
    default:
      return rows;
  }
}

SearchPlan plan_search(const SignedGraph& core, const Budget& budget) {
  return Planner(core, budget).make();
}

}  // namespace bipartivity
