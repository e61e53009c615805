// Tests the level and the power of the test against chance, and its rules for p and for b2's
// length.
#include "chance/significance.h"

#include <gtest/gtest.h>

#include "models/models.h"
#include "support/errors.h"
#include "test_graphs.h"

namespace bipartivity::testing {
namespace {

TestOptions one_tailed_test(Keep keep, bool of_b2) {
  TestOptions options;
  if (of_b2) options.measure = B2Options{3, 0, 1, 0};
  options.model.keep = keep;
  options.alternative = Alternative::kGreater;
  options.reps = 19;
  options.find_communities = [](const Graph& graph) {
    return Communities{Labels(graph.vertex_count, 0)};
  };
  return options;
}

Labels alternating_labels(std::size_t count) {
  Labels labels(count);
  for (std::size_t item = 0; item < count; ++item) labels[item] = item % 2;
  return labels;
}

TEST(MonteCarloP, CountsEqualValuesAndMarginsAsExtreme) {
  const std::vector<double> values{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};
  EXPECT_EQ(monte_carlo_p(0.1 + 0.7, values, Alternative::kGreater), 0.3);
  EXPECT_EQ(monte_carlo_p(0.1 + 0.7, values, Alternative::kLess), 0.9);
  EXPECT_EQ(monte_carlo_p(0.8, values, Alternative::kTwoSided), 0.6);
  EXPECT_EQ(monte_carlo_p(0.5, values, Alternative::kTwoSided), 1);
  EXPECT_EQ(monte_carlo_p(1, values, Alternative::kGreater, {0.25, 0}), 0.3);
}

TEST(CommonMaxLength, DoesNotDependOnWhichNetworkIsObserved) {
  Context context;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    std::vector<Graph> graphs;
    for (std::uint64_t own = 0; own < 4; ++own) {
      const auto edges = static_cast<std::int64_t>(16 + seed);
      graphs.push_back(sample_two_types(20, edges, 0, 10, Random(seed).stream(own), context));
    }
    ReplicatePlan plan{nullptr, {}, Random(1), {}, false, -1};
    plan.draw = [&](std::int64_t number, Context& /*context*/) {
      return Network{graphs[number], {}, {}};
    };
    const CountCircuits count = [&](const std::vector<std::int64_t>& numbers, std::int64_t length) {
      plan.measure = B2Options{3, length, 1, 0};
      return measure_replicates(numbers, plan, context);
    };
    const std::int64_t first = common_max_length(3, count);
    for (std::size_t observed = 1; observed < 4; ++observed) {
      std::swap(graphs[0], graphs[observed]);
      EXPECT_EQ(common_max_length(3, count), first) << seed;
    }
  }
}

TEST(Significance, KeepsItsLevelAndFindsPlantedTypesUnderEachNullModel) {
  Context context;
  for (const Keep keep :
       {Keep::kSize, Keep::kDegrees, Keep::kMutual, Keep::kTriangles, Keep::kClustering}) {
    int false_findings = 0;
    int true_findings = 0;
    for (std::uint64_t seed = 0; seed < 24; ++seed) {
      TestOptions options = one_tailed_test(keep, seed % 2 == 0);
      if (seed % 3 == 0) options.model.groups = Labels(30, 0);
      if (seed % 3 == 1 && keep != Keep::kSize) options.model.kinds = alternating_labels(80);
      const auto is_found = [&](double r) {
        Graph graph = sample_two_types(30, 80, r, 15, Random(seed), context);
        return test_against_chance(std::move(graph), false, options, seed, context).p_value <= 0.05;
      };
      false_findings += is_found(0) ? 1 : 0;
      true_findings += is_found(1) ? 1 : 0;
    }
    EXPECT_LE(false_findings, 4) << static_cast<int>(keep);
    EXPECT_GE(true_findings, 20) << static_cast<int>(keep);
  }
}

TEST(Significance, FindsNothingIfTheGroupsAreTheSides) {
  Context context;
  const PlantedGraph graph = sample_two_types(30, 80, 1, 15, Random(1), context);
  TestOptions options = one_tailed_test(Keep::kDegrees, false);
  options.model.groups.assign(graph.types.begin(), graph.types.end());
  const TestResult result = test_against_chance(graph, false, options, 1, context);
  EXPECT_EQ(result.p_value, 1);
  EXPECT_TRUE(std::isnan(result.z));
  EXPECT_GT(result.moved, 0.3);
}

TEST(Significance, ShufflesSignsAndMergesRepeatedEdgesForAnyThreadCount) {
  Graph graph = complete(12);
  TestOptions options = one_tailed_test(Keep::kTies, false);
  std::vector<double> signs;
  for (const auto [from, to] : graph.edges) signs.push_back((from < 6) == (to < 6) ? 1 : -1);
  // A loop and a repeat must change nothing.
  graph.edges.insert(graph.edges.end(), {{3, 3}, {1, 0}});
  signs.insert(signs.end(), {-1, 1});
  options.signs = signs;
  Context one(1);
  Context three(3);
  const TestResult result = test_against_chance(graph, false, options, 1, one);
  EXPECT_EQ(result.statistic, 1);
  EXPECT_EQ(result.p_value, 0.05);
  EXPECT_EQ(test_against_chance(graph, false, options, 1, three).null_values, result.null_values);

  for (const double sign : signs) options.model.kinds.push_back(sign > 0 ? 1 : 0);
  EXPECT_EQ(test_against_chance(graph, false, options, 1, one).p_value, 0.05);
  options.model.keep = Keep::kClustering;
  EXPECT_THROW(test_against_chance(graph, false, options, 1, one), InvalidArgument);
}

TEST(Significance, FollowsDirectionOnlyIfAsked) {
  Context context;
  Graph graph = sample_two_types(30, 80, 0, 15, Random(1), context);
  graph.directed = true;
  // Every arc points to the higher vertex, so there is no directed circuit.
  for (auto& [from, to] : graph.edges) {
    if (from > to) std::swap(from, to);
  }
  const TestOptions options = one_tailed_test(Keep::kSize, true);
  EXPECT_EQ(test_against_chance(graph, true, options, 1, context).statistic, 1);
  EXPECT_LT(test_against_chance(graph, false, options, 1, context).statistic, 0.9);
}

}  // namespace
}  // namespace bipartivity::testing
