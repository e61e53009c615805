#include "cut/search/stock.h"

#include "cut/bound/packing.h"

namespace bipartivity {
namespace {

// The share of a round's work that may go into trying to prove its result.
constexpr double kProofShare = 1.0 / 64;

}  // namespace

Found colour_greedily(const SignedGraph& graph) {
  Colouring side(graph.vertex_count);
  std::vector<Weight> field(graph.vertex_count);
  EdgeId edge = 0;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    side[vertex] = field[vertex] < 0 ? 1 : 0;
    for (; edge < graph.edge_count() && graph.edges[edge].from == vertex; ++edge) {
      field[graph.edges[edge].to] += side[vertex] != 0 ? graph.weights[edge] : -graph.weights[edge];
    }
  }
  return {side, {{0, graph.frustration(side)}}};
}

void take_stock(const SignedGraph& graph, const Adjacency& neighbours, std::int64_t sweeps,
                std::uint64_t work, Found& found, Context& context) {
  const Weight frustration = graph.frustration(found.side);
  if (frustration < found.frustration()) found.improvements.push_back({sweeps, frustration});
  const double allowed = kProofShare * static_cast<double>(work);
  if (allowed <= 4.0 * graph.edge_count()) return;
  found.raise_bound(pack_circuits(graph, neighbours, found.side, allowed, context),
                    Proof::kCircuits);
}

}  // namespace bipartivity
