#include "graph/blocks.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace bipartivity {
namespace {

// A depth-first search that reports each step to the visitor:
// - enter(vertex, edge) when a vertex is first reached, where the edge is kNone for a root;
// - visit_non_tree_edge(vertex, neighbour) for an edge to a vertex that was already reached, other
//   than the edge to the parent;
// - leave(vertex, parent, edge) once all edges are explored, where the parent is kNone for a root.
template <typename Visitor>
void search_depth_first(const Adjacency& neighbours, Visitor& visitor, Context& context) {
  struct Frame {
    Vertex vertex;
    EdgeId parent_edge;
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
        visitor.leave(top.vertex, stack.empty() ? kNone : stack.back().vertex, top.parent_edge);
        continue;
      }
      const Neighbour neighbour = neighbours.items[stack.back().next++];
      if (entered[neighbour.vertex] == 0) {
        enter(neighbour.vertex, neighbour.edge);
      } else if (neighbour.edge != top.parent_edge) {
        visitor.visit_non_tree_edge(top.vertex, neighbour);
      }
    }
  }
}

// Tarjan's two numbers for each vertex: its discovery time, and its low point, which is the
// earliest discovery time that an edge from its subtree reaches.
struct LowPoints {
  explicit LowPoints(Vertex vertex_count) : discovery(vertex_count), low(vertex_count) {}
  void stamp(Vertex vertex) { discovery[vertex] = low[vertex] = clock++; }
  void lower(Vertex vertex, std::uint32_t to) { low[vertex] = std::min(low[vertex], to); }

  std::vector<std::uint32_t> discovery;
  std::vector<std::uint32_t> low;
  std::uint32_t clock = 0;
};

// Each block consists of its head, which is the vertex through which the search entered it, and the
// vertices that were discovered inside it.
struct BlockFinder : LowPoints {
  explicit BlockFinder(Vertex count) : LowPoints(count), entered_in(count, kNone) {}

  void enter(Vertex vertex, EdgeId edge) {
    stamp(vertex);
    if (edge != kNone) open.push_back(vertex);
  }
  void visit_non_tree_edge(Vertex vertex, Neighbour other) {
    lower(vertex, discovery[other.vertex]);
  }
  void leave(Vertex vertex, Vertex parent, EdgeId /*edge*/) {
    if (parent == kNone) return;
    lower(parent, low[vertex]);
    if (low[vertex] < discovery[parent]) return;
    for (; entered_in[vertex] == kNone; open.pop_back()) entered_in[open.back()] = heads.size();
    heads.push_back(parent);
  }

  // Blocks are numbered as the search completes them, deepest first. An edge belongs to the block
  // in which its deeper end was discovered, and that block has the lower number of the two.
  [[nodiscard]] std::uint32_t block_of(Edge edge) const {
    return std::min(entered_in[edge.from], entered_in[edge.to]);
  }

  std::vector<Vertex> open;
  std::vector<std::uint32_t> entered_in;
  std::vector<Vertex> heads;
};

struct StrongComponentFinder : LowPoints {
  explicit StrongComponentFinder(Vertex count) : LowPoints(count), component(count, kNone) {}

  void enter(Vertex vertex, EdgeId /*edge*/) {
    stamp(vertex);
    open.push_back(vertex);
  }
  void visit_non_tree_edge(Vertex vertex, Neighbour other) {
    if (component[other.vertex] == kNone) lower(vertex, discovery[other.vertex]);
  }
  void leave(Vertex vertex, Vertex parent, EdgeId /*edge*/) {
    if (parent != kNone) lower(parent, low[vertex]);
    if (low[vertex] < discovery[vertex]) return;
    while (component[vertex] == kNone) {
      component[open.back()] = vertex;
      open.pop_back();
    }
  }

  std::vector<Vertex> open;
  std::vector<std::uint32_t> component;
};

}  // namespace

// When two trees are united, the lower root stays a root, so every parent precedes its children.
std::vector<Vertex> first_of_component(const Graph& graph) {
  std::vector<Vertex> parent(graph.vertex_count);
  std::iota(parent.begin(), parent.end(), 0);
  for (const auto [from, to] : graph.edges) {
    const Vertex one = find_root(parent, from);
    const Vertex other = find_root(parent, to);
    parent[std::max(one, other)] = std::min(one, other);
  }
  for (Vertex& above : parent) above = parent[above];
  return parent;
}

Subgraph separate_blocks(const Graph& graph, Adjacency neighbours, const Flags& wanted,
                         Context& context) {
  BlockFinder finder(neighbours.size());
  search_depth_first(neighbours, finder, context);
  neighbours = {};

  const std::vector<Vertex>& heads = finder.heads;
  Pacer pacer(context);
  Flags keep(heads.size());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (wanted[edge] != 0) keep[finder.block_of(graph.edges[edge])] = 1;
  }

  const Lists<Vertex> members = group<Vertex>(heads.size(), [&](const auto& add) {
    for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
      const std::uint32_t block = finder.entered_in[vertex];
      if (block != kNone && keep[block] != 0) add(block, vertex);
    }
  });
  Lists<EdgeId> edges = group<EdgeId>(heads.size(), [&](const auto& add) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      pacer.add(1);
      const std::uint32_t block = finder.block_of(graph.edges[edge]);
      if (keep[block] != 0) add(block, edge);
    }
  });

  Subgraph kept{{0, graph.directed, {}}, {}};
  kept.edges.reserve(edges.items.size());
  std::vector<Vertex> copy(graph.vertex_count);
  for (std::uint32_t block = 0; block < heads.size(); ++block) {
    if (keep[block] == 0) continue;
    const Vertex head = heads[block];
    copy[head] = kept.vertex_count;
    for (const Vertex vertex : members[block]) {
      copy[vertex] = kept.vertex_count++ + (vertex > head ? 1 : 0);
      if (vertex < head) copy[head] = kept.vertex_count;
    }
    ++kept.vertex_count;
    for (const EdgeId edge : edges[block]) {
      pacer.add(1);
      kept.edges.push_back({copy[graph.edges[edge].from], copy[graph.edges[edge].to]});
    }
  }
  kept.original_edge = std::move(edges.items);
  return kept;
}

std::vector<std::uint32_t> find_strong_components(const Adjacency& successors, Context& context) {
  StrongComponentFinder finder(successors.size());
  search_depth_first(successors, finder, context);
  return std::move(finder.component);
}

}  // namespace bipartivity
