#include "cut/search/anneal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>

#include "cut/bound/bound.h"
#include "cut/bound/packing.h"
#include "cut/search/recombine.h"
#include "cut/sweep/replicas.h"
#include "cut/sweep/thresholds.h"
#include "cut/weights.h"
#include "support/portable_math.h"

namespace bipartivity {
namespace {

// At an effort of 1, each of the two annealers reads about this many rows, within these sweeps.
constexpr double kDefaultWork = 2.5e9;
constexpr double kFewestSweeps = 128;
constexpr double kMostSweeps = 16'000;
constexpr double kFirstRound = 16;
constexpr double kLongestRound = 1e9;

// Merging a lane costs about as much as this many sweeps of all lanes.
constexpr std::int64_t kSweepsPerMerge = 4;
// The share of a round's work that may go into trying to prove its result.
constexpr double kProofShare = 1.0 / 64;

// A spin glass freezes near the root of the summed squared weights at a typical neighbour.
double freezing_temperature(const SignedGraph& graph) {
  std::vector<double> squares(graph.vertex_count);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto square = static_cast<double>(graph.weights[edge] * graph.weights[edge]);
    squares[graph.edges[edge].from] += square;
    squares[graph.edges[edge].to] += square;
  }
  return std::sqrt(std::inner_product(squares.begin(), squares.end(), squares.begin(), 0.0) /
                   std::accumulate(squares.begin(), squares.end(), 0.0));
}

double median_weight(const SignedGraph& graph) {
  std::vector<Weight> sample;
  for (std::size_t edge = 0; edge < graph.edge_count(); edge += 1 + graph.edge_count() / 4096) {
    sample.push_back(std::abs(graph.weights[edge]));
  }
  std::nth_element(sample.begin(), sample.begin() + sample.size() / 2, sample.end());
  return static_cast<double>(sample[sample.size() / 2]);
}

// The graph as the sweep sees it, and the temperatures between which anything happens in it.
struct Glass {
  Glass(const CoarseGraph& graph, Context& context)
      : layout(graph, context),
        rounded(graph.rounded),
        freezing(freezing_temperature(graph)),
        frozen(0.4 * median_weight(graph)) {}

  SweepLayout layout;
  bool rounded;
  double freezing;
  double frozen;
};

// A fresh start can find another valley. A reheated one keeps the large-scale order of the best
// colouring, so that its lanes differ in small clusters, which recombine well.
enum class Start { kFresh, kReheated };

std::vector<double> cooling_schedule(const Glass& glass, Start start, int steps) {
  if (start == Start::kFresh) return geometric_series(0.9 * glass.freezing, glass.frozen, steps);
  const double warm = std::max(0.45 * glass.freezing, 2 * glass.frozen);
  std::vector<double> temperatures(steps);
  for (int step = 0; step < steps; ++step)
    temperatures[step] = warm + (glass.frozen - warm) * step / (steps - 1);
  return temperatures;
}

class Annealer {
 public:
  Annealer(const Glass& glass, const SignedGraph& graph, const Adjacency& neighbours,
           const Kernels& kernels, Context& context)
      : glass_(glass),
        context_(context),
        replicas_(glass.layout, kWideLanes, kernels),
        recombiner_(graph, neighbours, context) {}

  // `progress` is told the sweeps done so far.
  Colouring run(Start start, const Colouring& best, std::int64_t sweeps, Random random,
                const std::function<void(std::int64_t)>& progress) {
    start == Start::kFresh ? replicas_.randomise(random) : replicas_.assign(best);
    if (!cool(start, sweeps, random, progress)) return best;

    const std::vector<int> lanes =
        best_lanes(std::clamp<std::int64_t>(sweeps / kSweepsPerMerge, 2, kWideLanes));
    const std::vector<std::uint64_t> colourings = replicas_.packed_colourings();
    Colouring side = replicas_.colouring(lanes.front());
    for (std::size_t i = 1; i < lanes.size() && !context_.out_of_time(); ++i)
      recombiner_.absorb(side, colourings, lanes[i]);
    if (glass_.rounded) recombiner_.descend(side);
    return side;
  }

