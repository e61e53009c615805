#include "spectral/extreme_eigenvalues.h"

#include <algorithm>
#include <cmath>

#include "graph/lanczos.h"

namespace bipartivity {
namespace {

// Returns Gershgorin's bound on the absolute values of the eigenvalues.
double eigenvalue_radius(const Tridiagonal& matrix) {
  double radius = 0;
  for (std::size_t i = 0; i < matrix.diagonal.size(); ++i) {
    radius = std::max(
        radius, std::abs(matrix.diagonal[i]) + matrix.off_diagonal[i] + matrix.off_diagonal[i + 1]);
  }
  return radius;
}

}  // namespace

double lowest_eigenvalue_of(const Graph& graph, GraphMatrix matrix, Context& context) {
  context.begin_phase("Finding an eigenvalue");
  const Adjacency neighbours = adjacency(graph, context);
  std::vector<double> diagonal(graph.vertex_count, 0);
  std::vector<double> scale(graph.vertex_count, 1);
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    const auto degree = static_cast<double>(neighbours[vertex].size());
    if (matrix == GraphMatrix::kSignlessLaplacian) diagonal[vertex] = degree;
    if (matrix == GraphMatrix::kNormalized && degree > 0) scale[vertex] = 1 / std::sqrt(degree);
  }
  const double weight = matrix == GraphMatrix::kNegatedAdjacency ? -1 : 1;
  Lanczos lanczos(neighbours, std::vector<double>(graph.edge_count(), weight), diagonal, scale,
                  Random(1));
  double before = HUGE_VAL;
  for (std::size_t steps = 20;; steps += 20 + steps / 4) {
    lanczos.run_to(steps, context);
    const double radius = eigenvalue_radius(lanczos.tridiagonal());
    const double lowest = -lanczos.tridiagonal().shift_to_definite(-radius, radius, 60);
    const double rounding = 0x1p-49 * radius * std::sqrt(static_cast<double>(steps));
    if (lanczos.is_exhausted() || before - lowest <= rounding) return lowest;
    before = lowest;
    context.report(static_cast<double>(steps) / graph.vertex_count);
  }
}

}  // namespace bipartivity
