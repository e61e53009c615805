// Gauss and Gauss-Radau quadrature of the exponential function, from the coefficients of the
// Lanczos method (Golub and Meurant, 2010). For k steps and eigenvalues of size up to r, the time
// is O(k r).
#pragma once

#include <optional>
#include <vector>

namespace bipartivity {

// After k steps, both have k entries. The last of `beside` leads to the next Lanczos vector.
struct LanczosCoefficients {
  std::vector<double> diagonal;
  std::vector<double> beside;
};

// Returns v' cosh(A) v / v' exp(A) v for the start vector v, or nothing if the steps so far leave
// an error above `tolerance`. `radius` must exceed the absolute value of every eigenvalue of A.
std::optional<double> cosh_over_exp(const LanczosCoefficients& lanczos, double radius,
                                    double tolerance);

}  // namespace bipartivity