 private:
  // False if time ran out.
  bool cool(Start start, std::int64_t sweeps, Random& random,
            const std::function<void(std::int64_t)>& progress) {
    // A change of temperature costs about as much as reading 10,000 rows.
    const auto work = static_cast<std::int64_t>(glass_.layout.work_per_sweep());
    const std::int64_t steps =
        std::min(sweeps, std::clamp<std::int64_t>(sweeps * work / 100'000, 8, 256));
    const std::vector<double> temperatures =
        cooling_schedule(glass_, start, static_cast<int>(steps));
    Pacer pacer(context_);
    for (std::int64_t step = 0, done = 0; step < steps; ++step) {
      thresholds_.set_temperature(temperatures[step]);
      for (; done < sweeps * (step + 1) / steps; ++done) {
        replicas_.sweep(thresholds_.rows(), random);
        pacer.add(work);
        if (pacer.out_of_time()) return false;
      }
      progress(done);
    }
    replicas_.sweep(quench_thresholds(), random);
    return true;
  }

  [[nodiscard]] std::vector<int> best_lanes(std::size_t count) const {
    const std::vector<Weight> energies = replicas_.energies();
    std::vector<int> lanes(kWideLanes);
    std::iota(lanes.begin(), lanes.end(), 0);
    std::stable_sort(lanes.begin(), lanes.end(),
                     [&](int a, int b) { return energies[a] < energies[b]; });
    lanes.resize(count);
    return lanes;
  }

  const Glass& glass_;
  Context& context_;
  Replicas replicas_;
  AnnealingThresholds thresholds_;
  Recombiner recombiner_;
};

// Each round is twice as long as the one before, so that there is a good answer at any time.
std::vector<std::int64_t> round_lengths(const SweepLayout& layout, double effort) {
  const double sweeps =
      effort * std::clamp(kDefaultWork / static_cast<double>(layout.work_per_sweep()),
                          kFewestSweeps, kMostSweeps);
  std::vector<std::int64_t> lengths{
      std::llround(std::clamp(sweeps / 2, kFirstRound / 2, kLongestRound))};
  while (static_cast<double>(lengths.back()) > kFirstRound) lengths.push_back(lengths.back() / 2);
  std::reverse(lengths.begin(), lengths.end());
  return lengths;
}

// Each vertex in turn takes the side that suits its earlier neighbours, which satisfies half or
// more.
Found colour_greedily(const SignedGraph& graph) {
  Colouring side(graph.vertex_count);
  std::vector<Weight> field(graph.vertex_count);
  EdgeId edge = 0;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    side[vertex] = field[vertex] < 0 ? 1 : 0;
    for (; edge < graph.edge_count() && graph.edges[edge].from == vertex; ++edge) {
      field[graph.edges[edge].to] += side[vertex] != 0 ? graph.weights[edge] : -graph.weights[edge];
    }
  }
  return {side, {{0, graph.frustration(side)}}};
}

}  // namespace

Found anneal_and_recombine(const SignedGraph& graph, double effort, const Kernels& kernels,
                           const Random& random, Context& context) {
  Found found = colour_greedily(graph);
  if (found.frustration() == 0 || context.out_of_time()) return found;
  context.begin_phase("Searching for the best sides");
  const Glass glass(coarsen(graph), context);
  if (context.out_of_time()) return found;
  const Adjacency neighbours = adjacency(graph, context);
  Recombiner recombiner(graph, neighbours, context);
  PerWorker<Annealer> annealers(context);

  const std::vector<std::int64_t> lengths = round_lengths(glass.layout, effort);
  const auto all_sweeps =
      static_cast<double>(std::accumulate(lengths.begin(), lengths.end(), std::int64_t{0}));
  std::int64_t sweeps = 0;
  for (const std::int64_t length : lengths) {
    if (gap_of(found) == 0 || context.out_of_time()) break;
    const auto progress = [&](std::int64_t done) {
      context.report(static_cast<double>(sweeps + done) / all_sweeps);
    };
    std::array<Colouring, 2> results;
    context.parallel_for(results.size(), [&](std::size_t index, int worker) {
      results[index] = annealers.get(worker, glass, graph, neighbours, kernels, context)
                           .run(index == 0 ? Start::kFresh : Start::kReheated, found.side, length,
                                random.stream(sweeps + index), progress);
    });
    for (const Colouring& result : results) {
      if (result != found.side) recombiner.absorb(found.side, {result.begin(), result.end()}, 0);
    }
    sweeps += length;
    const Weight frustration = graph.frustration(found.side);
    if (frustration < found.frustration()) found.improvements.push_back({2 * sweeps, frustration});
    const double work = kProofShare * static_cast<double>(length) *
                        static_cast<double>(glass.layout.work_per_sweep());
    if (work > 4.0 * graph.edge_count()) {
      found.lower_bound =
          std::max(found.lower_bound, pack_circuits(graph, neighbours, found.side, work, context));
    }
  }
  return found;
}

}  // namespace bipartivity
