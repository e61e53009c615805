#include "spectral/quadrature.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bipartivity {
namespace {

// A positive number mantissa * 2^exponent, whose range has no practical limit.
struct Scaled {
  double mantissa;
  int exponent;

  [[nodiscard]] double over(Scaled other) const {
    return std::ldexp(mantissa / other.mantissa, exponent - other.exponent);
  }
};

// Returns the first entry of exp(T + shift * I), for a tridiagonal T. The shift makes every entry
// non-negative, so the Taylor series has no cancellation and even a tiny entry is accurate.
Scaled first_entry_of_exp(const std::vector<double>& diagonal, const std::vector<double>& beside,
                          double shift, double radius) {
  constexpr int kRescaleBits = 200;
  const std::size_t size = diagonal.size();
  const double norm = shift + radius;
  const auto terms = static_cast<int>(norm + 8 * std::sqrt(norm) + 20);
  std::vector<double> term(size + 1);
  term[0] = 1;
  Scaled sum{1, 0};
  for (int order = 1; order <= terms; ++order) {
    const double inverse = 1.0 / order;
    double from_above = 0;
    double largest = 0;
    for (std::size_t row = 0; row < size; ++row) {
      const double own = term[row];
      const double link = row + 1 < size ? beside[row] : 0;
      term[row] = (from_above + (diagonal[row] + shift) * own + link * term[row + 1]) * inverse;
      from_above = link * own;
      largest = std::max(largest, term[row]);
    }
    sum.mantissa += term[0];
    if (largest < 0x1p200) continue;
    for (double& entry : term) entry = std::ldexp(entry, -kRescaleBits);
    sum = {std::ldexp(sum.mantissa, -kRescaleBits), sum.exponent + kRescaleBits};
  }
  return sum;
}

// Returns the diagonal with one more entry, chosen so that `radius` becomes an eigenvalue.
std::vector<double> with_radau_node(std::vector<double> diagonal, const std::vector<double>& beside,
                                    double radius) {
  double correction = 0;
  for (std::size_t row = 0; row < beside.size(); ++row) {
    correction = beside[row] * beside[row] / (diagonal[row] - radius - correction);
  }
  // A lower entry than -radius could come only from rounding.
  diagonal.push_back(std::clamp(radius + correction, -radius, radius));
  return diagonal;
}

}  // namespace

// The coefficients of -A are those of A with the diagonal negated.
std::optional<double> cosh_over_exp(const LanczosCoefficients& lanczos, double radius,
                                    double tolerance) {
  const std::vector<double>& plus = lanczos.diagonal;
  std::vector<double> minus = plus;
  for (double& entry : minus) entry = -entry;
  const auto rule = [&](const std::vector<double>& diagonal) {
    return first_entry_of_exp(diagonal, lanczos.beside, radius, radius);
  };
  const Scaled whole = rule(plus);
  const double error = rule(with_radau_node(plus, lanczos.beside, radius)).over(whole) - 1;
  if (!(error <= tolerance)) return std::nullopt;
  const double balance = rule(minus).over(whole);
  const double upper_balance = rule(with_radau_node(minus, lanczos.beside, radius)).over(whole);
  if (!(upper_balance - balance <= tolerance)) return std::nullopt;
  return (1 + std::min(balance, 1.0)) / 2;
}

}  // namespace bipartivity
