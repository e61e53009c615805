// Prints seeded results to the last bit, so that two systems can be compared.
#include <cinttypes>
#include <cstdio>
#include <cstring>

#include "circuits/b2.h"
#include "cut/b1.h"
#include "models/models.h"
#include "test_graphs.h"

namespace bipartivity {
namespace {

void print(std::initializer_list<double> numbers, const Flags& flags) {
  for (const double number : numbers) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &number, sizeof bits);
    std::printf("%016" PRIx64 " ", bits);
  }
  for (const std::uint8_t flag : flags) std::putchar('0' + flag);
  std::putchar('\n');
}

void print_measures(const Graph& graph, Random& random, Context& context) {
  const testing::Input input(graph);
  B1Options options;
  options.effort = 0.05;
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
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
