// Implements the loops that sparse_operations.h describes. Every sum across lanes is taken in a
// fixed order, so all instruction sets give bit-identical results. Include this file only through
// kernels_body.h.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstring>

#include "cut/kernels/sparse_operations.h"
#include "cut/kernels/vector_kernel.h"

namespace bipartivity {
namespace {

// The kCount numbers of one vertex, held in registers of kBytes.
template <typename Number, std::size_t kCount, int kBytes>
struct VertexBlock {
  // NOLINTNEXTLINE(modernize-use-using): GCC ignores the attribute in a dependent alias.
  typedef Number Part __attribute__((vector_size(kBytes)));
  static constexpr std::size_t kWidth = kBytes / sizeof(Number);
  static constexpr std::size_t kParts = kCount / kWidth;
  static constexpr std::size_t kNumbersPerLine = 64 / sizeof(Number);
  // The neighbours' numbers are fetched this many entries ahead.
  static constexpr std::size_t kPrefetchDistance = 12;

  Part part[kParts];

  BIPARTIVITY_INLINE void add_to(VertexBlock& block, Number multiple, const Number* other) {
    BIPARTIVITY_EACH(p, kParts) {
      Part values;
      std::memcpy(&values, other + p * kWidth, kBytes);
      block.part[p] += multiple * values;
    }
  }

  BIPARTIVITY_INLINE void scale(VertexBlock& block, Number factor) {
    BIPARTIVITY_EACH(p, kParts) block.part[p] *= factor;
  }

  BIPARTIVITY_INLINE Number sum_of_squares(const VertexBlock& block) {
    Number squares[kCount];
    BIPARTIVITY_EACH(p, kParts) {
      const Part own = block.part[p] * block.part[p];
      std::memcpy(squares + p * kWidth, &own, kBytes);
    }
    _Pragma("GCC unroll 5") for (std::size_t half = kCount / 2; half > 0; half /= 2) {
      BIPARTIVITY_EACH(i, half) squares[i] += squares[i + half];
    }
    return squares[0];
  }

  BIPARTIVITY_INLINE VertexBlock row_times(const Lists<MatrixEntry>& rows, Vertex row,
                                           const Number* numbers) {
    const MatrixEntry* const entries = rows.items.data();
    const std::size_t last = rows.items.size() - 1;
    VertexBlock sum{};
    for (std::size_t at = rows.offset[row], end = rows.offset[row + 1]; at < end; ++at) {
      const Vertex ahead = entries[std::min(at + kPrefetchDistance, last)].column;
      BIPARTIVITY_EACH(line, kCount / kNumbersPerLine) {
        __builtin_prefetch(numbers + ahead * kCount + line * kNumbersPerLine);
      }
      add_to(sum, entries[at].value, numbers + entries[at].column * kCount);
    }
    return sum;
  }
};

template <int kBytes>
struct SparseLoops {
  BIPARTIVITY_TARGET static void sweep(const RowRange& range, float over_relaxation, float* vectors,
                                       float* lengths) {
    using Block = VertexBlock<float, kLowRank, kBytes>;
    for (Vertex row = range.first; row < range.end; ++row) {
      float* const own = vectors + row * kLowRank;
      Block field = Block::row_times(range.rows, row, vectors);
      const float length = lengths[row] = std::sqrt(Block::sum_of_squares(field));
      if (!(length > 1e-12F)) continue;
      Block::scale(field, -(1 + over_relaxation) / length);
      Block::add_to(field, -over_relaxation, own);
      Block::scale(field, 1 / std::sqrt(Block::sum_of_squares(field)));
      std::memcpy(own, &field, sizeof field);
    }
  }

  BIPARTIVITY_TARGET static double recur(const RowRange& range, AffineMap map,
                                         const double* current, double* previous) {
    using Block = VertexBlock<double, kStartCount, kBytes>;
    double squares = 0;
    for (Vertex row = range.first; row < range.end; ++row) {
      Block next = Block::row_times(range.rows, row, current);
      Block::scale(next, map.scale);
      Block::add_to(next, map.shift, current + row * kStartCount);
      Block::add_to(next, -1, previous + row * kStartCount);
      std::memcpy(previous + row * kStartCount, &next, sizeof next);
      squares += Block::sum_of_squares(next);
    }
    return squares;
  }
};

}  // namespace
}  // namespace bipartivity
