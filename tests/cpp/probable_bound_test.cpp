// Tests the probable bound against brute force, and its eigenvalue test against closed forms.
#include "cut/bound/probable_bound.h"

#include <gtest/gtest.h>

#include <cmath>

#include "cut/b1.h"
#include "cut/bound/chebyshev.h"
#include "models/models.h"
#include "signed_graphs.h"

namespace bipartivity::testing {
namespace {

Weight probable_bound_of(const SignedGraph& graph, double effort, std::uint64_t seed,
                         Context& context, const Kernels& kernels = available_kernels().back()) {
  return probable_lower_bound(graph, 0, effort, kernels.sparse, Random(seed), context);
}

SignedGraph side_by_side(SignedGraph graph, const SignedGraph& other) {
  for (const auto [from, to] : other.edges) {
    graph.edges.push_back({from + graph.vertex_count, to + graph.vertex_count});
  }
  graph.weights.insert(graph.weights.end(), other.weights.begin(), other.weights.end());
  graph.vertex_count += other.vertex_count;
  return graph;
}

Graph clique_on(Vertex count) {
  Graph graph{count, false, {}};
  for (Vertex from = 0; from < count; ++from) {
    for (Vertex to = from + 1; to < count; ++to) graph.edges.push_back({from, to});
  }
  return graph;
}

Graph ring_on(Vertex count) {
  Graph graph{count, false, {}};
  for (Vertex from = 0; from < count; ++from) graph.edges.push_back({from, (from + 1) % count});
  return graph;
}

// The bound is tight for even cliques and for satisfiable graphs, so any error would show there.
SignedGraph hard_case(std::uint64_t seed) {
  Random random(seed);
  const auto count = static_cast<Vertex>(3 + random.below(10));
  switch (seed % 7) {
    case 0:  // The lowest eigenvalue is repeated, once in each component.
      return side_by_side(small_signed_graph(seed, 6), small_signed_graph(seed, 6));
    case 1:  // The components' weights differ by many orders of magnitude.
      return side_by_side(small_signed_graph(4 * seed, 6), small_signed_graph(4 * seed + 3, 6));
    case 2:  // The lowest eigenvalue is repeated count - 1 times.
      return with_weights(clique_on(count), {Weight{2} << random.below(46)});
    case 3: {  // The graph is nearly satisfiable, so its lowest eigenvalue is isolated.
      SignedGraph graph = with_weights(clique_on(count), {-2'000'000});
      graph.weights[0] = 2 + 2 * static_cast<Weight>(random.below(3'000'000));
      return graph;
    }
    case 4: {  // Each weight has its own order of magnitude.
      std::vector<Weight> weights(40);
      for (Weight& weight : weights) {
        weight = (random.below(2) == 0 ? 2 : -2) * (Weight{1} << random.below(48));
      }
      return with_weights(small_graph(seed, 12), weights);
    }
    default:
      return small_signed_graph(seed, 12);
  }
}

TEST(ProbableBound, NeverExceedsBruteForceAndIsClose) {
  Context context;
  double excess = 0;
  int cases = 0;
  for (std::uint64_t seed = 0; cases < 2500; ++seed) {
    const SignedGraph graph = hard_case(seed);
    if (graph.edges.empty()) continue;
    const Weight least = least_frustration(graph);
    const Weight bound = probable_bound_of(graph, seed % 5 == 0 ? 0.01 : 1, seed, context);
    ASSERT_LE(bound, least) << seed;
    excess += static_cast<double>(least - bound) / static_cast<double>(graph.total_weight());
    ++cases;
  }
  EXPECT_LT(excess / cases, 0.04);
}

TEST(ProbableBound, IgnoresTheThreadCountAndTheInstructionSet) {
  Context alone;
  Context shared(3);
  const SignedGraph graph = with_weights(sample_two_types(5000, 30000, 0, 2500, Random(1), alone),
                                         {2'000'000, -6'000'000, 14'000'000});
  const Weight bound = probable_bound_of(graph, 0.2, 1, alone);
  EXPECT_GT(bound, graph.total_weight() / 10);
  for (const Kernels& kernels : available_kernels()) {
    EXPECT_EQ(probable_bound_of(graph, 0.2, 1, shared, kernels), bound) << kernels.name;
  }
}

// The lowest eigenvalue of an odd ring of n vertices is -2 cos(pi / n).
TEST(Chebyshev, StaysBelowTheLowestEigenvalueWhateverTheEstimate) {
  Context context;
  for (const Vertex count : {3, 11, 1001}) {
    const SignedGraph ring = with_weights(ring_on(count), {1});
    const Adjacency neighbours = adjacency(ring, context);
    SparseMatrix matrix(ring, neighbours, context);
    matrix.fill(std::vector<double>(count, 1));
    const double lowest = -2 * std::cos(std::acos(-1.0) / count);
    const auto bound_from = [&](SpectrumEnds estimate, int steps) {
      return probable_lowest_eigenvalue(matrix, estimate, 2, steps,
                                        available_kernels().back().sparse, Random(steps), context);
    };
    for (const int steps : {0, 1, 5, 50, 2000}) {
      for (const SpectrumEnds estimate :
           {SpectrumEnds{lowest, 2}, {-0.5, 2}, {-0.1, 0.1}, {0, 0}, {1, 2}, {-100, 100}}) {
        EXPECT_LE(bound_from(estimate, steps), lowest) << count << " " << steps;
      }
    }
    EXPECT_GT(bound_from({lowest, 2}, 200), lowest - 0.02);
  }
}

// This graph is too large for a Cholesky factor, so only the packing is proved.
TEST(ProbableBound, IsReportedBesideTheProvedBoundOfALargeGraph) {
  Context context(2);
  const Graph graph = sample_two_types(30000, 150000, 0, 15000, Random(1), context);
  B1Options options;
  options.effort = 0.15;
  options.tight_bound = true;
  const B1Result result = measure_b1([&] { return Graph(graph); }, false, options, 1, context);
  EXPECT_GT(result.upper, 0.95);
  EXPECT_FALSE(result.exact);
  EXPECT_GT(result.probable_upper, result.value);
  EXPECT_LT(result.probable_upper, 0.85);
}

}  // namespace
}  // namespace bipartivity::testing
