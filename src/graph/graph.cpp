#include "graph/graph.h"

#include <algorithm>

namespace bipartivity {

Adjacency adjacency(const Graph& graph, Context& context, Direction direction) {
  Pacer pacer(context);
  const bool out = !graph.directed || direction != Direction::kIn;
  const bool in = !graph.directed || direction != Direction::kOut;
  return group<Neighbour>(graph.vertex_count, [&](const auto& add) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      pacer.add(1);
      const auto [from, to] = graph.edges[edge];
      if (out) add(from, {to, edge});
      if (in) add(to, {from, edge});
    }
  });
}

std::vector<std::uint32_t> degrees(const Graph& graph) {
  std::vector<std::uint32_t> degree(graph.vertex_count);
  for (const auto [from, to] : graph.edges) {
    ++degree[from];
    ++degree[to];
  }
  return degree;
}

std::vector<Vertex> order_by(const std::vector<std::uint32_t>& key) {
  if (key.empty()) return {};
  const std::size_t highest = *std::max_element(key.begin(), key.end());
  const auto by_key = [&](const auto& add) {
    for (Vertex vertex = 0; vertex < key.size(); ++vertex) add(key[vertex], vertex);
  };
  return group<Vertex>(highest + 1, by_key).items;
}

std::vector<Vertex> positions_in(const std::vector<Vertex>& order) {
  std::vector<Vertex> position(order.size());
  for (Vertex i = 0; i < order.size(); ++i) position[order[i]] = i;
  return position;
}

std::vector<EdgeId> sorted_edge_ids(Vertex vertex_count, const std::vector<Edge>& edges,
                                    Context& context) {
  Pacer pacer(context);
  const Lists<Neighbour> by_to = group<Neighbour>(vertex_count, [&](const auto& add) {
    for (EdgeId edge = 0; edge < edges.size(); ++edge) {
      pacer.add(1);
      add(edges[edge].to, {edges[edge].from, edge});
    }
  });
  const auto by_from = [&](const auto& add) {
    for (const auto [from, edge] : by_to.items) {
      pacer.add(1);
      add(from, edge);
    }
  };
  return group<EdgeId>(vertex_count, by_from).items;
}

}  // namespace bipartivity
