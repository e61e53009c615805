// Graphs as flat arrays.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "support/context.h"
#include "support/lists.h"

namespace bipartivity {

using Vertex = std::uint32_t;
using EdgeId = std::uint32_t;
constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

// These keep every vertex, and both ends of every edge, within a 32-bit index.
constexpr std::int64_t kMaxVertices = 1'000'000'000;
constexpr std::int64_t kMaxEdges = 1'000'000'000;

// Throws LimitExceeded for a graph beyond those limits.
void check_size(std::int64_t vertex_count, std::int64_t edge_count);

// A yes or no per vertex or edge, in bytes, which unlike bits may be written by several threads.
using Flags = std::vector<std::uint8_t>;
// The side, 0 or 1, of each vertex.
using Colouring = Flags;

struct Edge {
  Vertex from;
  Vertex to;

  bool operator==(const Edge& other) const { return from == other.from && to == other.to; }
  bool operator<(const Edge& other) const {
    return (std::uint64_t{from} << 32 | to) < (std::uint64_t{other.from} << 32 | other.to);
  }
};

struct Graph {
  Vertex vertex_count = 0;
  bool directed = false;
  std::vector<Edge> edges;

  [[nodiscard]] EdgeId edge_count() const { return static_cast<EdgeId>(edges.size()); }
};

struct Neighbour {
  Vertex vertex;
  EdgeId edge;
};
using Adjacency = Lists<Neighbour>;

// In an undirected graph the three are the same.
enum class Direction { kOut, kIn, kBoth };

// Each vertex's neighbours, in the order of the edges.
Adjacency adjacency(const Graph& graph, Context& context, Direction direction = Direction::kBoth);

// Edges in and out of each vertex.
std::vector<std::uint32_t> degrees(const Graph& graph);

// The first edge with these ends in a graph whose edges are sorted, or kNone.
EdgeId find_edge(const Graph& sorted, Edge ends);

// The vertices from lowest key to highest, equals staying in order.
std::vector<Vertex> order_by(const std::vector<std::uint32_t>& key);

// The position of each vertex in `order`.
std::vector<Vertex> positions_in(const std::vector<Vertex>& order);

// The edge ids by `from`, then by `to`.
std::vector<EdgeId> sorted_edge_ids(Vertex vertex_count, const std::vector<Edge>& edges,
                                    Context& context);

}  // namespace bipartivity
