#include "graph/order_choice.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "graph/blocks.h"

namespace bipartivity {
namespace {

// Minimum fill seldom beats the largest scope of minimum degree by more than this. It needs
// quadratic memory, which limits the number of vertices.
constexpr std::size_t kMaxWidthGainOfMinFill = 11;
constexpr Vertex kMaxVerticesForMinFill = 8000;

// Dense arithmetic is faster than sparse arithmetic by about the square of this factor.
constexpr std::size_t kDenseAdvantage = 8;
constexpr double kMaxSparseEntries = 2e7;
constexpr double kMaxSparseWork = 4e9;

// Counts the table entries of an order. An incomplete order counts as infinite, and each scope that
// is too large adds a penalty that puts the order over the limit.
TableOrder with_entries(EliminationOrder order, Vertex vertex_count, const TableLimits& limits) {
  double entries = order.vertices.size() < vertex_count ? HUGE_VAL : 0;
  for (Vertex step = 0; step < order.vertices.size(); ++step) {
    const std::size_t size = order.scopes[step].size();
    entries += table_entries(size) + (size > limits.scope ? std::min(limits.entries, 1e15) : 0);
  }
  return {std::move(order), entries};
}

// Returns a rule that stops an order once a scope is too large or the tables have too many entries.
KeepEliminating within(std::size_t max_scope, double entries) {
  return [=](std::size_t scope_size, std::size_t /*remaining*/) mutable {
    entries -= table_entries(scope_size);
    return scope_size <= max_scope && entries >= 0;
  };
}

// Contracts the graph into connected clusters, and returns whether the minor that the large
// clusters form has more than `density` edges per vertex. If so, every order has a larger scope
// than that, because contraction cannot raise the treewidth. It takes far less time than an order
// that fails.
bool has_denser_minor(const Graph& graph, std::size_t density, Context& context) {
  constexpr Vertex kMostClusters = 1000;
  const Vertex least_size = graph.vertex_count / kMostClusters + 1;
  std::vector<Vertex> parent(graph.vertex_count);
  std::iota(parent.begin(), parent.end(), 0);
  std::vector<Vertex> size(graph.vertex_count, 1);
  Pacer pacer(context);
  for (const auto [from, to] : graph.edges) {
    pacer.add(1);
    const Vertex one = find_root(parent, from);
    const Vertex other = find_root(parent, to);
    if (one == other || size[one] + size[other] > 2 * least_size) continue;
    parent[other] = one;
    size[one] += std::exchange(size[other], 0);
  }
  std::vector<Vertex> number(graph.vertex_count, kNone);
  std::size_t count = 0;
  for (Vertex root = 0; root < graph.vertex_count; ++root) {
    if (size[root] >= least_size) number[root] = count++;
  }
  Flags is_joined(count * count);
  std::size_t edges = 0;
  for (const auto [from, to] : graph.edges) {
    pacer.add(1);
    const auto [lower, higher] =
        std::minmax(number[find_root(parent, from)], number[find_root(parent, to)]);
    if (lower == higher || higher == kNone) continue;
    edges += 1 - std::exchange(is_joined[lower * count + higher], 1);
    if (edges > density * count) return true;
  }
  return false;
}

}  // namespace

std::optional<TableOrder> order_for_tables(const Graph& graph, const TableLimits& limits,
                                           const Random& random, Context& context) {
  const Vertex size = graph.vertex_count;
  // If no scope has more than k vertices, the graph has fewer than k edges for each vertex.
  if (graph.edge_count() > limits.scope * size || context.out_of_time()) return std::nullopt;
  const bool may_use_min_fill = size <= kMaxVerticesForMinFill;
  if (!may_use_min_fill && has_denser_minor(graph, limits.scope, context)) return std::nullopt;
  const Adjacency neighbours = adjacency(graph, context);
  const std::size_t widest = limits.scope + (may_use_min_fill ? kMaxWidthGainOfMinFill : 0);
  const KeepEliminating first = within(widest, may_use_min_fill ? HUGE_VAL : limits.entries);
  TableOrder best = with_entries(min_degree_order(neighbours, first, context), size, limits);

  const TimeShare share(context, 0.5);
  const double cost_of_a_try = size * (size + 1000.0) / limits.cost_per_entry;
  for (int tries = 1; may_use_min_fill && best.entries < HUGE_VAL && !context.out_of_time();
       ++tries) {
    if (4 * tries * cost_of_a_try >= std::min({best.entries, limits.entries, 1e10})) break;
    if (tries > 16 && best.entries > 16 * limits.entries) break;
    TableOrder other = with_entries(
        min_fill_order(neighbours, within(widest, best.entries), random.stream(tries), context),
        size, limits);
    if (other.entries < best.entries) best = std::move(other);
  }
  if (best.entries > std::min(limits.entries, 1e15)) return std::nullopt;
  return best;
}

// The steps that are still needed are assumed to be as cheap as in a clique, where the scopes
// shrink from the present minimum degree to nothing.
EliminationOrder order_for_factor(const Adjacency& neighbours, std::size_t max_dense_size,
                                  Context& context) {
  double entries = 0;
  double work = 0;
  const auto stays_sparse = [&](std::size_t scope_size, std::size_t remaining) {
    const auto size = static_cast<double>(scope_size);
    const auto needed = static_cast<double>(remaining - std::min(remaining, max_dense_size));
    entries += size;
    work += size * size;
    return kDenseAdvantage * scope_size < remaining &&
           entries + needed * size / 2 < kMaxSparseEntries &&
           work + needed * size * size / 3 < kMaxSparseWork;
  };
  return min_degree_order(neighbours, stays_sparse, context);
}

}  // namespace bipartivity
