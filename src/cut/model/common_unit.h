// Expresses real weights as integer multiples of a common unit, so that they can be solved exactly.
//
// Three forms are tried in turn: integers and decimals; rational multiples of the smallest weight,
// whose denominators are found by continued fractions; and two groups of very different magnitude
// that each have a unit of their own. The procedure is specific to this library. It makes a fixed
// number of passes over the values, with a short Euclidean algorithm for each, in linear memory.
#pragma once

#include <optional>
#include <vector>

#include "cut/model/signed_graph.h"

namespace bipartivity {

// The upper limit on the sum of the counts.
constexpr double kMaxTotalUnits = 0x1p57;

// Describes counts in which light and heavy values have separate units. Any sum of such counts is a
// multiple of `heavy_count`, which comes from the heavy values, plus a remainder from the light
// ones.
struct TwoUnits {
  // Returns a sum of counts with its light values restored to their true size. The function is
  // monotonic, so it also converts a bound on such a sum.
  [[nodiscard]] double in_true_ratio(Weight sum) const {
    const Weight light = sum % heavy_count;
    return static_cast<double>(sum - light) + static_cast<double>(light) * light_scale;
  }

  // The defaults describe counts that have only one unit.
  Weight heavy_count = 1;
  // The true size of one light count, which is at most 1.
  double light_scale = 1;
};

struct IntegerMultiples {
  // Value i is two_units.in_true_ratio(counts[i]) * unit, apart from `error`.
  std::vector<Weight> counts;
  double unit = 1;
  // The sum of the absolute differences between the counts and the values, measured in units.
  double error = 0;
  TwoUnits two_units{};
};

// Returns nothing if no common unit is found. The values must be finite and non-negative, and at
// least one must be positive. Integers are taken exactly, and any other value may be wrong in its
// last few bits, as 0.1 is.
//
// If the light values add up to less than one unit of the heavy values, the ratio of the two units
// is reduced as far as is needed to respect kMaxTotalUnits. Any two sums of the counts still
// compare in the same way as those of the values, but only `two_units` can convert them to shares.
std::optional<IntegerMultiples> in_common_unit(const std::vector<double>& values);

}  // namespace bipartivity
