#include "types/sampled_divisions.h"

#include <algorithm>
#include <cstdlib>
#include <set>

#include "cut/search/search.h"

namespace bipartivity {
namespace {

constexpr double kEffortPerSearch = 0.2;
constexpr double kEdgeBudgetForSearches = 4e5;
constexpr double kMinSearches = 24;
constexpr double kMaxSearches = 400;
constexpr int kGlauberSweeps = 20;

class EnergyLandscape {
 public:
  EnergyLandscape(const Graph& graph, const ColouringModel& model, Context& context)
      : graph_(graph), model_(model), neighbours_(adjacency(graph, context)) {}

  [[nodiscard]] Weight energy(const Colouring& side) const {
    Weight sum = 0;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      const auto [from, to] = graph_.edges[edge];
      sum += side[from] == side[to] ? model_.energy_together[edge] : 0;
    }
    return sum;
  }

  // Zero-temperature Glauber dynamics moves a vertex if that lowers the energy, and with
  // probability one half if the energy stays the same. This reduces the search's bias among equally
  // good divisions.
  void run_glauber_dynamics(Colouring& side, Random& random, Context& context) const {
    for (int sweep = 0; sweep < kGlauberSweeps; ++sweep) {
      context.checkpoint();
      for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
        const Weight gain = gain_of_moving(side, vertex);
        const bool moves = is_within_tolerance(gain) ? (random.next() & 1) != 0 : gain > 0;
        side[vertex] ^= moves ? 1 : 0;
      }
    }
  }

  // Returns the size of a greedy independent set of vertices that can change side at no cost. Any
  // subset can be moved, so k such vertices prove that 2^k divisions have this energy.
  [[nodiscard]] std::int64_t free_spins(const Colouring& side, Vertex anchor) const {
    Flags blocked(graph_.vertex_count);
    std::int64_t count = 0;
    for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      if (vertex == anchor || blocked[vertex] != 0) continue;
      if (!is_within_tolerance(gain_of_moving(side, vertex))) continue;
      ++count;
      for (const Neighbour& other : neighbours_[vertex]) blocked[other.vertex] = 1;
    }
    return count;
  }

  [[nodiscard]] bool is_within_tolerance(Weight energy) const {
    return std::abs(energy) <= model_.tolerance;
  }

 private:
  [[nodiscard]] Weight gain_of_moving(const Colouring& side, Vertex vertex) const {
    Weight gain = 0;
    for (const auto [other, edge] : neighbours_[vertex]) {
      gain += model_.energy_together[edge] * (side[other] == side[vertex] ? 1 : -1);
    }
    return gain;
  }

  const Graph& graph_;
  const ColouringModel& model_;
  Adjacency neighbours_;
};

void estimate_marginals(const Graph& graph, const std::vector<Colouring>& sides,
                        ColouringSums& sums, Context& context) {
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

// The graph reductions of b1 are not applied, because each preserves only one of several optima.
SampledDivisions sample_divisions(const Graph& graph, const ColouringModel& model, Vertex anchor,
                                  double effort, const Random& random, Context& context) {
  const SignedGraph signed_graph =
      merge_parallel_edges(graph.vertex_count, graph.edges, model.energy_together, context);
  const EnergyLandscape landscape(graph, model, context);
  const Kernels kernels = available_kernels().back();
  const SearchPlan plan = plan_search(signed_graph, {kEffortPerSearch * effort, true});
  std::vector<Colouring> sides(static_cast<std::size_t>(
      std::clamp(kEdgeBudgetForSearches / graph.edge_count(), kMinSearches, kMaxSearches)));
  std::vector<Weight> energies(sides.size());
  context.parallel_for(sides.size(), [&](std::size_t index, int /*worker*/) {
    Random own = random.stream(index);
    Colouring& side = sides[index];
    side = search(signed_graph, plan, kernels, own.stream(0), context).side;
    landscape.run_glauber_dynamics(side, own, context);
    const std::uint8_t swapped = side[anchor];
    for (std::uint8_t& one : side) one ^= swapped;
    energies[index] = landscape.energy(side);
  });

  SampledDivisions result;
  result.sums.lowest_energy = *std::min_element(energies.begin(), energies.end());
  std::vector<Colouring> best;
  std::int64_t free_spins = 0;
  for (std::size_t index = 0; index < sides.size(); ++index) {
    if (!landscape.is_within_tolerance(energies[index] - result.sums.lowest_energy)) continue;
    best.push_back(sides[index]);
    free_spins = std::max(free_spins, landscape.free_spins(sides[index], anchor));
  }
  result.searches = static_cast<std::int64_t>(sides.size());
  result.best_searches = static_cast<std::int64_t>(best.size());
  const auto distinct = static_cast<double>(std::set<Colouring>(best.begin(), best.end()).size());
  result.sums.total = ExtendedDouble::power_of_two(free_spins);
  if (result.sums.total.value() < distinct) result.sums.total = distinct;
  estimate_marginals(graph, result.best_searches >= kEnoughBestSearches ? best : sides, result.sums,
                     context);
  return result;
}

}  // namespace bipartivity
