#include "models/null/rewire.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "models/null/invariants.h"
#include "models/null/pair_ranks.h"
#include "models/sampling.h"
#include "support/assertions.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

// Returns the kind of each edge of the simple graph. A pair with repeated edges gets a new kind
// that stands for the multiset of their kinds. Under kTies that kind is unique to the pair, so the
// repeated edges stay in place.
Labels kinds_of_pairs(const SimpleGraph& graph, const NullModel& model) {
  if (model.kinds.empty() && model.keep != Keep::kTies) return {};
  Lists<std::uint32_t> given = group<std::uint32_t>(graph.edge_count(), [&](const auto& add) {
    for (EdgeId edge = 0; edge < graph.edge_of.size(); ++edge) {
      if (graph.edge_of[edge] != kNone) add(graph.edge_of[edge], label_of(model.kinds, edge));
    }
  });
  Labels kinds(graph.edge_count());
  std::map<Labels, std::uint32_t> joint;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    kinds[edge] = given[edge][0];
    if (given[edge].size() == 1) continue;
    Labels all(given[edge].begin(), given[edge].end());
    std::sort(all.begin(), all.end());
    if (model.keep == Keep::kTies) all = {edge};
    kinds[edge] = joint.emplace(all, graph.edge_of.size() + joint.size()).first->second;
  }
  return kinds;
}

// Redraws the ties of each class uniformly among all vertex pairs of its two groups.
void sample_uniform_ties(TieClasses& state, const Labels& groups, Random& random,
                         Context& context) {
  const Lists<Vertex> members = group<Vertex>(state.vertex_count, [&](const auto& add) {
    for (Vertex own = 0; own < state.vertex_count; ++own) add(label_of(groups, own), own);
  });
  for (const TieClass& own : state.classes) {
    Edge* next = &state.ties[own.first];
    const Span<const Vertex> tails = members[label_of(groups, next->from)];
    const Span<const Vertex> heads = members[label_of(groups, next->to)];
    const auto width = static_cast<std::int64_t>(heads.size());
    if (tails.begin() == heads.begin()) {
      const PairRanks ranks(width, !own.symmetric);
      for (const auto [from, to] :
           ranks.pairs(sample_distinct(own.count, ranks.count(), random, context))) {
        *next++ = {tails[from], heads[to]};
      }
    } else {
      const auto pairs = static_cast<std::int64_t>(tails.size()) * width;
      for (const std::int64_t rank : sample_distinct(own.count, pairs, random, context)) {
        *next++ = {tails[rank / width], heads[rank % width]};
      }
    }
  }
}

Graph complement_graph(const Graph& graph, const std::vector<Edge>& present) {
  const PairRanks ranks(graph.vertex_count, graph.directed);
  std::vector<std::int64_t> taken;
  taken.reserve(present.size());
  for (auto [from, to] : present) {
    if (!graph.directed && from > to) std::swap(from, to);
    taken.push_back(ranks.of({from, to}));
  }
  std::sort(taken.begin(), taken.end());
  std::vector<std::int64_t> absent(ranks.count() - taken.size());
  std::iota(absent.begin(), absent.end(), 0);
  skip_taken(absent, taken);
  return {graph.vertex_count, graph.directed, ranks.pairs(absent)};
}

void run(TieClasses& state, const NullModel& model, Rewired& result, Random& random,
         Context& context) {
  const AlsoKept kept = model.keep == Keep::kTriangles    ? AlsoKept::kTriangles
                        : model.keep == Keep::kClustering ? AlsoKept::kClustering
                        : model.keep == Keep::kTies       ? AlsoKept::kPairs
                                                          : AlsoKept::kNothing;
  const ChainRules rules{kept, model.groups, !model.kinds.empty(), model.runs_between_networks};
  result.length =
      model.length.steps == 0 ? default_chain_length(state, rules, random, context) : model.length;
  result.changes = run_chain(state, rules, result.length, random, context);
}

// With only one kind of tie, rewiring the complement is equivalent to rewiring the graph, and more
// swaps succeed in the sparser of the two. The degrees and the number of triangles of a graph
// determine the number of triangles in its complement.
bool rewires_complement(const Graph& graph, const TieClasses& state, const NullModel& model) {
  return model.kinds.empty() && state.ordered_pairs == graph.directed &&
         2 * std::int64_t{graph.edge_count()} >
             PairRanks(graph.vertex_count, graph.directed).count();
}

