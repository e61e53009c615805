#include "cut/search/bifurcation.h"

#include <algorithm>
#include <numeric>

#include "cut/search/stored_fields.h"
#include "cut/search/tuning.h"

namespace bipartivity {
namespace {

using Floats = Lanes<float>::Vector;
using Words = Lanes<std::int32_t>::Vector;
constexpr std::size_t kWidth = Lanes<float>::kCount;

// The level of a position at a wall. with_stored_fields() has room for no more.
constexpr int kHighestLevel = 2;

// The state of kWidth consecutive sites. Velocities and forces are in units of one time step.
struct Oscillators {
  Floats position;
  Floats velocity;
  // The force from one unit of the field.
  Floats coupling;
  // The rounded position that the neighbours' fields hold.
  Words level;

  // Makes one step of the symplectic Euler method, and returns the changes of level. An oscillator
  // that hits a wall stops there. The walls are applied to the bits, which needs no branch.
  Words advance(float restoring, Floats field) {
    constexpr std::int32_t kOne = 0x3f800000;
    const Floats moving = velocity - restoring * position - coupling * field;
    const auto reached = Words(position + moving);
    const Words sign = reached & std::numeric_limits<std::int32_t>::min();
    const Words is_inside = (reached ^ sign) < kOne;
    velocity = Floats(Words(moving) & is_inside);
    position = Floats((reached & is_inside) | ((sign | kOne) & ~is_inside));
    const Floats shifted = position * float{kHighestLevel} + (kHighestLevel + 0.5F);
    const Words change = __builtin_convertvector(shifted, Words) - kHighestLevel - level;
    level += change;
    return change;
  }
};

template <typename Field>
Floats load_as_floats(const Field* first) {
  // NOLINTNEXTLINE(modernize-use-using): GCC ignores the attribute in a dependent alias.
  typedef Field Narrow __attribute__((vector_size(kWidth * sizeof(Field))));
  Narrow fields;
  std::memcpy(&fields, first, sizeof fields);
  return __builtin_convertvector(__builtin_convertvector(fields, Words), Floats);
}

// The typical fields are rescaled to add up to those of the good colouring, which is -2 * `energy`.
std::vector<Oscillators> start_at_random(const SingleReplicaLayout& layout, double energy,
                                         Random& random) {
  const std::vector<float>& typical = layout.typical_fields;
  const double scale =
      std::accumulate(typical.begin(), typical.end(), 0.0) / std::max(-2 * energy, 1.0);
  const double coupling = scale * kTuning.time_step * kTuning.time_step / kHighestLevel;
  std::vector<Oscillators> all(layout.site_count() / kWidth);
  for (Vertex site = 0; site < layout.site_count(); ++site) {
    if (typical[site] == 0) continue;
    all[site / kWidth].position[site % kWidth] = static_cast<float>(2 * random.unit() - 1);
    all[site / kWidth].coupling[site % kWidth] = static_cast<float>(coupling / typical[site]);
  }
  return all;
}

template <typename Fields>
void sweep(Fields& fields, Oscillators* all, float restoring) {
  fields.sweep([&fields, all, restoring](const SingleReplicaLayout::Row& row, auto* part) {
    const auto* const field = part + row.first;
    Oscillators* const first = all + row.first / kWidth;
    std::array<std::int32_t, SingleReplicaLayout::kMaxSitesPerRow> changes;
    RowSelection changed;
    changed.select<std::int32_t>(row.count, [&changes, first, field, restoring](std::size_t at) {
      const Words change = first[at / kWidth].advance(restoring, load_as_floats(field + at));
      Lanes<std::int32_t>::store(&changes[at], change);
      return change != 0;
    });
    fields.spread(row, changed.positions(), part, [&](std::size_t at) { return changes[at]; });
  });
}

}  // namespace

Colouring simulate_bifurcation(const SingleReplicaLayout& layout, double energy, Schedule& schedule,
                               Random& random, Context& context) {
  std::vector<Oscillators> all = start_at_random(layout, energy, random);
  float restoring = 0;
  const auto set_force = [&](double position) {
    const double force =
        (1 - position) * kTuning.initial_restoring_force + position * kTuning.final_restoring_force;
    restoring = static_cast<float>(force * kTuning.time_step * kTuning.time_step);
  };
  with_stored_fields<std::int16_t>(layout, context, [&](auto& fields) {
    schedule.run(set_force, [&] { sweep(fields, all.data(), restoring); });
  });
  Colouring side(layout.site_of.size());
  for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
    const Vertex site = layout.site_of[vertex];
    side[vertex] = all[site / kWidth].position[site % kWidth] > 0 ? 1 : 0;
  }
  return side;
}

}  // namespace bipartivity
