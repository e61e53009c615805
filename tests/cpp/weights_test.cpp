// Tests weights of any unit and range against brute force in exact arithmetic.
#include <gtest/gtest.h>

#include "cut/b1.h"
#include "cut/certificate.h"
#include "cut/model/common_unit.h"
#include "cut/plan.h"
#include "signed_graphs.h"
#include "test_graphs.h"
#include "types/divisions.h"

namespace bipartivity::testing {
namespace {

// An exact weight, in units of 1e-12.
__extension__ using Exact = __int128;

struct ExactNetwork {
  // Each weight is an integer times a power of ten. Depending on the seed, the weights share one
  // power, use two powers that are far apart, or each have a random power.
  explicit ExactNetwork(std::uint64_t seed) {
    Random random(seed);
    graph.vertex_count = 5 + random.below(6);
    const std::uint64_t powers[] = {random.below(25), seed % 3 == 1 ? 30 : random.below(25)};
    for (Vertex from = 0; from < graph.vertex_count; ++from) {
      for (Vertex to = 0; to < from; ++to) {
        if (to + 1 < from && random.below(4) == 0) continue;
        std::uint64_t power = powers[seed % 3 == 1 && random.below(3) == 0 ? 1 : 0];
        if (seed % 3 == 2) power = random.below(31);
        Exact weight = 1 + random.below(seed % 2 == 0 || power > 24 ? 3 : 1'000'000);
        for (; power > 0; --power) weight *= 10;
        graph.edges.push_back({from, to});
        exact.push_back(weight);
        weights.push_back(static_cast<double>(weight) / 1e12);
        signs.push_back(random.below(3) == 0 ? 1 : -1);
        total += weight;
      }
    }
    least = total;
    for_each_colouring(graph.vertex_count,
                       [&](const Colouring& side) { least = std::min(least, frustration(side)); });
  }

  [[nodiscard]] Exact frustration(const Colouring& side) const {
    Exact sum = 0;
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      const auto [from, to] = graph.edges[edge];
      sum += (side[from] == side[to]) == (signs[edge] < 0) ? exact[edge] : 0;
    }
    return sum;
  }
  [[nodiscard]] double excess(const Colouring& side) const {
    return static_cast<double>(frustration(side) - least);
  }

  Graph graph;
  std::vector<Exact> exact;
  std::vector<double> weights;
  std::vector<double> signs;
  Exact total = 0;
  Exact least = 0;
};

TEST(Weights, GiveTrueProofsWithoutReductionOrElimination) {
  int order_preserving = 0;
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    SCOPED_TRACE(seed);
    const ExactNetwork network(seed);
    Context context;
    const SimpleGraph simple =
        simplify(network.graph, false, context, network.signs, network.weights);
    const IntegerWeights whole = integer_weights(simple, network.weights);
    std::vector<Weight> weights = whole.of_edge;
    for (EdgeId edge = 0; edge < weights.size(); ++edge) {
      weights[edge] *= simple.is_positive(edge) ? -1 : 1;
    }
    const SignedGraph model =
        merge_parallel_edges(simple.vertex_count, simple.edges, weights, context);
    const Colouring start(model.vertex_count);
    SearchResult found{start, {{0, model.frustration(start)}}};
    Prover(model, whole, available_kernels().back(), Random(seed))
        .tighten(found, plan_proof(1), context);
    ASSERT_EQ(found.gap(), 0);
    ASSERT_EQ(model.frustration(found.side), least_frustration(model));
    ASSERT_LE(network.excess(found.side),
              whole.keeps_order ? 0 : 1e-14 * static_cast<double>(network.total));
    order_preserving += whole.keeps_order ? 1 : 0;
  }
  EXPECT_GE(order_preserving, 55);
}

TEST(Weights, AreCalledExactOnlyWhenRoundingErrorIsNegligible) {
  int unproved = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    const ExactNetwork network(seed);
    B1Options options;
    options.weights = network.weights;
    options.signs = network.signs;
    Context context;
    const B1Result b1 = measure_b1([&] { return network.graph; }, false, options, seed, context);
    const double truth =
        1 - static_cast<double>(network.least) / static_cast<double>(network.total);
    ASSERT_NEAR(b1.value, truth, 1e-14);
    ASSERT_GE(b1.upper, b1.value);
    ASSERT_TRUE(!b1.exact || network.excess(b1.side) <= 1e-6 * static_cast<double>(network.least));
    unproved += b1.exact ? 0 : 1;
  }
  EXPECT_GT(unproved, 10);
  EXPECT_LT(unproved, 70);
}

TEST(Weights, GiveTheSameB1InTheDivisionsAndACertificateThatContainsIt) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const ExactNetwork network(seed);
    const double truth =
        static_cast<double>(network.total - network.least) / static_cast<double>(network.total);
    Context context;
    const Divisions divisions = best_divisions(Input(network.graph).view(), false,
                                               {network.weights, network.signs}, seed, context);
    ASSERT_NEAR(divisions.value, truth, 1e-14);
    B1Options options;
    options.weights = network.weights;
    options.signs = network.signs;
    const Certificate certificate = certify_b1(network.graph, false, options, seed, context);
    ASSERT_LE(certificate.value, truth + 1e-15);
    ASSERT_GE(certificate.upper, truth - 1e-15);
    ASSERT_LT(certificate.upper - certificate.value, 1e-6);
  }
}

TEST(CommonUnit, IsFoundAtAnyScale) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    std::vector<Weight> counts{0};
    for (int i = 0; i < 50; ++i) {
      counts.push_back(1 + static_cast<Weight>(random.below(seed % 2 == 0 ? 9 : 1'000'000)));
    }
    for (const double factor : {1.0, 0.1, 1.0 / 3, 1e-7, 1e25, 3e-200, random.unit()}) {
      std::vector<double> values(counts.begin(), counts.end());
      for (double& value : values) value *= factor;
      const std::optional<IntegerMultiples> whole = in_common_unit(values);
      ASSERT_TRUE(whole && whole->counts == counts) << seed << " " << factor;
    }
  }
}

TEST(CommonUnit, DistinguishesLargeIntegersAndRejectsRandomValues) {
  const std::optional<IntegerMultiples> whole = in_common_unit({1e15, 1e15 + 1});
  EXPECT_TRUE(whole && whole->counts[1] - whole->counts[0] == 1);
  Random random(1);
  std::vector<double> values(30);
  for (double& value : values) value = random.unit();
  EXPECT_FALSE(in_common_unit(values));
}

}  // namespace
}  // namespace bipartivity::testing
