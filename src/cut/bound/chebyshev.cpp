#include "cut/bound/chebyshev.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/aligned_array.h"

namespace bipartivity {
namespace {

// A start is uniform on the cube [-1, 1]^n, so its component along a given unit vector is smaller
// than this with a probability below 2^-11. The constant is 2^-11 / sqrt(2), less an allowance for
// drawing from a grid.
constexpr double kLeastComponent = 0.7 * 0x1p-11;
static_assert(11 * kStartCount == 88);
// This factor covers the rounding errors in the norms, and in evaluating the test itself.
constexpr double kSlack = 1.01;
// The iteration stops at this norm, so that no square overflows.
constexpr double kLargestNorm = 1e100;

// Returns whether the `norms` of the iterates rule out an eigenvalue that the affine map takes to
// (growth + 1 / growth) / 2 or beyond. One step adds a rounding error of at most `error_rate` times
// the larger norm of the two iterates that it reads.
bool rules_out(double growth, const std::vector<double>& norms, double error_rate) {
  double component = kLeastComponent;
  double power = 1;
  // The polynomial's value is the sum of growth^j for j = -K, -K + 2, ..., K.
  double polynomial = 1;
  for (std::size_t step = 0; step + 1 < norms.size(); ++step) {
    power /= growth;
    const double norm = std::max(norms[step], norms[step > 0 ? step - 1 : 0]);
    component -= kSlack * power * error_rate * norm;
    polynomial = std::min(growth * polynomial + power, 1e300 / growth);
  }
  return component > kLeastComponent / 16 && polynomial * component > kSlack * norms.back();
}

std::size_t longest_row(const Lists<MatrixEntry>& rows) {
  std::size_t longest = 0;
  for (Vertex row = 0; row < rows.size(); ++row) longest = std::max(longest, rows[row].size());
  return longest;
}

// Returns the Frobenius norm of each iterate, starting with that of the random vectors.
std::vector<double> norms_of_iterates(const SparseMatrix& matrix, AffineMap map, int steps,
                                      const SparseKernel& kernel, Random& random,
                                      Context& context) {
  AlignedArray<double> current(matrix.size() * kStartCount);
  AlignedArray<double> previous(current.size());
  double squares = 0;
  for (std::size_t i = 0; i < current.size(); ++i) {
    current[i] = 2 * random.unit() - 1;
    squares += current[i] * current[i];
  }
  std::vector<double> norms{std::sqrt(squares)};
  for (int step = 0; step < steps && norms.back() < kLargestNorm && !context.out_of_time();
       ++step) {
    context.report(static_cast<double>(step) / steps);
    norms.push_back(std::sqrt(matrix.sum_over_rows([&](const RowRange& range) {
      return kernel.recur(range, map, current.data(), previous.data());
    })));
    std::swap(current, previous);
  }
  return norms;
}

}  // namespace

double probable_lowest_eigenvalue(const SparseMatrix& matrix, SpectrumEnds estimate,
                                  double absolute_norm, int steps, const SparseKernel& kernel,
                                  Random random, Context& context) {
  // The map takes the estimated ends of the spectrum to 2 and -2. That is twice the argument of the
  // polynomial, as its recurrence needs.
  const double width = std::max(estimate.highest - estimate.lowest, 1e-6);
  const AffineMap map{-4 / width, 2 * (estimate.highest + estimate.lowest) / width};
  const std::vector<double> norms = norms_of_iterates(matrix, map, steps, kernel, random, context);
  const double error_rate = static_cast<double>(longest_row(matrix.rows()) + 4) * 0x1p-52 *
                            (-map.scale * absolute_norm + std::abs(map.shift) + 1);

  double low = 1;
  double high = 1e6;
  if (!rules_out(high, norms, error_rate)) return -HUGE_VAL;
  for (int halving = 0; halving < 50; ++halving) {
    const double middle = (low + high) / 2;
    (rules_out(middle, norms, error_rate) ? high : low) = middle;
  }
  const double mapped = high + 1 / high;
  return (mapped - map.shift + 0x1p-48 * (mapped + std::abs(map.shift))) / map.scale;
}

}  // namespace bipartivity
