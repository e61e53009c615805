#include "cut/search/schedule.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace bipartivity {
namespace {

// A spin glass freezes near the root of the summed squared weights at a typical neighbour.
double freezing_temperature(const SignedGraph& graph) {
  std::vector<double> squares(graph.vertex_count);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto square = static_cast<double>(graph.weights[edge] * graph.weights[edge]);
    squares[graph.edges[edge].from] += square;
    squares[graph.edges[edge].to] += square;
  }
  return std::sqrt(std::inner_product(squares.begin(), squares.end(), squares.begin(), 0.0) /
                   std::accumulate(squares.begin(), squares.end(), 0.0));
}

double median_weight(const SignedGraph& graph) {
  std::vector<Weight> sample;
  for (std::size_t edge = 0; edge < graph.edge_count(); edge += 1 + graph.edge_count() / 4096) {
    sample.push_back(std::abs(graph.weights[edge]));
  }
  std::nth_element(sample.begin(), sample.begin() + sample.size() / 2, sample.end());
  return static_cast<double>(sample[sample.size() / 2]);
}

}  // namespace

Temperatures::Temperatures(const SignedGraph& graph)
    : freezing(freezing_temperature(graph)), frozen(0.4 * median_weight(graph)) {}

}  // namespace bipartivity
