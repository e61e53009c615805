// Finds the triangle inequalities that unit vectors break, in a graph too large to try all pairs.
#pragma once

#include <vector>

#include "cut/bound/inequalities.h"
#include "cut/bound/unit_vectors.h"

namespace bipartivity {

// Up to `count` of the worst, each of two given pairs, which have these `cosines`, and a new one.
Inequalities find_violated_triangles(const Adjacency& neighbours, const std::vector<float>& cosines,
                                     const UnitVectors& vectors, std::size_t count,
                                     Context& context);

}  // namespace bipartivity
