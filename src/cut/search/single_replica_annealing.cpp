#include "cut/search/single_replica_annealing.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <limits>

#include "cut/search/stored_fields.h"
#include "cut/search/thresholds.h"
#include "cut/search/tuning.h"

namespace bipartivity {
namespace {

// A quench nearly always ends within a few sweeps. The cap stops it from far exceeding a time
// limit.
constexpr int kMaxQuenchSweeps = 64;

// Returns the exponential variates of the Metropolis rule, raised to the power 3/4 and rescaled.
// The shorter tail suppresses costly flips. Most of those would be undone at once, so the annealing
// gets further in the same time without them.
const std::vector<double>& short_tailed_draws() {
  static const std::vector<double> shortened = [] {
    std::vector<double> draws = annealing_draws();
    for (double& draw : draws) draw = kTuning.short_tail_scale * std::sqrt(draw * std::sqrt(draw));
    return draws;
  }();
  return shortened;
}

// What is stored for a site is its state: twice its local field, minus one if its own spin is down.
// Inverting the bits when the spin is down gives twice the gain of a flip.
template <typename Fields>
class SingleReplicaAnnealer {
 public:
  SingleReplicaAnnealer(Fields& states, const SingleReplicaLayout& layout, const Colouring& side)
      : states_(states),
        layout_(layout),
        min_gain_(kThresholdRows + SingleReplicaLayout::kMaxSitesPerRow) {
    Flags is_up(layout.site_count());
    for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
      is_up[layout.site_of[vertex]] = side[vertex];
    }
    states.sweep([&](const Row& row, Field* part) {
      RowSelection all;
      all.select<std::int8_t>(row.count, [](std::size_t) { return ~Lanes<std::int8_t>::Vector{}; });
      states.spread(row, all.positions(), part, [&](std::size_t at) {
        part[row.first + at] += is_up[row.first + at] - 1U;
        return 4 * is_up[row.first + at] - 2;
      });
    });
  }

  // Scales the acceptance thresholds, which thresholds.h explains. At temperature 0, only flips
  // that lower the energy are accepted.
  void set_temperature(double temperature) {
    const double ratio = temperature / kTuning.high_acceptance_temperature;
    hot_squares_ = ratio * ratio;
    const std::vector<double>& draws = short_tailed_draws();
    constexpr double kHighest = std::numeric_limits<Field>::max();
    for (std::size_t i = 0; i < min_gain_.size(); ++i) {
      const double limit = std::min(temperature * draws[i % kThresholdRows], kHighest);
      min_gain_[i] = temperature == 0 ? 1 : -static_cast<Field>(limit);
    }
  }

  // Returns whether any site flipped.
  bool sweep(Random& random) {
    const std::uint64_t seed = random.next();
    std::atomic<bool> has_flipped{false};
    states_.sweep([this, seed, &has_flipped](const Row& row, Field* part) {
      Random draws(seed + row.first);
      // Hubs freeze at higher temperatures than other vertices. While they do, the rows that are
      // still too hot are visited in only a fraction of the sweeps.
      if (row.squares < hot_squares_ && row.squares < hot_squares_ * draws.unit()) return;
      const Field* const min_gain = &min_gain_[draws.next() % kThresholdRows];
      if (visit(row, part, min_gain) && !has_flipped.load(std::memory_order_relaxed)) {
        has_flipped = true;
      }
    });
    return has_flipped;
  }

  void write(Colouring& side) const {
    const Field* const state = states_.gather();
    for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
      side[vertex] = ~state[layout_.site_of[vertex]] & 1;
    }
  }

 private:
  using Row = SingleReplicaLayout::Row;
  using Field = typename Fields::Field;

  bool visit(const Row& row, Field* part, const Field* min_gain) const {
    Field* const state = part + row.first;
    RowSelection flips;
    flips.select<Field>(row.count, [&](std::size_t at) {
      const auto own = Lanes<Field>::load(state + at);
      return (own ^ -(own & 1)) >= Lanes<Field>::load(min_gain + at);
    });
    states_.spread(row, flips.positions(), part, [=](std::size_t at) {
      const auto step = static_cast<std::uint32_t>(2 * (state[at] & 1) - 1);
      state[at] += step;
      return 4 * step;
    });
    return flips.positions().size() > 0;
  }

  Fields& states_;
  const SingleReplicaLayout& layout_;
  // The smallest gain at which a flip is accepted, doubled like the state. Each visit to a row
  // reads a window of this array at a random offset.
  AlignedArray<Field> min_gain_;
  // A row with smaller squares than this is too hot at the present temperature.
  double hot_squares_ = 0;
};

}  // namespace

void anneal_single_replica(Colouring& side, const SingleReplicaLayout& layout,
                           const Cooling& cooling, Schedule& schedule, Random& random,
                           Context& context) {
  with_stored_fields<std::int8_t>(layout, context, [&](auto& states) {
    SingleReplicaAnnealer annealer(states, layout, side);
    schedule.run([&](double position) { annealer.set_temperature(cooling.at(position)); },
                 [&] { annealer.sweep(random); });
    annealer.set_temperature(0);
    for (int left = kMaxQuenchSweeps; left > 0 && annealer.sweep(random);) --left;
    annealer.write(side);
  });
}

}  // namespace bipartivity
