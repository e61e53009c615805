#include "circuits/b2.h"

#include <algorithm>
#include <atomic>
#include <limits>
#include <mutex>
#include <utility>

#include "circuits/cutoff.h"
#include "circuits/marking.h"
#include "circuits/odd_part.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

void validate(const B2Options& options) {
  require(options.cutoff > 0, "`cutoff` must be a positive number.");
  require(options.max_length == 0 || options.max_length >= 3,
          "`max_length` must be at least 3, or 0 to let `cutoff` decide.");
  require(options.tries >= 0 && options.tries <= 1'000'000,
          "`tries` must be from 1 to a million, or 0 for the default.");
}

// As many as fit a fixed amount of work. A try files each edge, and drops each circuit once.
std::int64_t default_tries(const CircuitSet& circuits, EdgeId edge_count) {
  if (circuits.circuit_count == 0) return 1;
  const Count work = circuits.total_length + 20 * Count{edge_count};
  return std::clamp<std::int64_t>(20'000'000 / work, 1, 1000);
}

struct Tries {
  std::vector<EdgeId> fewest_marks;
  std::vector<std::int64_t> mark_counts;
};

Tries try_marking(const CircuitSet& circuits, std::int64_t count, const Random& random,
                  Context& context) {
  context.begin_phase("Marking edges");
  Tries tries{{}, std::vector<std::int64_t>(count)};
  std::mutex mutex;
  std::pair<std::size_t, std::size_t> best_size_and_index(kNone, 0);
  std::int64_t finished = 0;
  context.parallel_for(count, [&](std::size_t index, int /*worker*/) {
    context.checkpoint();
    Random own = random.stream(index);
    std::vector<EdgeId> marks = mark_greedily(*circuits.start_try(context), own, context);
    tries.mark_counts[index] = static_cast<std::int64_t>(marks.size());
    const std::lock_guard lock(mutex);
    context.report(static_cast<double>(++finished) / static_cast<double>(count));
    if (std::pair(marks.size(), index) < best_size_and_index) {
      best_size_and_index = {marks.size(), index};
      tries.fewest_marks = std::move(marks);
    }
  });
  return tries;
}

}  // namespace

B2Result measure_b2(const GraphView& view, bool directed, const B2Options& options,
                    std::uint64_t seed, Context& context) {
  validate(options);
  const SimpleGraph graph = simplify(view, directed, context);
  const Subgraph odd = find_odd_part(graph, context);
  const std::unique_ptr<CircuitSet> circuits = circuits_up_to_cutoff(
      odd, {options.cutoff * graph.edge_count(), options.max_length}, context);
  Tries tries = try_marking(
      *circuits, options.tries > 0 ? options.tries : default_tries(*circuits, odd.edge_count()),
      Random(seed), context);

  Flags marked(graph.edge_count());
  for (const EdgeId edge : tries.fewest_marks) marked[odd.original_edge[edge]] = 1;
  std::vector<Count> through(graph.edge_count());
  for (EdgeId edge = 0; edge < odd.edge_count(); ++edge) {
    through[odd.original_edge[edge]] = circuits->through[edge];
  }

  B2Result result;
  result.tally = graph.tally;
  result.marked_count = static_cast<std::int64_t>(tries.fewest_marks.size());
  result.value =
      graph.edges.empty()
          ? std::numeric_limits<double>::quiet_NaN()
          : static_cast<double>(graph.tally.edges - result.marked_count) / graph.edge_count();
  result.max_length = circuits->max_length;
  result.circuit_count = circuits->circuit_count;
  result.total_length = circuits->total_length;
  result.marked = graph.in_callers_order(marked);
  result.circuits_per_edge = graph.in_callers_order(through);
  result.marks_per_try = std::move(tries.mark_counts);
  return result;
}

}  // namespace bipartivity
