#include "cut/search/search.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "cut/bound/packing.h"
#include "cut/search/bifurcation.h"
#include "cut/search/kernighan_lin.h"
#include "cut/search/lane_annealing.h"
#include "cut/search/recombine.h"
#include "cut/search/single_replica_annealing.h"
#include "cut/search/tuning.h"
#include "support/assertions.h"

namespace bipartivity {
namespace {

// A packing proves a colouring only with a separate circuit for each frustrated edge. So none is
// tried if more than one part in this many of the weight is frustrated.
constexpr Weight kShortestMeanCircuit = 6;

// Puts each vertex on the side that is best given its earlier neighbours. This satisfies at least
// half of the total weight.
SearchResult colour_greedily(const SignedGraph& graph) {
  Colouring side(graph.vertex_count);
  std::vector<Weight> field(graph.vertex_count);
  EdgeId edge = 0;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    side[vertex] = field[vertex] < 0 ? 1 : 0;
    for (; edge < graph.edge_count() && graph.edges[edge].from == vertex; ++edge) {
      field[graph.edges[edge].to] += side[vertex] != 0 ? graph.weights[edge] : -graph.weights[edge];
    }
  }
  BIPARTIVITY_ASSERT(2 * graph.frustration(side) <= graph.total_weight(),
                     "the greedy colouring satisfies at least half of the weight");
  return {side, {{0, graph.frustration(side)}}};
}

Colouring colour_at_random(Vertex count, Random& random) {
  Colouring side(count);
  for (std::uint8_t& own : side) own = random.next() & 1;
  return side;
}

struct Outcome {
  Colouring side;
  Weight frustration = 0;
  std::int64_t sweeps = 0;
};

class RoundRunner {
 public:
  RoundRunner(SearchResult& found, const SignedGraph& graph, const SearchPlan& plan,
              const Kernels& kernels, const Random& random, Context& context)
      : found_(found),
        graph_(graph),
        plan_(plan),
        kernels_(kernels),
        random_(random),
        context_(context),
        coarse_(graph),
        temperatures_(graph, coarse_) {}

  [[nodiscard]] bool is_finished() const {
    return found_.gap() == 0 || has_converged_ || context_.out_of_time();
  }

  // Runs one round, unless the search is finished. Returns the least frustration of its own runs.
  Weight run(const Round& round) {
    Weight least = graph_.total_weight();
    if (is_finished()) return least;
    prepare(round);
    const Schedule::Length length = length_of(round);
    const Random random = random_.stream(rounds_done_++);
    std::vector<Outcome> outcomes(round.runs);
    context_.parallel_for(outcomes.size(), [&](std::size_t run, int /*worker*/) {
      outcomes[run] = make_run(round, length, random.stream(run));
    });
    share_done_ += round.share;
    for (const Outcome& outcome : outcomes) least = std::min(least, outcome.frustration);
    // Agreement counts only in a long round, because short runs may all stop at one suboptimal
    // value.
    const bool is_hot = round.relative_temperature >= kTuning.fresh_temperature;
    const bool agrees = is_hot && agree_with_best(outcomes);
    has_converged_ = agrees && has_agreed_ && round.share >= kTuning.trial_share;
    has_agreed_ = agrees;
    take_best(outcomes);
    try_to_prove(kTuning.proof_share * static_cast<double>(outcomes[0].sweeps) *
                 work_per_sweep(graph_, round.method));
    return least;
  }

 private:
  // Builds the read-only data that the round's runs share, unless an earlier round has done so.
  void prepare(const Round& round) {
    const bool is_in_lanes = lane_count(round.method) > 1;
    if (is_in_lanes && !lane_layout_) lane_layout_.emplace(coarsen(graph_, coarse_), context_);
    if (!is_in_lanes && !layout_) layout_.emplace(graph_, coarse_, context_);
    const bool is_mild = round.relative_temperature <= kTuning.reheat_temperature;
    if (is_in_lanes || is_mild || round.runs > 1 || coarse_.rounded) list_neighbours();
  }

