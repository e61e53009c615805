// What the three models share.
#pragma once

#include <cstdint>
#include <vector>

#include "support/context.h"
#include "support/random.h"

namespace bipartivity {

// Throws InvalidArgument unless r is from 0 to 1.
void check_share(double r);

// The whole number nearest to share * total. A half goes to the even one, as in R.
std::int64_t rounded_share(double share, std::int64_t total);

// `count` distinct numbers below `population`, ascending. Every such set is equally likely.
std::vector<std::int64_t> sample_distinct(std::int64_t count, std::int64_t population,
                                          Random& random, Context& context);

// Turns each of the ascending `ranks` into the number of that rank among those not `taken`.
void skip_taken(std::vector<std::int64_t>& ranks, const std::vector<std::int64_t>& taken);

}  // namespace bipartivity
