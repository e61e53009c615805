// Finds the inequalities that unit vectors break.
#pragma once

#include <vector>

#include "cut/kernels/vector_operations.h"
#include "support/random.h"

namespace bipartivity {

// The product of each two vectors. Rows are filled up with zeros to a multiple of eight.
class Cosines {
 public:
  Cosines(const std::vector<float>& vectors, const VectorKernel& kernel);

  [[nodiscard]] Vertex size() const { return size_; }
  [[nodiscard]] std::size_t stride() const { return stride_; }
  [[nodiscard]] const float* operator[](Vertex vertex) const { return &values_[vertex * stride_]; }

 private:
  Vertex size_;
  std::size_t stride_;
  std::vector<float> values_;
};

// Adds the most violated of those that a local search finds. It starts from the inequalities that
// are there, and from random triangles. Returns the steps taken.
double add_violated(const Cosines& cosines, const Lists<Tie>& ties,
                    std::vector<Inequality>& inequalities, const VectorKernel& kernel,
                    Random& random, Context& context);

}  // namespace bipartivity
