#include "circuits/odd_part.h"

#include <algorithm>

#include "graph/blocks.h"
#include "graph/two_colouring.h"

namespace bipartivity {
namespace {

OddPart drop_arcs_on_no_circuit(const Graph& graph, Context& context) {
  std::vector<std::uint32_t> component(graph.vertex_count);
  if (graph.directed)
    component = find_strong_components(adjacency(graph, Direction::kOut), context);
  OddPart kept{{graph.vertex_count, graph.directed, {}}, {}};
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
OddPart find_odd_part(const Graph& graph, Context& context) {
  const OddPart cyclic = drop_arcs_on_no_circuit(graph, context);
  const Adjacency neighbours = adjacency(cyclic);
  const Colouring side = colour_spanning_forest(neighbours);
  const Lists<EdgeId> blocks = find_blocks(neighbours, context);
  const auto is_frustrated = [&](EdgeId edge) {
    return side[cyclic.edges[edge].from] == side[cyclic.edges[edge].to];
  };

  OddPart odd{{0, graph.directed, {}}, {}};
  std::vector<Vertex> copy(graph.vertex_count, kNone);
  Pacer pacer(context);
  for (std::uint32_t block = 0; block < blocks.size(); ++block) {
    if (std::none_of(blocks[block].begin(), blocks[block].end(), is_frustrated)) continue;
    const Vertex first_of_block = odd.vertex_count;
    const auto copy_of = [&](Vertex vertex) {
      if (copy[vertex] == kNone || copy[vertex] < first_of_block) copy[vertex] = odd.vertex_count++;
      return copy[vertex];
    };
    for (const EdgeId edge : blocks[block]) {
      pacer.add(1);
      odd.edges.push_back({copy_of(cyclic.edges[edge].from), copy_of(cyclic.edges[edge].to)});
      odd.original_edge.push_back(cyclic.original_edge[edge]);
    }
  }
  return odd;
}

}  // namespace bipartivity
