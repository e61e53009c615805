#include "cut/bound/lowest_eigenvalue.h"

#include <cmath>

#include "graph/lanczos.h"

namespace bipartivity {
namespace {

double least_definite_shift(const Tridiagonal& matrix) {
  return matrix.shift_to_definite(0, 1024, 40);
}

}  // namespace

double estimate_diagonal_shift(const Adjacency& neighbours, const std::vector<double>& weights,
                               const std::vector<double>& diagonal,
                               const std::vector<double>& direction, std::size_t steps,
                               Random random, Context& context) {
  std::vector<double> scale;
  scale.reserve(direction.size());
  for (const double entry : direction) scale.push_back(1 / std::sqrt(entry));
  Lanczos lanczos(neighbours, weights, diagonal, scale, random);
  lanczos.run_to(steps, context);
  return least_definite_shift(lanczos.tridiagonal());
}

SpectrumEnds estimate_spectrum(const Adjacency& neighbours, const std::vector<double>& weights,
                               std::size_t steps, Random random, Context& context) {
  Lanczos lanczos(neighbours, weights, std::vector<double>(neighbours.size(), 0),
                  std::vector<double>(neighbours.size(), 1), random);
  lanczos.run_to(steps, context);
  return {-least_definite_shift(lanczos.tridiagonal()),
          least_definite_shift(lanczos.tridiagonal().negated())};
}

}  // namespace bipartivity
