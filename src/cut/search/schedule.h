// The temperatures between which anything happens in a spin glass.
#pragma once

#include "cut/signed_graph.h"

namespace bipartivity {

struct Temperatures {
  explicit Temperatures(const SignedGraph& graph);

  double freezing;
  double frozen;
};

}  // namespace bipartivity
