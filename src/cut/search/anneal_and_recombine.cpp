#include "cut/search/anneal_and_recombine.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "cut/search/annealer.h"
#include "cut/search/chains.h"
#include "cut/search/stock.h"

namespace bipartivity {
namespace {

// At an effort of 1, each of the two annealers reads about this many rows, within these sweeps.
constexpr double kDefaultWork = 2.5e9;
constexpr double kFewestSweeps = 128;
constexpr double kMostSweeps = 16'000;
constexpr double kFirstRound = 16;
constexpr double kLongestRound = 1e9;

// A lone run comes within about 0.0003 of the rounds' b1 with this share of one annealer's sweeps.
constexpr double kLoneShare = 0.6;

// Where the annealers see only rounded weights, chains of moves follow on the true ones. For each
// sweep, they may read this share of the edges.
constexpr double kChainShare = 0.5;

double sweeps_for(const SweepLayout& layout, double effort) {
  return effort * std::clamp(kDefaultWork / static_cast<double>(layout.work_per_sweep()),
                             kFewestSweeps, kMostSweeps);
}

// Each round is twice as long as the one before, so that there is a good answer at any time.
std::vector<std::int64_t> round_lengths(const SweepLayout& layout, double effort) {
  const double sweeps = sweeps_for(layout, effort);
  std::vector<std::int64_t> lengths{
      std::llround(std::clamp(sweeps / 2, kFirstRound / 2, kLongestRound))};
  while (static_cast<double>(lengths.back()) > kFirstRound) lengths.push_back(lengths.back() / 2);
  std::reverse(lengths.begin(), lengths.end());
  return lengths;
}

}  // namespace

// With half the lanes, each is cooled twice as slowly in the same time.
Found anneal_once(const SignedGraph& graph, double effort, const Kernels& kernels,
                  const Random& random, Context& context) {
  Found found = colour_greedily(graph);
  if (found.frustration() == 0) return found;
  context.begin_phase("Searching for the best sides");
  const Glass glass(coarsen(graph), context);
  const Adjacency neighbours = adjacency(graph, context);
  const std::int64_t sweeps = std::llround(
      std::clamp(kLoneShare * sweeps_for(glass.layout, effort), kFirstRound, kLongestRound));
  const auto progress = [&](std::int64_t done) {
    context.report(static_cast<double>(done) / static_cast<double>(sweeps));
  };
  Colouring side = Annealer(glass, graph, neighbours, kNarrowLanes, kernels, context)
                       .run(Start::kLone, found.side, sweeps, random, progress);
  if (graph.frustration(side) <= found.frustration()) found.side = std::move(side);
  take_stock(graph, neighbours, sweeps, sweeps * glass.layout.work_per_sweep() / 2, found, context);
  return found;
}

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
    if (found.gap() == 0 || context.out_of_time()) break;
    const auto progress = [&](std::int64_t done) {
      context.report(static_cast<double>(sweeps + done) / all_sweeps);
    };
    std::array<Colouring, 2> results;
    context.parallel_for(results.size(), [&](std::size_t index, int worker) {
      results[index] = annealers.get(worker, glass, graph, neighbours, kWideLanes, kernels, context)
                           .run(index == 0 ? Start::kFresh : Start::kReheated, found.side, length,
                                random.stream(sweeps + index), progress);
      if (!glass.rounded) return;
      Chains(graph, neighbours, context)
          .improve(results[index], random.stream(sweeps + index).next(),
                   kChainShare * static_cast<double>(length) * graph.edge_count());
    });
    for (const Colouring& result : results) {
      if (result != found.side) recombiner.absorb(found.side, {result.begin(), result.end()}, 0);
    }
    const std::uint64_t work = length * glass.layout.work_per_sweep();
    sweeps += length;
    take_stock(graph, neighbours, 2 * sweeps, work, found, context);
  }
  return found;
}

}  // namespace bipartivity
