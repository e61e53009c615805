// Counts the five-circuits through each edge without listing them. The method is a
// meet-in-the-middle count that is specific to this library.
//
// A circuit start -> a -> b -> c -> d -> start consists of a two-step path out to b, the arc b ->
// c, and a two-step path back from c. The number of circuits through b -> c is therefore a product
// of two path counts, and the numbers through the other arcs are sums of path counts. The time for
// one start is the total degree of the vertices within two steps of it, however many circuits there
// are. Memory is linear in the number of vertices.
#pragma once

#include <cstdint>
#include <vector>

#include "circuits/counted/arcs.h"

namespace bipartivity {

class FiveWalks {
 public:
  // Each walk adds 1 to `through` for each of its arcs.
  FiveWalks(const Arcs& arcs, std::vector<Count>& through, Context& context);

  // Counts the closed walks of five steps from `start` whose other vertices are all above it. The
  // five vertices are distinct, except that a may equal d.
  void count_from(Vertex start);

 private:
  // One half of a walk: either the two steps out from the start, or the two steps back to it.
  struct Half {
    explicit Half(const ShrinkingLists& lists, Vertex vertex_count);

    const ShrinkingLists& onward;
    // For each vertex, these hold the number of two-step paths between it and the start, the number
    // of ways to complete such a path to a closed walk, and the edge that joins it directly to the
    // start, if there is one.
    std::vector<std::uint32_t> paths;
    std::vector<Count> completions;
    std::vector<EdgeId> step;
    std::vector<Vertex> reached;
  };

  void count_paths(Half& half);
  void join_at(Vertex c);
  void credit_paths(Half& half);

  const Arcs& arcs_;
  std::vector<Count>& through_;
  Pacer pacer_;
  Half out_;
  Half back_;
  Vertex start_ = 0;
};

}  // namespace bipartivity
