// The two operations on square tiles that a dense Cholesky factorisation spends its time in.
#pragma once

#include <cstddef>

namespace bipartivity {

// A tile holds its columns one after another.
constexpr std::size_t kTileSide = 64;
constexpr std::size_t kTileSize = kTileSide * kTileSide;

struct TileKernel {
  // target -= left * transpose(right)
  void (*subtract_product)(double* target, const double* left, const double* right);
  // target = target * inverse(transpose(factor)), for a lower triangular factor.
  void (*solve)(double* target, const double* factor);
};

}  // namespace bipartivity
