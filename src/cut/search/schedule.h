// The course of one run of annealing or bifurcation. Progress is counted in sweeps. Under a time
// limit it also follows the clock, so that a run that is short of time cools faster instead of
// stopping while hot. Estimating the temperature range takes O(n + m) time for n vertices and m
// edges, and a schedule takes constant time per sweep.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

#include "cut/model/weights.h"

namespace bipartivity {

// The range of temperatures in which annealing makes progress, in units of the coarsened weights.
struct TemperatureRange {
  TemperatureRange(const SignedGraph& graph, const Coarsening& coarse);

  // The estimated temperature of the spin-glass transition.
  double freezing;
  double median_weight;
};

// The square root of the temperature falls linearly. This shape is specific to this library, and
// works well on both random and real networks.
class Cooling {
 public:
  // The run starts at `relative_temperature` times the freezing temperature, but no lower than a
  // fixed multiple of the median weight.
  Cooling(const TemperatureRange& range, double relative_temperature);

  // Returns the temperature at a position from 0 to 1 in the run.
  [[nodiscard]] double at(double position) const {
    const double root = hot_root_ + position * (cold_root_ - hot_root_);
    return root * root;
  }

 private:
  double hot_root_;
  double cold_root_;
};

class Schedule {
 public:
  // A run ends when its sweeps or its seconds are used up. One of the two may be infinite.
  struct Length {
    double sweeps;
    double seconds;
    // The number of distinct positions, which must be at least two.
    double steps;
  };
  // A callback that receives the completed fraction of the run at each step.
  using Progress = std::function<void(double)>;

  Schedule(Length length, Progress progress, const Context& context);

  // Calls `sweep()` until the run is complete, and `set(position)` at the start of each step. The
  // position is 0 in the first step and 1 in the last.
  template <typename Set, typename Sweep>
  void run(const Set& set, const Sweep& sweep) {
    for (double done = 0, next_step = 0; done < 1; done = count_sweep()) {
      if (done >= next_step) {
        set(std::min(done * length_.steps / (length_.steps - 1), 1.0));
        progress_(done);
        next_step = done + 1 / length_.steps;
      }
      sweep();
    }
  }

  [[nodiscard]] std::int64_t sweeps_done() const { return sweeps_done_; }

 private:
  // Records one sweep, and returns the completed fraction of the run.
  double count_sweep();

  Length length_;
  Progress progress_;
  const Context& context_;
  double seconds_at_start_;
  std::int64_t sweeps_done_ = 0;
};

}  // namespace bipartivity
