// Tests the heuristic search: recombination, rounds of each method, their plans, and the
// single-replica annealer.
#include <gtest/gtest.h>

#include "cut/plan.h"
#include "cut/search/recombine.h"
#include "cut/search/search.h"
#include "cut/search/single_replica_annealing.h"
#include "graph/independent_sets.h"
#include "models/models.h"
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
    Recombiner(graph, neighbours, context).recombine(side, {other.begin(), other.end()}, 0);
    ASSERT_LE(graph.frustration(side), better_parent) << seed;
  }
}

SearchResult search_by(const SignedGraph& graph, const SearchPlan& plan, std::uint64_t seed,
                       Context& context) {
  return search(graph, plan, available_kernels().back(), Random(seed), context);
}

constexpr std::array<SearchMethod, 4> kMethods{
    SearchMethod::kSingleReplica, SearchMethod::kBifurcation, SearchMethod::kInNarrowLanes,
    SearchMethod::kInWideLanes};

SearchPlan fresh_and_reheated(SearchMethod method, double sweeps, int runs = 2) {
  SearchPlan plan;
  plan.opening = {{runs, method, Start::kFresh, 0.9, sweeps, lane_count(method), 0.6},
                  {runs, method, Start::kReheated, 0.3, sweeps, lane_count(method), 0.4}};
  plan.is_clock_driven = sweeps == HUGE_VAL;
  plan.uses_kernighan_lin = true;
  return plan;
}

SignedGraph random_core(Vertex vertices, EdgeId edges) {
  Context context;
  const Graph graph = sample_two_types(vertices, edges, 0, vertices / 2, Random(1), context);
  return merge_parallel_edges(vertices, graph.edges, std::vector<Weight>(edges, 2), context);
}

TEST(Search, BoundsTheOptimumAndNearlyAlwaysFindsItByAnyMethod) {
  Context context;
  for (const SearchMethod method : kMethods) {
    int met = 0;
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
      SCOPED_TRACE(seed);
      const SignedGraph graph = small_signed_graph(seed, 13);
      const SearchResult found = search_by(graph, fresh_and_reheated(method, 200), seed, context);
      const Weight least = least_frustration(graph);
      ASSERT_EQ(found.frustration(), graph.frustration(found.side));
      ASSERT_LE(found.lower_bound, least);
      met += found.frustration() == least ? 1 : 0;
    }
    EXPECT_GE(met, lane_count(method) == 1 ? 95 : 98) << static_cast<int>(method);
  }
}

// The larger graph has enough edges for the threads to share the sweeps of a single run.
TEST(Search, IgnoresThreadCountAndAGenerousTimeLimit) {
  for (const auto& [graph, runs] :
       {std::pair(random_core(2000, 8000), 2), std::pair(random_core(20000, 80000), 1)}) {
    for (const SearchMethod method : kMethods) {
      const SearchPlan plan = fresh_and_reheated(method, 20, runs);
      Context alone;
      Context shared(3);
      shared.limit_time(1e6);
      EXPECT_EQ(search_by(graph, plan, 1, alone).side, search_by(graph, plan, 1, shared).side);
    }
  }
}

// A run that stopped while still hot, or never started, would leave over a third of the weight
// frustrated.
TEST(Search, FinishesItsScheduleWhenDrivenByTheClock) {
  const SignedGraph graph = random_core(2000, 8000);
  for (const SearchMethod method : kMethods) {
    Context context;
    context.limit_time(0.5);
    const SearchResult found = search_by(graph, fresh_and_reheated(method, HUGE_VAL), 1, context);
    EXPECT_LT(found.frustration(), 0.26 * graph.total_weight());
  }
}

// One trial is far too short, so only the other can lead to a long run that ends this low.
TEST(Search, ContinuesWithTheMethodWhoseTrialEndedBest) {
  const SignedGraph graph = random_core(2000, 8000);
  const auto round = [](double sweeps) {
    return Round{1, SearchMethod::kSingleReplica, Start::kFresh, 0.9, sweeps, 1, 0.25};
  };
  const Contender poor{round(1), {round(1)}};
  const Contender good{round(30), {round(3000)}};
  for (const auto& contenders : {std::vector{poor, good}, std::vector{good, poor}}) {
    SearchPlan plan;
    plan.contenders = contenders;
    Context context;
    EXPECT_GT(search_by(graph, plan, 1, context).improvements.back().sweeps, 3000);
  }
}

// Returns the rounds that a search makes, for each method that could win the trials.
std::vector<std::vector<Round>> possible_courses(const SearchPlan& plan) {
  std::vector<Round> start = plan.opening;
  for (const Contender& contender : plan.contenders) start.push_back(contender.trial);
  if (plan.contenders.empty()) return {start};
  std::vector<std::vector<Round>> courses;
  for (const Contender& contender : plan.contenders) {
    std::vector<Round>& course = courses.emplace_back(start);
    course.insert(course.end(), contender.rounds.begin(), contender.rounds.end());
  }
  return courses;
}

