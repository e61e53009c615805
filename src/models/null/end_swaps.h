// The Markov chain that rewires a network, by exchanging the ends of two ties.
//
// Each step is as likely as its reverse, so the chain is reversible and leaves every network that
// it can reach equally likely. Plain swaps cannot reach them all once there are arcs or triangles
// to keep: a directed triangle cannot be turned round, for one. So a step may pass through states
// with a defect, which is a loop, a pair tied twice, or a triangle too many or too few. It ends at
// the first state without one, and is undone if that takes too long.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"
#include "models/null/pair_counts.h"
#include "support/random.h"

namespace bipartivity {

// Edges swap with edges, and arcs with arcs.
struct MixedTies {
  Vertex vertex_count = 0;
  // The edges come first.
  std::vector<Edge> ties;
  std::size_t edge_count = 0;
  // Whether two opposite arcs may join one pair. If not, a pair has at most one tie of any kind.
  bool arcs_may_meet = false;
};

class EndSwaps {
 public:
  // Triangles are counted without regard to direction, and need `arcs_may_meet` to be false.
  EndSwaps(MixedTies start, bool keeps_triangles, Context& context);

  // Returns the number of steps that changed something.
  std::int64_t run(std::int64_t steps, Random& random);

  [[nodiscard]] const MixedTies& state() const { return state_; }

 private:
  // The head of `first` changes places with an end of `second`. Doing it twice undoes it.
  struct Swap {
    std::uint32_t first;
    std::uint32_t second;
    bool takes_tail;
  };

  bool step(Random& random);
  bool try_swap(Swap swap, Random& random);
  [[nodiscard]] bool affords(std::int64_t more_defects, double chance) const;
  [[nodiscard]] std::int64_t triangles_gained(Edge one, Edge other);
  [[nodiscard]] std::int64_t common_neighbours(Vertex a, Vertex b);
  void apply(Swap swap);
  void replace_neighbour(Vertex vertex, Vertex old, Vertex fresh);

  MixedTies state_;
  PairCounts pairs_;
  bool keeps_triangles_;
  // The weight of a state falls by this factor with each defect.
  double leniency_;
  // Only where triangles are kept.
  Lists<Vertex> neighbours_;
  std::int64_t conflicts_ = 0;
  std::int64_t extra_triangles_ = 0;
  std::vector<Swap> journal_;
  Pacer pacer_;
};

}  // namespace bipartivity
