// Tests the team of threads, the division of rows among its members, and the local fields that they
// keep together.
#include "support/team.h"

#include <gtest/gtest.h>

#include <numeric>
#include <stdexcept>
#include <thread>

#include "cut/search/stored_fields.h"
#include "models/models.h"

namespace bipartivity::testing {
namespace {

// A team declines a task until all its members have started, and while it is suspended.
void insist(Team& team, const Team::Task& task) {
  while (!team.try_run(task)) std::this_thread::yield();
}

// A task that reports this much useful work never gets its team suspended.
constexpr std::chrono::hours kMuchWork{1};

TEST(Team, ShowsEveryMemberWhatTheOthersWroteBeforeABarrier) {
  Context context(4);
  Team::assemble(context, 3, [](Team& team) {
    ASSERT_EQ(team.size(), 3);
    std::array<int, 3> written{};
    std::array<int, 3> sums{};
    for (int round = 0; round < 100; ++round) {
      insist(team, [&](int member) {
        written[member] = round + member;
        team.barrier(member);
        sums[member] = std::accumulate(written.begin(), written.end(), 0);
        return kMuchWork;
      });
      for (const int sum : sums) ASSERT_EQ(sum, 3 * round + 3);
    }
  });
}

TEST(Team, LeavesTheWorkToItsLeaderInsideAParallelLoop) {
  Context context(2);
  context.parallel_for(2, [&](std::size_t /*index*/, int /*worker*/) {
    Team::assemble(context, 2, [](Team& team) {
      EXPECT_EQ(team.size(), 1);
      EXPECT_FALSE(team.try_run([](int /*member*/) { return kMuchWork; }));
    });
  });
}

// Only the calling thread polls the host, so an interrupt would go unnoticed if another one led.
TEST(Team, IsLedByTheCallingThreadAndEndsWhenThatThrows) {
  Context context(3);
  const std::thread::id caller = std::this_thread::get_id();
  for (int round = 0; round < 200; ++round) {
    const auto lead = [&](Team& team) {
      EXPECT_EQ(std::this_thread::get_id(), caller);
      if (round % 2 == 0) insist(team, [](int /*member*/) { return kMuchWork; });
      throw std::range_error("stop");
    };
    EXPECT_THROW(Team::assemble(context, 3, lead), std::range_error);
  }
}

TEST(Team, IsSuspendedAfterLosingTimeAndThenResumes) {
  Context context(2);
  Team::assemble(context, 2, [](Team& team) {
    std::atomic<int> calls = 0;
    const auto stall = [&](int member) {
      ++calls;
      if (member == 1) std::this_thread::sleep_for(std::chrono::milliseconds(30));
      return Team::Clock::duration::zero();
    };
    insist(team, stall);
    EXPECT_FALSE(team.try_run(stall));
    insist(team, stall);
    EXPECT_EQ(calls, 4);
  });
}

SignedGraph graph_for_a_team(std::uint64_t heaviest) {
  Context context;
  Random random(1);
  const Graph graph = sample_two_types(20000, 80000, 0, 10000, Random(1), context);
  std::vector<Weight> weights(graph.edge_count());
  for (Weight& weight : weights) {
    weight = static_cast<Weight>(1 + random.below(heaviest)) * (random.below(2) == 0 ? 2 : -2);
  }
  return merge_parallel_edges(graph.vertex_count, graph.edges, weights, context);
}

void expect_every_row_once(const RowPartition& partition, const SingleReplicaLayout& layout,
                           int members) {
  const SingleReplicaLayout::Row* next = layout.rows.items.data();
  for (std::size_t step = 0; step < partition.step_count(); ++step) {
    for (int member = 0; member < members; ++member) {
      const RowPartition::Rows rows = partition.rows(step, member);
      ASSERT_EQ(rows.begin(), next);
      ASSERT_LE(rows.begin(), rows.end());
      next = rows.end();
    }
  }
  ASSERT_EQ(next, layout.rows.items.data() + layout.rows.items.size());
}

TEST(RowPartition, KeepsEveryRowOnceWhateverTheTimes) {
  Context context;
  const SignedGraph graph = graph_for_a_team(1);
  const SingleReplicaLayout layout(graph, Coarsening(graph), context);
  Random random(1);
  for (const int members : {1, 2, 5, 16}) {
    RowPartition partition(layout, layout.narrow_links.offset, members);
    for (int round = 0; round < 300; ++round) {
      expect_every_row_once(partition, layout, members);
      for (std::size_t step = 0; step < partition.step_count(); ++step) {
        for (int member = 0; member < members; ++member) {
          partition.record(step, member, static_cast<float>(random.below(3)));
        }
      }
      partition.rebalance();
    }
  }
}

TEST(RowPartition, GivesAFasterCoreMoreRows) {
  Context context;
  const SignedGraph graph = graph_for_a_team(1);
  const SingleReplicaLayout layout(graph, Coarsening(graph), context);
  RowPartition partition(layout, layout.narrow_links.offset, 2);
  for (int round = 0; round < 30; ++round) {
    for (std::size_t step = 0; step < partition.step_count(); ++step) {
      partition.record(step, 0, 3 * static_cast<float>(partition.rows(step, 0).size()));
      partition.record(step, 1, static_cast<float>(partition.rows(step, 1).size()));
    }
    partition.rebalance();
  }
  EXPECT_NEAR(partition.rows(0, 0).size(), layout.rows[0].size() / 4.0, 1);
}

// Each visit sets a row's values at random, after checking the row's fields against their
// definition. The sweeps continue until the work has passed from the team to its leader and back.
template <typename Fields>
void expect_exact_fields(Fields& fields, const SingleReplicaLayout& layout) {
  std::vector<int> values(layout.site_count());
  const auto field_at = [&](Vertex site) {
    int sum = 0;
    for (const std::int32_t link : layout.narrow_links[site]) {
      sum += (link >> layout.site_bits) * values[link & ((1 << layout.site_bits) - 1)];
    }
    return sum;
  };
  const std::thread::id leader = std::this_thread::get_id();
  std::atomic<int> wrong_fields = 0;
  bool was_in_team = false;
  for (int sweep = 0, handovers = 0, sweeps_in_team = 0; handovers < 3; ++sweep) {
    std::atomic<bool> is_in_team = false;
    const std::chrono::milliseconds stall(30 * std::max(sweeps_in_team - 8, 0));
    fields.sweep([&](const SingleReplicaLayout::Row& row, typename Fields::Field* part) {
      if (std::this_thread::get_id() != leader && !is_in_team.exchange(true)) {
        std::this_thread::sleep_for(stall);
      }
      std::vector<std::uint16_t> all(row.count);
      std::iota(all.begin(), all.end(), 0);
      for (const Vertex at : all) wrong_fields += part[row.first + at] != field_at(row.first + at);
      Random random = Random(sweep).stream(row.first);
      fields.spread(row, {all.data(), all.data() + all.size()}, part, [&](std::size_t at) {
        const int value = static_cast<int>(random.below(5)) - 2;
        return value - std::exchange(values[row.first + at], value);
      });
    });
    handovers += is_in_team != was_in_team ? 1 : 0;
    was_in_team = is_in_team;
    sweeps_in_team = is_in_team ? sweeps_in_team + 1 : 0;
  }
  EXPECT_EQ(wrong_fields, 0);
  const typename Fields::Field* const gathered = fields.gather();
  for (Vertex site = 0; site < layout.site_count(); ++site) {
    ASSERT_EQ(gathered[site], field_at(site));
  }
}

TEST(StoredFields, EqualTheirDefinitionInATeamAndAfterItsSuspension) {
  for (const auto& [threads, heaviest] : {std::pair(2, 1), std::pair(3, 12)}) {
    Context context(threads);
    const SignedGraph graph = graph_for_a_team(heaviest);
    const SingleReplicaLayout layout(graph, Coarsening(graph), context);
    with_stored_fields<std::int8_t>(layout, context,
                                    [&](auto& fields) { expect_exact_fields(fields, layout); });
  }
}

}  // namespace
}  // namespace bipartivity::testing