void move_ties(const Graph& graph, TieClasses& state, const NullModel& model, Rewired& result,
               Random& random, Context& context) {
  if (model.keep == Keep::kTies && model.kinds.empty()) return;
  if (model.keep == Keep::kSize) {
    sample_uniform_ties(state, model.groups, random, context);
  } else if (rewires_complement(graph, state, model)) {
    const auto complement = [&](const std::vector<Edge>& ties) {
      return sort_into_classes(complement_graph(graph, ties), false, {}, model.groups, context)
          .classes;
    };
    TieClasses absent = complement(state.ties);
    run(absent, model, result, random, context);
    state = complement(absent.ties);
  } else {
    run(state, model, result, random, context);
  }
}

// Assigns the edges of each class to its ties by a random permutation, and returns the new ends of
// each edge.
std::vector<Edge> assign_edges_to_ties(SortedTies sorted, EdgeId edge_count, Random& random) {
  std::vector<Edge> moved(edge_count);
  for (const auto [first, count, symmetric] : sorted.classes.classes) {
    TieEdges* const edges = &sorted.edges[first];
    for (std::uint32_t left = count; left > 0; --left) {
      auto [forward, backward] = std::exchange(edges[random.below(left)], edges[left - 1]);
      const Edge tie = sorted.classes.ties[first + left - 1];
      if (backward != kNone && symmetric && (random.next() & 1) != 0) std::swap(forward, backward);
      if (backward != kNone) moved[backward] = {tie.to, tie.from};
      moved[forward] = tie;
    }
  }
  return moved;
}

}  // namespace

void validate(const NullModel& model, const Graph& given) {
  require(model.length.steps >= 0, "`steps` must be positive, or 0 for the default.");
  require(model.length.walks >= 0, "`walks` must not be negative.");
  check_groups(model.groups, given.vertex_count);
  require(
      are_labels_of(model.communities, given.vertex_count),
      "`communities` must have a number for each vertex, from 0 to below the number of vertices.");
  require(are_labels_of(model.kinds, given.edge_count()),
          "`kinds` must have a number for each edge, from 0 to below the number of edges.");
  require(model.keep != Keep::kSize || model.kinds.empty(),
          "`kinds` keeps each vertex's edges, so it cannot be used where only the size is kept.");
}

Labels kinds_of_merged_edges(const SimpleGraph& graph, const Labels& kinds) {
  const Labels joint = kinds_of_pairs(graph, {Keep::kDegrees, {}, kinds, {}});
  // Combining labels numbers them consecutively from 0.
  return combined_labels(joint, joint);
}

Rewirer::Rewirer(Graph given, bool directed, const NullModel& model, Context& context)
    : model_(model), given_(given.edges) {
  validate(model, given);
  model_.groups = combined_labels(model.groups, model.communities);
  graph_ = simplify(std::move(given), directed, context);
  const bool merges_mutual = model.keep == Keep::kMutual || model.keep == Keep::kTriangles ||
                             model.keep == Keep::kClustering;
  start_ = sort_into_classes(graph_, merges_mutual, kinds_of_pairs(graph_, model), model_.groups,
                             context);
}

Rewired Rewirer::draw(Random random, Context& context) const {
  context.begin_phase("Rewiring");
  SortedTies sorted = start_;
  Rewired result{{graph_.vertex_count, graph_.directed, given_}, {}};
  move_ties(graph_, sorted.classes, model_, result, random, context);
  BIPARTIVITY_ASSERT(sorted.classes.ties.size() == start_.classes.ties.size(),
                     "rewiring preserves the number of ties");
  BIPARTIVITY_ASSERT(invariants::is_simple(sorted.classes),
                     "rewiring creates no loop or repeated pair");
  BIPARTIVITY_ASSERT(model_.keep == Keep::kSize || invariants::degree_checksum(sorted.classes) ==
                                                       invariants::degree_checksum(start_.classes),
                     "rewiring preserves each vertex's degree in each class");
  const std::vector<Edge> moved =
      assign_edges_to_ties(std::move(sorted), graph_.edge_count(), random);
  for (EdgeId given = 0; given < given_.size(); ++given) {
    if (graph_.edge_of[given] != kNone) result.graph.edges[given] = moved[graph_.edge_of[given]];
  }
  return result;
}

Rewirer rewirer_from_midpoint(const Graph& graph, NullModel model, Random random,
                              Context& context) {
  model.runs_between_networks = 2;
  Rewired midpoint = Rewirer(graph, true, model, context).draw(random, context);
  model.length = midpoint.length;
  return {std::move(midpoint.graph), true, model, context};
}

}  // namespace bipartivity
