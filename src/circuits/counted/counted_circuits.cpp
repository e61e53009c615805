#include "circuits/counted/counted_circuits.h"

#include <algorithm>
#include <array>
#include <utility>

#include "circuits/counted/five_circuit_marking.h"
#include "circuits/counted/five_walks.h"
#include "circuits/counted/triangles.h"
#include "circuits/root_loop.h"
#include "support/assertions.h"

namespace bipartivity {
namespace {

// Runs `count(task, through, next_root)` in each task, and returns the sum of their edge counts.
template <typename Counter>
std::vector<Count> count_from_roots(const OddPart& graph, Context& context, const Counter& count) {
  std::vector<std::vector<Count>> partial_counts(root_task_count(graph, context));
  distribute_roots(graph.root_count, partial_counts.size(), context,
                   [&](std::size_t task, const auto& roots) {
                     partial_counts[task].resize(graph.edge_count());
                     count(task, partial_counts[task], roots);
                   });
  for (; partial_counts.size() > 1; partial_counts.pop_back()) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      partial_counts[0][edge] += partial_counts.back()[edge];
    }
  }
  return std::move(partial_counts[0]);
}

// FiveWalks also counts "tailed triangles", which are closed walks that step from a root to a
// corner of a triangle, go round the triangle and step back. This function subtracts them. Only
// triangles whose vertices are all above the root were counted, so the roots are visited in order:
// `tails` counts the earlier roots with arcs to and from each corner, and `triangle_walks` counts
// the walks from each corner round the triangles that remain.
void subtract_tailed_triangles(const Arcs& arcs, const std::vector<Count>& triangles,
                               std::vector<Count>& walks, Context& context) {
  const OddPart& graph = arcs.graph;
  const Count orientations = graph.directed ? 1 : 2;
  std::vector<Count> tails(graph.vertex_count);
  std::vector<Count> triangle_walks(graph.vertex_count);
  for (Vertex corner = 0; corner < graph.vertex_count; ++corner) {
    for (const Neighbour next : arcs.out()[corner]) triangle_walks[corner] += triangles[next.edge];
  }
  TriangleLister lister(arcs, context);
  for (Vertex root = 0; root < graph.root_count; ++root) {
    lister.from_root(root, [&](Neighbour a, Neighbour b, EdgeId closing) {
      const Count tailed = orientations * (tails[root] + tails[a.vertex] + tails[b.vertex]);
      for (const EdgeId edge : {a.edge, b.edge, closing}) walks[edge] -= tailed;
      for (const Vertex corner : {a.vertex, b.vertex}) triangle_walks[corner] -= orientations;
    });
    for (const auto [corner, edge] : arcs.out()[root]) {
      if (corner < root || arcs.opposite(edge) == kNone) continue;
      walks[edge] -= triangle_walks[corner];
      walks[arcs.opposite(edge)] -= triangle_walks[corner];
      ++tails[corner];
    }
  }
}

}  // namespace

class CountedCircuits::TriangleMarking : public RemainingCircuits {
 public:
  TriangleMarking(const CountedCircuits& set, Context& context)
      : RemainingCircuits(set.through, context),
        set_(set),
        intersector_(set.arcs_.graph.vertex_count) {
    if (!set.triangles_on_) arcs_.emplace(set.arcs_);
  }

  void mark(EdgeId edge) override {
    // Edges that lie on no remaining circuit slow the counting down, so remove them periodically.
    if (arcs_ && pacer.steps() >= next_compaction_) {
      arcs_->remove_zero_counts(through);
      next_compaction_ = pacer.steps() + kStepsPerEdgeBetweenCompactions * through.size();
    }
    drop_triangles(edge);
    through[edge] = 0;
  }

 private:
  static constexpr std::uint64_t kStepsPerEdgeBetweenCompactions = 20;

