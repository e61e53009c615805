// Metropolis acceptance, drawn in advance.
//
// A flip of cost c > 0 is accepted with probability exp(-2c / T). That is the probability that c is
// at most T X / 2 for a standard exponential X, so the whole part of T X / 2 serves as a threshold.
#pragma once

#include <vector>

#include "cut/kernels/sweep.h"
#include "support/aligned_array.h"
#include "support/random.h"

namespace bipartivity {

// A column of thresholds for each lane, at that lane's temperature. A column has one draw from each
// of kThresholdRows equally likely slices of the distribution. Every acceptance probability is thus
// within 1 / kThresholdRows of the true one at any time, and equal to it on average over redraws.
class LadderThresholds {
 public:
  // Lanes beyond the temperatures stay at zero temperature.
  LadderThresholds(std::vector<double> temperatures, int lanes);

  void redraw(Random& random);
  [[nodiscard]] ThresholdRows rows() const { return {table_.data(), lanes_}; }

 private:
  std::vector<double> temperatures_;
  std::uint32_t lanes_;
  AlignedArray<std::int8_t> table_;
};

// kThresholdRows standard exponentials, one from each slice, in an order that is always the same.
const std::vector<double>& annealing_draws();

// Thresholds for annealing, with all lanes at one temperature. The rows are overlapping windows on
// one short run of draws, which is quick to scale and stays in the cache. The same draws serve for
// ever, so this is no exact sampler.
class AnnealingThresholds {
 public:
  AnnealingThresholds() : table_(kThresholdRows + kWideLanes) {}

  void set_temperature(double temperature);
  [[nodiscard]] ThresholdRows rows() const { return {table_.data(), 1}; }

 private:
  std::vector<std::int8_t> table_;
};

// Thresholds that accept only the flips that lower the energy.
ThresholdRows quench_thresholds();

}  // namespace bipartivity
