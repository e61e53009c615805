#include "models/null/end_swaps.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace bipartivity {
namespace {

constexpr int kLongestStep = 32;

// A loop or a double tie is mended only by a swap that hits it, which in a large network is rare.
// Plain edges need neither, since clean swaps connect all graphs with the same degrees.
double leniency_for(const TieClasses& start, AlsoKept kept) {
  if (kept == AlsoKept::kTriangles) return 0.2;
  if (start.plain || start.ties.empty()) return 0;
  return std::min(0.5, 8.0 / static_cast<double>(start.ties.size()));
}

// Nearly uniform below `bound`, from 32 bits. The error is the same for a swap and its reverse.
std::uint32_t scaled(std::uint32_t bits, std::size_t bound) { return bits * bound >> 32; }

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
    pairs_.insert(tie);
    if (allowed_) allowed_->insert(tie);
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
  for (; steps > 0; --steps) changes += step(random) ? 1 : 0;
  return changes;
}

bool EndSwaps::step(Random& random) {
  journal_.clear();
  for (int tries = 0; tries < kLongestStep; ++tries) {
    pacer_.add(4);
    const std::uint64_t bits = random.next();
    const std::uint32_t first = scaled(bits >> 32, state_.ties.size());
    const TieClass& own = state_.classes[state_.classes.size() == 1 ? 0 : state_.class_of[first]];
    const Swap swap{first, own.first + scaled(static_cast<std::uint32_t>(bits), own.count),
                    own.reversible && (random.next() & 1) != 0};
    if (try_swap(swap, random)) journal_.push_back(swap);
    if (defects() == 0) return !journal_.empty();
  }
  std::for_each(journal_.rbegin(), journal_.rend(), [this](Swap swap) { apply(swap); });
  extra_triangles_ = 0;
  return false;
}

// Metropolis's rule.
bool EndSwaps::try_swap(Swap swap, Random& random) {
  const Edge one = state_.ties[swap.first];
  Edge other = state_.ties[swap.second];
  if (swap.takes_tail) std::swap(other.from, other.to);
  if (swap.first == swap.second || one.from == other.from || one.to == other.to) return false;
  const bool is_clean = conflicts_ == 0 && !allowed_ && one.from != other.to &&
                        other.from != one.to && !pairs_.contains({one.from, other.to}) &&
                        !pairs_.contains({other.from, one.to});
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
  const int going = (pairs_.contains({b, d}) ? 2 : 0) + (pairs_.contains({a, c}) ? 2 : 0);
  return common_neighbours(a, d) + common_neighbours(c, b) - going - common_neighbours(a, b) -
         common_neighbours(c, d);
}

std::int64_t EndSwaps::common_neighbours(Vertex a, Vertex b) {
  if (neighbours_[a].size() > neighbours_[b].size()) std::swap(a, b);
  const Span<Vertex> few = neighbours_[a];
  pacer_.add(few.size());
  return std::count_if(few.begin(), few.end(), [&](Vertex own) {
    return pairs_.contains({own, b});
  });
}

int EndSwaps::conflicts_of(Edge tie, bool shares_pair) const {
  return int{shares_pair || (allowed_ && !allowed_->contains(tie))} + int{tie.from == tie.to};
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
  for (const Edge tie : {one, other}) conflicts_ -= conflicts_of(tie, pairs_.erase(tie));
  std::swap(one.to, taken);
  for (const Edge tie : {one, other}) conflicts_ += conflicts_of(tie, pairs_.insert(tie));
}

void EndSwaps::replace_neighbour(Vertex vertex, Vertex old, Vertex fresh) {
  const Span<Vertex> own = neighbours_[vertex];
  *std::find(own.begin(), own.end(), old) = fresh;
}

}  // namespace bipartivity
