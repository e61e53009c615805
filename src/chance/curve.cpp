#include "chance/curve.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bipartivity {
namespace {

constexpr std::size_t kTrialsPerKnot = 4;
// A line is fitted to this share of the trials, or to fewer where those lie too far apart for one.
constexpr double kShareInWindow = 0.2;
constexpr std::size_t kFewestInWindow = 8;
constexpr double kWidestWindow = 0.03;
// In ties. With it, a value that all trials share still has half of them below it.
constexpr double kLeastSd = 0.2;
constexpr double kNegligibleWeight = 1e-9;
constexpr int kHalvings = 24;

// Formula 26.2.19 of Abramowitz and Stegun, good to 1.5e-7. Every system rounds it alike.
double normal_share_below(double z) {
  double base = 0;
  for (const double term :
       {5.383e-6, 4.88906e-5, 3.80036e-5, 0.0032776263, 0.0211410061, 0.049867347, 1.0}) {
    base = base * std::min(std::abs(z), 40.0) + term;
  }
  for (int squarings = 0; squarings < 4; ++squarings) base *= base;
  return z < 0 ? 0.5 / base : 1 - 0.5 / base;
}

// The least number from 0 to 1 for which `holds`, which it does for all above.
template <typename Condition>
double least_where(const Condition& holds) {
  if (holds(0.0)) return 0;
  double low = 0;
  double high = 1;
  for (int halvings = 0; halvings < kHalvings; ++halvings) {
    const double middle = (low + high) / 2;
    (holds(middle) ? high : low) = middle;
  }
  return high;
}

double half_width_at(double share, const std::vector<Trial>& trials, double ties) {
  std::vector<double> distances;
  distances.reserve(trials.size());
  for (const Trial& trial : trials) distances.push_back(std::abs(trial.cross_share - share));
  std::sort(distances.begin(), distances.end());
  const auto usual = static_cast<std::size_t>(kShareInWindow * static_cast<double>(trials.size()));
  const double width = std::min(distances[usual], kWidestWindow + 0.5 / std::sqrt(ties));
  return 1.2 * std::max({width, distances[kFewestInWindow], 1 / ties});
}

// A weighted straight line through the nearby trials (Cleveland, 1979).
Bell smooth_at(double share, const std::vector<Trial>& trials, double ties) {
  const double width = half_width_at(share, trials, ties);
  std::vector<double> weights;
  weights.reserve(trials.size());
  for (const Trial& trial : trials) {
    const double far = std::min(std::abs(trial.cross_share - share) / width, 1.0);
    weights.push_back((1 - far * far) * (1 - far * far));
  }
  const auto mean_of = [&](const auto& value) {
    double sum = 0;
    double total = 0;
    for (std::size_t at = 0; at < trials.size(); ++at) {
      sum += weights[at] * value(trials[at], weights[at]);
      total += weights[at];
    }
    return sum / total;
  };
  const double x = mean_of([](Trial own, double) { return own.cross_share; });
  const double y = mean_of([](Trial own, double) { return own.b1; });
  const double xx =
      mean_of([&](Trial own, double) { return (own.cross_share - x) * (own.cross_share - x); });
  const double xy =
      mean_of([&](Trial own, double) { return (own.cross_share - x) * (own.b1 - y); });
  // One more tie across satisfies at most one more.
  const double slope = std::clamp(xy / (xx + 1e-20), 0.0, 1.0);
  const double variance = mean_of([&](Trial own, double) {
    const double residual = own.b1 - y - slope * (own.cross_share - x);
    return residual * residual;
  });
  double total = 0;
  for (const double weight : weights) total += weight;
  const double effective = total / mean_of([](Trial, double weight) { return weight; });
  // The line and its spread are themselves estimates, as in Student's t.
  return {y + slope * (share - x), std::sqrt(variance * (1 + 5 / effective))};
}

// Neighbours that fall are replaced by their mean, until none does.
void make_rising(std::vector<Bell>& bells) {
  struct Run {
    double sum;
    std::size_t count;
    [[nodiscard]] double mean() const { return sum / static_cast<double>(count); }
  };
  std::vector<Run> runs;
  for (const Bell& bell : bells) {
    Run run{bell.mean, 1};
    for (; !runs.empty() && runs.back().mean() > run.mean(); runs.pop_back()) {
      run = {run.sum + runs.back().sum, run.count + runs.back().count};
    }
    runs.push_back(run);
  }
  auto next = bells.begin();
  for (const Run& run : runs) {
    for (std::size_t left = run.count; left > 0; --left) (next++)->mean = run.mean();
  }
}

}  // namespace

