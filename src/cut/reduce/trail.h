// What the reductions have done, in the terms of a certificate.
#pragma once

#include <numeric>
#include <vector>

#include "cut/model/sums.h"

namespace bipartivity {

// The first graph is the sum of these inequalities, the reduced graph, and edges that can all be
// satisfied at once.
struct Trail {
  explicit Trail(Vertex vertex_count) : names(vertex_count) {
    std::iota(names.begin(), names.end(), 0);
  }

  // Takes the number that each vertex had before a step.
  void renumber(std::vector<Vertex> before) {
    for (Vertex& vertex : before) vertex = names[vertex];
    names = std::move(before);
  }

  // For each vertex of the reduced graph, the one of the first that it stands for.
  std::vector<Vertex> names;
  // By those names.
  Sums sums;
};

}  // namespace bipartivity
