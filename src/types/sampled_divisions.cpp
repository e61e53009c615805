#include "types/sampled_divisions.h"

#include <algorithm>
#include <cstdlib>
#include <set>

#include "cut/plan.h"

namespace bipartivity {
namespace {

constexpr double kEffortOfASearch = 0.2;
constexpr double kEdgesOfAllSearches = 4e5;
constexpr double kFewestSearches = 24;
constexpr double kMostSearches = 400;
constexpr int kSweepsOfDrift = 20;

class Landscape {
 public:
  Landscape(const Graph& graph, const Ensemble& ensemble, Context& context)
      : graph_(graph), ensemble_(ensemble), neighbours_(adjacency(graph, context)) {}

  [[nodiscard]] Weight energy(const Colouring& side) const {
    Weight sum = 0;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      const auto [from, to] = graph_.edges[edge];
      sum += side[from] == side[to] ? ensemble_.energy_together[edge] : 0;
    }
    return sum;
  }

  // Tosses a coin for each vertex that fits either side, which evens out what the search preferred.
  void drift(Colouring& side, Random& random, Context& context) const {
    for (int sweep = 0; sweep < kSweepsOfDrift; ++sweep) {
      context.checkpoint();
      for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
        const Weight gain = gain_of_moving(side, vertex);
        const bool moves = is_nothing(gain) ? (random.next() & 1) != 0 : gain > 0;
        side[vertex] ^= moves ? 1 : 0;
      }
    }
  }

  // The size of a set of vertices that fit either side and have no tie among them.
  [[nodiscard]] std::int64_t free_moves(const Colouring& side, Vertex anchor) const {
    Flags blocked(graph_.vertex_count);
    std::int64_t count = 0;
    for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      if (vertex == anchor || blocked[vertex] != 0) continue;
      if (!is_nothing(gain_of_moving(side, vertex))) continue;
      ++count;
      for (const Neighbour& other : neighbours_[vertex]) blocked[other.vertex] = 1;
    }
    return count;
  }

  [[nodiscard]] bool is_nothing(Weight energy) const {
    return std::abs(energy) <= ensemble_.tolerance;
  }

 private:
  [[nodiscard]] Weight gain_of_moving(const Colouring& side, Vertex vertex) const {
    Weight gain = 0;
    for (const auto [other, edge] : neighbours_[vertex]) {
      gain += ensemble_.energy_together[edge] * (side[other] == side[vertex] ? 1 : -1);
    }
    return gain;
  }

  const Graph& graph_;
  const Ensemble& ensemble_;
  Adjacency neighbours_;
};

void take_shares(const Graph& graph, const std::vector<Colouring>& sides, EnsembleSums& sums,
                 Context& context) {
  sums.on_side_one.resize(graph.vertex_count);
  sums.together.resize(graph.edge_count());
  for (const Colouring& side : sides) {
    context.checkpoint();
    for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
      sums.on_side_one[vertex] += side[vertex];
    }
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      sums.together[edge] += side[graph.edges[edge].from] == side[graph.edges[edge].to] ? 1 : 0;
    }
  }
  for (double& share : sums.on_side_one) share /= static_cast<double>(sides.size());
  for (double& share : sums.together) share /= static_cast<double>(sides.size());
}

}  // namespace

// The reductions are left out, since each keeps only one of the optima that it meets.
SampledDivisions sample_divisions(const Graph& graph, const Ensemble& ensemble, Vertex anchor,
                                  double effort, const Random& random, Context& context) {
  const SignedGraph model =
      merge_parallel_edges(graph.vertex_count, graph.edges, ensemble.energy_together, context);
  const Landscape landscape(graph, ensemble, context);
  const Kernels kernels = available_kernels().back();
  const SearchPlan plan = plan_search(model, {kEffortOfASearch * effort, true});
  std::vector<Colouring> sides(static_cast<std::size_t>(
      std::clamp(kEdgesOfAllSearches / graph.edge_count(), kFewestSearches, kMostSearches)));
  std::vector<Weight> energies(sides.size());
  context.parallel_for(sides.size(), [&](std::size_t index, int /*worker*/) {
    Random own = random.stream(index);
    Colouring& side = sides[index];
    side = search(model, plan, kernels, own.stream(0), context).side;
    landscape.drift(side, own, context);
    const std::uint8_t turned = side[anchor];
    for (std::uint8_t& one : side) one ^= turned;
    energies[index] = landscape.energy(side);
  });

  SampledDivisions result;
  result.sums.lowest_energy = *std::min_element(energies.begin(), energies.end());
  std::vector<Colouring> best;
  std::int64_t free_moves = 0;
  for (std::size_t index = 0; index < sides.size(); ++index) {
    if (!landscape.is_nothing(energies[index] - result.sums.lowest_energy)) continue;
    best.push_back(sides[index]);
    free_moves = std::max(free_moves, landscape.free_moves(sides[index], anchor));
  }
  result.searches = static_cast<std::int64_t>(sides.size());
  result.best_searches = static_cast<std::int64_t>(best.size());
  const auto distinct = static_cast<double>(std::set<Colouring>(best.begin(), best.end()).size());
  result.sums.total = WideNumber::power_of_two(free_moves);
  if (result.sums.total.value() < distinct) result.sums.total = distinct;
  take_shares(graph, result.best_searches >= kEnoughBestSearches ? best : sides, result.sums,
              context);
  return result;
}

}  // namespace bipartivity
