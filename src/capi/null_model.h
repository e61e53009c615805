// Converts the C arguments that choose a null model, for rewiring and for the test against chance.
#pragma once

#include "capi/igraph_host.h"
#include "igraph_bipartivity.h"
#include "models/null/rewire.h"

namespace bipartivity::capi {

// `options` is any struct with the fields `groups`, `kinds` and `communities`.
template <typename Settings>
NullModel null_model_of(int keep, const Settings& options) {
  require(keep >= IGRAPH_BIPARTIVITY_KEEP_SIZE && keep <= IGRAPH_BIPARTIVITY_KEEP_CLUSTERING,
          "`keep` must be one of the IGRAPH_BIPARTIVITY_KEEP_ constants.");
  // The cast below requires the C and C++ enums to have the same values.
  static_assert(static_cast<int>(Keep::kSize) == IGRAPH_BIPARTIVITY_KEEP_SIZE);
  static_assert(static_cast<int>(Keep::kDegrees) == IGRAPH_BIPARTIVITY_KEEP_DEGREES);
  static_assert(static_cast<int>(Keep::kMutual) == IGRAPH_BIPARTIVITY_KEEP_MUTUAL);
  static_assert(static_cast<int>(Keep::kTriangles) == IGRAPH_BIPARTIVITY_KEEP_TRIANGLES);
  static_assert(static_cast<int>(Keep::kTies) == IGRAPH_BIPARTIVITY_KEEP_TIES);
  static_assert(static_cast<int>(Keep::kClustering) == IGRAPH_BIPARTIVITY_KEEP_CLUSTERING);
  NullModel model{static_cast<Keep>(keep), labels_of(options.groups), labels_of(options.kinds), {}};
  model.communities = labels_of(options.communities);
  require(model.communities.empty() || model.keep == Keep::kClustering,
          "`communities` is only for IGRAPH_BIPARTIVITY_KEEP_CLUSTERING. Otherwise give them as "
          "`groups`.");
  return model;
}

}  // namespace bipartivity::capi
