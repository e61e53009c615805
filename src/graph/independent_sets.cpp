#include "graph/independent_sets.h"

#include <algorithm>

namespace bipartivity {

// Going from the last vertex to the first, a vertex's coloured neighbours are just those at the far
// ends of its own run of edges, so no adjacency lists are needed.
Lists<Vertex> independent_sets(const Graph& graph, Context& context) {
  std::vector<std::uint32_t> set_of(graph.vertex_count);
  // For each set, the latest vertex that was found to have a neighbour in it.
  std::vector<Vertex> ruled_out_for;
  Pacer pacer(context);
  EdgeId end = graph.edge_count();
  for (Vertex vertex = graph.vertex_count; vertex-- > 0;) {
    for (; end > 0 && graph.edges[end - 1].from == vertex; --end) {
      pacer.add(1);
      ruled_out_for[set_of[graph.edges[end - 1].to]] = vertex;
    }
    const auto is_free = [&](Vertex latest) { return latest != vertex; };
    set_of[vertex] =
        std::find_if(ruled_out_for.begin(), ruled_out_for.end(), is_free) - ruled_out_for.begin();
    if (set_of[vertex] == ruled_out_for.size()) ruled_out_for.push_back(kNone);
  }
  const std::vector<Vertex> by_degree = order_by(degrees(graph));
  return group<Vertex>(ruled_out_for.size(), [&](const auto& add) {
    for (const Vertex vertex : by_degree) add(set_of[vertex], vertex);
  });
}

}  // namespace bipartivity
