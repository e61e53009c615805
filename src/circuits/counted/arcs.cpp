#include "circuits/counted/arcs.h"

#include <algorithm>
#include <utility>

namespace bipartivity {

const Neighbour* skip_to(const Neighbour* first, const Neighbour* last, Vertex vertex) {
  return std::partition_point(first, last, [=](Neighbour entry) { return entry.vertex > vertex; });
}

ShrinkingLists::ShrinkingLists(Adjacency lists) : items_(std::move(lists.items)) {
  ranges_.reserve(lists.size());
  for (Vertex vertex = 0; vertex < lists.size(); ++vertex) {
    ranges_.push_back({lists.offset[vertex], lists.offset[vertex + 1]});
  }
}

void ShrinkingLists::remove_zero_counts(const std::vector<Count>& through) {
  for (Range& range : ranges_) {
    const auto end = std::remove_if(items_.begin() + range.first, items_.begin() + range.last,
                                    [&](Neighbour entry) { return through[entry.edge] == 0; });
    range.last = static_cast<std::uint32_t>(end - items_.begin());
  }
}

Arcs::Arcs(const OddPart& odd_part, Context& context)
    : graph(odd_part), out_(adjacency(graph, context, Direction::kOut)) {
  if (graph.directed) in_ = ShrinkingLists(adjacency(graph, context, Direction::kIn));
}

void Arcs::pair_opposites() {
  if (!graph.directed) return;
  opposite_.assign(graph.edge_count(), kNone);
  Intersector intersector(graph.vertex_count);
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    intersector.for_each_shared(out_[vertex], in_[vertex], [&](EdgeId one, EdgeId other) {
      opposite_[one] = other;
      opposite_[other] = one;
    });
  }
}

void Arcs::remove_zero_counts(const std::vector<Count>& through) {
  out_.remove_zero_counts(through);
  in_.remove_zero_counts(through);
}

}  // namespace bipartivity
