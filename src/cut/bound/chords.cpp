#include "cut/bound/chords.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace bipartivity {
namespace {

// Only each vertex's most decided edges are followed.
constexpr std::size_t kEdgesFollowed = 8;
constexpr float kWorthAChord = 0.05F;

Adjacency most_decided(const Adjacency& neighbours, const std::vector<float>& cosines) {
  Adjacency decided;
  std::vector<Neighbour> around;
  for (Vertex vertex = 0; vertex < neighbours.size(); ++vertex) {
    around.assign(neighbours[vertex].begin(), neighbours[vertex].end());
    const auto end = around.begin() + std::min(around.size(), kEdgesFollowed);
    std::partial_sort(around.begin(), end, around.end(), [&](Neighbour a, Neighbour b) {
      return std::pair(std::abs(cosines[a.edge]), a.edge) >
             std::pair(std::abs(cosines[b.edge]), b.edge);
    });
    around.erase(end, around.end());
    decided.add_list(around);
  }
  return decided;
}

}  // namespace

std::vector<Edge> find_chords(const Adjacency& neighbours, const UnitVectors& vectors,
                              const std::vector<float>& cosines, std::size_t count,
                              Context& context) {
  const Adjacency decided = most_decided(neighbours, cosines);
  std::vector<std::tuple<float, Vertex, Vertex>> candidates;
  std::vector<Vertex> joined_to(neighbours.size(), kNone);
  Pacer pacer(context);
  for (Vertex from = 0; from < neighbours.size(); ++from) {
    for (const Neighbour& other : neighbours[from]) joined_to[other.vertex] = from;
    for (const auto [middle, first] : neighbours[from]) {
      pacer.add(8 * decided[middle].size());
      for (const auto [to, second] : decided[middle]) {
        if (to <= from || joined_to[to] == from) continue;
        const float across = vectors.cosine(from, to);
        const float alike = std::abs(cosines[first] + cosines[second]) - across;
        const float unlike = std::abs(cosines[first] - cosines[second]) + across;
        const float violation = std::max(alike, unlike) - 1;
        if (violation < kWorthAChord) continue;
        joined_to[to] = from;
        candidates.emplace_back(-violation, from, to);
      }
    }
  }
  std::sort(candidates.begin(), candidates.end());
  candidates.resize(std::min(count, candidates.size()));
  std::vector<Edge> chords;
  chords.reserve(candidates.size());
  for (const auto& [violation, from, to] : candidates) chords.push_back({from, to});
  return chords;
}

}  // namespace bipartivity
