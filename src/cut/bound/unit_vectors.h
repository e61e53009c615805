// The semidefinite relaxation in low rank: each spin becomes a unit vector, and the product of two
// spins becomes the cosine between them. This only steers the bound, so single precision will do.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "support/aligned_array.h"
#include "support/random.h"

namespace bipartivity {

class UnitVectors {
 public:
  // The graph and its adjacency must outlive this. They may gain edges.
  UnitVectors(const Graph& graph, const Adjacency& neighbours, Random random);

  // Turns each vector in turn against the field of its neighbours. Its `inertia` holds it back, and
  // with `overshoot` it turns that much further than is best, which speeds up the slow modes.
  void sweep(const std::vector<float>& weights, const std::vector<float>& inertia, float overshoot);

  [[nodiscard]] float cosine(Vertex a, Vertex b) const;
  // By edge.
  void measure_cosines(std::vector<float>& cosines, Context& context) const;
  // The length of each vertex's field. At an optimum, these solve the dual problem.
  [[nodiscard]] std::vector<double> field_lengths(const std::vector<float>& weights) const;

 private:
  const Graph& graph_;
  const Adjacency& neighbours_;
  AlignedArray<float> coordinates_;
};

}  // namespace bipartivity
