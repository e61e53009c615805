#include "models/null/end_swaps.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace bipartivity {
namespace {

constexpr int kLongestStep = 32;
constexpr std::size_t kStepsAhead = 8;

// A loop or a double tie is mended only by a swap that hits it, which in a large network is rare.
// Plain edges need neither, since clean swaps connect all graphs with the same degrees.
double leniency_for(const TieClasses& start, AlsoKept kept) {
  if (kept == AlsoKept::kTriangles) return 0.2;
  if (start.plain || start.ties.empty()) return 0;
  return std::min(0.5, 8.0 / static_cast<double>(start.ties.size()));
}

// Nearly uniform below `bound`, from 32 bits. The error is the same for a swap and its reverse.
std::uint32_t scaled(std::uint32_t bits, std::size_t bound) { return bits * bound >> 32; }

// Without a branch, which could not be predicted.
Edge turned(Edge tie, bool turns) {
  const Vertex both = (tie.from ^ tie.to) & -static_cast<Vertex>(turns);
  return {tie.from ^ both, tie.to ^ both};
}

}  // namespace

EndSwaps::EndSwaps(TieClasses& state, AlsoKept kept, Context& context)
    : state_(state),
      pairs_(state.ties.size(), state.arcs_may_meet),
      keeps_triangles_(kept == AlsoKept::kTriangles),
      leniency_(leniency_for(state, kept)),
      pacer_(context) {
  if (kept == AlsoKept::kPairs) allowed_.emplace(state.ties.size(), state.arcs_may_meet);
  for (const Edge tie : state_.ties) {
    pacer_.add(1);
    pairs_.insert(pairs_.entry_of(tie));
    if (allowed_) allowed_->insert(allowed_->entry_of(tie));
  }
  if (!keeps_triangles_) return;
  neighbours_ = group<Vertex>(state_.vertex_count, [&](const auto& add) {
    for (const auto [from, to] : state_.ties) {
      add(from, to);
      add(to, from);
    }
  });
  if (state.ties.size() <= kFewTies && !state.plain) triangles_ = count_triangles();
}

std::int64_t EndSwaps::run(std::int64_t steps, Random& random) {
  std::int64_t changes = 0;
  if (state_.ties.size() < 2) return changes;
  const bool may_hurry = !keeps_triangles_ && !allowed_;
  // The first swap of each step is drawn in advance, so that its ties are at hand when it comes.
  std::array<Swap, kStepsAhead> ahead{};
  for (Swap& swap : ahead) swap = draw_swap(random);
  for (; steps > 0; --steps) {
    pacer_.add(4);
    const Swap swap = std::exchange(ahead[steps % kStepsAhead], draw_swap(random));
    if (types_ != nullptr && changes_ties_across(swap)) continue;
    changes += (may_hurry && swap_cleanly(swap)) || step(swap, random) ? 1 : 0;
  }
  return changes;
}

inline EndSwaps::Swap EndSwaps::draw_swap(Random& random) const {
  const std::uint64_t bits = random.next();
  const std::uint32_t first = scaled(bits >> 32, state_.ties.size());
  const TieClass& own = state_.classes[state_.classes.size() == 1 ? 0 : state_.class_of[first]];
  const std::uint32_t second = own.first + scaled(static_cast<std::uint32_t>(bits), own.count);
  __builtin_prefetch(&state_.ties[first]);
  __builtin_prefetch(&state_.ties[second]);
  return {first, second, own.reversible && (random.next() & 1) != 0};
}

inline bool EndSwaps::changes_ties_across(Swap swap) const {
  const auto [a, b] = state_.ties[swap.first];
  const auto [c, d] = turned(state_.ties[swap.second], swap.takes_tail);
  const Colouring& types = *types_;
  return ((types[a] ^ types[c]) & (types[b] ^ types[d])) != 0;
}

// What step() does with a first swap that makes no conflict, where nothing else is kept. A swap
// that changes nothing meets its own pairs, and is left to that.
[[gnu::always_inline]] inline bool EndSwaps::swap_cleanly(Swap swap) {
  Edge& first = state_.ties[swap.first];
  Edge& second = state_.ties[swap.second];
  const auto [a, b] = first;
  const auto [c, d] = turned(second, swap.takes_tail);
  const std::array going{pairs_.entry_of({a, b}), pairs_.entry_of({c, d})};
  const std::array coming{pairs_.entry_of({a, d}), pairs_.entry_of({c, b})};
  if (a == d || c == b || pairs_.contains(coming[0]) || pairs_.contains(coming[1])) return false;
  first.to = d;
  second = turned({c, b}, swap.takes_tail);
  pairs_.insert(coming[0]);
  pairs_.insert(coming[1]);
  pairs_.erase(going[0]);
  pairs_.erase(going[1]);
  return true;
}

bool EndSwaps::swap_heads(std::uint32_t one, std::uint32_t other) {
  return swap_cleanly({one, other, false});
}

