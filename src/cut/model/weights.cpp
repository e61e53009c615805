#include "cut/model/weights.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace bipartivity {
namespace {

Weight common_divisor(const std::vector<Weight>& weights) {
  Weight divisor = 0;
  for (const Weight weight : weights) {
    if (divisor == 0 || weight % divisor != 0) divisor = std::gcd(divisor, weight);
  }
  return std::max<Weight>(divisor, 1);
}

// The power of two that brings the sum of the weights just below 2^57. Scaling by it is exact.
int exponent_for(const SimpleGraph& graph, const std::vector<double>& given) {
  double largest = 0;
  for (std::size_t edge = 0; edge < given.size(); ++edge) {
    if (graph.edge_of[edge] != kNone) largest = std::max(largest, given[edge]);
  }
  if (largest == 0) return 0;
  const int first = -std::ilogb(largest);
  double sum = 0;
  for (std::size_t edge = 0; edge < given.size(); ++edge) {
    if (graph.edge_of[edge] != kNone) sum += std::ldexp(given[edge], first);
  }
  return first + 56 - std::ilogb(sum);
}

// Adds up the whole parts exactly, so that only the small fractions are rounded.
struct SplitSum {
  void add(double term) {
    const double floor = std::floor(term);
    wholes += static_cast<Weight>(floor);
    fractions += term - floor;
  }
  [[nodiscard]] double value() const { return static_cast<double>(wholes) + fractions; }

  Weight wholes = 0;
  double fractions = 0;
};

}  // namespace

WholeWeights whole_weights(const SimpleGraph& graph, const EdgeValues& given) {
  WholeWeights whole;
  if (!given) {
    whole.total = WholeWeights::kStep * graph.edge_count();
    return whole;
  }
  whole.of_edge.resize(graph.edge_count());
  whole.exponent = exponent_for(graph, *given);
  for (std::size_t edge = 0; edge < given->size(); ++edge) {
    if (graph.edge_of[edge] == kNone) continue;
    const double scaled = std::ldexp((*given)[edge], whole.exponent);
    whole.of_edge[graph.edge_of[edge]] += std::llround(scaled);
    whole.rounding += std::abs(scaled - std::round(scaled));
  }
  whole.divisor = common_divisor(whole.of_edge);
  for (Weight& weight : whole.of_edge) weight = weight / whole.divisor * WholeWeights::kStep;
  whole.rounding *= WholeWeights::kStep / static_cast<double>(whole.divisor);
  whole.total = std::accumulate(whole.of_edge.begin(), whole.of_edge.end(), Weight{0});
  return whole;
}

LostShare lost_share(const SimpleGraph& graph, const std::vector<double>& given,
                     const Flags& lost) {
  const int exponent = exponent_for(graph, given);
  SplitSum all;
  SplitSum part;
  bool is_nothing = true;
  for (std::size_t edge = 0; edge < given.size(); ++edge) {
    if (graph.edge_of[edge] == kNone) continue;
    const double scaled = std::ldexp(given[edge], exponent);
    all.add(scaled);
    if (lost[edge] == 0) continue;
    part.add(scaled);
    is_nothing = false;
  }
  return {part.value() / all.value(), is_nothing};
}

// Weights stay exact if they are small anyway. Otherwise their mean becomes kMean: a larger one
// would round less, but make more sites into hubs, which are slower to sweep.
Coarsening::Coarsening(const SignedGraph& graph) {
  constexpr double kMean = 12;
  const auto edges = static_cast<double>(graph.edge_count());
  const double room = std::min(kMean * edges, 0x1p30 - edges / 2 - 1);
  const auto total = static_cast<double>(graph.total_weight());
  const Weight divisor = common_divisor(graph.weights);
  rounded = total / static_cast<double>(divisor) > room;
  scale = rounded ? room / total : 1 / static_cast<double>(divisor);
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
