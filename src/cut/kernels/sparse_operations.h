// The interface of the inner loops of the probable bound (bound/probable_bound.h). Each multiplies
// a range of rows of a sparse matrix by a block of vectors, and takes time linear in the entries of
// those rows. A vertex's part of the block fills whole cache lines, since fetching those lines from
// memory is most of the work.
#pragma once

#include <cstddef>

#include "graph/graph.h"

namespace bipartivity {

// The number of coordinates of a unit vector, and the number of vectors in a Chebyshev iteration.
constexpr std::size_t kLowRank = 32;
constexpr std::size_t kStartCount = 8;

struct MatrixEntry {
  Vertex column;
  float value;
};

// The rows from `first` up to `end`.
struct RowRange {
  const Lists<MatrixEntry>& rows;
  Vertex first;
  Vertex end;
};

// The matrix scale * B + shift * I, for a sparse matrix B.
struct AffineMap {
  double scale;
  double shift;
};

struct SparseKernel {
  // Works like VectorKernel::sweep on vectors of kLowRank coordinates. The rows must be an
  // independent set if other rows are swept at the same time.
  void (*sweep)(const RowRange& range, float over_relaxation, float* vectors, float* lengths);
  // Replaces `previous` by `map` times `current`, minus `previous`, and returns the sum of the
  // squares of the new values. Both hold kStartCount numbers for each vertex.
  double (*recur)(const RowRange& range, AffineMap map, const double* current, double* previous);
};

}  // namespace bipartivity
