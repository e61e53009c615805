#include "cut/bound/cholesky.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "cut/bound/dense_matrix.h"
#include "graph/order_choice.h"
#include "support/assertions.h"

namespace bipartivity {

// A computed factor L satisfies |A - L L'| <= g / (1 - g) * sqrt(A_ii * A_jj) in every entry,
// whatever the order of summation (Demmel, 1989). Here g = (n + 1) u / (1 - (n + 1) u), and u is
// the unit roundoff. We allow four times that error, which also covers underflow and the rounding
// in this function. The sum of the roots starts at 1, so that the allowance is positive even for a
// zero diagonal.
double rounding_allowance(const std::vector<double>& diagonal) {
  double roots = 1;
  for (const double entry : diagonal) roots += std::sqrt(entry);
  return static_cast<double>(diagonal.size() + 1) * 0x1p-51 * roots * roots;
}

std::optional<CholeskyTest> CholeskyTest::plan(const Adjacency& neighbours, Context& context) {
  EliminationOrder order = order_for_factor(neighbours, kMaxDenseSize, context);
  if (neighbours.size() - order.vertices.size() > kMaxDenseSize) return std::nullopt;
  return CholeskyTest(neighbours.size(), std::move(order));
}

CholeskyTest::CholeskyTest(Vertex vertex_count, EliminationOrder order)
    : vertex_at_(std::move(order.vertices)), rows_(std::move(order.scopes)) {
  Flags is_sparse(vertex_count);
  for (const Vertex vertex : vertex_at_) is_sparse[vertex] = 1;
  for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
    if (is_sparse[vertex] == 0) vertex_at_.push_back(vertex);
  }
  position_of_ = positions_in(vertex_at_);
  for (Vertex& row : rows_.items) row = position_of_[row];
  for (Vertex column = 0; column < rows_.size(); ++column) {
    std::sort(rows_[column].begin(), rows_[column].end());
  }
}

// Each column is updated by the earlier sparse columns that have an entry in its row. To find those
// quickly, every finished sparse column waits in the list of the next row in which it has an entry.
bool CholeskyTest::passes(const Adjacency& neighbours, const std::vector<double>& diagonal,
                          const std::vector<double>& by_edge, const TileKernel& kernel,
                          Context& context) const {
  const auto size = static_cast<Vertex>(vertex_at_.size());
  const Vertex sparse = rows_.size();
  BIPARTIVITY_ASSERT(neighbours.size() == size && diagonal.size() == size,
                     "the matrix has the size that the factorisation was planned for");
  std::vector<double> factor(rows_.items.size());
  std::vector<std::uint32_t> next_entry(rows_.offset);
  std::vector<std::vector<Vertex>> waiting(size);
  const auto wait_for_next_row = [&](Vertex column) {
    if (next_entry[column] < rows_.offset[column + 1]) {
      waiting[rows_.items[next_entry[column]]].push_back(column);
    }
  };
  std::optional<DenseMatrix> dense;
  std::vector<double> sums(size);
  Pacer pacer(context);
  for (Vertex column = 0; column < size; ++column) {
    sums[column] = diagonal[vertex_at_[column]];
    for (const auto [other, edge] : neighbours[vertex_at_[column]]) {
      if (position_of_[other] > column) sums[position_of_[other]] = by_edge[edge];
    }
    for (const Vertex earlier : std::exchange(waiting[column], {})) {
      const std::uint32_t first = next_entry[earlier]++;
      const std::uint32_t end = rows_.offset[earlier + 1];
      const double multiple = factor[first];
      for (std::uint32_t entry = first; entry < end; ++entry) {
        sums[rows_.items[entry]] -= multiple * factor[entry];
      }
      pacer.add(end - first);
      wait_for_next_row(earlier);
    }
    if (!(sums[column] > 0) || pacer.out_of_time()) return false;

    if (column < sparse) {
      const double pivot = std::sqrt(sums[column]);
      for (std::uint32_t entry = rows_.offset[column]; entry < rows_.offset[column + 1]; ++entry) {
        factor[entry] = std::exchange(sums[rows_.items[entry]], 0) / pivot;
      }
      if constexpr (kAssertionsOn) {
        for (const Neighbour& other : neighbours[vertex_at_[column]]) {
          const Vertex row = position_of_[other.vertex];
          BIPARTIVITY_ASSERT(row <= column || sums[row] == 0,
                             "the pattern of the factor covers every entry of the matrix");
        }
      }
      wait_for_next_row(column);
    } else {
      if (!dense) dense.emplace(size - sparse, context);
      for (Vertex row = column; row < size; ++row) {
        dense->at(row - sparse, column - sparse) = std::exchange(sums[row], 0);
      }
      pacer.add(size - column);
    }
  }
  return !dense || dense->factorise(kernel, context);
}

}  // namespace bipartivity
