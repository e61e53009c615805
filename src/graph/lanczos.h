// The Lanczos method (Lanczos, 1950) without reorthogonalisation, for a sparse symmetric matrix on
// the edges of a graph. It builds a tridiagonal matrix whose extreme eigenvalues converge, from the
// inside, to those of the sparse matrix. Rounding repeats eigenvalues that have converged, but does
// not spoil them (Paige, 1980). For n rows and m entries, a step takes O(n + m) time, and the
// memory is O(n + m).
#pragma once

#include <vector>

#include "graph/graph.h"
#include "support/random.h"

namespace bipartivity {

struct Tridiagonal {
  // Finds by bisection, between `low` and `high`, the least shift of the diagonal that makes the
  // matrix positive definite. That is minus its lowest eigenvalue.
  [[nodiscard]] double shift_to_definite(double low, double high, int bisections) const;
  [[nodiscard]] Tridiagonal negated() const;

  std::vector<double> diagonal;
  // Entry i joins rows i - 1 and i.
  std::vector<double> off_diagonal{0};
};

class Lanczos {
 public:
  // The matrix is S (W + diag(diagonal)) S, where W holds the edge `weights` and S = diag(scale).
  Lanczos(const Adjacency& neighbours, const std::vector<double>& weights,
          const std::vector<double>& diagonal, const std::vector<double>& scale, Random random);

  // Runs until there are this many `steps` in all, the Krylov space is exhausted, or time is up.
  void run_to(std::size_t steps, Context& context);

  [[nodiscard]] bool is_exhausted() const { return norm_ <= 1e-9; }
  [[nodiscard]] const Tridiagonal& tridiagonal() const { return tridiagonal_; }

 private:
  void step();

  const Adjacency& neighbours_;
  std::vector<double> entries_;
  std::vector<double> diagonal_;
  std::vector<double> previous_;
  std::vector<double> current_;
  double norm_ = 0;
  Tridiagonal tridiagonal_;
};

}  // namespace bipartivity
