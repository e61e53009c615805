#include "chance/preference.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "chance/curve.h"
#include "chance/replicates.h"
#include "models/null/planted.h"
#include "support/assertions.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

enum PreferenceStream { kFirstTypes, kPlanting, kMeasuring, kChoosingNull, kBounding };

// The initial networks either have no preference or lie on a grid over all r. Each later stage
// concentrates on three targets: the current estimate and the two confidence limits. Its `margin`
// widens the range of cross shares around each target.
constexpr int kInitialWithoutTypes = 48;
constexpr int kInitialOnGrid = 40;
struct Stage {
  int networks_per_target;
  double margin;
};
constexpr std::array<Stage, 3> kStages{{{24, 0.03}, {32, 0.012}, {38, 0.005}}};
constexpr int kNetworksAtEstimate = 30;
constexpr double kAllNetworks = 400;
// The Louvain method finds different communities each time. The planted networks cycle through this
// many partitions, so that the variance of b1 includes that uncertainty.
constexpr int kPartitions = 8;

// No r fits if b1 is significantly lower than chance in a two-sided test at the level 0.05.
constexpr double kLevelOfMisfit = 0.025;
// The upper limit is power-constrained (Cowan and others, 2011): it is computed as if b1 were at
// least this quantile of its distribution at r = 0. Otherwise, a b1 that is low by chance would
// rule out values of r that the data have no power to detect.
constexpr double kPowerConstraintQuantile = 0.16;

double share_of_r(double r) { return (1 + r) / 2; }

// Plants networks, measures them in the same way as the observed network, and collects the results.
class Simulations {
 public:
  Simulations(const Graph& graph, const PreferenceOptions& options, PreferenceNull null,
              bool keeps_communities, const Random& random, Context& context)
      : random_(random.stream(kPlanting)),
        plan_{nullptr, brief_b1(options.effort), random.stream(kMeasuring), {graph, {}, {}}, false,
              0},
        model_{Keep::kClustering, options.groups, {}, {}},
        context_(context) {
    const Random first = random.stream(kFirstTypes);
    if (null == PreferenceNull::kDegree) {
      planters_.emplace_back(graph, options.groups, Labels{}, first, context);
      return;
    }
    for (int partition = 0; partition < kPartitions; ++partition) {
      model_.communities = keeps_communities ? options.find_communities(graph).of_vertex
                                             : Labels(graph.vertex_count);
      planters_.emplace_back(graph, options.groups, model_.communities, first.stream(partition),
                             context);
    }
  }

  Replicate measure_observed() {
    plan_.draw = [&](std::int64_t /*number*/, Context& /*own*/) { return plan_.observed; };
    return measure_replicates({0}, plan_, context_)[0];
  }

  std::vector<Replicate> plant(const std::vector<double>& shares, bool compares = false) {
    const auto first = static_cast<std::int64_t>(points_.size()) + 1;
    std::vector<std::int64_t> numbers(shares.size());
    std::iota(numbers.begin(), numbers.end(), first);
    points_.resize(numbers.back());
    plan_.last_compared = compares ? numbers.back() : 0;
    plan_.draw = [&](std::int64_t number, Context& own) {
      context_.report(static_cast<double>(number - 1) / kAllNetworks);
      const Planter& planter = planters_[number % planters_.size()];
      Planted planted = planter.draw(shares[number - first], random_.stream(number), own);
      points_[number - 1].cross_share = planted.cross_share;
      return Network{std::move(planted.graph), {}, {}};
    };
    std::vector<Replicate> replicates = measure_replicates(numbers, plan_, context_);
    for (std::size_t at = 0; at < shares.size(); ++at) {
      points_[numbers[at] - 1].b1 = replicates[at].value;
      if (shares[at] <= 0.5) null_values_.push_back(replicates[at].value);
    }
    return replicates;
  }

  // `without_types` must have been planted without a preference, and with `compares` set.
  Margins margins(const std::vector<Replicate>& without_types) {
    return clustering_margins(plan_, model_, sample_of(without_types), context_);
  }

  [[nodiscard]] const std::vector<CurvePoint>& points() const { return points_; }
  [[nodiscard]] const std::vector<double>& null_values() const { return null_values_; }

 private:
  std::vector<Planter> planters_;
  Random random_;
  ReplicatePlan plan_;
  NullModel model_;
  Context& context_;
  std::vector<CurvePoint> points_;
  std::vector<double> null_values_;
};

// Fits the curve to the simulations so far, and updates the estimate and the interval in `result`.
// Whether b1 is significantly high or low at r = 0 is decided by its rank among the null values,
// which does not assume that they are normally distributed.
Curve update_estimates(const Simulations& simulations, double level, Preference& result) {
  Curve curve(simulations.points(), result.tally.edges);
  const std::vector<double>& values = simulations.null_values();
  const auto count = static_cast<double>(values.size());
  const double lowered = result.b1 - result.margins.more;
  const double raised = result.b1 + result.margins.less;
  const auto as_low = static_cast<double>(
      std::count_if(values.begin(), values.end(), [&](double value) { return value <= raised; }));
  const auto as_high = static_cast<double>(
      std::count_if(values.begin(), values.end(), [&](double value) { return value >= lowered; }));
  const double tail = (1 - level) / 2;
  result.fits = (1 + as_low) / (1 + count) > kLevelOfMisfit;
  result.low =
      as_high > tail * count ? 0 : curve.r_at(lowered, 1 - tail, Extrapolation::kUpperBound);
  result.estimate = curve.r_at(result.b1, 0.5);
  const double least =
      curve.at(0).quantile(std::max(kPowerConstraintQuantile, std::min(2 * tail, 0.5)));
  result.high = curve.r_at(std::max(raised, least), tail);
  return curve;
}