bool EndSwaps::step(Swap swap, Random& random) {
  journal_.clear();
  for (int tries = 0; tries < kLongestStep; ++tries, swap = draw_swap(random)) {
    if (try_swap(swap, random)) journal_.push_back(swap);
    if (defects() == 0) return !journal_.empty();
    pacer_.add(4);
  }
  std::for_each(journal_.rbegin(), journal_.rend(), [this](Swap made) { apply(made); });
  extra_triangles_ = 0;
  return false;
}

// Metropolis's rule.
bool EndSwaps::try_swap(Swap swap, Random& random) {
  const Edge one = state_.ties[swap.first];
  const Edge other = turned(state_.ties[swap.second], swap.takes_tail);
  if (swap.first == swap.second || one.from == other.from || one.to == other.to) return false;
  const bool is_clean = conflicts_ == 0 && !allowed_ && one.from != other.to &&
                        other.from != one.to && !pairs_.contains(Edge{one.from, other.to}) &&
                        !pairs_.contains(Edge{other.from, one.to});
  if (!is_clean) return try_with_conflicts(swap, random);
  if (keeps_triangles_) {
    const std::int64_t extra = extra_triangles_ + triangles_gained(one, other);
    if (!affords(std::abs(extra) - std::abs(extra_triangles_), random.unit())) return false;
    extra_triangles_ = extra;
  }
  apply(swap);
  return true;
}

bool EndSwaps::try_with_conflicts(Swap swap, Random& random) {
  if (keeps_triangles_ && !triangles_) return false;
  const std::int64_t before = defects();
  const std::int64_t extra_before = extra_triangles_;
  const double chance = random.unit();
  if (before == 0 && !affords(1, chance)) return false;
  apply(swap);
  if (triangles_ && conflicts_ == 0) extra_triangles_ = count_triangles() - *triangles_;
  if (affords(defects() - before, chance)) return true;
  apply(swap);
  extra_triangles_ = extra_before;
  return false;
}

std::int64_t EndSwaps::defects() const {
  return conflicts_ > 0 ? conflicts_ : std::abs(extra_triangles_);
}

std::int64_t EndSwaps::count_triangles() {
  std::int64_t sides = 0;
  for (const auto [from, to] : state_.ties) sides += common_neighbours(from, to);
  return sides / 3;
}

bool EndSwaps::affords(std::int64_t more_defects, double chance) const {
  double odds = 1;
  for (; more_defects > 0 && chance < odds; --more_defects) odds *= leniency_;
  return chance < odds;
}

// a-b and c-d become a-d and c-b. If b-d or a-c is a tie, each new one counts a neighbour that is
// about to go.
std::int64_t EndSwaps::triangles_gained(Edge one, Edge other) {
  const auto [a, b] = one;
  const auto [c, d] = other;
  const int going = (pairs_.contains(Edge{b, d}) ? 2 : 0) + (pairs_.contains(Edge{a, c}) ? 2 : 0);
  return common_neighbours(a, d) + common_neighbours(c, b) - going - common_neighbours(a, b) -
         common_neighbours(c, d);
}

std::int64_t EndSwaps::common_neighbours(Vertex a, Vertex b) {
  if (neighbours_[a].size() > neighbours_[b].size()) std::swap(a, b);
  const Span<Vertex> few = neighbours_[a];
  pacer_.add(few.size());
  return std::count_if(few.begin(), few.end(), [&](Vertex own) {
    return pairs_.contains(Edge{own, b});
  });
}

// Of a tie that is not among the pairs.
int EndSwaps::conflicts_of(Edge tie) const {
  const bool is_barred = pairs_.contains(tie) || (allowed_ && !allowed_->contains(tie));
  return int{is_barred} + int{tie.from == tie.to};
}

void EndSwaps::apply(Swap swap) {
  Edge& one = state_.ties[swap.first];
  Edge& other = state_.ties[swap.second];
  Vertex& taken = swap.takes_tail ? other.from : other.to;
  if (keeps_triangles_) {
    const Vertex staying = swap.takes_tail ? other.to : other.from;
    replace_neighbour(one.from, one.to, taken);
    replace_neighbour(one.to, one.from, staying);
    replace_neighbour(staying, taken, one.to);
    replace_neighbour(taken, staying, one.from);
  }
  for (const Edge tie : {one, other}) {
    pairs_.erase(pairs_.entry_of(tie));
    conflicts_ -= conflicts_of(tie);
  }
  std::swap(one.to, taken);
  for (const Edge tie : {one, other}) {
    conflicts_ += conflicts_of(tie);
    pairs_.insert(pairs_.entry_of(tie));
  }
}

void EndSwaps::replace_neighbour(Vertex vertex, Vertex old, Vertex fresh) {
  const Span<Vertex> own = neighbours_[vertex];
  *std::find(own.begin(), own.end(), old) = fresh;
}

}  // namespace bipartivity
