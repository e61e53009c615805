#include "cut/bound/sparse_matrix.h"

#include <numeric>

#include "graph/independent_sets.h"

namespace bipartivity {
namespace {

// A task of this size takes about 50 microseconds, which is long enough to hand to another thread.
constexpr std::size_t kEntriesPerTask = 8192;

}  // namespace

SparseMatrix::SparseMatrix(const Graph& graph, const Adjacency& neighbours, Context& context)
    : neighbours_(neighbours), context_(context) {
  const Lists<Vertex> sets = independent_sets(graph, context);
  vertex_at_ = sets.items;
  const std::vector<Vertex> row_of = positions_in(vertex_at_);

  rows_.items.reserve(neighbours.items.size());
  Pacer pacer(context);
  for (Vertex row = 0; row < neighbours.size(); ++row) {
    const Vertex vertex = vertex_at_[row];
    const bool starts_set = row == sets.offset[first_task_.size()];
    if (starts_set) first_task_.push_back(first_row_.size());
    if (starts_set || rows_.items.size() - rows_.offset[first_row_.back()] >= kEntriesPerTask) {
      first_row_.push_back(row);
    }
    pacer.add(neighbours[vertex].size() + 1);
    for (const Neighbour& other : neighbours[vertex]) {
      rows_.items.push_back({row_of[other.vertex], 0});
    }
    rows_.close_list();
  }
  first_task_.push_back(first_row_.size());
  first_row_.push_back(size());
}

void SparseMatrix::fill(const std::vector<double>& by_edge) {
  for_each_set([&](const RowRange& range) {
    MatrixEntry* entry = rows_.items.data() + rows_.offset[range.first];
    for (Vertex row = range.first; row < range.end; ++row) {
      for (const Neighbour& other : neighbours_[vertex_at_[row]]) {
        (entry++)->value = static_cast<float>(by_edge[other.edge]);
      }
    }
  });
}

void SparseMatrix::for_each_set(const std::function<void(const RowRange&)>& visit) const {
  for (std::size_t set = 0; set + 1 < first_task_.size(); ++set) {
    context_.checkpoint();
    context_.parallel_for(first_task_[set + 1] - first_task_[set],
                          [&](std::size_t task, int) { visit(range_of(first_task_[set] + task)); });
  }
}

double SparseMatrix::sum_over_rows(const std::function<double(const RowRange&)>& visit) const {
  std::vector<double> sums(first_task_.back());
  context_.checkpoint();
  context_.parallel_for(
      sums.size(), [&](std::size_t task, int) { sums[task] = visit(range_of(task)); },
      rows_.items.size() > 2 * kEntriesPerTask);
  return std::accumulate(sums.begin(), sums.end(), 0.0);
}

}  // namespace bipartivity
