// Tests the C library through its public header: results, error codes, struct layout, progress and
// interruption.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "igraph_bipartivity.h"

namespace {

std::string last_error;

void remember_error(const char* reason, const char* /*file*/, int /*line*/,
                    igraph_error_t /*code*/) {
  last_error = reason;
  IGRAPH_FINALLY_FREE();
}

class CInterface : public ::testing::Test {
 protected:
  CInterface() {
    igraph_set_error_handler(remember_error);
    igraph_rng_seed(igraph_rng_default(), 1);
    igraph_famous(&karate, "Zachary");
    igraph_vector_init(&numbers, 0);
    igraph_vector_int_init(&ids, 0);
    igraph_vector_bool_init(&types, 0);
    igraph_bipartivity_b1_options_init(&b1_options);
    igraph_bipartivity_b2_options_init(&b2_options);
    igraph_bipartivity_b1_stats_init(&b1_stats);
    igraph_bipartivity_b2_stats_init(&b2_stats);
  }
  ~CInterface() override {
    igraph_set_interruption_handler(nullptr);
    igraph_set_progress_handler(nullptr);
    igraph_vector_bool_destroy(&types);
    igraph_vector_int_destroy(&ids);
    igraph_vector_destroy(&numbers);
    igraph_destroy(&karate);
  }

  igraph_error_t b1() {
    return igraph_bipartivity_b1(&karate, &value, &types, false, &b1_options, &b1_stats);
  }
  igraph_error_t b2() {
    return igraph_bipartivity_b2(&karate, &value, &ids, false, &b2_options, &b2_stats);
  }

  static void expect_invalid(igraph_error_t code, const std::string& name) {
    EXPECT_EQ(code, IGRAPH_EINVAL) << name;
    EXPECT_EQ(last_error.rfind("`" + name + "`", 0), 0) << last_error;
  }

