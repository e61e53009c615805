#include "cut/b1.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "cut/bound/bound.h"
#include "cut/model/weights.h"
#include "cut/plan.h"
#include "cut/prove/branching.h"
#include "graph/blocks.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

enum Stream { kReduction, kSearch, kBound };

// Weights that need rounding are exact to this share of their total.
constexpr double kNegligible = 1e-12;

// Most networks that branching can prove need no more than this.
constexpr double kModestEffort = 1;

bool may_branch(const SignedGraph& model, const B1Options& options) {
  return options.tight_bound && model.vertex_count <= kMostVerticesToBranch;
}

// The rest of a time limit is kept for the bound.
double time_share_of_search(const B1Options& options) { return options.tight_bound ? 0.7 : 1; }

void validate(const B1Options& options) {
  if (options.method == B1Method::kXmc) validate(options.control);
  require(options.time_limit > 0, "`time_limit` must be a positive number of seconds.");
  require(options.effort > 0, "`effort` must be a positive number.");
  require(options.effort <= 1e9 || options.time_limit < HUGE_VAL,
          "`effort` may exceed 1e9 only with a `time_limit`.");
}

// The result has the core's frustrations, which differ from the model's by a constant.
Found reduce_search_and_bound(SignedGraph model, Weight whole, const B1Options& options,
                              const Random& random, Context& context) {
  const double share = may_branch(model, options) ? 0.1 : time_share_of_search(options);
  std::optional<TimeShare> searching(std::in_place, context, share);
  const auto budget = [&] {
    return Budget{options.effort, options.brief, context.seconds_left(), context.threads()};
  };
  const ReductionPlan plan = plan_reduction(model, budget());
  const Reduction reduction(std::move(model), plan, random.stream(kReduction), context);
  const SignedGraph& core = reduction.core();
  Found found =
      search(core, plan_search(core, budget()), options.kernels, random.stream(kSearch), context);
  searching.reset();
  if (options.tight_bound) {
    tighten_bound(core, found, options.effort, whole, options.kernels, random.stream(kBound),
                  context);
  }
  found.side = reduction.lift(std::move(found.side));
  found.proof = std::max(found.proof, Proof::kReduction);
  return found;
}

// A great effort would go into the search first, however soon the proof can be had.
Found solve_automatically(SignedGraph model, Weight whole, const B1Options& options,
                          const Random& random, Context& context) {
  if (may_branch(model, options) && options.effort > 4 * kModestEffort) {
    B1Options modest = options;
    modest.effort = kModestEffort;
    const TimeShare share(context, 0.4);
    Found found = reduce_search_and_bound(model, whole, modest, random, context);
    if (found.gap() == 0) return found;
  }
  return reduce_search_and_bound(std::move(model), whole, options, random, context);
}

// The bound is the automatic method's. The colouring is the paper's, even if that finds a better.
Found solve_by_the_paper(const SignedGraph& model, const WholeWeights& weights, double edges,
                         const B1Options& options, const Random& random,
                         ExchangeDiagnostics& diagnostics, Context& context) {
  std::optional<TimeShare> searching(std::in_place, context, time_share_of_search(options));
  Found found =
      exchange_monte_carlo(model, static_cast<double>(weights.total) / edges, options.control,
                           options.kernels, random.stream(kSearch), diagnostics, context);
  searching.reset();
  if (!options.tight_bound) return found;
  const Found bounded = solve_automatically(model, weights.total, options, random, context);
  found.raise_bound(model.frustration(bounded.side) - bounded.gap(), bounded.proof);
  found.nodes = bounded.nodes;
  return found;
}

// Leaves `graph` without its edges, which on a large one are too much to hold twice.
SignedGraph take_as_model(SimpleGraph& graph, const WholeWeights& weights, Context& context) {
  std::vector<Weight> of_edge(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    of_edge[edge] = graph.is_positive(edge) ? -weights.of(edge) : weights.of(edge);
  }
  return merge_parallel_edges(graph.vertex_count, std::move(graph.edges), std::move(of_edge),
                              context);
}

