// Injects failed allocations, threads that cannot start, and interrupts. The tests check the error
// codes and results, and the sanitizers detect any leaks or memory errors.
#include <gtest/gtest.h>
#include <pthread.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <memory>
#include <new>

#include "chance/preference.h"
#include "circuits/b2.h"
#include "cut/b1.h"
#include "owned_igraph.h"
#include "types/divisions.h"
#include "types/infer.h"

namespace {

// The allocation with this number fails, on whichever thread it is made.
std::atomic<std::int64_t> failing_allocation{-1};
std::atomic<std::int64_t> allocations{0};

void* allocate(std::size_t size) noexcept {
  return allocations++ == failing_allocation ? nullptr : std::malloc(size > 0 ? size : 1);
}

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
  void* const memory = allocate(size);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return allocate(size);
}
void* operator new[](std::size_t size) { return operator new(size); }
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }
void operator delete[](void* memory) noexcept { operator delete(memory); }
void operator delete[](void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }

namespace bipartivity::testing {
namespace {

// The graph exercises each step of b1: reduction, variable elimination and heuristic search.
Graph mixed_graph(bool directed) {
  Random random(1);
  const Graph low_treewidth = random_multigraph(25, 70, directed, random);
  return disjoint_union(random_multigraph(110, 620, directed, random), low_treewidth);
}

using Call = std::function<igraph_error_t(igraph_real_t*)>;

Call b1_call(const igraph_t& graph, igraph_bipartivity_method_t method) {
  return [&graph, method](igraph_real_t* value) {
    igraph_bipartivity_b1_options_t options;
    igraph_bipartivity_b1_stats_t stats;
    igraph_bipartivity_b1_options_init(&options);
    igraph_bipartivity_b1_stats_init(&stats);
    options.method = method;
    options.threads = 3;
    options.effort = 0.002;
    options.replicas = 70;
    options.sweeps = 10;
    return igraph_bipartivity_b1(&graph, value, nullptr, true, &options, &stats);
  };
}

Call b2_call(const igraph_t& graph, std::int64_t length) {
  return [&graph, length](igraph_real_t* value) {
    igraph_bipartivity_b2_options_t options;
    igraph_bipartivity_b2_options_init(&options);
    options.threads = 3;
    options.max_length = length;
    options.tries = 2;
    return igraph_bipartivity_b2(&graph, value, nullptr, true, &options, nullptr);
  };
}

igraph_error_t seeded(const Call& call, igraph_real_t& value) {
  igraph_rng_seed(igraph_rng_default(), 1);
  return call(&value);
}

// Repeats the call, each time failing a different allocation. The failures are spread evenly over
// the call, and the environment variable BIPARTIVITY_FAULTS sets their number.
void expect_to_survive(const Call& call) {
  const char* const asked = std::getenv("BIPARTIVITY_FAULTS");
  const std::int64_t faults = asked != nullptr ? std::atoll(asked) : 30;
  igraph_real_t expected = 0;
  allocations = 0;
  ASSERT_EQ(seeded(call, expected), IGRAPH_SUCCESS);
  const std::int64_t count = allocations;
  int refusals = 0;
  igraph_real_t value = 0;
  for (std::int64_t fail_at = 0; fail_at < count; fail_at += 1 + count / faults) {
    allocations = 0;
    failing_allocation = fail_at;
    const igraph_error_t code = seeded(call, value);
    failing_allocation = -1;
    ASSERT_TRUE(code == IGRAPH_ENOMEM || (code == IGRAPH_SUCCESS && value == expected)) << fail_at;
    refusals += code == IGRAPH_ENOMEM ? 1 : 0;
  }
  EXPECT_GT(refusals, 0);
  ASSERT_EQ(seeded(call, value), IGRAPH_SUCCESS);
  EXPECT_EQ(value, expected);
}

TEST(FailedAllocation, InB1IsAnErrorAndTheNextCallWorks) {
  const OwnedIgraph graph(mixed_graph(false));
  expect_to_survive(b1_call(graph, IGRAPH_BIPARTIVITY_AUTO));
  expect_to_survive(b1_call(graph, IGRAPH_BIPARTIVITY_XMC));
}

TEST(FailedAllocation, InACertificateIsAnError) {
  Random random(1);
  const OwnedIgraph graph(random_multigraph(20, 90, false, random));
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::tmpfile(), std::fclose);
  expect_to_survive([&](igraph_real_t* value) {
    igraph_bipartivity_b1_options_t options;
    igraph_bipartivity_b1_options_init(&options);
    options.effort = 0.002;
    return igraph_bipartivity_write_certificate(&graph, file.get(), value, nullptr, true, &options);
  });
}

TEST(FailedAllocation, InB2IsAnErrorAndTheNextCallWorks) {
  const OwnedIgraph graph(mixed_graph(true));
  for (const std::int64_t length : {3, 5, 7}) expect_to_survive(b2_call(graph, length));
}

TEST(FailedAllocation, InADensityOrAModelIsAnError) {
  const OwnedIgraph graph(mixed_graph(true));
  expect_to_survive([&](igraph_real_t* value) {
    return igraph_bipartivity_circuit_density(&graph, value, 4, true);
  });
  expect_to_survive([](igraph_real_t* edges) {
    igraph_t model;
    const igraph_error_t code = igraph_bipartivity_two_types_game(&model, nullptr, 30, 90, 0.5, 15);
    if (code != IGRAPH_SUCCESS) return code;
    *edges = igraph_ecount(&model);
    igraph_destroy(&model);
    return code;
  });
}

TEST(FailedAllocation, InATestAgainstChanceIsAnError) {
  const OwnedIgraph graph(disjoint_union(complete(6), ring(21)));
  for (const auto measure : {IGRAPH_BIPARTIVITY_MEASURE_B1, IGRAPH_BIPARTIVITY_MEASURE_B2}) {
    expect_to_survive([&](igraph_real_t* p_value) {
      igraph_bipartivity_test_options_t options;
      igraph_bipartivity_test_options_init(&options);
      options.threads = 3;
      options.measure = measure;
      options.keep = IGRAPH_BIPARTIVITY_KEEP_CLUSTERING;
      options.reps = 5;
      options.tries = 1;
      return igraph_bipartivity_test(&graph, p_value, false, &options, nullptr);
    });
  }
}

TEST(FailedAllocation, InRewiringTypesOrDivisionsIsAnError) {
  const OwnedIgraph graph(mixed_graph(true));
  igraph_vector_int_t kinds;
  igraph_vector_int_init(&kinds, igraph_ecount(&graph));
  for (igraph_integer_t edge = 0; edge < igraph_ecount(&graph); edge += 2) VECTOR(kinds)[edge] = 1;
  for (const auto keep : {IGRAPH_BIPARTIVITY_KEEP_MUTUAL, IGRAPH_BIPARTIVITY_KEEP_CLUSTERING}) {
    expect_to_survive([&](igraph_real_t* tail) {
      igraph_bipartivity_rewire_options_t options;
      igraph_bipartivity_rewire_options_init(&options);
      options.kinds = &kinds;
      igraph_t rewired;
      const igraph_error_t code =
          igraph_bipartivity_rewire_with(&graph, &rewired, keep, true, &options, nullptr);
      if (code != IGRAPH_SUCCESS) return code;
      *tail = IGRAPH_FROM(&rewired, 0);
      igraph_destroy(&rewired);
      return code;
    });
  }
  igraph_vector_int_destroy(&kinds);
  const OwnedIgraph two_sided(disjoint_union(complete_bipartite(30, 30), complete_bipartite(3, 4)));
  expect_to_survive([&](igraph_real_t* share) {
    igraph_bipartivity_types_stats_t stats;
    igraph_bipartivity_types_stats_init(&stats);
    const igraph_error_t code =
        igraph_bipartivity_infer_types(&two_sided, nullptr, nullptr, nullptr, &stats);
    *share = stats.cross_share;
    return code;
  });
  const OwnedIgraph dense(disjoint_union(complete(50), ring(7)));
  expect_to_survive([&](igraph_real_t* count) {
    igraph_bipartivity_divisions_options_t options;
    igraph_bipartivity_divisions_stats_t stats;
    igraph_bipartivity_divisions_options_init(&options);
    igraph_bipartivity_divisions_stats_init(&stats);
    options.threads = 3;
    options.effort = 0.001;
    const igraph_error_t code =
        igraph_bipartivity_best_divisions(&dense, nullptr, true, &options, &stats);
    *count = stats.count;
    return code;
  });
}

#if defined(__GLIBC__) && !defined(__SANITIZE_THREAD__)
TEST(FailedThread, LeavesTheRightAnswer) {
  const OwnedIgraph graph(mixed_graph(false));
  pthread_attr_t usual;
  pthread_attr_t impossible;
  pthread_getattr_default_np(&usual);
  pthread_attr_init(&impossible);
  pthread_attr_setstacksize(&impossible, std::size_t{1} << 60);
  for (const Call& call : {b1_call(graph, IGRAPH_BIPARTIVITY_AUTO), b2_call(graph, 5)}) {
    igraph_real_t expected = 0;
    igraph_real_t value = 0;
    ASSERT_EQ(seeded(call, expected), IGRAPH_SUCCESS);
    pthread_setattr_default_np(&impossible);
    EXPECT_THROW(std::thread([] {}).join(), std::system_error);
    EXPECT_EQ(seeded(call, value), IGRAPH_SUCCESS);
    pthread_setattr_default_np(&usual);
    EXPECT_EQ(value, expected);
  }
  pthread_attr_destroy(&usual);
}
#endif

struct Interrupt : std::exception {};

// Interrupts each phase of `work` at its start, and in another run about halfway through. Returns
// the number of phases.
std::size_t interrupt_each_phase(const std::function<void(Context&)>& work) {
  const auto run = [&](const Monitor& monitor) {
    Context context(3, monitor, std::chrono::milliseconds(0));
    work(context);
  };
  std::map<std::string, int> polls;
  run([&](const char* phase, double /*done*/) { ++polls[phase]; });
  for (const auto& [name, count] : polls) {
    for (const int fail_at : {1, 1 + count / 2}) {
      int seen = 0;
      try {
        run([&, &wanted = name](const char* phase, double /*done*/) {
          if (phase == wanted && ++seen == fail_at) throw Interrupt();
        });
        // How often the calling thread polls depends on its share of the work.
        EXPECT_LT(seen, fail_at) << name;
      } catch (const Interrupt&) {
        EXPECT_EQ(seen, fail_at) << name;
      }
    }
  }
  return polls.size();
}

TEST(Interrupt, StopsEachPhase) {
  const Input input(mixed_graph(false));
  B1Options options;
  options.effort = 0.003;
  options.tight_bound = true;
  options.control.sweeps = 300;
  const auto b1 = [&](Context& context) { measure_b1(input.view(), false, options, 1, context); };
  EXPECT_GE(interrupt_each_phase(b1), 4);
  options.method = B1Method::kXmc;
  EXPECT_GE(interrupt_each_phase(b1), 2);

  const Input arcs(mixed_graph(true));
  for (const std::int64_t length : {5, 7}) {
    const auto b2 = [&](Context& context) {
      measure_b2(arcs.view(), true, {3, length, 4}, 1, context);
    };
    EXPECT_GE(interrupt_each_phase(b2), 2);
  }

  KnownTypes known(input.view().vertex_count(), kUnknown);
  for (std::size_t vertex = 0; vertex < 40; ++vertex) known[vertex] = vertex % 2 == 0 ? 0 : 1;
  EXPECT_GE(interrupt_each_phase([&](Context& context) {
              infer_types(input.view(), {known, {}, {}}, 1, context);
            }),
            2);
  const auto divisions = [&](Context& context) {
    best_divisions(input.view(), false, {{}, {}, 0.001}, 1, context);
  };
  EXPECT_GE(interrupt_each_phase(divisions), 2);
  const Input small(ring(9));
  const auto preference = [&](Context& context) {
    estimate_preference(small.view(), {}, 1, context);
  };
  EXPECT_GE(interrupt_each_phase(preference), 2);
}

}  // namespace
}  // namespace bipartivity::testing
