#include "cut/model/common_unit.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "support/assertions.h"

namespace bipartivity {
namespace {

// The relative error that a value may have, and the largest count that such a value still
// determines.
constexpr double kRelativeTolerance = 0x1p-48;
constexpr double kMaxCertainCount = 0x1p44;

bool is_nearly_integer(double x) { return std::abs(x - std::round(x)) <= kRelativeTolerance * x; }

double sum_of(const std::vector<Weight>& counts) {
  return std::accumulate(counts.begin(), counts.end(), 0.0);
}

std::optional<IntegerMultiples> in_lowest_terms(IntegerMultiples multiples) {
  const Weight divisor = common_divisor(multiples.counts);
  for (Weight& count : multiples.counts) count /= divisor;
  multiples.unit *= static_cast<double>(divisor);
  if (sum_of(multiples.counts) > kMaxTotalUnits) return std::nullopt;
  return multiples;
}

// Reads the values as integers below 2^53, which are exact, or as decimals of up to twelve digits.
std::optional<IntegerMultiples> as_decimals(const std::vector<double>& values) {
  double scale = 1;
  const auto is_integer_when_scaled = [&](double value) {
    const double x = value * scale;
    return x < 1e12 ? is_nearly_integer(x) : scale == 1 && x < 0x1p53 && x == std::round(x);
  };
  for (const double value : values) {
    while (!is_integer_when_scaled(value) && value * scale < 1e12 && scale < 1e22) scale *= 10;
    if (!is_integer_when_scaled(value)) return std::nullopt;
  }
  if (!std::all_of(values.begin(), values.end(), is_integer_when_scaled)) return std::nullopt;
  IntegerMultiples multiples{{}, 1 / scale};
  multiples.counts.reserve(values.size());
  for (const double value : values) multiples.counts.push_back(std::llround(value * scale));
  return in_lowest_terms(std::move(multiples));
}

// Returns the smallest factor that makes `x` nearly an integer, from the continued fraction of `x`.
double denominator_of(double x) {
  double denominator = 1;
  double before = 0;
  for (double dividend = 1, rest = std::fmod(x, 1);
       rest > 0 && !is_nearly_integer(x * denominator);) {
    const double next = std::fmod(dividend, rest);
    before =
        std::exchange(denominator, std::round((dividend - next) / rest) * denominator + before);
    dividend = std::exchange(rest, next);
  }
  return denominator;
}

// Reads the values as rational multiples of the smallest positive one. The result does not depend
// on any factor that all the values share.
std::optional<IntegerMultiples> as_ratios(const std::vector<double>& values) {
  double lightest = HUGE_VAL;
  for (const double value : values) lightest = value > 0 ? std::min(lightest, value) : lightest;
  const double max_ratio = *std::max_element(values.begin(), values.end()) / lightest;
  double denominator = 1;
  for (const double value : values) {
    if (!(max_ratio * denominator <= kMaxCertainCount)) return std::nullopt;
    denominator *= denominator_of(value / lightest * denominator);
  }
  if (!(max_ratio * denominator <= kMaxCertainCount)) return std::nullopt;
  IntegerMultiples multiples{{}, lightest / denominator};
  multiples.counts.reserve(values.size());
  for (const double value : values) {
    const double count = value / lightest * denominator;
    BIPARTIVITY_ASSERT(std::abs(count - std::round(count)) <= 2 * kRelativeTolerance * count,
                       "every weight is a multiple of the common unit, apart from its last bits");
    multiples.counts.push_back(std::llround(count));
  }
  return in_lowest_terms(std::move(multiples));
}

std::optional<IntegerMultiples> in_one_unit(const std::vector<double>& values) {
  std::optional<IntegerMultiples> multiples = as_decimals(values);
  return multiples ? multiples : as_ratios(values);
}

// Returns the power of two at the top of the widest gap between the values' binary exponents, or 0
// if no gap is at least 10 wide.
double heavy_threshold(const std::vector<double>& values) {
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

// Finds separate units for the light and the heavy values, and combines them so that one heavy unit
// outweighs all the light values together.
std::optional<IntegerMultiples> in_two_units(const std::vector<double>& values) {
  const double threshold = heavy_threshold(values);
  if (threshold == 0) return std::nullopt;
  const auto part = [&](bool is_heavy) {
    std::vector<double> selected = values;
    for (double& value : selected) value = (value >= threshold) == is_heavy ? value : 0;
    return in_one_unit(selected);
  };
  const std::optional<IntegerMultiples> light = part(false);
  std::optional<IntegerMultiples> multiples = light ? part(true) : std::nullopt;
  if (!multiples) return std::nullopt;
  const double ratio = multiples->unit / light->unit;
  const double factor = std::floor(std::min(ratio, kMaxTotalUnits / 2 / sum_of(multiples->counts)));
  if (!(factor > 2 * sum_of(light->counts))) return std::nullopt;
  for (std::size_t i = 0; i < values.size(); ++i) {
    multiples->counts[i] = multiples->counts[i] * static_cast<Weight>(factor) + light->counts[i];
  }
  multiples->unit /= factor;
  // The floor keeps a light value positive where the ratio is beyond the range of a double.
  multiples->two_units = {static_cast<Weight>(factor), std::max(factor / ratio, 1e-280)};
  return multiples;
}

}  // namespace

std::optional<IntegerMultiples> in_common_unit(const std::vector<double>& values) {
  std::optional<IntegerMultiples> multiples = in_one_unit(values);
  return multiples ? multiples : in_two_units(values);
}

}  // namespace bipartivity