std::vector<double> grid_shares() {
  std::vector<double> shares;
  shares.reserve(kInitialOnGrid);
  for (int at = 1; at <= kInitialOnGrid; ++at) {
    shares.push_back(share_of_r(1.0 * at / kInitialOnGrid));
  }
  return shares;
}

// Returns the cross shares for the next stage. Around each target r, they cover at least two
// standard deviations of the binomial share in each direction.
std::vector<double> shares_around(const Preference& so_far, Stage stage) {
  std::vector<double> shares;
  for (const double r : {so_far.low, so_far.estimate, so_far.high}) {
    const double half_width = std::sqrt((1 - r * r) / static_cast<double>(so_far.tally.edges)) +
                              stage.margin + (so_far.high - so_far.low) / 16;
    for (int at = 0; at < stage.networks_per_target; ++at) {
      const double offset = half_width * ((2.0 * at + 1) / stage.networks_per_target - 1);
      shares.push_back(r == 0 ? 0.5 : std::min(share_of_r(r) + offset, 1.0));
    }
  }
  return shares;
}

// Tabulates the curve over all r, with a finer grid around the confidence interval.
CurveTable tabulate(const Curve& curve, const Preference& found, double level) {
  constexpr int kSteps = 40;
  const double width = found.high - found.low;
  CurveTable table;
  for (int at = 0; at <= kSteps; ++at) {
    const double fraction = 1.0 * at / kSteps;
    table.r.push_back(fraction);
    table.r.push_back(std::clamp(found.low + width * (4 * fraction - 1.5), 0.0, 1.0));
  }
  std::sort(table.r.begin(), table.r.end());
  table.r.erase(std::unique(table.r.begin(), table.r.end()), table.r.end());
  for (const double r : table.r) {
    const Mixture mixture = curve.at(r);
    table.median.push_back(mixture.quantile(0.5));
    // Where few networks were planted, curvature inflates the estimated variance and could make the
    // lower band dip, so the band is forced to be non-decreasing.
    const double least = table.low.empty() ? 0 : table.low.back();
    table.low.push_back(std::max(least, mixture.quantile((1 - level) / 2) - found.margins.less));
    table.high.push_back(std::min(mixture.quantile((1 + level) / 2) + found.margins.more, 1.0));
    // The observed b1 is moved towards the median by at most the margins.
    table.share_below.push_back(mixture.cdf(std::clamp(
        table.median.back(), found.b1 - found.margins.more, found.b1 + found.margins.less)));
  }
  return table;
}

PreferenceNull chosen_null(const Graph& graph, const PreferenceOptions& options,
                           const Random& random, Context& context) {
  if (options.null != PreferenceNull::kAuto) return options.null;
  return is_clustered(graph, options.groups, options.find_communities, random, context)
             ? PreferenceNull::kClustering
             : PreferenceNull::kDegree;
}

double upper_bound_on_r(const Graph& graph, double effort, Random random, Context& context) {
  B1Options options;
  options.effort = effort;
  options.tight_bound = true;
  const B1Result result = measure_b1([&] { return graph; }, false, options, random.next(), context);
  return 2 * result.probable_upper - 1;
}

}  // namespace

Preference estimate_preference(const GraphView& view, const PreferenceOptions& options,
                               std::uint64_t seed, Context& context) {
  require(options.level > 0 && options.level < 1, "`level` must lie between 0 and 1.");
  require(options.effort > 0 && options.effort <= 1e9, "`effort` must be above 0 and at most 1e9.");
  const SimpleGraph graph = simplify(view, false, context);
  check_groups(options.groups, graph.vertex_count);
  Preference result;
  result.tally = graph.tally;
  if (graph.edge_count() == 0) return result;

  context.begin_phase("Rewiring");
  const Random random(seed);
  result.null = chosen_null(graph, options, random.stream(kChoosingNull), context);
  const bool has_margins = result.null == PreferenceNull::kClustering;
  result.keeps_communities =
      has_margins && (options.null == PreferenceNull::kAuto ||
                      has_communities(graph, options.groups, options.find_communities, context));
  Simulations simulations(graph, options, result.null, result.keeps_communities, random, context);
  const Replicate observed = simulations.measure_observed();
  result.b1 = observed.value;
  result.features = observed.compared.value().features;

  const std::vector<Replicate> without_types =
      simulations.plant(std::vector<double>(kInitialWithoutTypes, 0.5), has_margins);
  if (has_margins) result.margins = simulations.margins(without_types);
  simulations.plant(grid_shares());
  for (const Stage stage : kStages) {
    update_estimates(simulations, options.level, result);
    simulations.plant(shares_around(result, stage));
  }
  update_estimates(simulations, options.level, result);
  result.moved = 0;
  const std::vector<double> at_estimate(kNetworksAtEstimate, share_of_r(result.estimate));
  for (const Replicate& planted : simulations.plant(at_estimate, true)) {
    result.planted_features.push_back(planted.compared.value().features);
    result.moved += planted.compared.value().moved / kNetworksAtEstimate;
  }

  const Curve curve = update_estimates(simulations, options.level, result);
  result.curve = tabulate(curve, result, options.level);
  result.reps = static_cast<std::int64_t>(simulations.points().size());
  result.null_values = simulations.null_values();
  result.at_most = upper_bound_on_r(graph, options.effort, random.stream(kBounding), context);
  BIPARTIVITY_ASSERT(2 * result.b1 - 1 <= result.at_most + 1e-9,
                     "the b1 that was found does not exceed its upper bound");
  if (!result.fits) result.estimate = result.low = result.high = kNan;
  return result;
}

}  // namespace bipartivity
