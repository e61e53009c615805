// Checks the number of circuits through every edge, after every mark, against a list of the
// circuits that was found by brute force.
#include <gtest/gtest.h>

#include <numeric>

#include "brute_force.h"
#include "circuits/cutoff.h"
#include "circuits/marking.h"
#include "graph/simple_graph.h"

namespace bipartivity::testing {
namespace {

// Applies each mark both to the implementation under test and to the brute-force list, and compares
// their counts.
class Checked : public RemainingCircuits {
 public:
  Checked(const Graph& graph, const CircuitSet& set, std::size_t length, Context& context)
      : RemainingCircuits(set.through, context),
        graph_(graph),
        fast_(set.start_try(context)),
        reference_(odd_circuits(graph, length)) {
    EXPECT_EQ(set.totals.circuits, reference_.size());
    EXPECT_EQ(through, circuits_through(graph_, reference_));
  }

  void mark(EdgeId edge) override {
    highest_every_time &= through[edge] == *std::max_element(through.begin(), through.end());
    fast_->mark(edge);
    drop_circuits_through(pair_of(graph_, graph_.edges[edge]), reference_);
    through = circuits_through(graph_, reference_);
    std::vector<Count> counted;
    for (EdgeId other = 0; other < through.size(); ++other) counted.push_back(fast_->count(other));
    EXPECT_EQ(counted, through);
  }

  bool highest_every_time = true;

 private:
  const Graph& graph_;
  std::unique_ptr<RemainingCircuits> fast_;
  std::vector<Circuit> reference_;
};

// Marks the edges once by the paper's greedy rule and once in random order, which reaches states
// that the greedy rule does not.
void expect_reference_counts(const Graph& graph, std::int64_t length, std::size_t max_stored_size,
                             Random& random) {
  Context context;
  const OddPart odd = find_odd_part(simplify(Input(graph).view(), true, context), context);
  const auto set = circuits_up_to_cutoff(odd, {0, length}, {HUGE_VAL, max_stored_size}, context);

  Checked greedy(odd, *set, length, context);
  mark_greedily(greedy, random);
  EXPECT_TRUE(greedy.highest_every_time);
  EXPECT_EQ(greedy.through, std::vector<Count>(odd.edge_count()));

  Checked shuffled(odd, *set, length, context);
  std::vector<EdgeId> order(odd.edge_count());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  for (const EdgeId edge : order) {
    if (shuffled.through[edge] > 0) shuffled.mark(edge);
  }
}

TEST(CircuitCounts, OfTrianglesAndFiveCircuitsMatchBruteForceAfterEveryMark) {
  for (std::uint64_t seed = 0; seed < 400 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::size_t max_stored_size = random.below(2) * 1'000'000;
    for (const std::int64_t length : {3, 5}) {
      expect_reference_counts(small_graph(seed, 10), length, max_stored_size, random);
    }
  }
}

TEST(CircuitCounts, MatchBruteForceInGraphsWithAHub) {
  for (std::uint64_t seed = 0; seed < 10 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Graph graph = random_multigraph(120, 60, seed % 2 == 1, random);
    for (Vertex other = 1; other < graph.vertex_count; ++other) {
      graph.edges.insert(graph.edges.end(), {{0, other}, {other, 0}});
    }
    expect_reference_counts(graph, 5, 0, random);
  }
}

// Counts the circuits again from scratch, in the graph without the marked edges.
Count circuits_left(const Graph& graph, const Flags& is_marked, Context& context) {
  Graph left{graph.vertex_count, graph.directed, {}};
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (is_marked[edge] == 0) left.edges.push_back(graph.edges[edge]);
  }
  const OddPart odd = find_odd_part(simplify(Input(left).view(), true, context), context);
  return circuits_up_to_cutoff(odd, {0, 5}, {HUGE_VAL, 0}, context)->totals.circuits;
}

// The dense part makes the threads share each mark and rebuild their lists. The many triangles of
// the second case make the vertex numbers too wide for 16 bits.
TEST(CircuitCounts, MatchARecountWhenThreadsShareTheMarks) {
  for (const Vertex triangles : {0, 22'000}) {
    for (const bool directed : {false, true}) {
      Context context(3);
      Random random(1);
      Graph graph = random_multigraph(150, directed ? 10'000 : 6000, directed, random);
      for (Vertex first = 150; first < 150 + 3 * triangles; first += 3) {
        graph.edges.insert(graph.edges.end(),
                           {{first, first + 1}, {first + 1, first + 2}, {first + 2, first}});
      }
      graph.vertex_count += 3 * triangles;
      const OddPart odd = find_odd_part(simplify(Input(graph).view(), true, context), context);
      const auto set = circuits_up_to_cutoff(odd, {0, 5}, {HUGE_VAL, 0}, context);
      const auto remaining = set->start_try(context);
      Count circuits = set->totals.circuits;
      Flags is_marked(odd.edge_count());
      for (EdgeId edge = 0; edge < odd.edge_count(); edge += 3) {
        if (remaining->count(edge) == 0) continue;
        circuits -= remaining->count(edge);
        remaining->mark(edge);
        is_marked[edge] = 1;
      }
      EXPECT_EQ(circuits, circuits_left(odd, is_marked, context)) << triangles << " " << directed;
    }
  }
}

TEST(CircuitCounts, OfLongerCircuitsMatchBruteForceWhetherStoredOrNot) {
  for (std::uint64_t seed = 0; seed < 200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Graph core = random_multigraph(2 + seed % 5, 4 + random.below(9), seed % 2 == 1, random);
    for (const std::size_t max_stored_size : {0, 1'000'000}) {
      expect_reference_counts(small_graph(seed, 8), 7, max_stored_size, random);
      expect_reference_counts(subdivided(core, random), 7 + 2 * (seed % 6), max_stored_size,
                              random);
    }
  }
}

}  // namespace
}  // namespace bipartivity::testing
