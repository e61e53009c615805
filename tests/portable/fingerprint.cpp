// Prints the exact bits of seeded results from each part of the core. Comparing the output of two
// systems checks that a seed gives the same results on both.
#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <stdexcept>
#include <vector>

#include "chance/preference.h"
#include "chance/replicates.h"
#include "circuits/b2.h"
#include "cut/b1.h"
#include "cut/bound/probable_bound.h"
#include "cut/certificate.h"
#include "cut/search/search.h"
#include "models/models.h"
#include "models/null/rewire.h"
#include "test_graphs.h"
#include "types/divisions.h"
#include "types/infer.h"

namespace bipartivity {
namespace {

void print(const std::vector<double>& numbers, const Flags& flags = {}) {
  for (const double number : numbers) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &number, sizeof bits);
    std::printf("%016" PRIx64 " ", bits);
  }
  for (const std::uint8_t flag : flags) std::putchar('0' + flag);
  std::putchar('\n');
}

// The work budget runs out before the proof is complete, so the bound depends on every step.
void print_branching(const Graph& graph, Context& context) {
  B1Options options;
  options.effort = 0.12;
  options.tight_bound = true;
  const B1Result b1 = measure_b1(testing::Input(graph).view(), false, options, 7, context);
  if (b1.proof != Proof::kBranching) throw std::logic_error("The graph needs no branching.");
  print({b1.value, b1.upper, static_cast<double>(b1.nodes)}, b1.side);
}

void print_certificate(const Graph& graph, Context& context) {
  B1Options options;
  options.effort = 0.005;
  std::fputs(certify_b1(graph, false, options, 7, context).text.c_str(), stdout);
}

// The annealer uses the first set of weights exactly, and has to round the second.
void print_search_and_bound(const Graph& graph, int runs, double sweeps, Random& random,
                            Context& context) {
  for (const std::uint64_t heaviest : {3, 1000}) {
    std::vector<Weight> weights(graph.edge_count());
    for (Weight& weight : weights) weight = 2 * static_cast<Weight>(1 + random.below(heaviest));
    const SignedGraph core =
        merge_parallel_edges(graph.vertex_count, graph.edges, weights, context);
    SearchPlan plan;
    plan.opening = {{runs, SearchMethod::kSingleReplica, Start::kFresh, 0.9, sweeps, 1, 0.4},
                    {runs, SearchMethod::kBifurcation, Start::kFresh, 0.9, sweeps, 1, 0.4},
                    {runs, SearchMethod::kSingleReplica, Start::kReheated, 0.1, sweeps, 1, 0.2}};
    plan.uses_kernighan_lin = runs > 1;
    const Kernels& kernels = available_kernels().back();
    const SearchResult found = search(core, plan, kernels, Random(7), context);
    const Weight bound = probable_lower_bound(core, 0, 0.1, kernels.sparse, Random(7), context);
    print({static_cast<double>(found.frustration()), static_cast<double>(bound)}, found.side);
  }
}

void print_replicates(const Graph& graph, Context& context) {
  const NullModel model;
  const Rewirer rewirer(graph, false, model, context);
  B1Options brief;
  brief.effort = 0.05;
  brief.brief = true;
  const auto draw = [&](std::int64_t number, Context& own) {
    return Network{rewirer.draw(Random(number), own).graph, {}, {}};
  };
  const ReplicatePlan plan{draw, brief, Random(7), {graph, {}, {}}, false, 2};
  for (const Replicate& replicate : measure_replicates({1, 2, 3, 4, 5, 6}, plan, context)) {
    print({replicate.value, replicate.compared ? replicate.compared->moved : 0}, Flags());
  }
}

void print_rewirings(const GraphView& view, Context& context) {
  const auto print_rewired = [&](const NullModel& model) {
    const Rewired rewired = rewire(view, true, model, Random(7), context);
    for (const auto [from, to] : rewired.graph.edges) std::printf("%u-%u ", from, to);
    std::putchar('\n');
  };
  const auto in_turn = [](std::int64_t count, std::uint32_t values) {
    Labels labels(count);
    for (std::uint32_t item = 0; item < count; ++item) labels[item] = item % values;
    return labels;
  };
  for (const Keep keep :
       {Keep::kSize, Keep::kDegrees, Keep::kMutual, Keep::kTriangles, Keep::kTies}) {
    print_rewired({keep, {}, {}, {}});
    const std::int64_t kinds = keep == Keep::kSize ? 0 : view.edge_count();
    print_rewired({keep, in_turn(view.vertex_count(), 2), in_turn(kinds, 3), {}});
  }
}

