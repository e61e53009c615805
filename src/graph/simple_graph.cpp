#include "graph/simple_graph.h"

#include <utility>

namespace bipartivity {

SimpleGraph simplify(const GraphView& view, bool directed, Context& context) {
  check_size(view.vertex_count(), view.edge_count());
  SimpleGraph graph;
  graph.vertex_count = static_cast<Vertex>(view.vertex_count());
  graph.directed = directed && view.directed();

  std::vector<Edge> given(view.edge_count());
  for (EdgeId edge = 0; edge < given.size(); ++edge) {
    given[edge] = {static_cast<Vertex>(view.from(edge)), static_cast<Vertex>(view.to(edge))};
    auto& [from, to] = given[edge];
    if (!graph.directed && from > to) std::swap(from, to);
  }

  Pacer pacer(context);
  graph.edge_of.assign(given.size(), kNone);
  graph.edges.reserve(given.size());
  // A bit for each direction in which the last edge has come. The second arc of a mutual pair
  // merges with the first when direction is ignored, but it is no repeat.
  int ways_seen = 0;
  for (const EdgeId edge : sorted_edge_ids(graph.vertex_count, given, context)) {
    pacer.add(1);
    const auto [from, to] = given[edge];
    if (from == to) {
      ++graph.tally.loops;
      continue;
    }
    if (graph.edges.empty() || graph.edges.back().from != from || graph.edges.back().to != to) {
      graph.edges.push_back({from, to});
      ways_seen = 0;
    }
    const int way = view.directed() && view.from(edge) != from ? 2 : 1;
    if ((ways_seen & way) != 0) ++graph.tally.repeats;
    ways_seen |= way;
    graph.edge_of[edge] = graph.edge_count() - 1;
  }
  graph.tally.edges = graph.edge_count();
  return graph;
}

}  // namespace bipartivity