  [[nodiscard]] bool agree_with_best(const std::vector<Outcome>& outcomes) const {
    if (!plan_.agreement_tolerance) return false;
    const double tolerance =
        *plan_.agreement_tolerance * static_cast<double>(graph_.total_weight());
    return std::all_of(outcomes.begin(), outcomes.end(), [&](const Outcome& outcome) {
      return static_cast<double>(std::abs(outcome.frustration - found_.frustration())) <= tolerance;
    });
  }

  void list_neighbours() {
    if (neighbours_.size() == 0) neighbours_ = adjacency(graph_, context_);
  }
  [[nodiscard]] Recombiner recombiner() const { return {graph_, neighbours_, context_}; }
  [[nodiscard]] bool uses_kernighan_lin() const {
    return plan_.uses_kernighan_lin && coarse_.rounded;
  }

  // A round that is not driven by the clock has time to spare. It still gets a deadline, so that it
  // completes its schedule within any time limit.
  [[nodiscard]] Schedule::Length length_of(const Round& round) const {
    const double share =
        std::clamp(round.share / (1 - share_done_), plan_.is_clock_driven ? 0 : 0.5, 1.0);
    const double batches = std::ceil(static_cast<double>(round.runs) / context_.threads());
    double seconds = share * context_.seconds_left() / batches;
    if (uses_kernighan_lin()) seconds *= 1 - kTuning.kernighan_lin_time;
    const double work = work_per_sweep(graph_, round.method);
    const double expected = std::min(round.sweeps, seconds * kTuning.work_per_second / work);
    if (lane_count(round.method) > 1 && expected > 0) {
      seconds *= std::max(0.5, 1 - kTuning.sweeps_per_merge * round.lanes_to_merge / expected);
    }
    return {round.sweeps, seconds, std::clamp(expected * work / kTuning.work_per_step, 8.0, 256.0)};
  }

  // Returns a schedule for the part of a round that lies between two fractions of its work.
  [[nodiscard]] Schedule schedule_of(const Round& round, Schedule::Length length, double from = 0,
                                     double to = 1) const {
    const auto progress = [this, &round, from, to](double done) {
      context_.report(share_done_ + (from + done * (to - from)) * round.share);
    };
    return {{length.sweeps * (to - from), length.seconds * (to - from), length.steps},
            progress,
            context_};
  }

  [[nodiscard]] Outcome make_run(const Round& round, Schedule::Length length, Random random) const {
    Outcome outcome = round.method == SearchMethod::kBifurcation ? bifurcate(round, length, random)
                                                                 : anneal(round, length, random);
    const Weight after_annealing = kAssertionsOn ? graph_.frustration(outcome.side) : 0;
    if (coarse_.rounded) recombiner().descend(outcome.side);
    if (uses_kernighan_lin()) {
      const double work =
          kTuning.kernighan_lin_work * static_cast<double>(outcome.sweeps) * graph_.edge_count();
      KernighanLin(graph_, neighbours_, context_).improve(outcome.side, random.next(), work);
    }
    outcome.frustration = graph_.frustration(outcome.side);
    BIPARTIVITY_ASSERT(outcome.frustration <= after_annealing,
                       "local search never adds frustration");
    return outcome;
  }

  Outcome anneal(const Round& round, Schedule::Length length, Random& random) const {
    Schedule schedule = schedule_of(round, length);
    const Cooling cooling(temperatures_, round.relative_temperature);
    const bool is_fresh = round.start == Start::kFresh;
    Colouring side;
    if (round.method == SearchMethod::kSingleReplica) {
      side = is_fresh ? colour_at_random(graph_.vertex_count, random) : found_.side;
      anneal_single_replica(side, layout_.value(), cooling, schedule, random, context_);
    } else {
      Replicas replicas(lane_layout_.value(), lane_count(round.method), kernels_);
      if (is_fresh) {
        replicas.randomise(random);
      } else {
        replicas.assign(found_.side);
      }
      anneal_lanes(replicas, cooling, schedule, random, context_);
      Recombiner merging = recombiner();
      side = merge_best_lanes(replicas, round.lanes_to_merge, merging, context_);
    }
    return {std::move(side), 0, schedule.sweeps_done()};
  }

