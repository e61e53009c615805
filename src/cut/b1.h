// Computes the bipartivity b1 of Holme, Liljeros, Edling and Kim (2003), section II A: the largest
// share of the edge weight that any two-colouring leaves unfrustrated. This is the max-cut problem,
// or with signs the frustration index, and is NP-hard. measure_b1() simplifies the graph, converts
// its weights to integers, and runs either the automatic method (automatic.h) or the paper's
// exchange Monte Carlo (search/exchange_monte_carlo.h).
//
// The reported value is always recounted from the returned colouring on the caller's graph, and the
// reported upper bound is always proved. The steps in this file take nearly linear time and linear
// memory. The cost of the solver is set by `effort`, `control` and `time_limit`.
#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <vector>

#include "cut/search/exchange_monte_carlo.h"
#include "graph/simple_graph.h"

namespace bipartivity {

enum class B1Method { kAuto, kXmc };

struct B1Options {
  B1Method method = B1Method::kAuto;
  // Only the method kXmc reads these settings.
  XmcControl control = kModelPreset;
  EdgeValues weights;
  // A negative edge is satisfied when its ends are on different sides, and a positive edge when
  // they are on the same side. Without signs, every edge counts as negative.
  EdgeValues signs;
  // A multiplier for every work budget. It may be infinite if there is a time limit.
  double effort = 1;
  double time_limit = HUGE_VAL;
  // Whether to spend work on tightening `upper`. Under kAuto, this may also improve the colouring.
  bool tight_bound = false;
  // Set this for one of many short runs, such as the replicates of a test. The plan then keeps
  // set-up costs low, and does not aim for a good colouring before the end of the run.
  bool brief = false;
  Kernels kernels = available_kernels().back();
};

// Throws InvalidArgument if an option is out of range.
void validate(const B1Options& options);

struct B1Result {
  // The true b1 is proved to lie between `value` and `upper`. Both are NaN if the total weight is
  // 0.
  double value = 0;
  double upper = 0;
  // An upper bound between `value` and `upper` that is wrong with a probability below 2^-64.
  double probable_upper = 0;
  bool exact = false;
  // The strongest technique that was needed to prove `upper`, and the number of branch-and-bound
  // nodes.
  Proof proof = Proof::kTrivial;
  std::int64_t nodes = 0;
  EdgeTally tally;
  std::int64_t frustrated_count = 0;
  double energy = 0;
  // These are indexed by the caller's vertices and edges. The first vertex of each component is on
  // side 0.
  Colouring side;
  Flags frustrated;
  // For each improvement during the search, the number of sweeps made so far and the value reached.
  std::vector<double> trace_sweeps;
  std::vector<double> trace_values;
  ExchangeDiagnostics diagnostics;
};

// Returns the caller's graph. It is called before and after the search, so that no copy has to be
// kept in memory in between.
using ReadGraph = std::function<Graph()>;

B1Result measure_b1(const ReadGraph& read, bool directed, const B1Options& options,
                    std::uint64_t seed, Context& context);
inline B1Result measure_b1(const GraphView& view, bool directed, const B1Options& options,
                           std::uint64_t seed, Context& context) {
  return measure_b1([&] { return edges_of(view); }, directed, options, seed, context);
}

}  // namespace bipartivity