  // A triangle remains if and only if none of its edges has a count of zero.
  void drop_triangles(EdgeId edge) {
    const auto drop = [&](EdgeId a, EdgeId b) {
      const Count remains = through[a] != 0 && through[b] != 0 ? 1 : 0;
      through[a] -= remains;
      through[b] -= remains;
    };
    if (set_.triangles_on_) {
      for (const auto& [a, b] : (*set_.triangles_on_)[edge]) drop(a, b);
      pacer.add(2 * (*set_.triangles_on_)[edge].size());
    } else {
      const auto [from, to] = arcs_->graph.edges[edge];
      pacer.add(intersector_.for_each_shared(arcs_->out()[to], arcs_->in()[from], drop));
    }
  }

  const CountedCircuits& set_;
  Intersector intersector_;
  std::optional<Arcs> arcs_;
  std::uint64_t next_compaction_ = 0;
};

CountedCircuits::CountedCircuits(const OddPart& graph, std::size_t max_stored_size,
                                 Context& context)
    : arcs_(graph, context) {
  context.begin_phase("Counting triangles");
  using Triangle = std::array<EdgeId, 3>;
  std::vector<std::vector<Triangle>> found(root_task_count(graph, context));
  through = count_from_roots(graph, context, [&](std::size_t task, auto& count, const auto& roots) {
    TriangleLister lister(arcs_, context);
    std::vector<Triangle> own;
    for (Vertex root = 0; (root = roots()) != kNone;) {
      lister.from_root(root, [&](Neighbour a, Neighbour b, EdgeId closing) {
        const Triangle triangle{a.edge, b.edge, closing};
        for (const EdgeId edge : triangle) ++count[edge];
        if (3 * own.size() < max_stored_size) own.push_back(triangle);
      });
    }
    found[task] = std::move(own);
  });
  add_to_totals(through, 3);
  if (totals.length > static_cast<double>(max_stored_size)) return;
  triangles_on_ = group<OtherTwo>(graph.edge_count(), [&](const auto& add) {
    for (const std::vector<Triangle>& triangles : found) {
      for (const auto& [a, b, c] : triangles) {
        add(a, {b, c});
        add(b, {a, c});
        add(c, {a, b});
      }
    }
  });
}

void CountedCircuits::add_five_circuits(Context& context) {
  context.begin_phase("Counting five-circuits");
  const OddPart& graph = arcs_.graph;
  arcs_.pair_opposites();
  std::vector<Count> fives = count_from_roots(
      graph, context, [&](std::size_t /*task*/, auto& count, const auto& next_root) {
        FiveWalks walks(arcs_, count, context);
        for (Vertex root = 0; (root = next_root()) != kNone;) walks.count_from(root);
      });
  subtract_tailed_triangles(arcs_, through, fives, context);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    // An undirected circuit has been walked in both directions.
    if (!graph.directed) fives[edge] /= 2;
    through[edge] += fives[edge];
  }
  add_to_totals(fives, 5);
}

// Only the sum needs an overflow check: even with a billion edges, fewer than 1e14 five-circuits
// pass through any one edge.
void CountedCircuits::add_to_totals(const std::vector<Count>& per_edge, std::int64_t length) {
  Count summed = 0;
  for (const Count count : per_edge) summed = checked_sum(summed, count);
  BIPARTIVITY_ASSERT(
      std::all_of(per_edge.begin(), per_edge.end(), [](Count count) { return count >= 0; }),
      "no edge has a negative number of circuits");
  BIPARTIVITY_ASSERT(summed % length == 0, "each circuit is counted once on each of its edges");
  if (summed > 0) totals.longest = length;
  totals.circuits += summed / length;
  totals.length += static_cast<double>(summed);
}

std::unique_ptr<RemainingCircuits> CountedCircuits::start_try(Context& context) const {
  if (totals.longest == 5) return start_five_circuit_marking(arcs_, through, context);
  return std::make_unique<TriangleMarking>(*this, context);
}

}  // namespace bipartivity
