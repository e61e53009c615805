// The dense part of a Cholesky factorisation.
#pragma once

#include <cstddef>
#include <vector>

#include "cut/kernels/tiles.h"
#include "support/aligned_array.h"
#include "support/context.h"

namespace bipartivity {

// The lower triangle of a symmetric matrix, in tiles. It starts as zeros.
class DenseMatrix {
 public:
  DenseMatrix(std::size_t size, Context& context);

  // The row must not be above the column.
  double& at(std::size_t row, std::size_t column) {
    double* const own = tile(row / kTileSide, column / kTileSide);
    return own[column % kTileSide * kTileSide + row % kTileSide];
  }

  // Overwrites the matrix with its Cholesky factor. Fails on a pivot that is not positive, or
  // when time is up.
  bool factorise(const TileKernel& kernel, Context& context);

 private:
  double* tile(std::size_t row, std::size_t column) {
    return tile_rows_[row].data() + column * kTileSize;
  }

  std::vector<AlignedArray<double>> tile_rows_;
};

}  // namespace bipartivity
