#include <gtest/gtest.h>

#include "cut/bound/cholesky.h"
#include "cut/bound/packing.h"
#include "cut/bound/relaxation.h"
#include "cut/search/anneal_and_recombine.h"
#include "cut/search/search.h"
#include "cut/search/cooling.h"
#include "cut/search/recombine.h"
#include "signed_graphs.h"

namespace bipartivity::testing {
namespace {

TEST(Recombine, IsAtLeastAsGoodAsBothParents) {
  Context context;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const SignedGraph graph = small_signed_graph(seed, 30);
    const Adjacency neighbours = adjacency(graph, context);
    Random random(seed);
    Colouring side = random_colouring(graph.vertex_count, random);
    const Colouring other = random_colouring(graph.vertex_count, random);
    const Weight better_parent = std::min(graph.frustration(side), graph.frustration(other));
    Recombiner(graph, neighbours, context).absorb(side, {other.begin(), other.end()}, 0);
    ASSERT_LE(graph.frustration(side), better_parent) << seed;
  }
}

TEST(Anneal, BracketsBruteForceAndNearlyAlwaysMeetsIt) {
  Context context;
  int met = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    const SignedGraph graph = small_signed_graph(seed, 13);
    const Found found =
        anneal_and_recombine(graph, 0.02, available_kernels().back(), Random(seed), context);
    const Weight least = least_frustration(graph);
    ASSERT_EQ(found.frustration(), graph.frustration(found.side));
    ASSERT_LE(found.lower_bound, least);
    met += found.frustration() == least ? 1 : 0;
  }
  EXPECT_GE(met, 195);
}

TEST(Cooling, EndsWhereNoFlipGainsAndAlikeForEveryWidth) {
  Context context;
  Random random(1);
  const SignedGraph narrow = with_weights(random_multigraph(700, 3000, false, random), {1, -2, 3});
  const Colouring start = random_colouring(narrow.vertex_count, random);
  std::vector<Colouring> quenched;
  for (const Weight scale : {1, 4096}) {
    SignedGraph graph = narrow;
    for (Weight& weight : graph.weights) weight *= scale;
    const CoolingLayout layout(graph, context);
    EXPECT_EQ(layout.wide_links.size() > 0, scale > 1);
    const auto cooled = [&](double sweeps) {
      const auto schedule = [&](std::int64_t done) {
        return std::max(0.0, 6 * static_cast<double>(scale) * (sweeps - done) / (sweeps + 1));
      };
      return cool(layout, start, schedule, Random(2), context);
    };
    Colouring side = cooled(200);
    const Weight frustration = graph.frustration(side);
    for (std::uint8_t& own : side) {
      own ^= 1;
      ASSERT_GE(graph.frustration(side), frustration);
      own ^= 1;
    }
    quenched.push_back(cooled(0));
    EXPECT_LT(frustration, 0.9 * graph.frustration(quenched.back()));
  }
  EXPECT_EQ(quenched[0], quenched[1]);
}

TEST(Cooling, BracketsBruteForceAndNearlyAlwaysMeetsIt) {
  Context context;
  int met = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    const SignedGraph graph = small_signed_graph(seed, 13);
    const Found found = cool_and_recombine(graph, 1e-7 * graph.edge_count(), Random(seed), context);
    const Weight least = least_frustration(graph);
    ASSERT_EQ(found.frustration(), graph.frustration(found.side));
    ASSERT_LE(found.lower_bound, least);
    met += found.frustration() == least ? 1 : 0;
  }
  EXPECT_GE(met, 95);
}

TEST(Bound, NeverExceedsBruteForceAndIsClose) {
  Context context;
  double sum_of_shares = 0;
  int frustrated_graphs = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const SignedGraph graph = small_signed_graph(seed, 13);
    if (graph.edges.empty()) continue;
    const Weight least = least_frustration(graph);
    Random random(seed);
    ASSERT_LE(pack_circuits(graph, adjacency(graph, context),
                            random_colouring(graph.vertex_count, random), 1e6, context),
              least);
    const Weight bound = bound_by_relaxation(graph, seed % 5 == 0 ? 0.1 : 1,
                                             available_kernels().back(), random, context);
    ASSERT_LE(bound, least);
    if (least == 0) continue;
    sum_of_shares += static_cast<double>(bound) / static_cast<double>(least);
    ++frustrated_graphs;
  }
  EXPECT_GT(sum_of_shares / frustrated_graphs, 0.95);
}

// A connected graph's Laplacian has the least eigenvalue 0, and so it has with any vertices' signs
// changed. This one is large enough for sparse columns and for several panels of dense tiles.
TEST(Cholesky, TellsDefiniteFromIndefiniteByAHair) {
  Random random(1);
  Graph graph = random_multigraph(700, 4000, false, random);
  const SignedGraph model = with_weights(graph, {1, 2, 5});
  const Colouring side = random_colouring(model.vertex_count, random);
  std::vector<double> diagonal(model.vertex_count);
  std::vector<double> by_edge;
  for (EdgeId edge = 0; edge < model.edge_count(); ++edge) {
    const auto [from, to] = model.edges[edge];
    const auto weight = static_cast<double>(model.weights[edge]);
    diagonal[from] += weight;
    diagonal[to] += weight;
    by_edge.push_back(side[from] == side[to] ? -weight : weight);
  }
  Context context(2);
  const Adjacency neighbours = adjacency(model, context);
  const CholeskyTest test = CholeskyTest::plan(model, neighbours, context).value();
  ASSERT_GT(test.dense_size(), 5 * kTileSide);
  ASSERT_LT(test.dense_size(), 600);
  for (const Kernels& kernels : available_kernels()) {
    for (const double shift : {1e-9, -1e-9}) {
      std::vector<double> shifted = diagonal;
      for (double& entry : shifted) entry += shift;
      EXPECT_EQ(test.run(shifted, by_edge, kernels.tiles, context).has_value(), shift > 0)
          << kernels.name;
    }
  }
}

}  // namespace
}  // namespace bipartivity::testing
