#include "types/divisions.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "cut/model/weights.h"
#include "graph/spanning_forest.h"
#include "support/assertions.h"
#include "support/errors.h"
#include "support/portable_math.h"
#include "types/components.h"
#include "types/sampled_divisions.h"

namespace bipartivity {
namespace {

constexpr double kTableEntries = 3e7;
// With rounded weights, energies within a tolerance are treated as equal. The count is trusted only
// if every tie weighs at least this multiple of the tolerance.
constexpr Weight kClearlyHeavier = 1000;

// An undirected graph with one edge for each pair of vertices that has a tie. A pair whose ties
// cancel is kept, because the result reports on those ties too.
struct Pairs : Graph {
  std::vector<Weight> energy_together;
  std::vector<Weight> lightest_tie;
  std::vector<EdgeId> of_edge;
  // The total weight of the positive ties. A colouring's frustration is its energy plus this value.
  Weight positive_weight = 0;
};

Pairs pairs_of(const SimpleGraph& graph, const IntegerWeights& weights, Context& context) {
  std::vector<Edge> ends = graph.edges;
  for (auto& [from, to] : ends) {
    if (from > to) std::swap(from, to);
  }
  Pairs pairs;
  pairs.vertex_count = graph.vertex_count;
  pairs.of_edge.resize(ends.size());
  for (const EdgeId edge : sorted_edge_ids(graph.vertex_count, ends, context)) {
    if (pairs.edges.empty() || !(pairs.edges.back() == ends[edge])) {
      pairs.edges.push_back(ends[edge]);
      pairs.energy_together.push_back(0);
      pairs.lightest_tie.push_back(weights.total);
    }
    const Weight weight = weights.of(edge);
    pairs.of_edge[edge] = pairs.edge_count() - 1;
    pairs.energy_together.back() += graph.is_positive(edge) ? -weight : weight;
    pairs.lightest_tie.back() = std::min(pairs.lightest_tie.back(), weight);
    pairs.positive_weight += graph.is_positive(edge) ? weight : 0;
  }
  return pairs;
}

ColouringModel colouring_model_of(const Subgraph& part, const Pairs& pairs, Vertex anchor,
                                  const IntegerWeights& weights) {
  ColouringModel model;
  for (const EdgeId pair : part.original_edge) {
    model.energy_together.push_back(pairs.energy_together[pair]);
  }
  if (!weights.keeps_order) {
    model.tolerance = 2 * std::llround(weights.rounding) + (weights.total >> 48);
  }
  model.odds_of_side_one.resize(part.vertex_count);
  model.odds_of_side_one[anchor] = 0;
  return model;
}

// Returns the sums if some colouring satisfies every pair, and otherwise nothing. In a connected
// graph that colouring is the only best division, so no elimination is needed however dense the
// graph is.
std::optional<ColouringSums> sums_if_satisfied(const Graph& part, const ColouringModel& model,
                                               Vertex anchor, Context& context) {
  const std::vector<Weight>& energies = model.energy_together;
  const Colouring side =
      colour_forest(part.vertex_count, spanning_forest(adjacency(part, context), context),
                    [&](const TreeEdge& branch) { return energies[branch.edge] > 0; });
  ColouringSums sums;
  for (EdgeId edge = 0; edge < part.edge_count(); ++edge) {
    const bool together = side[part.edges[edge].from] == side[part.edges[edge].to];
    if (energies[edge] == 0 || together != (energies[edge] < 0)) return std::nullopt;
    sums.lowest_energy += together ? energies[edge] : 0;
    sums.together.push_back(together ? 1 : 0);
  }
  for (const std::uint8_t own : side) sums.on_side_one.push_back(own ^ side[anchor]);
  return sums;
}

// Returns whether the tolerance may have let divisions whose frustration differs by a whole tie
// count as equally good.
bool may_count_too_many(const Subgraph& part, const Pairs& pairs, Weight tolerance,
                        const ColouringSums& sums) {
  const auto is_light = [&](EdgeId pair) {
    return pairs.lightest_tie[pair] < kClearlyHeavier * tolerance;
  };
  return sums.total.log() > 0 &&
         std::any_of(part.original_edge.begin(), part.original_edge.end(), is_light);
}

std::vector<double> frustration_by_vertex(const SimpleGraph& graph, const IntegerWeights& weights,
                                          const std::vector<double>& frustrated) {
  std::vector<double> frustration(graph.vertex_count);
  std::vector<double> strength(graph.vertex_count);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const double weight = weights.share(weights.of(edge));
    for (const Vertex end : {graph.edges[edge].from, graph.edges[edge].to}) {
      frustration[end] += weight * frustrated[edge];
      strength[end] += weight;
    }
  }
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    frustration[vertex] = strength[vertex] > 0 ? frustration[vertex] / strength[vertex] : kNan;
  }
  return frustration;
}

}  // namespace

