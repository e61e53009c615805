#include "cut/b1.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "graph/two_colouring.h"

namespace bipartivity {
namespace {

// The paper's search, shortened to a few seconds at most, over the temperatures where spins freeze.
XmcControl automatic_control(const SignedGraph& graph) {
  const std::int64_t work =
      2 * std::int64_t{graph.edge_count()} + 4 * std::int64_t{graph.vertex_count} + 1;
  return {32, 0.2, 2.5, std::clamp<std::int64_t>(3'000'000'000 / work, 100, 20'000), 20, 20, 10};
}

bool frustrates_nothing(const Graph& graph, const Colouring& side) {
  return std::none_of(graph.edges.begin(), graph.edges.end(),
                      [&](Edge edge) { return side[edge.from] == side[edge.to]; });
}

// Counts the frustrated edges afresh on the caller's graph, so that the value is that of the
// colouring whatever the search did.
void recount(const GraphView& view, const SimpleGraph& graph, B1Result& result) {
  Flags frustrated(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_of.size(); ++edge) {
    if (graph.edge_of[edge] != kNone &&
        result.side[view.from(edge)] == result.side[view.to(edge)]) {
      frustrated[graph.edge_of[edge]] = 1;
    }
  }
  result.tally = graph.tally;
  result.frustrated = graph.in_callers_order(frustrated);
  result.frustrated_count = std::count(frustrated.begin(), frustrated.end(), 1);
  result.energy = static_cast<double>(2 * result.frustrated_count - graph.tally.edges);
  result.exact = result.frustrated_count == 0;
  if (graph.edges.empty()) {
    result.value = result.upper = std::numeric_limits<double>::quiet_NaN();
    return;
  }
  result.value =
      static_cast<double>(graph.tally.edges - result.frustrated_count) / graph.edge_count();
  result.upper = 1;
}

}  // namespace

B1Result measure_b1(const GraphView& view, bool directed, const B1Options& options,
                    std::uint64_t seed, Context& context) {
  validate(options.control);
  const SimpleGraph graph = simplify(view, directed, context);
  const SignedGraph model = merge_parallel_edges(graph.vertex_count, graph.edges,
                                                 std::vector<Weight>(graph.edge_count(), 1));
  const Adjacency neighbours = adjacency(model);

  B1Result result;
  result.side = colour_spanning_forest(neighbours);
  const bool by_the_paper = options.method == B1Method::kXmc && !graph.edges.empty();
  if (by_the_paper || !frustrates_nothing(graph, result.side)) {
    XmcResult found =
        exchange_monte_carlo(model, by_the_paper ? options.control : automatic_control(model),
                             options.instruction_set, Random(seed), context);
    result.side = std::move(found.side);
    put_first_vertices_on_side_zero(neighbours, result.side);
    result.diagnostics = std::move(found.diagnostics);
    for (const auto [sweeps, energy] : found.improvements) {
      result.trace_sweeps.push_back(static_cast<double>(sweeps));
      result.trace_values.push_back(static_cast<double>(graph.tally.edges - energy) / 2 /
                                    graph.edge_count());
    }
  }
  recount(view, graph, result);
  return result;
}

}  // namespace bipartivity
