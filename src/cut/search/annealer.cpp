#include "cut/search/annealer.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/portable_math.h"

namespace bipartivity {
namespace {

// Merging a lane costs about as much as this many sweeps of all lanes.
constexpr std::int64_t kSweepsPerMerge = 4;
constexpr std::int64_t kSweepsPerLoneMerge = 32;

std::vector<double> cooling_schedule(const Glass& glass, Start start, int steps) {
  if (start == Start::kFresh) return geometric_series(0.9 * glass.freezing, glass.frozen, steps);
  const double warm =
      std::max((start == Start::kLone ? 0.7 : 0.45) * glass.freezing, 2 * glass.frozen);
  std::vector<double> temperatures(steps);
  for (int step = 0; step < steps; ++step) {
    temperatures[step] = warm + (glass.frozen - warm) * step / (steps - 1);
  }
  return temperatures;
}

}  // namespace

Glass::Glass(const CoarseGraph& graph, Context& context)
    : Temperatures(graph), layout(graph, context), rounded(graph.rounded) {}

Annealer::Annealer(const Glass& glass, const SignedGraph& graph, const Adjacency& neighbours,
                   int lanes, const Kernels& kernels, Context& context)
    : glass_(glass),
      context_(context),
      lanes_(lanes),
      replicas_(glass.layout, lanes, kernels),
      recombiner_(graph, neighbours, context) {}

Colouring Annealer::run(Start start, const Colouring& best, std::int64_t sweeps, Random random,
                        const Progress& progress) {
  if (start == Start::kReheated) {
    replicas_.assign(best);
  } else {
    replicas_.randomise(random);
  }
  if (!cool(start, sweeps, random, progress)) return best;

  const std::int64_t merges =
      sweeps / (start == Start::kLone ? kSweepsPerLoneMerge : kSweepsPerMerge);
  const std::vector<int> lanes = best_lanes(std::clamp<std::int64_t>(merges, 2, lanes_));
  const std::vector<std::uint64_t> colourings = replicas_.packed_colourings();
  Colouring side = replicas_.colouring(lanes.front());
  for (std::size_t i = 1; i < lanes.size() && !context_.out_of_time(); ++i) {
    recombiner_.absorb(side, colourings, lanes[i]);
  }
  if (glass_.rounded) recombiner_.descend(side);
  return side;
}

// False if time ran out.
bool Annealer::cool(Start start, std::int64_t sweeps, Random& random, const Progress& progress) {
  // A change of temperature costs about as much as reading 10,000 rows.
  const auto work = static_cast<std::int64_t>(glass_.layout.work_per_sweep());
  const std::int64_t steps = std::min(
      sweeps,
      std::clamp<std::int64_t>(sweeps * work / 100'000, 8, start == Start::kLone ? 32 : 256));
  const std::vector<double> temperatures = cooling_schedule(glass_, start, static_cast<int>(steps));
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

std::vector<int> Annealer::best_lanes(std::size_t count) const {
  const std::vector<Weight> energies = replicas_.energies();
  std::vector<int> lanes(lanes_);
  std::iota(lanes.begin(), lanes.end(), 0);
  std::stable_sort(lanes.begin(), lanes.end(),
                   [&](int a, int b) { return energies[a] < energies[b]; });
  lanes.resize(count);
  return lanes;
}

}  // namespace bipartivity