Divisions best_divisions(const GraphView& view, bool directed, const DivisionsOptions& options,
                         std::uint64_t seed, Context& context) {
  require(options.effort > 0 && options.effort <= 1e9, "`effort` must be above 0 and at most 1e9.");
  const SimpleGraph graph = simplify(view, directed, context, options.signs, options.weights);
  const IntegerWeights weights = integer_weights(graph, options.weights);
  const Pairs pairs = pairs_of(graph, weights, context);
  const Components components(pairs, Flags(pairs.edge_count(), 1));

  Divisions result;
  result.tally = graph.tally;
  result.share_opposite.resize(graph.vertex_count);
  result.anchor.resize(graph.vertex_count);
  std::vector<double> together(pairs.edge_count());
  Weight frustration = pairs.positive_weight;
  double budget = kTableEntries * options.effort;
  EdgeId largest_searched = 0;
  for (std::uint32_t component = 0; component < components.count(); ++component) {
    context.begin_phase("Counting the best divisions");
    context.checkpoint();
    const Subgraph part = components.subgraph(component);
    const Vertex anchor = anchor_of(part);
    const ColouringModel model = colouring_model_of(part, pairs, anchor, weights);
    std::optional<ColouringSums> sums = sums_if_satisfied(part, model, anchor, context);
    if (!sums) sums = sum_exactly(part, model, budget, context);
    if (!sums) {
      SampledDivisions sampled = sample_divisions(part, model, anchor, options.effort,
                                                  Random(seed).stream(component), context);
      result.exact = false;
      if (part.edge_count() > largest_searched) {
        largest_searched = part.edge_count();
        result.searches = sampled.searches;
        result.best_searches = sampled.best_searches;
      }
      sums = std::move(sampled.sums);
    }
    if (may_count_too_many(part, pairs, model.tolerance, *sums)) {
      result.exact = false;
      sums->total = 1;
    }
    BIPARTIVITY_ASSERT(!sums->total.is_zero(), "every component has a best division");
    BIPARTIVITY_ASSERT(sums->on_side_one[anchor] == 0,
                       "the anchor is always on side 0, so mirror images are counted once");
    frustration += sums->lowest_energy;
    result.count *= sums->total;
    const Span<const Vertex> vertices = components.vertices(component);
    for (Vertex own = 0; own < part.vertex_count; ++own) {
      result.share_opposite[vertices[own]] = sums->on_side_one[own];
      result.anchor[vertices[own]] = vertices[anchor];
    }
    for (EdgeId edge = 0; edge < part.edge_count(); ++edge) {
      together[part.original_edge[edge]] = sums->together[edge];
    }
  }

  BIPARTIVITY_ASSERT(0 <= frustration && frustration <= weights.total,
                     "the frustration lies between zero and the total weight");
  std::vector<double> frustrated(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const double share = together[pairs.of_edge[edge]];
    frustrated[edge] = graph.is_positive(edge) ? 1 - share : share;
  }
  result.share_frustrated = graph.in_callers_order(frustrated);
  result.vertex_frustration = frustration_by_vertex(graph, weights, frustrated);
  result.value = weights.total == 0 ? kNan : weights.share(weights.total - frustration);
  return result;
}

}  // namespace bipartivity
