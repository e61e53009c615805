#include "cut/bound/lowest_eigenvalue.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace bipartivity {
namespace {

struct Tridiagonal {
  std::vector<double> diagonal;
  std::vector<double> off_diagonal{0};
};

double dot(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

// Runs the Lanczos method on S (W + diag(diagonal)) S, where S = diag(scale).
Tridiagonal tridiagonalise(const Adjacency& neighbours, const std::vector<double>& weights,
                           const std::vector<double>& diagonal, const std::vector<double>& scale,
                           std::size_t steps, Random& random, Context& context) {
  const Vertex size = neighbours.size();
  std::vector<double> entries;
  entries.reserve(neighbours.items.size());
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    for (const auto [other, edge] : neighbours[vertex]) {
      entries.push_back(scale[vertex] * weights[edge] * scale[other]);
    }
  }
  std::vector<double> previous(size);
  std::vector<double> current(size);
  for (double& entry : current) entry = random.unit() - 0.5;
  Tridiagonal matrix;
  double norm = std::sqrt(dot(current, current));
  while (matrix.diagonal.size() < steps && norm > 1e-9 && !context.out_of_time()) {
    context.checkpoint();
    for (double& entry : current) entry /= norm;
    for (Vertex vertex = 0; vertex < size; ++vertex) {
      double sum = scale[vertex] * scale[vertex] * diagonal[vertex] * current[vertex] -
                   matrix.off_diagonal.back() * previous[vertex];
      for (std::uint32_t i = neighbours.offset[vertex]; i < neighbours.offset[vertex + 1]; ++i) {
        sum += entries[i] * current[neighbours.items[i].vertex];
      }
      previous[vertex] = sum;
    }
    const double projection = dot(previous, current);
    for (Vertex vertex = 0; vertex < size; ++vertex) {
      previous[vertex] -= projection * current[vertex];
    }
    std::swap(previous, current);
    norm = std::sqrt(dot(current, current));
    matrix.diagonal.push_back(projection);
    matrix.off_diagonal.push_back(norm);
  }
  return matrix;
}

// Finds by bisection the least shift of the diagonal that makes the matrix positive definite.
double shift_to_definite(const Tridiagonal& matrix) {
  const auto is_enough = [&](double shift) {
    double pivot = 1;
    for (std::size_t i = 0; i < matrix.diagonal.size() && pivot > 0; ++i) {
      pivot = matrix.diagonal[i] + shift - matrix.off_diagonal[i] * matrix.off_diagonal[i] / pivot;
    }
    return pivot > 0;
  };
  double low = 0;
  double high = 1024;
  for (int step = 0; step < 40; ++step) {
    const double middle = (low + high) / 2;
    if (is_enough(middle)) {
      high = middle;
    } else {
      low = middle;
    }
  }
  return high;
}

}  // namespace

double estimate_diagonal_shift(const Adjacency& neighbours, const std::vector<double>& weights,
                               const std::vector<double>& diagonal,
                               const std::vector<double>& direction, std::size_t steps,
                               Random random, Context& context) {
  std::vector<double> scale;
  scale.reserve(direction.size());
  for (const double entry : direction) scale.push_back(1 / std::sqrt(entry));
  return shift_to_definite(
      tridiagonalise(neighbours, weights, diagonal, scale, steps, random, context));
}

SpectrumEnds estimate_spectrum(const Adjacency& neighbours, const std::vector<double>& weights,
                               std::size_t steps, Random random, Context& context) {
  Tridiagonal matrix =
      tridiagonalise(neighbours, weights, std::vector<double>(neighbours.size(), 0),
                     std::vector<double>(neighbours.size(), 1), steps, random, context);
  const double lowest = -shift_to_definite(matrix);
  for (double& entry : matrix.diagonal) entry = -entry;
  return {lowest, shift_to_definite(matrix)};
}

}  // namespace bipartivity
