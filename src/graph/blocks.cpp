// Both searches are Tarjan's (1972), on an explicit stack.
#include "graph/blocks.h"

#include <algorithm>

namespace bipartivity {
namespace {

// Depth-first search that tells `Visitor` of each step:
//   enter(vertex, edge)         first arrival, by kNone at a root
//   meet(vertex, neighbour)     an edge to a vertex already entered, other than the way in
//   leave(vertex, parent, edge) all edges tried; the parent of a root is kNone
template <typename Visitor>
void search_depth_first(const Adjacency& neighbours, Visitor& visitor, Context& context) {
  struct Frame {
    Vertex vertex;
    EdgeId way_in;
    std::uint32_t next;
  };
  std::vector<Frame> stack;
  Flags entered(neighbours.size());
  const auto enter = [&](Vertex vertex, EdgeId edge) {
    entered[vertex] = 1;
    stack.push_back({vertex, edge, neighbours.offset[vertex]});
    visitor.enter(vertex, edge);
  };
  Pacer pacer(context);
  for (Vertex root = 0; root < neighbours.size(); ++root) {
    if (entered[root] == 0) enter(root, kNone);
    while (!stack.empty()) {
      pacer.add(1);
      const Frame top = stack.back();
      if (top.next == neighbours.offset[top.vertex + 1]) {
        stack.pop_back();
        visitor.leave(top.vertex, stack.empty() ? kNone : stack.back().vertex, top.way_in);
        continue;
      }
      const Neighbour neighbour = neighbours.items[stack.back().next++];
      if (entered[neighbour.vertex] == 0) {
        enter(neighbour.vertex, neighbour.edge);
      } else if (neighbour.edge != top.way_in) {
        visitor.meet(top.vertex, neighbour);
      }
    }
  }
}

// When each vertex was entered, and the earliest such time that its subtree has an edge to.
struct LowPoints {
  explicit LowPoints(Vertex vertex_count) : time(vertex_count), low(vertex_count) {}
  void stamp(Vertex vertex) { time[vertex] = low[vertex] = clock++; }
  void lower(Vertex vertex, std::uint32_t to) { low[vertex] = std::min(low[vertex], to); }

  std::vector<std::uint32_t> time;
  std::vector<std::uint32_t> low;
  std::uint32_t clock = 0;
};

struct BlockFinder : LowPoints {
  using LowPoints::LowPoints;

  void enter(Vertex vertex, EdgeId edge) {
    stamp(vertex);
    if (edge != kNone) open.push_back(edge);
  }
  void meet(Vertex vertex, Neighbour other) {
    if (time[other.vertex] > time[vertex]) return;
    open.push_back(other.edge);
    lower(vertex, time[other.vertex]);
  }
  void leave(Vertex vertex, Vertex parent, EdgeId edge) {
    if (parent == kNone) return;
    lower(parent, low[vertex]);
    if (low[vertex] < time[parent]) return;
    do {
      blocks.items.push_back(open.back());
      open.pop_back();
    } while (blocks.items.back() != edge);
    blocks.close_list();
  }

  std::vector<EdgeId> open;
  Lists<EdgeId> blocks;
};

struct StrongComponentFinder : LowPoints {
  explicit StrongComponentFinder(Vertex count) : LowPoints(count), component(count, kNone) {}

  void enter(Vertex vertex, EdgeId /*edge*/) {
    stamp(vertex);
    open.push_back(vertex);
  }
  void meet(Vertex vertex, Neighbour other) {
    if (component[other.vertex] == kNone) lower(vertex, time[other.vertex]);
  }
  void leave(Vertex vertex, Vertex parent, EdgeId /*edge*/) {
    if (parent != kNone) lower(parent, low[vertex]);
    if (low[vertex] < time[vertex]) return;
    while (component[vertex] == kNone) {
      component[open.back()] = vertex;
      open.pop_back();
    }
  }

  std::vector<Vertex> open;
  std::vector<std::uint32_t> component;
};

}  // namespace

Subgraph separate_blocks(const Graph& graph, const Adjacency& neighbours, const Flags& wanted,
                         Context& context) {
  BlockFinder finder(neighbours.size());
  search_depth_first(neighbours, finder, context);

  Subgraph kept{{0, graph.directed, {}}, {}};
  kept.edges.reserve(graph.edge_count());
  kept.original_edge.reserve(graph.edge_count());
  std::vector<Vertex> copy(graph.vertex_count, kNone);
  Pacer pacer(context);
  for (std::uint32_t block = 0; block < finder.blocks.size(); ++block) {
    const Span<EdgeId> edges = finder.blocks[block];
    if (std::none_of(edges.begin(), edges.end(), [&](EdgeId edge) { return wanted[edge] != 0; }))
      continue;
    const Vertex first_of_block = kept.vertex_count;
    const auto copy_of = [&](Vertex vertex) {
      if (copy[vertex] == kNone || copy[vertex] < first_of_block)
        copy[vertex] = kept.vertex_count++;
      return copy[vertex];
    };
    for (const EdgeId edge : edges) {
      pacer.add(1);
      kept.edges.push_back({copy_of(graph.edges[edge].from), copy_of(graph.edges[edge].to)});
      kept.original_edge.push_back(edge);
    }
  }
  return kept;
}

std::vector<std::uint32_t> find_strong_components(const Adjacency& successors, Context& context) {
  StrongComponentFinder finder(successors.size());
  search_depth_first(successors, finder, context);
  return std::move(finder.component);
}

}  // namespace bipartivity