void print_types(const PlantedGraph& graph, Context& context) {
  const testing::Input input(graph);
  KnownTypes known(graph.vertex_count, -1);
  for (Vertex vertex = 0; vertex < graph.vertex_count; vertex += 4) {
    known[vertex] = graph.types[vertex] != 0 ? 1 : 0;
  }
  for (const KnownTypes& given : {known, KnownTypes()}) {
    const InferredTypes types = infer_types(input.view(), {given, {}, {}}, 7, context);
    print(types.type_one_probability, types.is_anchor);
    print({types.evidence, types.cross_share});
  }
  Labels groups(graph.vertex_count);
  for (Vertex vertex = 0; vertex < graph.vertex_count; vertex += 3) groups[vertex] = 1;
  print(infer_types(input.view(), {known, groups, 0.4}, 7, context).type_one_probability);
  const Divisions divisions = best_divisions(input.view(), false, {{}, {}, 0.05}, 7, context);
  print(divisions.share_frustrated);
  print({divisions.value, divisions.count.log()});
}

void print_preference(const Graph& graph, Context& context) {
  const Preference found =
      estimate_preference(testing::Input(graph).view(), {{}, 0.9, 0.005}, 7, context);
  print({found.estimate, found.low, found.high});
  print(found.curve.share_below);
}

void print_measures(const Graph& graph, Random& random, Context& context) {
  const testing::Input input(graph);
  B1Options options;
  options.effort = 0.01;
  options.tight_bound = true;
  options.control.sweeps = 1500;
  for (const bool weighted : {false, true}) {
    if (weighted) {
      for (double& weight : options.weights.emplace(graph.edge_count())) weight = random.unit();
    }
    for (const B1Method method : {B1Method::kAuto, B1Method::kXmc}) {
      options.method = method;
      const B1Result b1 = measure_b1(input.view(), true, options, 7, context);
      print({b1.value, b1.upper, b1.energy}, b1.side);
    }
  }
  for (const std::int64_t length : {3, 5, graph.directed ? 7 : 0}) {
    const B2Result b2 = measure_b2(input.view(), true, {3, length, 3}, 7, context);
    print({b2.value, b2.total_length}, b2.marked);
  }
  print_rewirings(input.view(), context);
}

}  // namespace
}  // namespace bipartivity

int main() try {
  using namespace bipartivity;
  Context context(2);
  Random random(1);
  print_measures(sample_two_types(300, 1500, 0.3, 150, Random(2), context), random, context);
  Graph with_hub = testing::random_multigraph(400, 1400, true, random);
  for (Vertex other = 1; other < 300; ++other) with_hub.edges.push_back({0, other});
  print_measures(with_hub, random, context);
  print_measures(testing::random_multigraph(60, 170, false, random), random, context);
  print_branching(sample_two_types(64, 1000, 0, 32, Random(3), context), context);
  print_certificate(sample_two_types(30, 200, 0, 15, Random(3), context), context);
  print_search_and_bound(sample_two_types(600, 2400, 0.3, 300, Random(6), context), 2, 300, random,
                         context);
  // These two graphs are large enough for the threads to share a single run and a single try.
  print_search_and_bound(sample_two_types(20000, 80000, 0.3, 10000, Random(6), context), 1, 8,
                         random, context);
  const testing::Input dense(sample_two_types(200, 4200, 0.9, 100, Random(6), context));
  print({}, measure_b2(dense.view(), false, {3, 5, 1}, 7, context).marked);
  print_replicates(sample_two_types(200, 800, 0.3, 100, Random(8), context), context);
  print_preference(sample_two_types(24, 60, 0.8, 12, Random(9), context), context);
  // The first graph is summed exactly by variable elimination. The treewidth of the second is too
  // large for that.
  print_types(sample_two_types(100, 130, 0.8, 50, Random(4), context), context);
  print_types(sample_two_types(300, 1200, 0.5, 150, Random(5), context), context);
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
