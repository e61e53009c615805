// Turns the multipliers of a subproblem into a proved bound on its energy.
//
// Let M be the matrix of weights, less 2 m b b' for each inequality with signs b and multiplier m.
// If M + diag(z) is positive semidefinite, no colouring has an energy below sum(m) - sum(z) / 2.
// Any multipliers and any z will do, so only the factorisation that shows this is trusted.
#pragma once

#include <optional>
#include <vector>

#include "cut/kernels/tiles.h"
#include "cut/prove/subproblem.h"

namespace bipartivity {

class DualProof {
 public:
  // With z from the relaxation, as minus what is `along` each vector.
  DualProof(const Subproblem& problem, const std::vector<double>& weights,
            const std::vector<float>& along);
  // With the z at which the bound is the energy of `side`, which needs no precision of the
  // relaxation. Only the inequalities that `side` meets exactly take part.
  DualProof(const Subproblem& problem, const std::vector<double>& weights, const Colouring& side);

  // The bound if z needed no raising.
  [[nodiscard]] double hope() const;
  // Whether no colouring has an energy below this.
  [[nodiscard]] bool proves(double energy, const TileKernel& kernel, Context& context) const;
  // Nearly the highest energy that it proves, if that is above `known`.
  [[nodiscard]] std::optional<double> best(double known, const TileKernel& kernel,
                                           Context& context) const;

 private:
  DualProof(const SignedGraph& graph, const std::vector<double>& weights);
  void take(const Inequality& inequality);

  std::size_t size_;
  // The lower triangle of M by rows, without its diagonal, which goes into the constant.
  std::vector<double> entries_;
  std::vector<double> diagonal_;
  double constant_ = 0;
  // The summed size of all terms, and their number, which bound the rounding.
  double magnitude_ = 0;
  double terms_ = 8;
};

}  // namespace bipartivity