// Swapping the sides of a component changes nothing, so its first vertex is put on side 0.
Colouring with_first_on_side_zero(const Colouring& side, const std::vector<Vertex>& first) {
  Colouring turned(side.size());
  for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
    turned[vertex] = side[vertex] ^ side[first[vertex]];
  }
  return turned;
}

// Counts the frustrated edges afresh on the caller's graph, so that the value is that of the
// colouring whatever the search did. Returns their weight.
Weight recount(const Graph& given, const SimpleGraph& graph, const WholeWeights& weights,
               B1Result& result) {
  result.frustrated.resize(given.edge_count());
  Flags frustrated(graph.tally.edges);
  for (EdgeId own = 0; own < given.edge_count(); ++own) {
    const EdgeId edge = graph.edge_of[own];
    if (edge == kNone) continue;
    const bool together = result.side[given.edges[own].from] == result.side[given.edges[own].to];
    frustrated[edge] = result.frustrated[own] = together != graph.is_positive(edge) ? 1 : 0;
  }
  Weight frustration = 0;
  for (EdgeId edge = 0; edge < frustrated.size(); ++edge) {
    frustration += frustrated[edge] * weights.of(edge);
  }
  result.frustrated_count = std::count(frustrated.begin(), frustrated.end(), 1);
  return frustration;
}

void report(const Found& found, Weight frustration, const WholeWeights& weights, B1Result& result) {
  if (weights.total == 0) {
    result.value = result.upper = std::numeric_limits<double>::quiet_NaN();
    return;
  }
  const auto total = static_cast<double>(weights.total);
  const auto share_without = [&](Weight lost) {
    return static_cast<double>(weights.total - lost) / total;
  };
  const Weight gap = found.gap();
  // Rounding moves the share of any colouring by at most this.
  const double blur = 2 * weights.rounding / total;
  result.value = share_without(frustration);
  result.upper = std::min(share_without(frustration - gap) + blur, 1.0);
  result.exact = gap == 0 && blur < kNegligible;
  result.proof = frustration == 0 ? Proof::kTrivial : found.proof;
  result.nodes = found.nodes;
  result.energy = weights.as_given(2 * frustration - weights.total);
  for (const Improvement& step : found.improvements) {
    result.trace_sweeps.push_back(static_cast<double>(step.sweeps));
    result.trace_values.push_back(
        share_without(frustration + step.frustration - found.frustration()));
  }
}

// The value of the colouring by the weights as they were given, where ours are rounded.
void revalue(const SimpleGraph& graph, const std::vector<double>& given, B1Result& result) {
  const LostShare lost = lost_share(graph, given, result.frustrated);
  result.value = 1 - lost.share;
  result.upper = std::max(result.upper, result.value);
  result.exact = result.exact || lost.is_nothing;
  for (double& value : result.trace_values) value = std::min(value, result.value);
  result.trace_values.back() = result.value;
}

}  // namespace

B1Result measure_b1(const ReadGraph& read, bool directed, const B1Options& options,
                    std::uint64_t seed, Context& context) {
  validate(options);
  context.limit_time(options.time_limit);
  SimpleGraph graph = simplify(read(), directed, context, options.signs, options.weights);
  const WholeWeights weights = whole_weights(graph, options.weights);
  SignedGraph model = take_as_model(graph, weights, context);

  B1Result result;
  result.tally = graph.tally;
  const Found found =
      options.method == B1Method::kXmc && weights.total > 0
          ? solve_by_the_paper(model, weights, graph.tally.edges, options, Random(seed),
                               result.diagnostics, context)
          : solve_automatically(std::move(model), weights.total, options, Random(seed), context);
  context.checkpoint();
  const Graph given = read();
  result.side = with_first_on_side_zero(found.side, first_of_component(given));
  report(found, recount(given, graph, weights, result), weights, result);
  if (weights.rounding > 0) revalue(graph, *options.weights, result);
  return result;
}

}  // namespace bipartivity
