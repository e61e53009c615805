#include "models/null/planted.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <numeric>
#include <utility>

namespace bipartivity {
namespace {

// Pairs of ties that cannot swap get other partners, and now and then other ends.
constexpr int kPairings = 12;
constexpr int kPairingsPerStir = 4;

std::int64_t ties_across(const TieClasses& state, const Colouring& types) {
  return std::count_if(state.ties.begin(), state.ties.end(),
                       [&](Edge tie) { return types[tie.from] != types[tie.to]; });
}

// Ties within one type, each with one of its class within the other. A swap takes both across.
std::vector<std::pair<std::uint32_t, std::uint32_t>> pair_off(const TieClasses& state,
                                                              const Colouring& types,
                                                              Random& random) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
  std::array<std::vector<std::uint32_t>, 2> within;
  for (const TieClass& own : state.classes) {
    for (std::uint32_t tie = own.first; tie < own.first + own.count; ++tie) {
      const auto [from, to] = state.ties[tie];
      if (types[from] == types[to]) within[types[from]].push_back(tie);
    }
    for (std::vector<std::uint32_t>& ties : within) random.shuffle(ties);
    for (std::size_t at = 0; at < std::min(within[0].size(), within[1].size()); ++at) {
      pairs.emplace_back(within[0][at], within[1][at]);
    }
    for (std::vector<std::uint32_t>& ties : within) ties.clear();
  }
  random.shuffle(pairs);
  return pairs;
}

}  // namespace

Planter::Planter(const Graph& graph, const Labels& groups, Random random, Context& context)
    : groups_(groups),
      degree_(degrees(graph)),
      start_(sort_into_classes(graph, false, {}, groups, context).classes),
      steps_(usual_length(start_, {AlsoKept::kNothing, groups, false, 2}, random, context).steps) {
  EndSwaps(start_, AlsoKept::kNothing, context).run(2 * steps_, random);
}

Colouring Planter::draw_types(Random& random) const {
  Colouring types(degree_.size());
  const auto pull = [&](Vertex vertex) {
    return (2 * std::int64_t{types[vertex]} - 1) * degree_[vertex];
  };
  std::vector<std::int64_t> lead(groups_.empty() ? 1 : types.size());
  for (Vertex vertex = 0; vertex < types.size(); ++vertex) {
    types[vertex] = random.next() & 1;
    lead[label_of(groups_, vertex)] += pull(vertex);
  }
  std::vector<Vertex> order(types.size());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  for (const Vertex vertex : order) {
    std::int64_t& own = lead[label_of(groups_, vertex)];
    if (std::abs(own - 2 * pull(vertex)) >= std::abs(own)) continue;
    own -= 2 * pull(vertex);
    types[vertex] ^= 1;
  }
  return types;
}

Planted Planter::draw(double cross_share, Random random, Context& context) const {
  TieClasses state = start_;
  Colouring types = draw_types(random);
  const auto count = static_cast<std::int64_t>(state.ties.size());
  EndSwaps swaps(state, AlsoKept::kNothing, context);
  if (cross_share > 0.5) {
    swaps.keep_ties_across(types);
    std::int64_t lacking =
        std::llround(cross_share * static_cast<double>(count)) - ties_across(state, types);
    for (int pairings = 1; pairings <= kPairings && lacking > 0; ++pairings) {
      context.checkpoint();
      const auto pairs = pair_off(state, types, random);
      if (pairs.empty()) break;
      for (const auto& [one, other] : pairs) {
        if (lacking > 0 && swaps.swap_heads(one, other)) lacking -= 2;
      }
      if (lacking > 0 && pairings % kPairingsPerStir == 0) swaps.run(count, random);
    }
  }
  // Up to half of the swaps would change the number across.
  swaps.run(cross_share > 0.5 ? steps_ + steps_ / 2 : steps_, random);
  const double share = static_cast<double>(ties_across(state, types)) / static_cast<double>(count);
  return {{state.vertex_count, false, std::move(state.ties)}, std::move(types), share};
}

}  // namespace bipartivity
