// Finds odd circuits by depth-first search, pruned by the distance and parity of the way home.
// It takes the place of Johnson's algorithm in section II B 3 of the paper.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

#include "circuits/skeleton.h"

namespace bipartivity {

constexpr std::int64_t kEndless = std::numeric_limits<std::int32_t>::max();

// Circuits of `shortest` to `longest` edges are wanted. Distances are worked out up to `horizon`,
// at least `longest`: the further that is, the better the search can tell where the next ones are.
struct LengthWindow {
  std::int64_t shortest;
  std::int64_t longest;
  std::int64_t horizon;
};

// One thread's search, to be used for many roots.
class CircuitSearch {
 public:
  using Visitor = std::function<void(const std::vector<EdgeId>& links, std::int64_t length)>;

  CircuitSearch(const Skeleton& skeleton, Context& context);

  // Visits each wanted circuit whose lowest junction is `root`, once. Returns a length that no
  // longer one is below, or kEndless if there is none.
  std::int64_t from_root(Vertex root, const LengthWindow& window, const Visitor& visit);

 private:
  struct Junction {
    std::int64_t outward = kEndless;
    // The shortest walk to the root with an even and with an odd number of edges.
    std::int64_t homeward[2] = {kEndless, kEndless};
    // Where its links to the root start in the root's own list.
    std::uint32_t first_closing = kNone;
    bool on_path = false;
    bool touched = false;
  };
  struct Frame {
    Vertex junction;
    std::uint32_t next;
    std::int64_t length;
  };
  // A distance, and twice a junction plus a parity.
  using Reached = std::pair<std::int64_t, std::uint32_t>;

  Junction& touch(Vertex junction);
  void push(Reached reached);
  Reached pop();
  void measure_outward();
  void measure_homeward();
  void explore(const Visitor& visit);
  void close_circuits(const Frame& frame, const Visitor& visit);
  void offer(EdgeId last_link, std::int64_t length, const Visitor& visit);

  const Skeleton& skeleton_;
  const Adjacency& predecessors_;
  Pacer pacer_;
  std::vector<Junction> junctions_;
  std::vector<Vertex> touched_;
  std::vector<Reached> heap_;
  std::vector<Frame> stack_;
  std::vector<EdgeId> path_;

  Vertex root_ = 0;
  LengthWindow window_{};
  // What a distance that was not worked out is known to be at least.
  std::int64_t beyond_horizon_ = kEndless;
  std::int64_t next_length_ = kEndless;
};

}  // namespace bipartivity
