// A parallel loop over the root vertices of a circuit search. A fixed number of tasks take roots
// from a shared counter, and each task accumulates its own counts.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>

#include "graph/graph.h"
#include "support/context.h"

namespace bipartivity {

// Each task keeps a count for every edge, so the number of tasks is capped to limit memory.
inline std::size_t root_task_count(const Graph& graph, const Context& context) {
  return graph.edge_count() < 500 ? 1 : std::min(context.free_threads(), 8);
}

// Calls `work(task, next_root)` once for each task. Across all tasks, `next_root()` returns each
// root once, and then kNone. The assignment of roots to tasks varies between runs, but sums of
// integers do not depend on it.
template <typename Work>
void distribute_roots(Vertex root_count, std::size_t task_count, Context& context,
                      const Work& work) {
  std::atomic<Vertex> next{0};
  const auto next_root = [&] {
    const Vertex root = next.fetch_add(1, std::memory_order_relaxed);
    if (root % 64 == 0 && root < root_count) context.report(static_cast<double>(root) / root_count);
    return root < root_count ? root : kNone;
  };
  context.parallel_for(
      task_count, [&](std::size_t task, int /*worker*/) { work(task, next_root); }, task_count > 1);
}

}  // namespace bipartivity