TEST(Plan, AllocatesAllTheWorkAndOverAFifthToOneRound) {
  for (const SignedGraph& core : {random_core(100, 400), random_core(30000, 90000)}) {
    for (const Budget budget : {Budget{1e-9}, Budget{1}, Budget{1000}, Budget{0.05, true},
                                Budget{HUGE_VAL, false, 1e-9}, Budget{HUGE_VAL, false, 1e300, 8}}) {
      const SearchPlan plan = plan_search(core, budget);
      for (const std::vector<Round>& course : possible_courses(plan)) {
        double all = 0;
        double largest = 0;
        for (const Round& round : course) {
          EXPECT_TRUE(round.sweeps >= 16 && (plan.is_clock_driven || round.sweeps < HUGE_VAL));
          EXPECT_LE(round.lanes_to_merge, lane_count(round.method));
          all += round.share;
          largest = std::max(largest, round.share);
        }
        EXPECT_NEAR(all, 1, 1e-9);
        EXPECT_GT(largest, 0.2);
      }
    }
  }
}

TEST(Plan, HoldsTrialsUnlessTheGraphIsSmallOrHasIndependentParts) {
  const auto trials = [](const SignedGraph& core, double effort) {
    return plan_search(core, {effort}).contenders.size();
  };
  const SignedGraph large = random_core(20000, 90000);
  Graph cliques = random_core(20000, 20000);
  for (Vertex from = 0; from < cliques.vertex_count; ++from) {
    for (Vertex to = from + 1; to % 10 != 0; ++to) cliques.edges.push_back({from, to});
  }
  Graph band{100'000, false, {}};
  for (Vertex from = 0; from < band.vertex_count; ++from) {
    for (const Vertex step : {1, 300}) {
      band.edges.push_back({from, (from + step) % band.vertex_count});
    }
  }
  EXPECT_EQ(plan_search(with_weights(band, {2}), {1}).opening.back().method,
            SearchMethod::kInWideLanes);
  EXPECT_EQ(trials(large, 1), 3U);
  EXPECT_EQ(trials(large, 0.1), 2U);
  EXPECT_EQ(trials(large, 1000), 0U);
  EXPECT_EQ(trials(with_weights(cliques, {2}), 1), 0U);
  EXPECT_EQ(trials(random_core(1000, 4000), 1), 0U);
}

TEST(IndependentSets, PartitionTheVerticesAndContainNoEdge) {
  Context context;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const SignedGraph graph = small_signed_graph(seed, 30);
    const Lists<Vertex> sets = independent_sets(graph, context);
    std::vector<std::size_t> set_of(graph.vertex_count, kNone);
    for (std::size_t set = 0; set < sets.size(); ++set) {
      for (const Vertex vertex : sets[set]) set_of[vertex] = set;
    }
    ASSERT_EQ(sets.items.size(), graph.vertex_count);
    ASSERT_EQ(std::count(set_of.begin(), set_of.end(), kNone), 0);
    for (const auto [from, to] : graph.edges) ASSERT_NE(set_of[from], set_of[to]);
  }
}

Colouring annealed(Colouring side, const SingleReplicaLayout& layout, const TemperatureRange& range,
                   double sweeps) {
  Context context;
  Schedule schedule(
      {sweeps, HUGE_VAL, 20}, [](double /*done*/) {}, context);
  Random random(2);
  anneal_single_replica(side, layout, Cooling(range, 0.9), schedule, random, context);
  return side;
}

TEST(SingleReplicaAnnealer, EndsInALocalMinimumAndIgnoresTheFieldWidth) {
  Context context;
  Random random(1);
  const SignedGraph narrow = with_weights(random_multigraph(700, 3000, false, random), {1, -2, 3});
  const Colouring start = random_colouring(narrow.vertex_count, random);
  std::vector<Colouring> quenched;
  for (const Weight scale : {1, 16, 4096}) {
    SignedGraph graph = narrow;
    for (Weight& weight : graph.weights) weight *= scale;
    Coarsening as_given(graph);
    as_given.scale = 1;
    const SingleReplicaLayout layout(graph, as_given, context);
    EXPECT_EQ(layout.max_strength < 64, scale == 1);
    TemperatureRange range(graph, as_given);
    Colouring side = annealed(start, layout, range, 200);
    const Weight frustration = graph.frustration(side);
    for (std::uint8_t& own : side) {
      own ^= 1;
      ASSERT_GE(graph.frustration(side), frustration);
      own ^= 1;
    }
    range.freezing = range.median_weight = 0;
    quenched.push_back(annealed(start, layout, range, 1));
    EXPECT_LT(frustration, 0.9 * graph.frustration(quenched.back()));
  }
  EXPECT_EQ(quenched[0], quenched[1]);
  EXPECT_EQ(quenched[0], quenched[2]);
}

// The centre's local field reaches the limits of each integer width, and the largest weight needs
// 64-bit links.
TEST(SingleReplicaAnnealer, SatisfiesAStarOfAnyStrength) {
  Context context;
  for (const Weight strength : {63, 64, 16383, 16384, 1 << 29}) {
    for (const Weight sign : {1, -1}) {
      const SignedGraph star{{9, false, {{0, 1}, {0, 2}, {0, 8}}}, {1, -2, sign * (strength - 3)}};
      Coarsening as_given(star);
      as_given.scale = 1;
      const SingleReplicaLayout layout(star, as_given, context);
      EXPECT_EQ(layout.wide_links.size() > 0, strength == 1 << 29);
      TemperatureRange range(star, as_given);
      range.freezing = range.median_weight = 0;
      for_each_colouring(star.vertex_count, [&](const Colouring& start) {
        EXPECT_EQ(star.frustration(annealed(start, layout, range, 1)), 0);
      });
    }
  }
}

}  // namespace
}  // namespace bipartivity::testing
