// Logarithms and powers whose every bit is the same on every system. Those of the C library differ
// in the last place, which is enough to send a seeded search down another path. These use only
// operations that IEEE 754 rounds in one way, and are good to about ten digits.
#pragma once

#include <limits>
#include <vector>

namespace bipartivity {

constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

// The natural logarithm of a positive, finite number.
double portable_log(double x);

// `count` numbers from `first` to `last`, both positive, with a constant ratio.
std::vector<double> geometric_series(double first, double last, int count);

}  // namespace bipartivity
