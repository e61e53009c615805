#include "cut/search/lane_annealing.h"

#include <algorithm>
#include <numeric>

#include "cut/search/thresholds.h"

namespace bipartivity {
namespace {

std::vector<int> from_best_to_worst(const std::vector<Weight>& energies) {
  std::vector<int> lanes(energies.size());
  std::iota(lanes.begin(), lanes.end(), 0);
  std::stable_sort(lanes.begin(), lanes.end(),
                   [&](int a, int b) { return energies[a] < energies[b]; });
  return lanes;
}

}  // namespace

void anneal_lanes(Replicas& replicas, const Cooling& cooling, Schedule& schedule, Random& random,
                  Context& context) {
  AnnealingThresholds thresholds;
  Pacer pacer(context);
  schedule.run([&](double position) { thresholds.set_temperature(cooling.at(position)); },
               [&] {
                 replicas.sweep(thresholds.rows(), random);
                 pacer.add(replicas.work_per_sweep());
               });
  replicas.sweep(quench_thresholds(), random);
}

Colouring merge_best_lanes(const Replicas& replicas, int count, Recombiner& recombiner,
                           const Context& context) {
  const std::vector<int> order = from_best_to_worst(replicas.energies());
  const std::vector<std::uint64_t> colourings = replicas.packed_colourings();
  Colouring side = replicas.colouring(order.front());
  for (int rank = 1; rank < count && !context.out_of_time(); ++rank) {
    recombiner.recombine(side, colourings, order[rank]);
  }
  return side;
}

}  // namespace bipartivity
