// The paper's curve of b1 against r, with its spread, from networks with planted types.
//
// Those give b1 against the share of ties that did cross. At a given r each tie crosses with the
// chance (1 + r) / 2, so that share is binomial, and this part of the spread needs no simulation.
#pragma once

#include <cstdint>
#include <vector>

namespace bipartivity {

struct Trial {
  double cross_share;
  double b1;
};

// Beyond the highest share that could be planted, the curve is only known to lie between these.
enum class Beyond { kLowest, kHighest };

struct Bell {
  double mean;
  double sd;
};

// The distribution of b1 at one r.
class Mixture {
 public:
  void add(double weight, Bell bell) { parts_.push_back({weight, bell}); }

  // A value equal to `b1` counts half.
  [[nodiscard]] double share_below(double b1) const;
  [[nodiscard]] double quantile(double share) const;

 private:
  struct Part {
    double weight;
    Bell bell;
  };
  std::vector<Part> parts_;
};

class Curve {
 public:
  // There must be a dozen `trials`, each of a network with this many `ties`.
  Curve(std::vector<Trial> trials, std::int64_t ties);

  [[nodiscard]] Mixture at(double r, Beyond beyond = Beyond::kLowest) const;
  // The least r at which at most `share` of the networks lie below `b1`, or 1 if there is none.
  [[nodiscard]] double r_at(double b1, double share, Beyond beyond = Beyond::kLowest) const;

 private:
  [[nodiscard]] Bell given(double cross_share, Beyond beyond) const;

  std::int64_t ties_;
  // Ascending, and b1 at each.
  std::vector<double> shares_;
  std::vector<Bell> bells_;
};

}  // namespace bipartivity
