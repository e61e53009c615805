#include "cut/prove/subproblem.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

#include "cut/kernels/vector_operations.h"

namespace bipartivity {

Subproblem::Subproblem(SignedGraph block, Random random)
    : graph(std::move(block)), vectors(graph.vertex_count * kProofRank) {
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    image.push_back(member_of(vertex, false));
  }
  for (float& coordinate : vectors) coordinate = static_cast<float>(random.unit() - 0.5);
}

// Weights that cancel were frustrated on one edge or the other, so half of what is lost is certain.
void Subproblem::merge(Vertex follower, Vertex leader, bool opposite, Context& context) {
  const auto moved = [&](Member member) {
    if (member / 2 == follower) member = member_of(leader, opposite) ^ (member % 2);
    return static_cast<Member>(member / 2 > follower ? member - 2 : member);
  };
  std::vector<Edge> edges;
  std::vector<Weight> weights;
  Weight total = 0;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const Member from = moved(member_of(graph.edges[edge].from, false));
    const Member to = moved(member_of(graph.edges[edge].to, false));
    const Weight weight = from % 2 == to % 2 ? graph.weights[edge] : -graph.weights[edge];
    if (from / 2 == to / 2) {
      offset += std::max<Weight>(weight, 0);
      continue;
    }
    edges.push_back({Vertex{from} / 2, Vertex{to} / 2});
    weights.push_back(weight);
    total += std::abs(weight);
  }
  graph =
      merge_parallel_edges(graph.vertex_count - 1, std::move(edges), std::move(weights), context);
  offset += (total - graph.total_weight()) / 2;
  std::transform(image.begin(), image.end(), image.begin(), moved);

  const auto own = vectors.begin() + follower * kProofRank;
  for (std::size_t i = 0; i < kProofRank; ++i) {
    vectors[leader * kProofRank + i] += opposite ? -own[i] : own[i];
  }
  vectors.erase(own, own + kProofRank);

  std::unordered_map<std::uint64_t, std::size_t> place_of;
  for (Inequality inequality : std::exchange(inequalities, {})) {
    std::transform(inequality.begin(), inequality.end(), inequality.members.begin(), moved);
    if (!inequality.tidy()) continue;
    const auto [entry, is_new] = place_of.emplace(inequality.hash(), inequalities.size());
    if (is_new) {
      inequalities.push_back(inequality);
    } else {
      inequalities[entry->second].multiplier += inequality.multiplier;
    }
  }
}

void Subproblem::follow_dominant_edges(Context& context) {
  for (bool merged = true; merged;) {
    context.checkpoint();
    std::vector<Weight> strength(graph.vertex_count);
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      strength[graph.edges[edge].from] += std::abs(graph.weights[edge]);
      strength[graph.edges[edge].to] += std::abs(graph.weights[edge]);
    }
    merged = false;
    for (EdgeId edge = 0; edge < graph.edge_count() && !merged; ++edge) {
      auto [follower, leader] = graph.edges[edge];
      if (strength[leader] < strength[follower]) std::swap(follower, leader);
      merged = 2 * std::abs(graph.weights[edge]) >= strength[follower];
      if (merged) merge(follower, leader, graph.weights[edge] > 0, context);
    }
  }
}

Colouring Subproblem::lift(const Colouring& side) const {
  Colouring lifted;
  lifted.reserve(image.size());
  for (const Member member : image) lifted.push_back(side[member / 2] ^ (member % 2));
  return lifted;
}

std::size_t Subproblem::bytes() const {
  return graph.edge_count() * (sizeof(Edge) + sizeof(Weight)) + image.size() * sizeof(Member) +
         vectors.size() * sizeof(float) + inequalities.capacity() * sizeof(Inequality);
}

}  // namespace bipartivity