double Mixture::share_below(double b1) const {
  double below = 0;
  double total = 0;
  for (const auto& [weight, bell] : parts_) {
    below += weight * normal_share_below((b1 - bell.mean) / bell.sd);
    total += weight;
  }
  return below / total;
}

double Mixture::quantile(double share) const {
  return least_where([&](double b1) { return share_below(b1) >= share; });
}

Curve::Curve(std::vector<Trial> trials, std::int64_t ties) : ties_(ties) {
  // Fewer than half across is as good as no types.
  for (Trial& trial : trials) trial.cross_share = std::max(trial.cross_share, 0.5);
  std::stable_sort(trials.begin(), trials.end(),
                   [](Trial one, Trial other) { return one.cross_share < other.cross_share; });
  for (std::size_t at = 0; at < trials.size(); ++at) {
    const double share = trials[at].cross_share;
    const bool is_due = at % kTrialsPerKnot == 0 || at + 1 == trials.size() ||
                        trials[at + 1].cross_share - shares_.back() > kWidestWindow / 2;
    if (!is_due || (!shares_.empty() && share == shares_.back())) continue;
    shares_.push_back(share);
    bells_.push_back(smooth_at(share, trials, static_cast<double>(ties)));
  }
  make_rising(bells_);
}

Bell Curve::given(double cross_share, Beyond beyond) const {
  const std::size_t after =
      std::upper_bound(shares_.begin(), shares_.end(), cross_share) - shares_.begin();
  Bell bell = bells_[after == 0 ? 0 : after - 1];
  const double tie = 1 / static_cast<double>(ties_);
  if (after == shares_.size()) {
    if (beyond == Beyond::kHighest) bell.mean += cross_share - shares_.back();
    bell.sd = std::min(bell.sd, std::sqrt((1 - cross_share) * tie));
  } else if (after > 0) {
    const double way = (cross_share - shares_[after - 1]) / (shares_[after] - shares_[after - 1]);
    bell.mean += way * (bells_[after].mean - bell.mean);
    bell.sd += way * (bells_[after].sd - bell.sd);
  }
  // The types themselves are a division.
  return {std::clamp(bell.mean, cross_share, 1.0), std::max(bell.sd, kLeastSd * tie)};
}

Mixture Curve::at(double r, Beyond beyond) const {
  const auto ties = static_cast<double>(ties_);
  const double likeliest = std::min(std::floor((ties + 1) * (1 + r) / 2), ties);
  const double odds_within = (1 - r) / (1 + r);
  Mixture mixture;
  double weight = 1;
  for (auto across = static_cast<std::int64_t>(likeliest); weight > kNegligibleWeight; --across) {
    const auto count = static_cast<double>(across);
    mixture.add(weight, given(count / ties, beyond));
    weight *= odds_within * count / (ties - count + 1);
  }
  weight = 1;
  for (auto across = static_cast<std::int64_t>(likeliest) + 1;
       across <= ties_ && weight > kNegligibleWeight; ++across) {
    const auto count = static_cast<double>(across);
    weight *= (ties - count + 1) / count / odds_within;
    mixture.add(weight, given(count / ties, beyond));
  }
  return mixture;
}

double Curve::r_at(double b1, double share, Beyond beyond) const {
  return least_where([&](double r) { return at(r, beyond).share_below(b1) <= share + 1e-9; });
}

}  // namespace bipartivity