  // Bifurcation settles the vertices of high degree well, and annealing then does the same for the
  // rest.
  Outcome bifurcate(const Round& round, Schedule::Length length, Random& random) const {
    const double change_over = 1 - kTuning.finishing_share;
    const Weight energy = 2 * found_.frustration() - graph_.total_weight();
    Schedule schedule = schedule_of(round, length, 0, change_over);
    Colouring side = simulate_bifurcation(
        layout_.value(), coarse_.scale * static_cast<double>(energy), schedule, random, context_);
    length.sweeps *= kTuning.bifurcation_cost / kTuning.single_replica_cost;
    Schedule finish = schedule_of(round, length, change_over, 1);
    anneal_single_replica(side, layout_.value(), Cooling(temperatures_, 0), finish, random,
                          context_);
    return {std::move(side), 0, schedule.sweeps_done()};
  }

  // Recombination needs adjacency lists, which gain too little on a very large graph to be built
  // for it alone. The first result is not recombined, because the greedy colouring is too poor to
  // contribute.
  void take_best(std::vector<Outcome>& outcomes) {
    Weight least = found_.frustration();
    for (Outcome& outcome : outcomes) {
      if (neighbours_.size() > 0 && sweeps_done_ > 0) {
        recombiner().recombine(found_.side, {outcome.side.begin(), outcome.side.end()}, 0);
        BIPARTIVITY_ASSERT(graph_.frustration(found_.side) <= std::min(least, outcome.frustration),
                           "recombination is at least as good as both colourings");
        least = graph_.frustration(found_.side);
      } else if (outcome.frustration <= least) {
        found_.side = std::move(outcome.side);
        least = outcome.frustration;
      }
      sweeps_done_ += outcome.sweeps;
    }
    if (least < found_.frustration()) found_.improvements.push_back({sweeps_done_, least});
    BIPARTIVITY_ASSERT(found_.frustration() == graph_.frustration(found_.side),
                       "the recorded frustration is that of the best colouring");
  }

  // Raises the lower bound by packing frustrated circuits.
  void try_to_prove(double work) {
    if (work <= 4.0 * graph_.edge_count() || context_.out_of_time()) return;
    if (found_.frustration() > graph_.total_weight() / kShortestMeanCircuit) return;
    list_neighbours();
    found_.raise_bound(pack_circuits(graph_, neighbours_, found_.side, work, context_),
                       Proof::kCircuits);
    BIPARTIVITY_ASSERT(found_.lower_bound <= found_.frustration(),
                       "the packing's bound is at most the frustration of a colouring");
  }

  SearchResult& found_;
  const SignedGraph& graph_;
  const SearchPlan& plan_;
  const Kernels& kernels_;
  Random random_;
  Context& context_;
  Coarsening coarse_;
  TemperatureRange temperatures_;
  // These three stay empty until a round needs them.
  std::optional<SingleReplicaLayout> layout_;
  std::optional<SweepLayout> lane_layout_;
  Adjacency neighbours_;

  std::uint64_t rounds_done_ = 0;
  double share_done_ = 0;
  std::int64_t sweeps_done_ = 0;
  // Whether every run of the last round was fresh and matched the best value so far.
  bool has_agreed_ = false;
  bool has_converged_ = false;
};

}  // namespace

SearchResult search(const SignedGraph& graph, const SearchPlan& plan, const Kernels& kernels,
                    const Random& random, Context& context) {
  SearchResult found = colour_greedily(graph);
  if (found.frustration() == 0 || context.out_of_time()) return found;
  context.begin_phase("Searching for the best sides");
  RoundRunner runner(found, graph, plan, kernels, random, context);
  for (const Round& round : plan.opening) runner.run(round);
  if (plan.contenders.empty()) return found;
  std::vector<Weight> trials;
  trials.reserve(plan.contenders.size());
  for (const Contender& contender : plan.contenders) trials.push_back(runner.run(contender.trial));
  const auto winner = std::min_element(trials.begin(), trials.end()) - trials.begin();
  for (const Round& round : plan.contenders[winner].rounds) runner.run(round);
  return found;
}

}  // namespace bipartivity
