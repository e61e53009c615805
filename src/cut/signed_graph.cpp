#include "cut/signed_graph.h"

#include <utility>

namespace bipartivity {

SignedGraph merge_parallel_edges(Vertex vertex_count, std::vector<Edge> edges,
                                 const std::vector<Weight>& weights) {
  for (auto& [from, to] : edges) {
    if (from > to) std::swap(from, to);
  }
  SignedGraph graph;
  graph.vertex_count = vertex_count;
  const std::vector<EdgeId> order = sorted_edge_ids(vertex_count, edges);
  for (std::size_t next = 0; next < order.size();) {
    const Edge edge = edges[order[next]];
    const auto is_parallel = [&](EdgeId other) {
      return edges[other].from == edge.from && edges[other].to == edge.to;
    };
    Weight weight = 0;
    while (next < order.size() && is_parallel(order[next])) weight += weights[order[next++]];
    if (weight == 0) continue;
    graph.edges.push_back(edge);
    graph.weights.push_back(weight);
  }
  return graph;
}

}  // namespace bipartivity
