// "The measure b1", section II A of the paper: the share of edges that the best two-colouring
// leaves unfrustrated.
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
  // Read by kXmc only.
  XmcControl control = kModelPreset;
  EdgeValues weights;
  // A negative edge wants its ends apart, as all do without signs. A positive one wants them
  // together.
  EdgeValues signs;
  // Scales every budget of work. It may be infinite if there is a time limit.
  double effort = 1;
  double time_limit = HUGE_VAL;
  // Whether to work for a tight `upper`. That work may also find kAuto a better colouring.
  bool tight_bound = false;
  // For one of very many short runs: no answer is needed before the end, and time to set up counts.
  bool brief = false;
  Kernels kernels = available_kernels().back();
};

// Throws InvalidArgument.
void validate(const B1Options& options);

struct B1Result {
  // The true b1 is proved to lie from `value` to `upper`. Both are NaN if nothing weighs anything.
  double value = 0;
  double upper = 0;
  bool exact = false;
  // The strongest means that `upper` needed, and the nodes of any branching.
  Proof proof = Proof::kTrivial;
  std::int64_t nodes = 0;
  EdgeTally tally;
  std::int64_t frustrated_count = 0;
  double energy = 0;
  // By the caller's vertices and edges. The first vertex of each component is on side 0.
  Colouring side;
  Flags frustrated;
  // Each rise in the value, and the sweeps done by then.
  std::vector<double> trace_sweeps;
  std::vector<double> trace_values;
  ExchangeDiagnostics diagnostics;
};

// Gives the caller's graph. It is called twice, so that no copy takes up memory in between.
using ReadGraph = std::function<Graph()>;

B1Result measure_b1(const ReadGraph& read, bool directed, const B1Options& options,
                    std::uint64_t seed, Context& context);
inline B1Result measure_b1(const GraphView& view, bool directed, const B1Options& options,
                           std::uint64_t seed, Context& context) {
  return measure_b1([&] { return edges_of(view); }, directed, options, seed, context);
}

}  // namespace bipartivity
