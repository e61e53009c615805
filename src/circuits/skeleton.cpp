#include "circuits/skeleton.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "graph/spanning_forest.h"

namespace bipartivity {
namespace {

// One end of each edge that some two-colouring frustrates. Without these, the graph is bipartite.
Flags cover_odd_circuits(const Graph& graph, const std::vector<std::uint32_t>& degree,
                         Context& context) {
  const Flags frustrated = frustrated_by_a_forest(graph, adjacency(graph, context), context);
  Flags cover(graph.vertex_count);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto [from, to] = graph.edges[edge];
    if (frustrated[edge] != 0) cover[degree[from] >= degree[to] ? from : to] = 1;
  }
  return cover;
}

// A search from a root ignores all lower junctions, so hubs go first and are soon out of the way.
std::vector<Vertex> order_junctions(const std::vector<std::uint32_t>& degree, const Flags& cover) {
  std::vector<std::uint32_t> key(degree.size());
  for (Vertex vertex = 0; vertex < key.size(); ++vertex)
    key[vertex] = 2 * degree[vertex] + cover[vertex];
  std::vector<Vertex> order = order_by(key);
  std::reverse(order.begin(), order.end());
  return order;
}

struct Chains {
  std::vector<Edge> ends;
  Lists<EdgeId> edges;
};

// Vertices ranked below `junction_count` are junctions.
Chains follow_chains(const Graph& graph, const std::vector<Vertex>& order, Vertex junction_count,
                     Context& context) {
  Pacer pacer(context);
  const Adjacency onward = adjacency(graph, context, Direction::kOut);
  const std::vector<Vertex> rank = positions_in(order);
  Chains chains;
  Flags taken(graph.edge_count());
  for (Vertex junction = 0; junction < junction_count; ++junction) {
    for (Neighbour step : onward[order[junction]]) {
      if (taken[step.edge] != 0) continue;
      for (;;) {
        pacer.add(1);
        taken[step.edge] = 1;
        chains.edges.items.push_back(step.edge);
        if (rank[step.vertex] < junction_count) break;
        const Span<const Neighbour> ways = onward[step.vertex];
        step = ways[ways[0].edge == step.edge ? 1 : 0];
      }
      chains.edges.close_list();
      chains.ends.push_back({junction, rank[step.vertex]});
    }
  }
  return chains;
}

Adjacency highest_first(Adjacency neighbours, Pacer& pacer) {
  for (Vertex vertex = 0; vertex < neighbours.size(); ++vertex) {
    pacer.add(neighbours[vertex].size());
    std::sort(neighbours[vertex].begin(), neighbours[vertex].end(), [](Neighbour a, Neighbour b) {
      return std::pair(a.vertex, a.edge) > std::pair(b.vertex, b.edge);
    });
  }
  return neighbours;
}

}  // namespace

Skeleton::Skeleton(const Graph& blocks, Context& context) {
  Pacer pacer(context);
  directed = blocks.directed;
  const std::vector<std::uint32_t> degree = degrees(blocks);
  const Flags cover = cover_odd_circuits(blocks, degree, context);
  const std::vector<Vertex> order = order_junctions(degree, cover);
  // A vertex of the cover is a junction whatever its degree, which gives each bare ring one.
  for (const Vertex vertex : order) {
    if (degree[vertex] > 2 || cover[vertex] != 0) ++vertex_count;
    if (cover[vertex] != 0) root_count = vertex_count;
  }

  const Chains chains = follow_chains(blocks, order, vertex_count, context);
  const auto link_of = [&](std::uint32_t chain) {
    return std::tuple(chains.ends[chain].from, chains.ends[chain].to, chains.edges[chain].size());
  };
  std::vector<std::uint32_t> sorted = sorted_edge_ids(vertex_count, chains.ends, context);
  for (auto first = sorted.begin(), last = first; first != sorted.end(); first = last) {
    const Edge ends = chains.ends[*first];
    last = std::find_if(first, sorted.end(), [&](std::uint32_t chain) {
      return chains.ends[chain].from != ends.from || chains.ends[chain].to != ends.to;
    });
    std::sort(first, last, [&](std::uint32_t a, std::uint32_t b) {
      return std::pair(chains.edges[a].size(), a) < std::pair(chains.edges[b].size(), b);
    });
  }
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    pacer.add(1);
    const Span<const EdgeId> chain = chains.edges[sorted[i]];
    chain_edges.items.insert(chain_edges.items.end(), chain.begin(), chain.end());
    if (i + 1 < sorted.size() && link_of(sorted[i + 1]) == link_of(sorted[i])) continue;
    chain_edges.close_list();
    edges.push_back(chains.ends[sorted[i]]);
    length.push_back(static_cast<std::uint32_t>(chain.size()));
  }

  successors = highest_first(adjacency(*this, context, Direction::kOut), pacer);
  if (directed) predecessors = highest_first(adjacency(*this, context, Direction::kIn), pacer);
}

}  // namespace bipartivity
