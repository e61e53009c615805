#include "models/null/rewire.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "models/null/end_swaps.h"
#include "models/sampling.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

// A swap moves two ties, so after this many a tie has stayed put with a chance of about e^-10.
constexpr double kSwapsPerTie = 5;
constexpr double kLowestSuccess = 0.01;
constexpr std::int64_t kTriangleStepsPerTie = 20;
// The rare steps that lead through a defect matter in the smallest networks.
constexpr std::int64_t kFewestSteps = 1000;

// The pairs are ranked as the edges of a simple graph are sorted.
class PairRanks {
 public:
  explicit PairRanks(const Graph& graph) : n_(graph.vertex_count), directed_(graph.directed) {}

  [[nodiscard]] std::int64_t count() const { return first_from(n_); }
  [[nodiscard]] std::int64_t of(Edge pair) const {
    const std::int64_t to = pair.to;
    return first_from(pair.from) + to - (directed_ ? (to > pair.from ? 1 : 0) : pair.from + 1);
  }
  // The ranks must ascend.
  [[nodiscard]] std::vector<Edge> pairs(const std::vector<std::int64_t>& ranks) const {
    std::vector<Edge> found;
    found.reserve(ranks.size());
    Vertex from = 0;
    for (const std::int64_t rank : ranks) {
      while (first_from(from + 1) <= rank) ++from;
      const auto place = static_cast<Vertex>(rank - first_from(from));
      found.push_back({from, place + (directed_ ? (place >= from ? 1 : 0) : from + 1)});
    }
    return found;
  }

 private:
  [[nodiscard]] std::int64_t first_from(std::int64_t from) const {
    return directed_ ? from * (n_ - 1) : from * (2 * n_ - from - 1) / 2;
  }
  std::int64_t n_;
  bool directed_;
};

std::vector<Edge> absent_pairs(const Graph& graph, const std::vector<Edge>& present) {
  const PairRanks ranks(graph);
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
  return ranks.pairs(absent);
}

MixedTies run_chain(MixedTies start, Keep keep, Rewired& result, Random& random, Context& context) {
  const auto count = static_cast<std::int64_t>(start.ties.size());
  if (result.steps == 0 && keep == Keep::kTriangles) {
    result.steps = std::max(kFewestSteps, kTriangleStepsPerTie * count);
  } else if (result.steps == 0) {
    const std::int64_t pilot = std::max(4 * kFewestSteps, count);
    const std::int64_t changes = EndSwaps(start, false, context).run(pilot, random);
    const double success = static_cast<double>(changes) / static_cast<double>(pilot);
    const double needed =
        kSwapsPerTie * static_cast<double>(count) / std::max(success, kLowestSuccess);
    result.steps = std::max<std::int64_t>(kFewestSteps, std::llround(needed));
  }
  EndSwaps chain(std::move(start), keep == Keep::kTriangles, context);
  result.changes = chain.run(result.steps, random);
  return chain.state();
}

// Swapping ties is the same as swapping absent ties, and succeeds more often among the fewer.
std::vector<Edge> with_same_degrees(const Graph& graph, Keep keep, Rewired& result, Random& random,
                                    Context& context) {
  const bool swaps_absent = 2 * std::int64_t{graph.edge_count()} > PairRanks(graph).count();
  MixedTies start{graph.vertex_count,
                  swaps_absent ? absent_pairs(graph, graph.edges) : graph.edges};
  start.edge_count = graph.directed ? 0 : start.ties.size();
  start.arcs_may_meet = graph.directed;
  std::vector<Edge> ties = run_chain(std::move(start), keep, result, random, context).ties;
  return swaps_absent ? absent_pairs(graph, ties) : ties;
}

// A mutual pair is rewired as one edge. The result is by the edges of `graph`.
std::vector<Edge> with_same_mutual_ties(const Graph& graph, Keep keep, Rewired& result,
                                        Random& random, Context& context) {
  std::vector<std::pair<EdgeId, EdgeId>> mutual;
  std::vector<EdgeId> single;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const Edge back{graph.edges[edge].to, graph.edges[edge].from};
    const auto found = std::lower_bound(graph.edges.begin(), graph.edges.end(), back);
    if (found == graph.edges.end() || !(*found == back)) {
      single.push_back(edge);
    } else if (back.to < back.from) {
      mutual.emplace_back(edge, found - graph.edges.begin());
    }
  }
  MixedTies start{graph.vertex_count, {}, mutual.size()};
  for (const auto& pair : mutual) start.ties.push_back(graph.edges[pair.first]);
  for (const EdgeId edge : single) start.ties.push_back(graph.edges[edge]);
  const MixedTies end = run_chain(std::move(start), keep, result, random, context);

  random.shuffle(mutual);
  random.shuffle(single);
  std::vector<Edge> moved(graph.edge_count());
  auto next = end.ties.begin();
  for (auto [there, back] : mutual) {
    if ((random.next() & 1) != 0) std::swap(there, back);
    moved[back] = {next->to, next->from};
    moved[there] = *next++;
  }
  for (const EdgeId edge : single) moved[edge] = *next++;
  return moved;
}

std::vector<Edge> moved_edges(const Graph& graph, Keep keep, Rewired& result, Random& random,
                              Context& context) {
  if (graph.directed && (keep == Keep::kMutual || keep == Keep::kTriangles)) {
    return with_same_mutual_ties(graph, keep, result, random, context);
  }
  const PairRanks ranks(graph);
  std::vector<Edge> moved =
      keep == Keep::kSize
          ? ranks.pairs(sample_distinct(graph.edge_count(), ranks.count(), random, context))
          : with_same_degrees(graph, keep, result, random, context);
  random.shuffle(moved);
  return moved;
}

}  // namespace

// The degrees and the number of triangles of a graph fix the number in its complement, so
// with_same_degrees() may take the complement under kTriangles too.
Rewired rewire(const GraphView& view, bool directed, Keep keep, std::int64_t steps, Random random,
               Context& context) {
  require(steps >= 0, "`steps` must be positive, or 0 for the default.");
  const SimpleGraph graph = simplify(view, directed, context);
  context.begin_phase("Rewiring");
  Rewired result{{graph.vertex_count, graph.directed, {}}, keep == Keep::kSize ? 0 : steps};
  const std::vector<Edge> moved = moved_edges(graph, keep, result, random, context);
  result.graph.edges.reserve(graph.edge_of.size());
  for (EdgeId given = 0; given < graph.edge_of.size(); ++given) {
    const EdgeId edge = graph.edge_of[given];
    const auto looped = static_cast<Vertex>(view.from(given));
    result.graph.edges.push_back(edge == kNone ? Edge{looped, looped} : moved[edge]);
  }
  return result;
}

}  // namespace bipartivity
