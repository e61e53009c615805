// A sparse symmetric matrix with a zero diagonal, laid out for loops over its rows on all threads.
// The rows are sorted into independent sets, so that the rows of one set can be updated in place at
// the same time. The division into tasks depends only on the matrix, so no result depends on the
// number of threads. Building it takes O(n + m) time and memory for n vertices and m edges.
#pragma once

#include <functional>
#include <vector>

#include "cut/kernels/sparse_operations.h"
#include "support/context.h"

namespace bipartivity {

class SparseMatrix {
 public:
  // Every entry is 0 until fill() is called. `neighbours` must outlive this object.
  SparseMatrix(const Graph& graph, const Adjacency& neighbours, Context& context);

  // Sets the two entries of each edge to its value.
  void fill(const std::vector<double>& by_edge);

  [[nodiscard]] Vertex size() const { return rows_.size(); }
  [[nodiscard]] const Lists<MatrixEntry>& rows() const { return rows_; }
  [[nodiscard]] Vertex vertex_at(Vertex row) const { return vertex_at_[row]; }

  // Calls `visit` on ranges that cover all rows, one independent set after another.
  void for_each_set(const std::function<void(const RowRange&)>& visit) const;
  // Calls `visit` on ranges that cover all rows in any order, and adds up the results in a fixed
  // one.
  double sum_over_rows(const std::function<double(const RowRange&)>& visit) const;

 private:
  [[nodiscard]] RowRange range_of(std::size_t task) const {
    return {rows_, first_row_[task], first_row_[task + 1]};
  }

  const Adjacency& neighbours_;
  Context& context_;
  std::vector<Vertex> vertex_at_;
  Lists<MatrixEntry> rows_;
  // The first row of each task, and the first task of each independent set. Both end with a total.
  std::vector<Vertex> first_row_;
  std::vector<std::size_t> first_task_;
};

}  // namespace bipartivity
