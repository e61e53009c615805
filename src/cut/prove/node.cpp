#include "cut/prove/node.h"

#include <algorithm>
#include <cmath>

#include "cut/bound/violated_sums.h"
#include "cut/search/recombine.h"

namespace bipartivity {
namespace {

// The root starts with circuits, which are cheap and carry far in a sparse graph.
constexpr std::size_t kRoundsOfCircuits = 6;
constexpr int kSweepsToStart = 20;
constexpr Stride kWithCircuits{15, 0.9F, 0.03F};
constexpr Stride kWithOddSums{30, 0.9F, 0.009F};
constexpr int kSweepsToVerify = 50;
constexpr int kRoundings = 4;
// Single precision blurs this share of the total weight.
constexpr double kBlur = 2e-5;
// A level of branching gains a few typical weights. This allows also for what the halves tighten.
constexpr double kGainOfBranching = 20;

// A node goes on if the gains of its last `span` rounds would close it in `rounds` more.
struct Patience {
  std::size_t span;
  double rounds;
};
constexpr Patience kOfRoot{6, 24};
constexpr Patience kOfBranch{1, 6};
constexpr std::size_t kMostRoundsPerSpan = 40;

// The pair that the relaxation leaves most open, among the heavy vertices that many others follow.
Edge pair_to_branch_on(const Cosines& cosines, const SignedGraph& graph) {
  const std::vector<Weight> strengths = graph.strengths();
  std::vector<double> following(cosines.size());
  for (Vertex a = 0; a < cosines.size(); ++a) {
    for (Vertex b = 0; b < cosines.size(); ++b) following[a] += cosines[a][b] * cosines[a][b];
    following[a] *= static_cast<double>(strengths[a]);
  }
  double highest = -1;
  Edge pair{0, 1};
  for (Vertex a = 0; a < cosines.size(); ++a) {
    for (Vertex b = 0; b < a; ++b) {
      const float open = 1 - std::abs(cosines[a][b]);
      const double score = open * open * following[a] * following[b];
      if (!(score > highest)) continue;
      highest = score;
      pair = {a, b};
    }
  }
  return pair;
}

class Node {
 public:
  Node(Subproblem& problem, NodeOutcome& outcome, const Turn& turn, const Kernels& kernels,
       Random random, Context& context)
      : problem_(problem),
        outcome_(outcome),
        turn_(turn),
        random_(random),
        context_(context),
        relaxation_(problem.graph, problem.relaxed, kernels, random.stream(0), context),
        neighbours_(adjacency(problem.graph, context)),
        unit_(problem.relaxed.unit),
        is_blurred_(static_cast<double>(outcome.best.step) <
                    kBlur * static_cast<double>(problem.graph.total_weight())) {}

  void run() {
    bool has_stalled = false;
    do {
      tighten();
      if (closes()) return;
      has_stalled = branching_pays();
    } while (!has_stalled && steps() < turn_.steps && !context_.nearly_out_of_time());
    prove_what_holds();
    if (has_stalled) {
      outcome_.pair =
          pair_to_branch_on(Cosines(problem_.relaxed.vectors, context_), problem_.graph);
    }
  }

  [[nodiscard]] double steps() const { return relaxation_.steps(); }
  [[nodiscard]] const std::optional<Witness>& witness() const { return relaxation_.witness(); }

 private:
  // A bound above this closes the node.
  [[nodiscard]] Weight goal() const { return outcome_.best.frustration - outcome_.best.step; }
  [[nodiscard]] double shortfall() const {
    const std::vector<double>& promises = problem_.promises;
    return static_cast<double>(goal()) -
           (promises.empty() ? static_cast<double>(outcome_.bound) : promises.back());
  }
  [[nodiscard]] bool is_near() const { return shortfall() < (is_blurred_ ? 2 * barrier() : 0); }

  void tighten() {
    const std::size_t round = problem_.promises.size();
    const bool takes_circuits = turn_.is_root && round < kRoundsOfCircuits;
    if (takes_circuits) {
      if (round == 0) relaxation_.settle(kSweepsToStart);
      relaxation_.add_circuits();
    } else {
      relaxation_.add_odd_sums();
    }
    const double promise =
        relaxation_.balance(takes_circuits ? kWithCircuits : kWithOddSums, barrier());
    problem_.promises.push_back(static_cast<double>(problem_.offset) + promise);
  }

