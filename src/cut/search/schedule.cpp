#include "cut/search/schedule.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "cut/search/tuning.h"

namespace bipartivity {
namespace {

// The clock drives the schedule only when it is ahead of the sweep count by this fraction of the
// run, so that a generous time limit does not change the result.
constexpr double kClockTolerance = 0.02;

// A spin glass freezes near the square root of the sum of squared weights at a typical neighbour.
// The mean over vertices is therefore weighted by that same sum.
double freezing_temperature(const SignedGraph& graph, const Coarsening& coarse) {
  std::vector<double> squares(graph.vertex_count);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const Weight weight = coarse.of(graph.weights[edge]);
    const auto square = static_cast<double>(weight * weight);
    squares[graph.edges[edge].from] += square;
    squares[graph.edges[edge].to] += square;
  }
  return std::sqrt(std::inner_product(squares.begin(), squares.end(), squares.begin(), 0.0) /
                   std::accumulate(squares.begin(), squares.end(), 0.0));
}

// Estimates the median absolute weight from a sample of edges, ignoring weights that round to zero.
double sampled_median_weight(const SignedGraph& graph, const Coarsening& coarse) {
  std::vector<Weight> sample;
  for (std::size_t edge = 0; edge < graph.edge_count(); edge += 1 + graph.edge_count() / 4096) {
    const Weight weight = coarse.of(graph.weights[edge]);
    if (weight != 0) sample.push_back(std::abs(weight));
  }
  if (sample.empty()) return 1;
  std::nth_element(sample.begin(), sample.begin() + sample.size() / 2, sample.end());
  return static_cast<double>(sample[sample.size() / 2]);
}

}  // namespace

TemperatureRange::TemperatureRange(const SignedGraph& graph, const Coarsening& coarse)
    : freezing(freezing_temperature(graph, coarse)),
      median_weight(sampled_median_weight(graph, coarse)) {}

Cooling::Cooling(const TemperatureRange& range, double relative_temperature)
    : hot_root_(std::sqrt(std::max(relative_temperature * range.freezing,
                                   kTuning.lowest_initial_temperature * range.median_weight))),
      cold_root_(std::sqrt(kTuning.final_temperature * range.median_weight)) {}

Schedule::Schedule(Length length, Progress progress, const Context& context)
    : length_(length),
      progress_(std::move(progress)),
      context_(context),
      seconds_at_start_(context.seconds_left()) {}

double Schedule::count_sweep() {
  const double by_sweeps = static_cast<double>(++sweeps_done_) / length_.sweeps;
  if (length_.seconds == HUGE_VAL) return by_sweeps;
  const double spent = seconds_at_start_ - context_.seconds_left();
  if (spent >= length_.seconds) return 1;
  return std::max(by_sweeps, (spent / length_.seconds - kClockTolerance) / (1 - kClockTolerance));
}

}  // namespace bipartivity
