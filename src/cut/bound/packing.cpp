#include "cut/bound/packing.h"

#include <algorithm>
#include <array>

namespace bipartivity {
namespace {

// Shortest paths along the edges that have room left, by breadth-first search from both ends.
class PathFinder {
 public:
  PathFinder(const Adjacency& neighbours, const std::vector<Weight>& room)
      : neighbours_(neighbours), room_(room), visits_(neighbours.size()) {}

  enum class Outcome { kFound, kTooLong, kNone };

  Outcome find(Edge ends, std::size_t longest) {
    clock_ += 2;
    for (const int end : {0, 1}) {
      const Vertex start = end == 0 ? ends.from : ends.to;
      visits_[start] = {clock_ + end, {kNone, kNone}};
      fronts_[end] = {{start}, neighbours_[start].size()};
    }
    for (std::size_t length = 1; length <= longest; ++length) {
      const int end = fronts_[0].edges <= fronts_[1].edges ? 0 : 1;
      if (advance(end)) return Outcome::kFound;
      if (fronts_[end].vertices.empty()) return Outcome::kNone;
    }
    return Outcome::kTooLong;
  }

  // The vertices of the last path, in order, with the signs by which its edges all want agreement.
  [[nodiscard]] std::vector<Member> members(const Colouring& side) const {
    std::vector<Member> members;
    for (const Vertex middle : {meeting_.from, meeting_.to}) {
      std::reverse(members.begin(), members.end());
      for (Vertex vertex = middle; vertex != kNone; vertex = visits_[vertex].back.vertex) {
        members.push_back(member_of(vertex, side[vertex] != 0));
      }
    }
    return members;
  }

  std::vector<EdgeId> path;
  std::uint64_t work = 0;

 private:
  struct Visit {
    std::uint64_t stamp = 0;
    Neighbour back;
  };
  struct Front {
    std::vector<Vertex> vertices;
    std::size_t edges;
  };

  bool advance(int end) {
    std::swap(layer_, fronts_[end].vertices);
    fronts_[end].vertices.clear();
    fronts_[end].edges = 0;
    for (const Vertex vertex : layer_) {
      for (const auto [other, edge] : neighbours_[vertex]) {
        ++work;
        if (room_[edge] == 0 || visits_[other].stamp == clock_ + end) continue;
        if (visits_[other].stamp == clock_ + 1 - end) {
          meeting_ = {vertex, other};
          path.assign(1, edge);
          trace_back(vertex);
          trace_back(other);
          return true;
        }
        visits_[other] = {clock_ + end, {vertex, edge}};
        fronts_[end].vertices.push_back(other);
        fronts_[end].edges += neighbours_[other].size();
      }
    }
    return false;
  }

  void trace_back(Vertex vertex) {
    for (Neighbour back = visits_[vertex].back; back.edge != kNone;
         back = visits_[back.vertex].back) {
      path.push_back(back.edge);
    }
  }

  const Adjacency& neighbours_;
  const std::vector<Weight>& room_;
  std::vector<Visit> visits_;
  std::uint64_t clock_ = 0;
  std::array<Front, 2> fronts_;
  std::vector<Vertex> layer_;
  Edge meeting_{};
};

}  // namespace

// A frustrated edge and a path of satisfied ones between its ends make such a circuit.
Weight pack_circuits(const SignedGraph& graph, const Adjacency& neighbours, const Colouring& side,
                     double work, Context& context, Sums* circuits) {
  struct Demand {
    EdgeId edge;
    Weight left;
  };
  std::vector<Demand> demands;
  std::vector<Weight> room(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const Weight weight = std::abs(graph.weights[edge]);
    if (graph.frustrates(side, edge)) {
      demands.push_back({edge, weight});
    } else {
      room[edge] = weight;
    }
  }

  Weight packed = 0;
  PathFinder finder(neighbours, room);
  Pacer pacer(context);
  for (std::size_t longest = 2; !demands.empty(); longest += 1 + longest / 8) {
    for (Demand& demand : demands) {
      while (demand.left > 0) {
        const std::uint64_t before = finder.work;
        if (static_cast<double>(before) > work || pacer.out_of_time()) return packed;
        const PathFinder::Outcome outcome = finder.find(graph.edges[demand.edge], longest);
        pacer.add(finder.work - before);
        if (outcome == PathFinder::Outcome::kNone) demand.left = 0;
        if (outcome != PathFinder::Outcome::kFound) break;
        Weight amount = demand.left;
        for (const EdgeId edge : finder.path) amount = std::min(amount, room[edge]);
        for (const EdgeId edge : finder.path) room[edge] -= amount;
        demand.left -= amount;
        packed += amount;
        if (circuits != nullptr) circuits->add_circuit(amount, finder.members(side));
      }
    }
    const auto is_met = [](const Demand& demand) { return demand.left == 0; };
    demands.erase(std::remove_if(demands.begin(), demands.end(), is_met), demands.end());
  }
  return packed;
}

}  // namespace bipartivity
