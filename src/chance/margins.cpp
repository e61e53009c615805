#include "chance/margins.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "chance/moments.h"
#include "circuits/density.h"

namespace bipartivity {
namespace {

// The larger the network, the less its measure varies, and the fewer replicates its mean needs.
constexpr std::size_t kTiesToMeasure = 50'000;
constexpr std::size_t kFewestReplicates = 2;
constexpr std::size_t kMostReplicates = 16;

// These three margins are fractions of the effect of the triangles.
constexpr double kMarginForLess = 0.65;
constexpr double kUsualMarginForMore = 0.25;
constexpr double kLargestMarginForMore = 0.6;
// Each standard deviation of surplus in the four-cycles adds kMarginPerSurplus standard deviations
// of the measure to the margin for "more". A shortage of four-cycles reduces that margin, which
// reaches 0 when a share kShortageForNoMargin of them is missing.
constexpr double kMarginPerSurplus = 0.2;
constexpr double kShortageForNoMargin = 0.1;

double mean_without_triangles(ReplicatePlan& plan, NullModel model, Context& context) {
  const Network& observed = plan.observed;
  model.keep = Keep::kMutual;
  model.length = {};
  model.runs_between_networks = 1;
  const Rewirer rewirer(observed.graph, observed.graph.directed, model, context);
  // Negative replicate numbers select random streams that the test itself does not use.
  std::vector<std::int64_t> numbers(std::clamp(kTiesToMeasure / (observed.graph.edges.size() + 1),
                                               kFewestReplicates, kMostReplicates));
  std::iota(numbers.begin(), numbers.end(), -static_cast<std::int64_t>(numbers.size()));
  plan.last_compared = numbers.front() - 1;
  plan.draw = [&](std::int64_t number, Context& own) {
    return Network{rewirer.draw(plan.random.stream(number).stream(0), own).graph, observed.weights,
                   observed.signs};
  };
  double sum = 0;
  for (const Replicate& own : measure_replicates(numbers, plan, context)) sum += own.value;
  return sum / static_cast<double>(numbers.size());
}

}  // namespace

NullSample sample_of(const std::vector<Replicate>& replicates) {
  NullSample sample;
  for (const Replicate& own : replicates) {
    sample.values.push_back(own.value);
    if (own.compared) sample.four_cycles.push_back(own.compared->features.four_cycles);
  }
  return sample;
}

Margins clustering_margins(ReplicatePlan plan, NullModel model, const NullSample& sample,
                           Context& context) {
  const double without_triangles = mean_without_triangles(plan, std::move(model), context);
  return clustering_margins(plan.observed.graph, without_triangles, sample, context);
}

Margins clustering_margins(const Graph& observed, double without_triangles,
                           const NullSample& sample, Context& context) {
  const Moments value = moments_of(sample.values);
  const double effect = std::max(without_triangles - value.mean, 0.0);
  const Moments cycles = moments_of(sample.four_cycles);
  const double surplus =
      static_cast<double>(count_short_cycles(observed, context).four_cycles) - cycles.mean;

  const double usual = kUsualMarginForMore * effect;
  const double more =
      surplus >= 0 ? usual + kMarginPerSurplus * value.sd * surplus / std::max(cycles.sd, 1.0)
                   : usual * (1 + surplus / cycles.mean / kShortageForNoMargin);
  return {std::clamp(more, 0.0, kLargestMarginForMore * effect), kMarginForLess * effect};
}

}  // namespace bipartivity
