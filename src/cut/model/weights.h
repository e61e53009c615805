// Converts the caller's real weights to 64-bit integers, in which all proofs are exact, and those
// integers to the small weights that the annealing kernels need.
//
// Weights that have a common unit (see common_unit.h) become multiples of that unit. Any others are
// rounded to fixed point with a total just below 2^57, and the rounding error is recorded so that
// bounds can allow for it. Each conversion makes a few passes over the edges, in linear memory.
#pragma once

#include <cmath>
#include <vector>

#include "cut/model/common_unit.h"
#include "cut/model/signed_graph.h"
#include "graph/simple_graph.h"

namespace bipartivity {

// The weight of each edge of a simple graph, as an integer multiple of some unit. The integers
// serve to compare colourings. Their ratios may differ from those of the given weights, so every
// reported value must come from share().
struct IntegerWeights {
  // Every weight is a multiple of this. The star-triangle rule halves sums of weights, but one
  // factor of two is enough however often it is applied: see remove_reducible_vertices().
  static constexpr Weight kStep = 2;

  [[nodiscard]] Weight of(EdgeId edge) const { return of_edge.empty() ? kStep : of_edge[edge]; }
  // Converts a sum of the weights of distinct edges, or a bound on such a sum, to a share of the
  // total of the given weights.
  [[nodiscard]] double share(Weight sum) const { return in_true_ratio(sum) / in_true_ratio(total); }
  // Converts a multiple of kStep back to the scale of the caller's weights, unless
  // differs_from_given().
  [[nodiscard]] double as_given(Weight weight) const {
    const Weight units = weight / kStep;
    return static_cast<double>(units) * unit;
  }
  [[nodiscard]] bool differs_from_given() const {
    return !keeps_order || two_units.light_scale < 1;
  }

  // This is empty if no weights were given, and every edge then weighs kStep.
  std::vector<Weight> of_edge;
  Weight total = 0;
  // The weight on the caller's scale that kStep represents.
  double unit = 1;
  // Whether any two sums of the integer weights compare in the same way as those of the given
  // weights. If not, the given weights had no common unit and were rounded, after a division that
  // may have changed their last bit.
  bool keeps_order = true;
  // The total absolute rounding error on the integer scale, not counting errors in the last bits of
  // the given weights.
  double rounding = 0;
  // The weights were divided by this common factor before they were multiplied by kStep.
  Weight divisor = 1;
  TwoUnits two_units;

 private:
  [[nodiscard]] double in_true_ratio(Weight sum) const {
    if (two_units.light_scale == 1) return static_cast<double>(sum);
    return two_units.in_true_ratio((sum + kStep - 1) / kStep * divisor);
  }
};

// The `given` weights of repeated edges are added up. Without weights, each simple edge counts
// once.
IntegerWeights integer_weights(const SimpleGraph& graph, const EdgeValues& given);

// Builds the Ising model, in which positive ties get negative weights. The edges are moved out of
// `graph`, because there may not be enough memory for two copies.
SignedGraph take_as_model(SimpleGraph& graph, const IntegerWeights& weights, Context& context);

// The share of the `given` weights that lies on the `frustrated` edges, accurate to about the last
// digit. Both vectors follow the caller's order of edges.
struct FrustratedShare {
  double share;
  // The weight of the frustrated edges minus that of the satisfied edges.
  double energy;
};
FrustratedShare frustrated_share(const SimpleGraph& graph, const std::vector<double>& given,
                                 const Flags& frustrated);

// Multiplies a graph's weights by `scale` and rounds them, so that they fit the sweep kernels.
struct Coarsening {
  explicit Coarsening(const SignedGraph& graph);

  // Returns the coarse weight, which is zero for a weight that is too small to register.
  [[nodiscard]] Weight of(Weight weight) const {
    const double scaled = static_cast<double>(weight) * scale;
    return static_cast<Weight>(scaled + std::copysign(0.5, scaled));
  }

  double scale;
  // Whether any information may be lost, so that the coarse weights only approximate the true ones.
  bool rounded;
};
SignedGraph coarsen(const SignedGraph& graph, const Coarsening& coarsening);

}  // namespace bipartivity