  // It costs about its own size, so it shrinks near the goal. Past the goal it may take what there
  // is to spare, which hastens the multipliers. With much less, the vectors lose their rank.
  [[nodiscard]] double barrier() const {
    const double most_to_spare = 2 * std::max(static_cast<double>(outcome_.best.step), unit_);
    const double room = shortfall() > 0 ? shortfall() : std::min(-shortfall(), most_to_spare);
    const double least = 0.35 * unit_ / (1 + static_cast<double>(problem_.promises.size()) / 25);
    const double most = unit_ * static_cast<double>(problem_.relaxed.vectors.rank()) / kRankStep;
    return std::clamp(room, least, most);
  }

  bool closes() {
    Colouring side;
    if (is_near() || problem_.promises.size() % 4 == 2) side = round_vectors();
    const bool is_closed =
        (is_blurred_ && !side.empty() && is_near() && relaxation_.is_optimum(side)) ||
        (shortfall() < 0 && relaxation_.exceeds(goal() - problem_.offset, kSweepsToVerify));
    if (is_closed) outcome_.bound = outcome_.best.frustration;
    return is_closed;
  }

  // Several colourings may be equally good, and a bound can then come only near them.
  void prove_what_holds() {
    Weight bound = outcome_.bound - problem_.offset;
    if (is_blurred_ && is_near()) {
      const Colouring side = round_vectors();
      const Weight near = problem_.graph.frustration(side) - nearly_nothing(problem_.graph);
      if (near > bound && relaxation_.exceeds_by_colouring(near, side)) bound = near;
    }
    outcome_.bound = problem_.offset + relaxation_.lower_bound(bound, kSweepsToVerify);
  }

  // A node goes on while it is likely to close soon, or gains more than its steps would below it.
  [[nodiscard]] bool branching_pays() const {
    const std::vector<double>& promises = problem_.promises;
    const auto [span, rounds_to_close] = turn_.is_root ? kOfRoot : kOfBranch;
    const std::size_t rounds = promises.size();
    if (rounds <= span + (turn_.is_root ? kRoundsOfCircuits : 1)) return false;
    const double gain =
        std::max(0.0, promises.back() - promises[rounds - 1 - span]) / static_cast<double>(span);
    // A promise is too high by about the barrier, which counts where there is no step to spare.
    const double missing = shortfall() + (is_blurred_ ? barrier() : 0);
    if (missing < rounds_to_close * gain && rounds < kMostRoundsPerSpan * span) return false;
    const double steps_of_a_round = (problem_.steps + steps()) / static_cast<double>(rounds);
    return gain * turn_.prospect < kGainOfBranching * unit_ * steps_of_a_round;
  }

  // Cuts the vectors by random planes, lets each colouring descend, and returns the best.
  Colouring round_vectors() {
    Recombiner recombiner(problem_.graph, neighbours_, context_);
    Colouring best;
    for (int tries = 0; tries < kRoundings; ++tries) {
      Colouring side = problem_.relaxed.vectors.cut(random_);
      recombiner.descend(side);
      if (tries == 0 || problem_.graph.frustration(side) < problem_.graph.frustration(best)) {
        best = std::move(side);
      }
    }
    outcome_.offer(problem_, best);
    return best;
  }

  Subproblem& problem_;
  NodeOutcome& outcome_;
  const Turn& turn_;
  Random random_;
  Context& context_;
  Relaxation relaxation_;
  Adjacency neighbours_;
  double unit_;
  // Whether the steps between colourings are too fine for a bound to fall between two.
  bool is_blurred_;
};

}  // namespace

void NodeOutcome::offer(const Subproblem& problem, const Colouring& side) {
  const Weight frustration = problem.offset + problem.graph.frustration(side);
  if (frustration >= best.frustration) return;
  best.side = problem.lift(side);
  best.frustration = frustration;
}

NodeOutcome explore_node(Subproblem& problem, Weight bound, const Incumbent& best, const Turn& turn,
                         const Kernels& kernels, Random random, Context& context) {
  problem.follow_dominant_edges(context);
  NodeOutcome outcome{std::max(bound, problem.offset), best};
  if (problem.graph.edges.empty()) outcome.offer(problem, Colouring(problem.graph.vertex_count));
  if (!outcome.best.may_be_beaten(outcome.bound)) return outcome;
  Node node(problem, outcome, turn, kernels, random, context);
  node.run();
  outcome.witness = node.witness();
  outcome.steps = node.steps();
  problem.steps += node.steps();
  return outcome;
}

}  // namespace bipartivity
