// The degree-corrected block model with two types.
//
// A vertex is of type 1 with probability `prior`. Given the degrees, a tie between types s and t is
// affinity(s, t) times as likely as if types played no part.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace bipartivity {

constexpr std::int8_t kUnknown = -1;
// By vertex: 0, 1 or kUnknown.
using KnownTypes = std::vector<std::int8_t>;

struct TwoTypeModel {
  double prior = 0.5;
  // The share of the ends of ties that are of type 1.
  double end_share = 0.5;
  // The correlation between the types at the two ends of a tie: negative if opposites attract.
  double correlation = 0;

  // By the number of ends of type 1.
  [[nodiscard]] std::array<double, 3> affinities() const {
    const double odds = end_share / (1 - end_share);
    return {1 + correlation * odds, 1 - correlation, 1 + correlation / odds};
  }
  [[nodiscard]] double cross_share_by_chance() const { return 2 * end_share * (1 - end_share); }
  [[nodiscard]] double cross_share() const { return cross_share_by_chance() * (1 - correlation); }

  // From the `ties` with 0, 1 and 2 ends of type 1. One more, of random types, keeps every affinity
  // above zero.
  void fit_ties(const std::array<double, 3>& ties) {
    const double count = ties[0] + ties[1] + ties[2] + 1;
    end_share = (ties[1] / 2 + ties[2] + 0.5) / count;
    correlation = 1 - (ties[1] + 0.5) / count / cross_share_by_chance();
  }
};

}  // namespace bipartivity
