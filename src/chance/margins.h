// The margins that turn a test under the clustering null model into a minimum-effect test.
//
// That model preserves communities and the number of triangles, but not the finer structure that
// produces them, such as space, small groups or cliques. A network without types therefore differs
// from its replicates by a small bias, which does not shrink as the network grows. In simulations
// the bias is a fraction of the effect of the triangles, which is the amount by which preserving
// them lowers the measure, given the communities. The bias is positive if the network has more
// four-cycles than its replicates. The observed value must therefore differ from the replicates by
// a margin to be significant. The rule is specific to this library. Its constants are empirical,
// and bench/clustering.R measures the resulting significance level.
//
// Finding the margins takes up to 16 replicates that preserve the communities but not the
// triangles.
#pragma once

#include <vector>

#include "chance/replicates.h"
#include "models/null/rewire.h"

namespace bipartivity {

// `more` is subtracted from the observed value before testing whether it is higher than the
// replicates, and `less` is added to it before testing whether it is lower.
struct Margins {
  double more = 0;
  double less = 0;
};

// The measured values and four-cycle counts of replicates of the clustering null model.
// `four_cycles` may cover only the first few replicates.
struct NullSample {
  std::vector<double> values;
  std::vector<double> four_cycles;
};

NullSample sample_of(const std::vector<Replicate>& replicates);

// `plan` says how its observed network was measured, and its `draw` is ignored. `model` is the
// clustering null model that gave the `sample`.
Margins clustering_margins(ReplicatePlan plan, NullModel model, const NullSample& sample,
                           Context& context);

// The same, for a measure that the caller has taken. `without_triangles` is its mean in replicates
// that preserve the communities but not the triangles.
Margins clustering_margins(const Graph& observed, double without_triangles,
                           const NullSample& sample, Context& context);

}  // namespace bipartivity
