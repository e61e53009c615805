#include "circuits/odd_part.h"

#include "graph/spanning_forest.h"

namespace bipartivity {
namespace {

Subgraph drop_arcs_on_no_circuit(const Graph& graph, Context& context) {
  std::vector<std::uint32_t> component(graph.vertex_count);
  if (graph.directed)
    component = find_strong_components(adjacency(graph, context, Direction::kOut), context);
  Subgraph kept{{graph.vertex_count, graph.directed, {}}, {}};
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (component[graph.edges[edge].from] != component[graph.edges[edge].to]) continue;
    kept.edges.push_back(graph.edges[edge]);
    kept.original_edge.push_back(edge);
  }
  return kept;
}

}  // namespace

// A block of a strongly connected graph is strongly connected. It has a directed odd circuit
// exactly if it is not bipartite, so one test serves both kinds of graph.
Subgraph find_odd_part(const Graph& graph, Context& context) {
  const Subgraph cyclic = drop_arcs_on_no_circuit(graph, context);
  const Adjacency neighbours = adjacency(cyclic, context);
  Subgraph odd = separate_blocks(cyclic, neighbours,
                                 frustrated_by_a_forest(cyclic, neighbours, context), context);
  for (EdgeId& edge : odd.original_edge) edge = cyclic.original_edge[edge];
  return odd;
}

}  // namespace bipartivity
