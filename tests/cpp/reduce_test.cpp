// Tests the reductions and variable elimination against brute force on small signed graphs.
#include "cut/reduce/reduce.h"

#include <gtest/gtest.h>

#include <numeric>

#include "cut/reduce/eliminate.h"
#include "graph/order_choice.h"
#include "signed_graphs.h"

namespace bipartivity::testing {
namespace {

using Step = std::function<Lift(SignedGraph&, Context&)>;

Lift remove_all_reducible(SignedGraph& graph, Context& context) {
  return remove_reducible_vertices(graph, 0, context);
}
Lift block_step(SignedGraph& graph, Context& context) {
  return keep_frustrated_blocks(graph, context);
}

// Checks that lifting a colouring never moves it further from the optimum. Returns the number of
// vertices that remain after the step.
Vertex expect_gaps_kept(const SignedGraph& graph, const Step& step) {
  Context context;
  SignedGraph small = graph;
  const Lift lift = step(small, context);
  const Weight least = least_frustration(graph);
  const Weight least_of_small = least_frustration(small);
  Random random(1);
  const auto check = [&](const Colouring& side) {
    const Weight gap = small.frustration(side) - least_of_small;
    EXPECT_EQ(gap % 2, 0);
    if (gap == 0 || random.below(16) == 0) {
      EXPECT_LE(graph.frustration(lift(side)) - least, gap);
    }
  };
  for_each_colouring(small.vertex_count, check);
  return small.vertex_count;
}

// Returns a union of overlapping cliques, as in a collaboration network.
SignedGraph collaborations(std::uint64_t seed) {
  Random random(seed);
  std::set<Pair> pairs;
  for (std::uint64_t group = 0; group < 2 + seed % 3; ++group) {
    std::set<Vertex> members;
    while (members.size() < 3 + random.below(7)) members.insert(random.below(12));
    for (const Vertex a : members) {
      for (const Vertex b : members) {
        if (a < b) pairs.emplace(a, b);
      }
    }
  }
  Graph graph{12, false, {}};
  for (const auto& [from, to] : pairs) graph.edges.push_back({from, to});
  SignedGraph model = with_weights(graph, {2});
  if (seed % 2 == 0) model.weights[random.below(model.edge_count())] = seed % 4 == 0 ? -2 : 4;
  return model;
}

TEST(Reduce, VertexRulesNeverWidenTheOptimalityGap) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    expect_gaps_kept(small_signed_graph(seed, 11), remove_all_reducible);
    expect_gaps_kept(collaborations(seed), remove_all_reducible);
  }
}

TEST(Reduce, EachRuleEmptiesAGraphThatSuitsIt) {
  EXPECT_EQ(expect_gaps_kept(with_weights(book(9), {2, 4}), remove_all_reducible), 0);
  EXPECT_EQ(expect_gaps_kept(with_weights(complete_bipartite(3, 8), {2, -2}), remove_all_reducible),
            0);
  EXPECT_EQ(expect_gaps_kept(with_weights(complete(11), {6}), remove_all_reducible), 0);
}

TEST(Reduce, BlockDecompositionNeverWidensTheOptimalityGap) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    expect_gaps_kept(small_signed_graph(seed, 11), block_step);
  }
  EXPECT_EQ(expect_gaps_kept(with_weights(complete_bipartite(5, 5), {2}), block_step), 0);
  const Graph bow_tie{5, false, {{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {2, 4}}};
  EXPECT_EQ(expect_gaps_kept(with_weights(bow_tie, {2}), block_step), 6);
}

TEST(Reduce, LeavesABlockThatIsBeyondTheBudget) {
  const SignedGraph graph = with_weights(disjoint_union(complete(20), ring(5)), {2, 4, -2});
  for (const auto& [budget, left] : {std::pair(0.0, 20U), std::pair(1e6, 0U)}) {
    Context context;
    SignedGraph rest = graph;
    solve_low_treewidth_blocks(rest, {0, true, budget, 2048, 1000}, Random(1), context);
    EXPECT_EQ(rest.vertex_count, left);
  }
}

TEST(Reduce, DetectsAGiantComponentThatIsFarFromBalanced) {
  EXPECT_TRUE(has_giant_frustrated_component(with_weights(complete(12), {2})));
  EXPECT_FALSE(has_giant_frustrated_component(with_weights(complete(12), {-2})));
  EXPECT_FALSE(has_giant_frustrated_component(
      with_weights(disjoint_union(complete(12), complete(12)), {2})));
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    Random random(seed);
    SignedGraph balanced = with_weights(random_multigraph(200, 900, false, random), {2});
    EXPECT_TRUE(has_giant_frustrated_component(balanced));
    const Colouring side = random_colouring(balanced.vertex_count, random);
    for (EdgeId edge = 0; edge < balanced.edge_count(); ++edge) {
      if (balanced.frustrates(side, edge)) balanced.weights[edge] *= -1;
    }
    EXPECT_FALSE(has_giant_frustrated_component(balanced));
  }
}

TEST(Reduce, SkipsVertexRulesWhenFewVerticesAreReducible) {
  const SignedGraph graph = with_weights(disjoint_union(complete_bipartite(4, 5), ring(3)), {2});
  for (const auto& [min_share, left] : {std::pair(0.2, 9U), std::pair(0.3, 12U)}) {
    Context context;
    SignedGraph rest = graph;
    remove_reducible_vertices(rest, min_share, context);
    EXPECT_EQ(rest.vertex_count, left);
  }
}

TEST(Eliminate, EqualsBruteForceInEitherOrder) {
  const KeepEliminating always = [](std::size_t /*scope_size*/, std::size_t /*left*/) {
    return true;
  };
  Context context(2);
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const SignedGraph graph =
        seed > 0 ? small_signed_graph(seed, 13) : with_weights(complete(18), {2, -6, 4, 10, -2});
    const Adjacency neighbours = adjacency(graph, context);
    const Weight least = least_frustration(graph);
    for (const EliminationOrder& order :
         {min_degree_order(neighbours, always, context),
          min_fill_order(neighbours, always, Random(seed), context)}) {
      ASSERT_EQ(graph.frustration(solve_by_elimination(graph, order, context).value()), least);
    }
  }
}

// Each vertex is tied to the four before it, so the treewidth is 4.
TEST(Eliminate, FindsAnOrderForALargeShuffledBand) {
  Context context;
  Random random(1);
  std::vector<Vertex> name(20'000);
  std::iota(name.begin(), name.end(), 0);
  random.shuffle(name);
  Graph band{20'000, false, {}};
  for (Vertex to = 4; to < band.vertex_count; ++to) {
    for (const Vertex step : {1, 2, 3, 4}) band.edges.push_back({name[to - step], name[to]});
  }
  EXPECT_TRUE(order_for_tables(band, {6, 1e9, 1}, random, context));
  EXPECT_FALSE(order_for_tables(random_multigraph(20'000, 80'000, false, random), {26, 1e9, 1},
                                random, context));
}

TEST(Eliminate, RefusesTablesBeyondItsMemory) {
  Context context;
  const SignedGraph graph = with_weights(complete(40), {2});
  const EliminationOrder order = min_degree_order(
      adjacency(graph, context), [](auto... /*sizes*/) { return true; }, context);
  EXPECT_FALSE(solve_by_elimination(graph, order, context).has_value());
}

}  // namespace
}  // namespace bipartivity::testing
