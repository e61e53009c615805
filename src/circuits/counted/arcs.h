// Sorted adjacency lists for counting short circuits, from which the edges that lie on no circuit
// can be deleted in linear time. An undirected edge is stored as two arcs. Memory is linear in the
// graph.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "circuits/count.h"
#include "circuits/odd_part.h"

namespace bipartivity {

// Adjacency lists in decreasing order of neighbour, from which entries can be removed.
class ShrinkingLists {
 public:
  ShrinkingLists() = default;
  explicit ShrinkingLists(Adjacency lists);

  Span<const Neighbour> operator[](Vertex vertex) const {
    return {items_.data() + ranges_[vertex].first, items_.data() + ranges_[vertex].last};
  }
  void remove_zero_counts(const std::vector<Count>& through);

 private:
  struct Range {
    std::uint32_t first;
    std::uint32_t last;
  };
  std::vector<Range> ranges_;
  std::vector<Neighbour> items_;
};

// Returns the first entry in [first, last) whose vertex is at most `vertex`, by binary search.
const Neighbour* skip_to(const Neighbour* first, const Neighbour* last, Vertex vertex);

// Intersects two adjacency lists, using binary search if one is much longer than the other.
class Intersector {
 public:
  explicit Intersector(Vertex vertex_count) : edge_to_(vertex_count, kNone) {}

  // For each vertex that is in both lists, calls `visit` with the two edges that lead to it, in
  // either order. Returns the number of steps taken.
  template <typename Visitor>
  std::size_t for_each_shared(Span<const Neighbour> shorter, Span<const Neighbour> longer,
                              const Visitor& visit) {
    if (shorter.size() > longer.size()) std::swap(shorter, longer);
    if (kStepsPerLookup * shorter.size() < longer.size()) {
      const Neighbour* found = longer.begin();
      for (const auto [vertex, edge] : shorter) {
        found = skip_to(found, longer.end(), vertex);
        if (found != longer.end() && found->vertex == vertex) visit(edge, found->edge);
      }
      return kStepsPerLookup * shorter.size();
    }
    EdgeId* const edge_to = edge_to_.data();
    for (const auto [vertex, edge] : shorter) edge_to[vertex] = edge;
    for (const auto [vertex, edge] : longer) {
      if (edge_to[vertex] != kNone) visit(edge_to[vertex], edge);
    }
    for (const Neighbour entry : shorter) edge_to[entry.vertex] = kNone;
    return shorter.size() + longer.size();
  }

 private:
  static constexpr std::size_t kStepsPerLookup = 32;
  std::vector<EdgeId> edge_to_;
};

class Arcs {
 public:
  Arcs(const OddPart& odd_part, Context& context);

  [[nodiscard]] const ShrinkingLists& out() const { return out_; }
  [[nodiscard]] const ShrinkingLists& in() const { return graph.directed ? in_ : out_; }

  // This must be called before opposite(), which counting triangles does not need.
  void pair_opposites();
  // Returns the arc in the reverse direction, or kNone. An undirected edge is its own opposite.
  [[nodiscard]] EdgeId opposite(EdgeId edge) const {
    return graph.directed ? opposite_[edge] : edge;
  }

  // Removes each edge whose count is zero.
  void remove_zero_counts(const std::vector<Count>& through);

  const OddPart& graph;

 private:
  ShrinkingLists out_;
  ShrinkingLists in_;
  std::vector<EdgeId> opposite_;
};

}  // namespace bipartivity
