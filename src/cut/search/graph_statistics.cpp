#include "cut/search/graph_statistics.h"

#include <algorithm>

namespace bipartivity {

// A triangle is counted only at the edge between its two lowest-numbered vertices.
double triangles_per_edge(const SignedGraph& graph) {
  const auto edges_from = [&](Vertex from) {
    return std::equal_range(graph.edges.begin(), graph.edges.end(), Edge{from, 0},
                            [](Edge one, Edge other) { return one.from < other.from; });
  };
  double triangles = 0;
  double sampled = 0;
  for (std::size_t edge = 0; edge < graph.edge_count(); edge += 1 + graph.edge_count() / 1024) {
    const auto [from, to] = graph.edges[edge];
    const auto [first, last] = edges_from(from);
    for (auto [next, end] = edges_from(to); next != end; ++next) {
      triangles += std::binary_search(first, last, Edge{from, next->to}) ? 1 : 0;
    }
    ++sampled;
  }
  return triangles / sampled;
}

// Runs breadth-first search from eight sources at once, with one bit per source. Each step scans
// the edge list, so no adjacency lists are needed.
bool has_small_neighbourhoods(const SignedGraph& graph) {
  constexpr int kSources = 8;
  constexpr int kSteps = 8;
  constexpr std::int64_t kMaxReachedPerSource = 2000;
  if (graph.edges.empty()) return true;
  Flags reached(graph.vertex_count);
  for (std::size_t source = 0; source < kSources; ++source) {
    reached[graph.edges[(2 * source + 1) * graph.edge_count() / kSources / 2].to] |= 1 << source;
  }
  for (int step = 0; step < kSteps; ++step) {
    const Flags before = reached;
    for (const auto [from, to] : graph.edges) {
      if ((before[from] | before[to]) == 0) continue;
      reached[from] |= before[to];
      reached[to] |= before[from];
    }
    std::int64_t count = 0;
    for (const std::uint8_t sources : reached) {
      if (sources != 0) count += __builtin_popcount(sources);
    }
    if (count > kSources * kMaxReachedPerSource) return false;
  }
  return true;
}

}  // namespace bipartivity
