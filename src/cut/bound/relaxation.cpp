#include "cut/bound/relaxation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "cut/bound/certificate.h"
#include "cut/bound/chords.h"
#include "cut/bound/shares.h"
#include "cut/bound/unit_vectors.h"

namespace bipartivity {
namespace {

constexpr double kRounds = 10;
constexpr int kStepsPerRound = 15;
constexpr int kSweepsToSettle = 12;
constexpr float kInertiaPerEdge = 0.05F;
constexpr int kRoundOfChords = 2;
// Chords make the factor denser, so only a graph that is quick to verify gets them.
constexpr std::size_t kMaxDenseSizeForChords = 2500;

// Looks for the saddle point: the vectors lower the energy, and the shares raise it.
class Relaxation {
 public:
  Relaxation(const Graph& graph, std::vector<double> weights, const Random& random,
             Context& context)
      : context_(context),
        random_(random),
        graph_(graph),
        neighbours_(adjacency(graph_, context)),
        weights_(std::move(weights)),
        vectors_(graph_, neighbours_, random.stream(0)) {}

  [[nodiscard]] std::optional<CholeskyTest> plan_test() const {
    return CholeskyTest::plan(graph_, neighbours_, context_);
  }

  // Solves the relaxation of the weights as they are.
  void settle(int sweeps) {
    const TimeShare share(context_, 0.4);
    const std::vector<float> weights(weights_.begin(), weights_.end());
    const std::vector<float> no_inertia(graph_.vertex_count);
    for (int sweep = 0; sweep < sweeps && !context_.out_of_time(); ++sweep) {
      context_.checkpoint();
      vectors_.sweep(weights, no_inertia, 0.75F);
    }
    vectors_.measure_cosines(cosines_, context_);
  }

  void add_chords(std::size_t count) {
    const std::vector<Edge> chords = find_chords(neighbours_, vectors_, cosines_, count, context_);
    graph_.edges.insert(graph_.edges.end(), chords.begin(), chords.end());
    neighbours_ = adjacency(graph_, context_);
    weights_.resize(graph_.edge_count());
    vectors_.measure_cosines(cosines_, context_);
  }

  void add_circuits() {
    shares_.renew(find_violated_circuits(neighbours_, cosines_, random_.next(), context_),
                  graph_.edge_count());
  }

  void balance(float pace) {
    std::vector<float> inertia;
    for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      inertia.push_back(kInertiaPerEdge * pace * static_cast<float>(neighbours_[vertex].size()));
    }
    std::vector<float> rest;
    for (int step = 0; step < kStepsPerRound && !context_.out_of_time(); ++step) {
      context_.checkpoint();
      rest.assign(weights_.begin(), weights_.end());
      shares_.step(cosines_, pace, rest);
      vectors_.sweep(rest, inertia, 0.5F);
      vectors_.measure_cosines(cosines_, context_);
    }
  }

  // Fixes the shares, and returns an energy that no colouring goes below.
  std::optional<double> prove(int sweeps, const CholeskyTest& test, const TileKernel& kernel) {
    const double of_circuits = shares_.take_from(weights_);
    settle(sweeps);
    const std::optional<double> of_rest = certify_energy(
        neighbours_, weights_, vectors_.field_lengths({weights_.begin(), weights_.end()}), test,
        kernel, random_, context_);
    return of_rest ? std::optional(of_circuits + *of_rest) : std::nullopt;
  }

 private:
  Context& context_;
  Random random_;
  Graph graph_;
  Adjacency neighbours_;
  std::vector<double> weights_;
  UnitVectors vectors_;
  std::vector<float> cosines_;
  Shares shares_;
};

// Leaves `test` empty if chords make the factor too large. Nothing counts until it is proved, so
// this takes only part of a time limit.
void share_out(Relaxation& relaxation, std::optional<CholeskyTest>& test, int rounds,
               std::size_t chords, Context& context) {
  const TimeShare share(context, 0.5);
  relaxation.settle(2 * kSweepsToSettle);
  for (int round = 0; round < rounds && test && !context.out_of_time(); ++round) {
    context.report(static_cast<double>(round) / rounds);
    if (round == kRoundOfChords && test->dense_size() <= kMaxDenseSizeForChords) {
      relaxation.add_chords(chords);
      test = relaxation.plan_test();
    }
    if (round == 0 || round + 1 < rounds) relaxation.add_circuits();
    relaxation.balance(1 - 0.5F * static_cast<float>(round) / static_cast<float>(rounds));
  }
}

}  // namespace

Weight bound_by_relaxation(const SignedGraph& graph, double effort, const Kernels& kernels,
                           const Random& random, Context& context) {
  const auto total = static_cast<double>(graph.total_weight());
  const double unit = total / graph.edge_count();
  std::vector<double> weights;
  weights.reserve(graph.edge_count());
  for (const Weight weight : graph.weights) weights.push_back(static_cast<double>(weight) / unit);
  Relaxation relaxation(graph, std::move(weights), random, context);
  std::optional<CholeskyTest> test = relaxation.plan_test();
  if (!test) return 0;

  const int rounds = static_cast<int>(std::ceil(kRounds * effort));
  share_out(relaxation, test, rounds, graph.edge_count(), context);
  if (!test) return 0;
  const std::optional<double> energy =
      relaxation.prove(kSweepsToSettle * rounds, *test, kernels.tiles);
  if (!energy) return 0;
  // The last term outweighs the rounding in this line.
  return static_cast<Weight>(
      std::max(0.0, std::ceil((*energy * unit + total) / 2 - 1e-12 * total)));
}

}  // namespace bipartivity
