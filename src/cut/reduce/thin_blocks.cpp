// Finds the blocks that variable elimination can afford, and solves them.
#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "cut/model/block_runs.h"
#include "cut/reduce/eliminate.h"
#include "cut/reduce/reduce.h"

namespace bipartivity {
namespace {

// No step may fill more, whatever the effort: one table would break the cap on memory.
constexpr std::size_t kMaxScope = 26;
// Ordering by fill seldom narrows the scopes by more than this, and takes quadratic memory.
constexpr std::size_t kScopeToGainByFill = 10;
constexpr Vertex kMaxVerticesByFill = 4000;

double cost_of(const EliminationOrder& order, Vertex vertex_count) {
  if (order.vertices.size() < vertex_count) return HUGE_VAL;
  double cost = 0;
  for (Vertex step = 0; step < vertex_count; ++step) {
    cost += table_entries(order.scopes[step].size());
  }
  return cost;
}

// Stops an order once its tables are too wide, or too many.
KeepEliminating within(std::size_t max_scope, double entries) {
  return [=](std::size_t scope_size, std::size_t /*left*/) mutable {
    entries -= table_entries(scope_size);
    return scope_size <= max_scope && entries >= 0;
  };
}

// Looks for better orders for as long as that costs much less than the best so far would.
EliminationOrder cheapest_order(const SignedGraph& block, double budget, const Random& random,
                                Context& context) {
  const Vertex size = block.vertex_count;
  const Adjacency neighbours = adjacency(block, context);
  if (size > kMaxVerticesByFill) {
    return order_by_degree(neighbours, within(kMaxScope, budget), context);
  }

  EliminationOrder best =
      order_by_degree(neighbours, within(kMaxScope + kScopeToGainByFill, HUGE_VAL), context);
  double best_cost = cost_of(best, size);
  if (best_cost == HUGE_VAL) return best;
  const TimeShare share(context, 0.5);
  const double cost_of_a_try = size * (size + 1000.0);
  for (int tries = 1; 4 * tries * cost_of_a_try < std::min({best_cost, budget, 1e10}); ++tries) {
    if (context.out_of_time() || (tries > 16 && best_cost > 16 * budget)) break;
    EliminationOrder order =
        order_by_fill(neighbours, within(kMaxScope + kScopeToGainByFill, best_cost),
                      random.stream(tries), context);
    if (cost_of(order, size) >= best_cost) continue;
    best = std::move(order);
    best_cost = cost_of(best, size);
  }
  return best;
}

std::optional<Colouring> solve_if_thin(const SignedGraph& graph, const BlockRun& block,
                                       ReductionPlan& left, const Random& random,
                                       Context& context) {
  const Vertex size = block.end_vertex - block.first_vertex;
  // A graph with no scope above k has fewer than k edges per vertex.
  const double edges = block.end_edge - block.first_edge;
  if (edges > static_cast<double>(kMaxScope * size) || context.out_of_time()) return std::nullopt;
  if (edges > left.most_edges_to_order) return std::nullopt;
  double& budget = left.table_entries;
  SignedGraph own;
  append_block(graph, block, own);
  const double free = left.free_entries_per_vertex * size;
  const EliminationOrder order = cheapest_order(own, budget + free, random, context);
  const double cost = cost_of(order, size);
  if (cost == HUGE_VAL || cost > budget + free) return std::nullopt;
  budget -= std::max(cost - free, 0.0);
  return solve_by_elimination(own, order, context);
}

// In place, as the graph may be too large to hold twice. Returns the old number of each vertex.
std::vector<Vertex> keep_only(std::vector<BlockRun> blocks, SignedGraph& graph) {
  std::sort(blocks.begin(), blocks.end(),
            [](const BlockRun& a, const BlockRun& b) { return a.first_edge < b.first_edge; });
  std::vector<Vertex> kept;
  EdgeId next = 0;
  for (const BlockRun& block : blocks) {
    const Vertex shift = block.first_vertex - static_cast<Vertex>(kept.size());
    for (EdgeId edge = block.first_edge; edge < block.end_edge; ++edge, ++next) {
      graph.edges[next] = {graph.edges[edge].from - shift, graph.edges[edge].to - shift};
      graph.weights[next] = graph.weights[edge];
    }
    for (Vertex vertex = block.first_vertex; vertex < block.end_vertex; ++vertex) {
      kept.push_back(vertex);
    }
  }
  graph.vertex_count = static_cast<Vertex>(kept.size());
  graph.edges.resize(next);
  graph.weights.resize(next);
  return kept;
}

}  // namespace

Lift solve_thin_blocks(SignedGraph& graph, const ReductionPlan& plan, const Random& random,
                       Context& context) {
  ReductionPlan left = plan;
  Colouring solved(graph.vertex_count);
  std::vector<BlockRun> unsolved;
  for (const BlockRun& block : list_blocks(graph)) {
    if (const auto side =
            solve_if_thin(graph, block, left, random.stream(block.first_vertex), context)) {
      std::copy(side->begin(), side->end(), solved.begin() + block.first_vertex);
    } else {
      unsolved.push_back(block);
    }
  }
  std::vector<Vertex> kept = keep_only(std::move(unsolved), graph);

  return [solved = std::move(solved), kept = std::move(kept)](const Colouring& small) {
    Colouring side = solved;
    for (Vertex vertex = 0; vertex < kept.size(); ++vertex) side[kept[vertex]] = small[vertex];
    return side;
  };
}

}  // namespace bipartivity
