#include "cut/model/weights.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "support/assertions.h"

namespace bipartivity {
namespace {

// Returns the given weights, with 0 for each edge that the simple graph leaves out.
std::vector<double> counted_weights(const SimpleGraph& graph, std::vector<double> given) {
  for (std::size_t edge = 0; edge < given.size(); ++edge) {
    if (graph.edge_of[edge] == kNone) given[edge] = 0;
  }
  return given;
}

// Returns the exponent of the power of two that scales the sum of the values to just below
// kMaxTotalUnits. Scaling by a power of two is exact.
int exponent_for(const std::vector<double>& values) {
  const int first = -std::ilogb(*std::max_element(values.begin(), values.end()));
  double sum = 0;
  for (const double value : values) sum += std::ldexp(value, first);
  return first + std::ilogb(kMaxTotalUnits) - 1 - std::ilogb(sum);
}

// Rounds the values to fixed point. They are first divided by the largest, so that a common factor
// has almost no effect on the result. No positive value is rounded to 0.
IntegerMultiples rounded(std::vector<double> values) {
  const double largest = *std::max_element(values.begin(), values.end());
  for (double& value : values) value = value > 0 ? std::max(value / largest, 0x1p-100) : 0;
  const int exponent = exponent_for(values);
  IntegerMultiples integers{{}, std::ldexp(largest, -exponent)};
  integers.counts.reserve(values.size());
  for (const double value : values) {
    const double scaled = std::ldexp(value, exponent);
    const double count = value > 0 ? std::max(std::round(scaled), 1.0) : 0;
    integers.counts.push_back(static_cast<Weight>(count));
    integers.error += std::abs(scaled - count);
  }
  return integers;
}

// A sum that adds the integer parts exactly, so that only the fractional parts suffer rounding
// error.
struct SplitSum {
  void add(double term) {
    const double floor = std::floor(term);
    integer_part += static_cast<Weight>(floor);
    fractions += term - floor;
  }
  [[nodiscard]] double value() const { return static_cast<double>(integer_part) + fractions; }

  Weight integer_part = 0;
  double fractions = 0;
};

}  // namespace

IntegerWeights integer_weights(const SimpleGraph& graph, const EdgeValues& given) {
  IntegerWeights integers;
  if (!given || graph.edges.empty()) {
    integers.total = IntegerWeights::kStep * graph.edge_count();
    return integers;
  }
  std::vector<double> values = counted_weights(graph, *given);
  std::optional<IntegerMultiples> units = in_common_unit(values);
  integers.keeps_order = units.has_value();
  if (!units) units = rounded(std::move(values));
  integers.of_edge.resize(graph.edge_count());
  for (std::size_t edge = 0; edge < given->size(); ++edge) {
    if (graph.edge_of[edge] != kNone) integers.of_edge[graph.edge_of[edge]] += units->counts[edge];
  }
  const Weight divisor = common_divisor(integers.of_edge);
  for (Weight& weight : integers.of_edge) weight = weight / divisor * IntegerWeights::kStep;
  integers.divisor = divisor;
  integers.two_units = units->two_units;
  integers.unit = units->unit * static_cast<double>(divisor);
  integers.rounding = units->error * IntegerWeights::kStep / static_cast<double>(divisor);
  integers.total = std::accumulate(integers.of_edge.begin(), integers.of_edge.end(), Weight{0});
  BIPARTIVITY_ASSERT(*std::min_element(integers.of_edge.begin(), integers.of_edge.end()) > 0,
                     "every edge keeps a positive weight when the weights become integers");
  BIPARTIVITY_ASSERT(integers.total > 0 && integers.total < Weight{1} << 60,
                     "the integer weights add up to less than 2^60");
  return integers;
}

SignedGraph take_as_model(SimpleGraph& graph, const IntegerWeights& weights, Context& context) {
  std::vector<Weight> of_edge(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    of_edge[edge] = graph.is_positive(edge) ? -weights.of(edge) : weights.of(edge);
  }
  return merge_parallel_edges(graph.vertex_count, std::move(graph.edges), std::move(of_edge),
                              context);
}

FrustratedShare frustrated_share(const SimpleGraph& graph, const std::vector<double>& given,
                                 const Flags& frustrated) {
  const int exponent = exponent_for(counted_weights(graph, given));
  SplitSum all;
  SplitSum part;
  for (std::size_t edge = 0; edge < given.size(); ++edge) {
    if (graph.edge_of[edge] == kNone) continue;
    const double scaled = std::ldexp(given[edge], exponent);
    all.add(scaled);
    if (frustrated[edge] != 0) part.add(scaled);
  }
  return {part.value() / all.value(), std::ldexp(2 * part.value() - all.value(), -exponent)};
}

// Weights stay exact if they are already small. Otherwise their mean becomes kMeanWeight. A larger
// mean would reduce the rounding error, but the kernels would have to treat more vertices as hubs,
// which are slower to sweep.
Coarsening::Coarsening(const SignedGraph& graph) {
  constexpr double kMeanWeight = 12;
  const auto edges = static_cast<double>(graph.edge_count());
  const double max_total = std::min(kMeanWeight * edges, 0x1p30 - edges / 2 - 1);
  const auto total = static_cast<double>(graph.total_weight());
  const Weight divisor = common_divisor(graph.weights);
  rounded = total / static_cast<double>(divisor) > max_total;
  scale = rounded ? max_total / total : 1 / static_cast<double>(divisor);
}

SignedGraph coarsen(const SignedGraph& graph, const Coarsening& coarsening) {
  SignedGraph coarse;
  coarse.vertex_count = graph.vertex_count;
  coarse.edges.reserve(graph.edge_count());
  coarse.weights.reserve(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const Weight weight = coarsening.of(graph.weights[edge]);
    if (weight == 0) continue;
    coarse.edges.push_back(graph.edges[edge]);
    coarse.weights.push_back(weight);
  }
  return coarse;
}

}  // namespace bipartivity
