#include "cut/model/common_unit.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

namespace bipartivity {
namespace {

// The share of itself by which a value may be off, and the largest count that this leaves certain.
constexpr double kLastBits = 0x1p-48;
constexpr double kMostCertain = 0x1p44;

bool is_nearly_whole(double x) { return std::abs(x - std::round(x)) <= kLastBits * x; }

double sum_of(const std::vector<Weight>& counts) {
  return std::accumulate(counts.begin(), counts.end(), 0.0);
}

std::optional<InUnits> in_lowest_terms(InUnits whole) {
  const Weight divisor = common_divisor(whole.counts);
  for (Weight& count : whole.counts) count /= divisor;
  whole.unit *= static_cast<double>(divisor);
  if (sum_of(whole.counts) > kMostUnits) return std::nullopt;
  return whole;
}

// In whole numbers below 2^53, which are exact, or as decimals of up to twelve digits.
std::optional<InUnits> as_decimals(const std::vector<double>& values) {
  double scale = 1;
  const auto is_counted = [&](double value) {
    const double x = value * scale;
    return x < 1e12 ? is_nearly_whole(x) : scale == 1 && x < 0x1p53 && x == std::round(x);
  };
  for (const double value : values) {
    while (!is_counted(value) && value * scale < 1e12 && scale < 1e22) scale *= 10;
    if (!is_counted(value)) return std::nullopt;
  }
  if (!std::all_of(values.begin(), values.end(), is_counted)) return std::nullopt;
  InUnits whole{{}, 1 / scale};
  whole.counts.reserve(values.size());
  for (const double value : values) whole.counts.push_back(std::llround(value * scale));
  return in_lowest_terms(std::move(whole));
}

// The least factor that makes `x` nearly whole, from its continued fraction.
double denominator_of(double x) {
  double denominator = 1;
  double before = 0;
  for (double divided = 1, rest = std::fmod(x, 1); rest > 0 && !is_nearly_whole(x * denominator);) {
    const double next = std::fmod(divided, rest);
    before = std::exchange(denominator, std::round((divided - next) / rest) * denominator + before);
    divided = std::exchange(rest, next);
  }
  return denominator;
}

// As fractions of the lightest, which no factor that all values share can change.
std::optional<InUnits> as_ratios(const std::vector<double>& values) {
  double lightest = HUGE_VAL;
  for (const double value : values) lightest = value > 0 ? std::min(lightest, value) : lightest;
  const double most = *std::max_element(values.begin(), values.end()) / lightest;
  double parts = 1;
  for (const double value : values) {
    if (!(most * parts <= kMostCertain)) return std::nullopt;
    parts *= denominator_of(value / lightest * parts);
  }
  if (!(most * parts <= kMostCertain)) return std::nullopt;
  InUnits whole{{}, lightest / parts};
  whole.counts.reserve(values.size());
  for (const double value : values) whole.counts.push_back(std::llround(value / lightest * parts));
  return in_lowest_terms(std::move(whole));
}

std::optional<InUnits> in_one_unit(const std::vector<double>& values) {
  std::optional<InUnits> whole = as_decimals(values);
  return whole ? whole : as_ratios(values);
}

// The power of two above the widest gap between the values, or 0 if none is wide.
double start_of_the_heavy(const std::vector<double>& values) {
  std::set<int> powers;
  for (const double value : values) {
    if (value > 0) powers.insert(std::ilogb(value));
  }
  std::pair<int, double> widest{10, 0};
  int below = *powers.begin();
  for (const int power : powers) {
    widest = std::max(widest, {power - std::exchange(below, power), std::ldexp(1.0, power)});
  }
  return widest.second;
}

std::optional<InUnits> in_two_units(const std::vector<double>& values) {
  const double start = start_of_the_heavy(values);
  if (start == 0) return std::nullopt;
  const auto part = [&](bool is_heavy) {
    std::vector<double> own = values;
    for (double& value : own) value = (value >= start) == is_heavy ? value : 0;
    return in_one_unit(own);
  };
  const std::optional<InUnits> light = part(false);
  std::optional<InUnits> whole = light ? part(true) : std::nullopt;
  if (!whole) return std::nullopt;
  const double ratio = whole->unit / light->unit;
  const double factor = std::floor(std::min(ratio, kMostUnits / 2 / sum_of(whole->counts)));
  if (!(factor > 2 * sum_of(light->counts))) return std::nullopt;
  for (std::size_t i = 0; i < values.size(); ++i) {
    whole->counts[i] = whole->counts[i] * static_cast<Weight>(factor) + light->counts[i];
  }
  whole->unit /= factor;
  whole->error = sum_of(light->counts) * (1 - factor / ratio);
  return whole;
}

}  // namespace

std::optional<InUnits> in_common_unit(const std::vector<double>& values) {
  std::optional<InUnits> whole = in_one_unit(values);
  return whole ? whole : in_two_units(values);
}

}  // namespace bipartivity
