#include "graph/two_colouring.h"

#include <utility>

namespace bipartivity {
namespace {

// Gives each vertex its parent's side, or the other one if `differs(parent, child)`.
template <typename Rule>
Colouring spread_sides(const Adjacency& neighbours, const Rule& differs) {
  constexpr std::uint8_t kUnseen = 2;
  Colouring side(neighbours.size(), kUnseen);
  std::vector<Vertex> queue;
  for (Vertex root = 0; root < neighbours.size(); ++root) {
    if (side[root] != kUnseen) continue;
    side[root] = 0;
    queue.assign(1, root);
    for (std::size_t head = 0; head < queue.size(); ++head) {
      const Vertex parent = queue[head];
      for (const Neighbour& child : neighbours[parent]) {
        if (side[child.vertex] != kUnseen) continue;
        side[child.vertex] = side[parent] ^ (differs(parent, child.vertex) ? 1 : 0);
        queue.push_back(child.vertex);
      }
    }
  }
  return side;
}

}  // namespace

Colouring colour_spanning_forest(const Adjacency& neighbours) {
  return spread_sides(neighbours, [](Vertex /*parent*/, Vertex /*child*/) { return true; });
}

void put_first_vertices_on_side_zero(const Adjacency& neighbours, Colouring& side) {
  side = spread_sides(neighbours,
                      [&](Vertex parent, Vertex child) { return side[parent] != side[child]; });
}

}  // namespace bipartivity