  igraph_t karate{};
  igraph_real_t value = 0;
  igraph_vector_t numbers{};
  igraph_vector_int_t ids{};
  igraph_vector_bool_t types{};
  igraph_bipartivity_b1_options_t b1_options{};
  igraph_bipartivity_b2_options_t b2_options{};
  igraph_bipartivity_b1_stats_t b1_stats{};
  igraph_bipartivity_b2_stats_t b2_stats{};
};

TEST_F(CInterface, WritesACertificateOrSaysWhyNot) {
  using File = std::unique_ptr<FILE, int (*)(FILE*)>;
  igraph_real_t upper = 0;
  const auto write_to = [&](FILE* stream) {
    return igraph_bipartivity_write_certificate(&karate, stream, &value, &upper, false,
                                                &b1_options);
  };
  const File file(std::tmpfile(), std::fclose);
  ASSERT_EQ(write_to(file.get()), IGRAPH_SUCCESS);
  EXPECT_EQ(value, 61.0 / 78);
  EXPECT_EQ(upper, value);
  const std::string start = "bipartivity certificate 1\nnetwork 34 78 0 0 16777216 17\nsides ";
  std::string read(start.size(), ' ');
  ASSERT_EQ(std::fseek(file.get(), 0, SEEK_SET), 0);
  ASSERT_EQ(std::fread(read.data(), 1, read.size(), file.get()), read.size());
  EXPECT_EQ(read, start);

  EXPECT_EQ(write_to(File(std::fopen(__FILE__, "r"), std::fclose).get()), IGRAPH_EFILE);
  expect_invalid(write_to(nullptr), "outstream");
  b1_options.method = IGRAPH_BIPARTIVITY_XMC;
  expect_invalid(write_to(file.get()), "method");
}

TEST_F(CInterface, MeasuresKarateWithTheDefaultsForAnySeed) {
  for (int seed = 0; seed < 10; ++seed) {
    igraph_rng_seed(igraph_rng_default(), seed);
    ASSERT_EQ(igraph_bipartivity_b1(&karate, &value, nullptr, true, nullptr, nullptr),
              IGRAPH_SUCCESS);
    EXPECT_EQ(value, 61.0 / 78);
    ASSERT_EQ(igraph_bipartivity_b2(&karate, &value, nullptr, true, nullptr, nullptr),
              IGRAPH_SUCCESS);
    EXPECT_EQ(value, 61.0 / 78);
  }
}

TEST_F(CInterface, AcceptsNullForEveryOutput) {
  EXPECT_EQ(igraph_bipartivity_b1(&karate, nullptr, nullptr, true, nullptr, nullptr),
            IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_bipartivity_b2(&karate, nullptr, nullptr, true, nullptr, nullptr),
            IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_bipartivity_circuit_density(&karate, nullptr, 3, true), IGRAPH_SUCCESS);
}

TEST_F(CInterface, FillsTheOutputsOfB1) {
  ASSERT_EQ(igraph_bipartivity_b1_options_preset(&b1_options, IGRAPH_BIPARTIVITY_PRESET_REAL),
            IGRAPH_SUCCESS);
  EXPECT_EQ(b1_options.sweeps, 10'000'000);
  b1_options.sweeps = 500;
  b1_options.exchange_every = 10;
  b1_stats.exchange_rates = &numbers;
  ASSERT_EQ(b1(), IGRAPH_SUCCESS);
  int frustrated = 0;
  for (int edge = 0; edge < 78; ++edge) {
    const bool one = VECTOR(types)[IGRAPH_FROM(&karate, edge)];
    const bool other = VECTOR(types)[IGRAPH_TO(&karate, edge)];
    frustrated += one == other ? 1 : 0;
  }
  EXPECT_EQ(frustrated, 17);
  EXPECT_EQ(b1_stats.n_frustrated, 17);
  EXPECT_EQ(b1_stats.energy, 2 * 17 - 78);
  EXPECT_EQ(igraph_vector_size(&numbers), 23);
  EXPECT_GT(igraph_vector_min(&numbers), 0);
}

TEST_F(CInterface, WeighsEdgesAndProvesTheResult) {
  igraph_vector_resize(&numbers, 78);
  igraph_vector_null(&numbers);
  // Only the edges of the triangle on the first three vertices have a nonzero weight.
  for (int edge = 0; edge < 78; ++edge) {
    const igraph_integer_t sum = IGRAPH_FROM(&karate, edge) + IGRAPH_TO(&karate, edge);
    if (IGRAPH_FROM(&karate, edge) < 3 && IGRAPH_TO(&karate, edge) < 3) {
      VECTOR(numbers)[edge] = 0.5 * static_cast<double>(sum);
    }
  }
  b1_options.weights = &numbers;
  ASSERT_EQ(b1(), IGRAPH_SUCCESS);
  EXPECT_EQ(value, 5.0 / 6);
  EXPECT_EQ(b1_stats.upper, value);
  EXPECT_TRUE(b1_stats.exact);
  VECTOR(numbers)[5] = -1;
  expect_invalid(b1(), "weights");
  igraph_vector_clear(&numbers);
  expect_invalid(b1(), "weights");
}

TEST_F(CInterface, FillsTheOutputsOfB2) {
  b2_stats.circuits_per_edge = &numbers;
  ASSERT_EQ(b2(), IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_vector_int_size(&ids), 17);
  EXPECT_EQ(b2_stats.max_length, 5);
  EXPECT_EQ(b2_stats.n_circuits, 419);
  EXPECT_EQ(igraph_vector_sum(&numbers), 2005);
}

TEST_F(CInterface, DensityOfTrianglesIsTransitivity) {
  igraph_real_t transitivity = 0;
  igraph_transitivity_undirected(&karate, &transitivity, IGRAPH_TRANSITIVITY_NAN);
  ASSERT_EQ(igraph_bipartivity_circuit_density(&karate, &value, 3, false), IGRAPH_SUCCESS);
  EXPECT_DOUBLE_EQ(value, transitivity);
}

TEST_F(CInterface, MakesEachModelBipartiteWithItsTypes) {
  igraph_t graph;
  const auto expect_bipartite = [&](igraph_error_t code, int vertices, int edges) {
    ASSERT_EQ(code, IGRAPH_SUCCESS);
    EXPECT_EQ(igraph_vcount(&graph), vertices);
    EXPECT_EQ(igraph_ecount(&graph), edges);
    for (int edge = 0; edge < edges; ++edge) {
      EXPECT_NE(VECTOR(types)[IGRAPH_FROM(&graph, edge)], VECTOR(types)[IGRAPH_TO(&graph, edge)]);
    }
    igraph_destroy(&graph);
  };
  expect_bipartite(igraph_bipartivity_two_types_game(&graph, &types, 20, 40, 1, 7), 20, 40);
  expect_bipartite(igraph_bipartivity_diagonal_lattice_game(&graph, &types, 6, 1), 36, 72);
  expect_bipartite(igraph_bipartivity_twin_rings_game(&graph, &types, 24, 6, 1), 24, 30);
  expect_invalid(igraph_bipartivity_two_types_game(&graph, nullptr, 4, 7, 0, 2), "m");
  expect_invalid(igraph_bipartivity_diagonal_lattice_game(&graph, nullptr, 5, 1), "side");
  expect_invalid(igraph_bipartivity_twin_rings_game(&graph, nullptr, 24, 6, NAN), "r");
}

// A real graph of this size would take 16 GB, so the test changes only the vertex count.
TEST_F(CInterface, RefusesAGraphBeyondTheSizeLimitBeforeAnyWork) {
  igraph_t huge = karate;
  huge.n = 1'000'000'001;
  EXPECT_EQ(igraph_bipartivity_b1(&huge, &value, &types, true, nullptr, nullptr), IGRAPH_EOVERFLOW);
  EXPECT_EQ(igraph_bipartivity_b2(&huge, &value, &ids, true, nullptr, nullptr), IGRAPH_EOVERFLOW);
  EXPECT_EQ(igraph_bipartivity_circuit_density(&huge, &value, 3, true), IGRAPH_EOVERFLOW);
  EXPECT_NE(last_error.find("a billion"), std::string::npos);
}

TEST_F(CInterface, NamesABadArgument) {
  expect_invalid(igraph_bipartivity_b1(nullptr, &value, nullptr, true, nullptr, nullptr), "graph");
  expect_invalid(igraph_bipartivity_circuit_density(&karate, &value, 5, true), "length");
  const auto with = [&](auto& field, auto bad, igraph_error_t (CInterface::*call)(),
                        const char* name) {
    const auto good = field;
    field = bad;
    expect_invalid((this->*call)(), name);
    field = good;
  };
  const auto call_b1 = &CInterface_NamesABadArgument_Test::b1;
  const auto call_b2 = &CInterface_NamesABadArgument_Test::b2;
  b1_options.sweeps = 0;
  EXPECT_EQ(b1(), IGRAPH_SUCCESS) << "The automatic method does not read it.";
  igraph_bipartivity_b1_options_preset(&b1_options, IGRAPH_BIPARTIVITY_PRESET_MODEL);
  with(b1_options.replicas, 0, call_b1, "replicas");
  with(b1_options.t_low, NAN, call_b1, "t_low");
  with(b1_options.t_high, 0.001, call_b1, "t_high");
  with(b1_options.sweeps, 0, call_b1, "sweeps");
  with(b1_options.quench_every, -1, call_b1, "quench_every");
  with(b1_options.effort, NAN, call_b1, "effort");
  with(b1_options.time_limit, 0, call_b1, "time_limit");
  with(b1_options.threads, -1, call_b1, "threads");
  with(b1_options.struct_size, 0, call_b1, "options");
  with(b2_options.cutoff, NAN, call_b2, "cutoff");
  with(b2_options.max_length, 2, call_b2, "max_length");
  with(b2_options.tries, -1, call_b2, "tries");
  with(b2_stats.struct_size, 100'000, call_b2, "stats");
  const int unknown = 7;
  std::memcpy(&b1_options.method, &unknown, sizeof unknown);
  expect_invalid(b1(), "method");
}

TEST(CHeader, HasTheVersionOfTheProject) {
  EXPECT_EQ(std::to_string(IGRAPH_BIPARTIVITY_VERSION_MAJOR) + "." +
                std::to_string(IGRAPH_BIPARTIVITY_VERSION_MINOR) + "." +
                std::to_string(IGRAPH_BIPARTIVITY_VERSION_PATCH),
            PROJECT_VERSION);
}

// Compiled programs rely on these offsets. A field may be added, but only at the end.
TEST(CHeader, KeepsTheOffsetOfEachField) {
  if (sizeof(void*) != 8) GTEST_SKIP() << "The offsets are those of a 64-bit system.";
  using Offsets = std::vector<std::size_t>;
#define AT(field) offsetof(Struct, field)
  {
    using Struct = igraph_bipartivity_b1_options_t;
    EXPECT_EQ((Offsets{AT(method), AT(threads), AT(replicas), AT(t_low), AT(t_high), AT(sweeps),
                       AT(measure_every), AT(quench_every), AT(exchange_every), AT(weights),
                       AT(effort), AT(time_limit), AT(signs)}),
              (Offsets{8, 12, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96}));
  }
  {
    using Struct = igraph_bipartivity_b1_stats_t;
    EXPECT_EQ(
        (Offsets{AT(upper), AT(exact), AT(n_edges), AT(n_frustrated), AT(energy), AT(trace_sweeps),
                 AT(trace_values), AT(temperatures), AT(exchange_rates), AT(round_trips)}),
        (Offsets{8, 16, 24, 32, 40, 48, 56, 64, 72, 80}));
  }
  {
    using Struct = igraph_bipartivity_b2_options_t;
    EXPECT_EQ((Offsets{AT(threads), AT(cutoff), AT(max_length), AT(tries), AT(work_limit)}),
              (Offsets{8, 16, 24, 32, 40}));
  }
  {
    using Struct = igraph_bipartivity_b2_stats_t;
    EXPECT_EQ((Offsets{AT(n_edges), AT(n_marked), AT(max_length), AT(n_circuits), AT(total_length),
                       AT(circuits_per_edge), AT(marks_per_try)}),
              (Offsets{8, 16, 24, 32, 40, 48, 56}));
  }
#undef AT
}

TEST_F(CInterface, MeasuresStructuralBalance) {
  igraph_vector_resize(&numbers, 78);
  igraph_vector_fill(&numbers, 1);
  VECTOR(numbers)[0] = -1;
  b1_options.signs = &numbers;
  ASSERT_EQ(b1(), IGRAPH_SUCCESS);
  EXPECT_EQ(b1_stats.n_frustrated, 1);
  VECTOR(numbers)[5] = 0;
  ASSERT_EQ(b1(), IGRAPH_SUCCESS);
  EXPECT_EQ(b1_stats.n_edges, 77);
  VECTOR(numbers)[5] = IGRAPH_NAN;
  expect_invalid(b1(), "signs");
  EXPECT_NE(last_error.find("edge 5"), std::string::npos);
}

TEST_F(CInterface, Rewires) {
  igraph_t rewired;
  std::int64_t steps = 0;
  ASSERT_EQ(
      igraph_bipartivity_rewire(&karate, &rewired, IGRAPH_BIPARTIVITY_KEEP_TRIANGLES, true, &steps),
      IGRAPH_SUCCESS);
  EXPECT_EQ(steps, 20 * 78);
  igraph_real_t observed = 0;
  igraph_bipartivity_circuit_density(&karate, &observed, 3, false);
  igraph_bipartivity_circuit_density(&rewired, &value, 3, false);
  EXPECT_EQ(value, observed);
  igraph_destroy(&rewired);
  steps = -1;
  expect_invalid(
      igraph_bipartivity_rewire(&karate, &rewired, IGRAPH_BIPARTIVITY_KEEP_SIZE, true, &steps),
      "steps");
}

TEST_F(CInterface, RewiresWithinTheCommunitiesThatItFinds) {
  igraph_bipartivity_rewire_options_t options;
  igraph_bipartivity_rewire_stats_t stats;
  igraph_bipartivity_rewire_options_init(&options);
  igraph_bipartivity_rewire_stats_init(&stats);
  stats.communities = &ids;
  igraph_t midpoint;
  igraph_t replicate;
  const auto keep = IGRAPH_BIPARTIVITY_KEEP_CLUSTERING;
  ASSERT_EQ(igraph_bipartivity_rewire_with(&karate, &midpoint, keep, false, nullptr, &stats),
            IGRAPH_SUCCESS);
  options.communities = &ids;
  ASSERT_EQ(igraph_bipartivity_rewire_with(&midpoint, &replicate, keep, false, &options, nullptr),
            IGRAPH_SUCCESS);
  const auto modularity_and_transitivity = [&](const igraph_t& graph) {
    std::pair<igraph_real_t, igraph_real_t> both;
    igraph_modularity(&graph, &ids, nullptr, 1, false, &both.first);
    igraph_transitivity_undirected(&graph, &both.second, IGRAPH_TRANSITIVITY_NAN);
    return both;
  };
  EXPECT_GT(modularity_and_transitivity(karate).first, 0.38);
  EXPECT_EQ(modularity_and_transitivity(replicate), modularity_and_transitivity(karate));
  igraph_bool_t is_same = true;
  igraph_is_same_graph(&karate, &replicate, &is_same);
  EXPECT_FALSE(is_same);
  igraph_destroy(&midpoint);
  igraph_destroy(&replicate);
  expect_invalid(igraph_bipartivity_rewire_with(&karate, &midpoint, IGRAPH_BIPARTIVITY_KEEP_DEGREES,
                                                false, &options, nullptr),
                 "communities");
}

TEST_F(CInterface, PreservesNoCommunitiesInARandomGraph) {
  igraph_bipartivity_rewire_stats_t stats;
  igraph_bipartivity_rewire_stats_init(&stats);
  stats.communities = &ids;
  igraph_t random;
  igraph_t rewired;
  ASSERT_EQ(igraph_bipartivity_rewire_with(&karate, &random, IGRAPH_BIPARTIVITY_KEEP_DEGREES, false,
                                           nullptr, nullptr),
            IGRAPH_SUCCESS);
  ASSERT_EQ(igraph_bipartivity_rewire_with(&random, &rewired, IGRAPH_BIPARTIVITY_KEEP_CLUSTERING,
                                           false, nullptr, &stats),
            IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_vector_int_size(&ids), igraph_vcount(&karate));
  EXPECT_EQ(igraph_vector_int_max(&ids), 0);
  igraph_destroy(&random);
  igraph_destroy(&rewired);
}

TEST_F(CInterface, RewiresWithinGroupsAndKinds) {
  igraph_vector_int_t kinds;
  igraph_vector_int_init(&kinds, 78);
  igraph_vector_int_resize(&ids, 34);
  for (int vertex = 0; vertex < 34; ++vertex) VECTOR(ids)[vertex] = vertex / 17;
  for (int edge = 0; edge < 78; ++edge) VECTOR(kinds)[edge] = edge % 2;
  const auto ends_of = [&](const igraph_t& graph) {
    std::vector<int> counts(34 * 4);
    for (int edge = 0; edge < 78; ++edge) {
      ++counts[4 * IGRAPH_FROM(&graph, edge) + IGRAPH_TO(&graph, edge) / 17 * 2 + edge % 2];
      ++counts[4 * IGRAPH_TO(&graph, edge) + IGRAPH_FROM(&graph, edge) / 17 * 2 + edge % 2];
    }
    return counts;
  };
  igraph_bipartivity_rewire_options_t options;
  igraph_bipartivity_rewire_options_init(&options);
  options.groups = &ids;
  options.kinds = &kinds;
  igraph_bipartivity_rewire_stats_t stats;
  igraph_bipartivity_rewire_stats_init(&stats);
  igraph_t rewired;
  const auto rewire = [&](igraph_bipartivity_keep_t keep) {
    return igraph_bipartivity_rewire_with(&karate, &rewired, keep, false, &options, &stats);
  };
  for (const auto keep : {IGRAPH_BIPARTIVITY_KEEP_DEGREES, IGRAPH_BIPARTIVITY_KEEP_TIES}) {
    ASSERT_EQ(rewire(keep), IGRAPH_SUCCESS);
    EXPECT_EQ(ends_of(rewired), ends_of(karate));
    EXPECT_GT(std::min(stats.steps, stats.walks), 0);
    igraph_bool_t same_pairs = false;
    igraph_is_same_graph(&karate, &rewired, &same_pairs);
    EXPECT_EQ(same_pairs, keep == IGRAPH_BIPARTIVITY_KEEP_TIES);
    igraph_destroy(&rewired);
  }
  expect_invalid(rewire(IGRAPH_BIPARTIVITY_KEEP_SIZE), "kinds");
  VECTOR(kinds)[3] = -1;
  expect_invalid(rewire(IGRAPH_BIPARTIVITY_KEEP_DEGREES), "kinds");
  igraph_vector_int_resize(&ids, 33);
  expect_invalid(rewire(IGRAPH_BIPARTIVITY_KEEP_DEGREES), "groups");
  igraph_vector_int_destroy(&kinds);
}

TEST_F(CInterface, CountsDivisionsAndInfersTypes) {
  igraph_bipartivity_divisions_stats_t stats;
  igraph_bipartivity_divisions_stats_init(&stats);
  stats.vertex_frustration = &numbers;
  ASSERT_EQ(igraph_bipartivity_best_divisions(&karate, nullptr, true, nullptr, &stats),
            IGRAPH_SUCCESS);
  EXPECT_EQ(igraph_vector_size(&numbers), 34);
  stats.vertex_frustration = nullptr;
  stats.anchors = &ids;
  ASSERT_EQ(igraph_bipartivity_best_divisions(&karate, &numbers, true, nullptr, &stats),
            IGRAPH_SUCCESS);
  EXPECT_EQ(stats.count, 126);
  EXPECT_EQ(std::count(VECTOR(numbers), VECTOR(numbers) + 78, 1.0), 3);
  EXPECT_EQ(VECTOR(ids)[0], 33);

  expect_invalid(igraph_bipartivity_infer_types(&karate, &numbers, &ids, nullptr, nullptr),
                 "known");
  igraph_vector_int_fill(&ids, -1);
  VECTOR(ids)[4] = 1;
  ASSERT_EQ(igraph_bipartivity_infer_types(&karate, &numbers, &ids, nullptr, nullptr),
            IGRAPH_SUCCESS);
  EXPECT_EQ(VECTOR(numbers)[4], 1);
}

TEST_F(CInterface, AnchorsTheHubIfNoTypeIsKnown) {
  igraph_t graph;
  igraph_full_bipartite(&graph, nullptr, 21, 19, false, IGRAPH_ALL);
  igraph_bipartivity_types_stats_t stats;
  igraph_bipartivity_types_stats_init(&stats);
  stats.is_anchor = &types;
  EXPECT_EQ(igraph_bipartivity_infer_types(&graph, &numbers, nullptr, nullptr, &stats),
            IGRAPH_SUCCESS);
  ASSERT_EQ(igraph_vector_bool_size(&types), 40);
  EXPECT_EQ(std::count(VECTOR(types), VECTOR(types) + 40, true), 1);
  EXPECT_TRUE(VECTOR(types)[21]);
  EXPECT_EQ(VECTOR(numbers)[21], 0);
  EXPECT_LT(stats.chance_evidence, stats.evidence);
  EXPECT_NEAR(stats.chance_cross_share, 0.5, 1e-6);

  // When the two sides are given as groups, the edges carry no further evidence about the types.
  igraph_vector_int_resize(&ids, 40);
  for (int vertex = 0; vertex < 40; ++vertex) VECTOR(ids)[vertex] = vertex < 21 ? 0 : 1;
  igraph_bipartivity_types_options_t options;
  igraph_bipartivity_types_options_init(&options);
  options.groups = &ids;
  options.prior = 0.3;
  EXPECT_EQ(igraph_bipartivity_infer_types(&graph, &numbers, nullptr, &options, &stats),
            IGRAPH_SUCCESS);
  EXPECT_FALSE(stats.informative);
  EXPECT_EQ(stats.prior, 0.3);
  EXPECT_NEAR(VECTOR(numbers)[0], 0.3, 1e-9);
  options.prior = 1;
  expect_invalid(igraph_bipartivity_infer_types(&graph, &numbers, nullptr, &options, &stats),
                 "prior");
  igraph_destroy(&graph);
}

TEST_F(CInterface, EstimatesThePreference) {
  igraph_bipartivity_preference_options_t options;
  igraph_bipartivity_preference_stats_t stats;
  igraph_bipartivity_preference_options_init(&options);
  igraph_bipartivity_preference_stats_init(&stats);
  stats.curve_median = &numbers;
  ASSERT_EQ(igraph_bipartivity_estimate_preference(&karate, &value, &options, &stats),
            IGRAPH_SUCCESS);
  EXPECT_TRUE(stats.fits);
  EXPECT_EQ(stats.b1, 61.0 / 78);
  EXPECT_EQ(stats.low, 0);
  EXPECT_NEAR(stats.high, 0.65, 0.05);
  EXPECT_NEAR(igraph_vector_tail(&numbers), 1, 1e-3);
  EXPECT_EQ(stats.null, IGRAPH_BIPARTIVITY_NULL_CLUSTERING);
  EXPECT_DOUBLE_EQ(stats.at_most, 2 * 61.0 / 78 - 1);
  options.null = IGRAPH_BIPARTIVITY_NULL_DEGREE;
  ASSERT_EQ(igraph_bipartivity_estimate_preference(&karate, &value, &options, &stats),
            IGRAPH_SUCCESS);
  EXPECT_EQ(stats.null, IGRAPH_BIPARTIVITY_NULL_DEGREE);
  EXPECT_NEAR(stats.high, 0.65, 0.05);
  options.level = 95;
  expect_invalid(igraph_bipartivity_estimate_preference(&karate, &value, &options, nullptr),
                 "level");
}

TEST_F(CInterface, SaysHowB1WasProved) {
  ASSERT_EQ(b1(), IGRAPH_SUCCESS);
  EXPECT_EQ(b1_stats.proof, IGRAPH_BIPARTIVITY_PROOF_REDUCTION);
  EXPECT_EQ(b1_stats.n_subproblems, 0);

  // This graph's treewidth is too high for variable elimination, and it is too dense for a circuit
  // packing to give a tight bound.
  igraph_t dense;
  igraph_bipartivity_two_types_game(&dense, nullptr, 36, 420, 0, 18);
  EXPECT_EQ(igraph_bipartivity_b1(&dense, &value, nullptr, false, nullptr, &b1_stats),
            IGRAPH_SUCCESS);
  igraph_destroy(&dense);
  EXPECT_TRUE(b1_stats.exact);
  EXPECT_GE(b1_stats.proof, IGRAPH_BIPARTIVITY_PROOF_RELAXATION);
  EXPECT_GT(b1_stats.n_subproblems, 0);
}

TEST_F(CInterface, TouchesOnlyTheFieldsThatAnOlderCallerHas) {
  b2_options.tries = -1;
  igraph_bipartivity_b2_options_init_sized(&b2_options,
                                           offsetof(igraph_bipartivity_b2_options_t, tries));
  b2_stats.total_length = -1;
  igraph_bipartivity_b2_stats_init_sized(&b2_stats,
                                         offsetof(igraph_bipartivity_b2_stats_t, total_length));
  ASSERT_EQ(b2(), IGRAPH_SUCCESS);
  EXPECT_EQ(b2_options.tries, -1);
  EXPECT_EQ(b2_stats.n_circuits, 419);
  EXPECT_EQ(b2_stats.total_length, -1);
}

std::vector<double> percentages;
double stop_at = -1;

igraph_error_t record_progress(const char* /*message*/, igraph_real_t percent, void* /*data*/) {
  percentages.push_back(percent);
  return percent == stop_at ? IGRAPH_INTERRUPTED : IGRAPH_SUCCESS;
}

TEST_F(CInterface, EveryCallReportsProgressFrom0To100AndCanBeStoppedAtEither) {
  igraph_t made;
  const auto freed = [&](igraph_error_t code) {
    if (code == IGRAPH_SUCCESS) igraph_destroy(&made);
    return code;
  };
  const auto keep = IGRAPH_BIPARTIVITY_KEEP_SIZE;
  const std::vector<std::function<igraph_error_t()>> calls = {
      [&] { return b1(); },
      [&] { return b2(); },
      [&] { return igraph_bipartivity_circuit_density(&karate, &value, 3, false); },
      [&] { return igraph_bipartivity_infer_types(&karate, &numbers, nullptr, nullptr, nullptr); },
      [&] { return igraph_bipartivity_best_divisions(&karate, &numbers, true, nullptr, nullptr); },
      [&] { return igraph_bipartivity_estimate_preference(&karate, &value, nullptr, nullptr); },
      [&] { return igraph_bipartivity_test(&karate, &value, false, nullptr, nullptr); },
      [&] { return freed(igraph_bipartivity_two_types_game(&made, &types, 20, 40, 1, 7)); },
      [&] { return freed(igraph_bipartivity_diagonal_lattice_game(&made, &types, 6, 1)); },
      [&] { return freed(igraph_bipartivity_twin_rings_game(&made, &types, 24, 6, 1)); },
      [&] { return freed(igraph_bipartivity_rewire(&karate, &made, keep, true, nullptr)); }};
  igraph_set_progress_handler(record_progress);
  for (std::size_t index = 0; index < calls.size(); ++index) {
    for (const double stop : {-1, 0, 100}) {
      SCOPED_TRACE(testing::Message() << "call " << index << ", stopped at " << stop);
      stop_at = stop;
      percentages.clear();
      EXPECT_EQ(calls[index](), stop < 0 ? IGRAPH_SUCCESS : IGRAPH_INTERRUPTED);
      ASSERT_FALSE(percentages.empty());
      EXPECT_EQ(percentages.front(), 0);
      EXPECT_EQ(percentages.back(), stop == 0 ? 0 : 100);
      EXPECT_LE(std::count(percentages.begin(), percentages.end(), 100), 1);
    }
  }
}

TEST_F(CInterface, PassesOnTheErrorCodeOfTheProgressHandler) {
  static int reports_left = 0;
  igraph_set_progress_handler(
      [](const char* /*message*/, igraph_real_t /*percent*/, void* /*data*/) {
        return igraph_error_t{reports_left-- > 0 ? IGRAPH_SUCCESS : IGRAPH_EFILE};
      });
  b1_options.method = IGRAPH_BIPARTIVITY_XMC;
  b1_options.sweeps = 1'000'000'000'000;
  for (const int reports : {0, 1}) {
    reports_left = reports;
    EXPECT_EQ(b1(), IGRAPH_EFILE);
  }
}

TEST_F(CInterface, TakesEmptyLabelsForNull) {
  const auto results_with = [&](const igraph_vector_int_t* labels) {
    std::vector<double> results;
    igraph_rng_seed(igraph_rng_default(), 1);
    for (const auto keep : {IGRAPH_BIPARTIVITY_KEEP_SIZE, IGRAPH_BIPARTIVITY_KEEP_CLUSTERING}) {
      const igraph_bipartivity_rewire_options_t rewiring{sizeof rewiring, labels, labels, 0, 0,
                                                         labels};
      igraph_t rewired;
      EXPECT_EQ(igraph_bipartivity_rewire_with(&karate, &rewired, keep, false, &rewiring, nullptr),
                IGRAPH_SUCCESS);
      igraph_bipartivity_circuit_density(&rewired, &results.emplace_back(), 4, false);
      igraph_destroy(&rewired);
      igraph_bipartivity_test_options_t test;
      igraph_bipartivity_test_options_init(&test);
      test.keep = keep;
      test.reps = 30;
      test.groups = test.kinds = test.communities = labels;
      EXPECT_EQ(igraph_bipartivity_test(&karate, &results.emplace_back(), false, &test, nullptr),
                IGRAPH_SUCCESS);
    }
    igraph_bipartivity_preference_options_t preference;
    igraph_bipartivity_preference_options_init(&preference);
    preference.groups = labels;
    EXPECT_EQ(igraph_bipartivity_estimate_preference(&karate, &results.emplace_back(), &preference,
                                                     nullptr),
              IGRAPH_SUCCESS);
    const igraph_bipartivity_types_options_t inference{sizeof inference, 0, labels, 0};
    EXPECT_EQ(igraph_bipartivity_infer_types(&karate, &numbers, labels, &inference, nullptr),
              IGRAPH_SUCCESS);
    results.push_back(igraph_vector_sum(&numbers));
    return results;
  };
  EXPECT_EQ(results_with(&ids), results_with(nullptr));
}

TEST_F(CInterface, TestsAgainstChance) {
  igraph_bipartivity_test_options_t options;
  igraph_bipartivity_test_stats_t stats;
  igraph_bipartivity_test_options_init(&options);
  igraph_bipartivity_test_stats_init(&stats);
  const auto test = [&] {
    return igraph_bipartivity_test(&karate, &value, true, &options, &stats);
  };
  stats.null_values = &numbers;
  stats.communities = &ids;
  options.reps = 49;
  options.alternative = IGRAPH_BIPARTIVITY_LESS;
  ASSERT_EQ(test(), IGRAPH_SUCCESS);
  EXPECT_EQ(stats.statistic, 61.0 / 78);
  const auto at_most = std::count_if(VECTOR(numbers), VECTOR(numbers) + 49,
                                     [](double own) { return own <= 61.0 / 78; });
  EXPECT_EQ(value, static_cast<double>(1 + at_most) / 50);
  EXPECT_NEAR(stats.null_mean, igraph_vector_sum(&numbers) / 49, 1e-12);
  EXPECT_GT(stats.moved, 0.4);

  options.measure = IGRAPH_BIPARTIVITY_MEASURE_B2;
  options.keep = IGRAPH_BIPARTIVITY_KEEP_CLUSTERING;
  ASSERT_EQ(test(), IGRAPH_SUCCESS);
  EXPECT_EQ(stats.max_length, 5);
  EXPECT_EQ(igraph_vector_int_size(&ids), 34);

  options.keep = IGRAPH_BIPARTIVITY_KEEP_TIES;
  expect_invalid(test(), "keep");
  options.groups = &ids;
  options.kinds = &ids;
  expect_invalid(test(), "kinds");
  options.kinds = nullptr;
  options.reps = 0;
  expect_invalid(test(), "reps");
}

TEST_F(CInterface, ReportsProgressAndStopsWhenInterrupted) {
  static int reports = 0;
  igraph_set_progress_handler(
      [](const char* /*message*/, igraph_real_t /*percent*/, void* /*data*/) {
        ++reports;
        return igraph_error_t{IGRAPH_SUCCESS};
      });
#if IGRAPH_VERSION_MAJOR >= 1
  igraph_set_interruption_handler([]() -> igraph_bool_t { return reports >= 2; });
#else
  igraph_set_interruption_handler([](void* /*data*/) -> igraph_error_t {
    return reports >= 2 ? IGRAPH_INTERRUPTED : IGRAPH_SUCCESS;
  });
#endif
  b1_options.method = IGRAPH_BIPARTIVITY_XMC;
  b1_options.sweeps = 1'000'000'000'000;
  EXPECT_EQ(b1(), IGRAPH_INTERRUPTED);
  EXPECT_EQ(reports, 2);
}

}  // namespace
