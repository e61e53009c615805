#include "cut/b1.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "cut/model/weights.h"
#include "cut/plan.h"
#include "cut/prove/prover.h"
#include "graph/blocks.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

enum Stream { kReduction, kSearch, kBound };

// A proof for rounded weights counts if rounding cannot move b1 by the first, nor the least
// frustration by the second as a share of itself.
constexpr double kNegligibleInB1 = 1e-12;
constexpr double kNegligibleInFrustration = 1e-6;

void validate(const B1Options& options) {
  if (options.method == B1Method::kXmc) validate(options.control);
  require(options.time_limit > 0, "`time_limit` must be a positive number of seconds.");
  require(options.effort > 0, "`effort` must be a positive number.");
  require(options.effort <= 1e9 || options.time_limit < HUGE_VAL,
          "`effort` may exceed 1e9 only with a `time_limit`.");
}

// The result has the core's frustrations, which differ from the model's by a constant.
Found solve_automatically(SignedGraph model, const WholeWeights& weights, const B1Options& options,
                          const Random& random, Context& context) {
  const FirstTry first = plan_first_try(model, options.effort, options.tight_bound);
  const auto budget = [&](double effort) {
    return Budget{effort, options.brief, context.seconds_left(), context.threads()};
  };
  std::optional<TimeShare> share(std::in_place, context, first.time_to_search);
  const ReductionPlan plan = plan_reduction(model, budget(first.effort));
  const Reduction reduction(std::move(model), plan, random.stream(kReduction), context);
  const SignedGraph& core = reduction.core();
  const auto search_with = [&](double effort) {
    return search(core, plan_search(core, budget(effort)), options.kernels, random.stream(kSearch),
                  context);
  };
  Found found = search_with(first.effort);
  share.reset();

  if (options.tight_bound && found.gap() > 0) {
    Prover prover(core, weights, options.kernels, random.stream(kBound));
    share.emplace(context, first.time_to_prove);
    prover.tighten(found, plan_proof(first.effort), context);
    share.reset();
    if (options.effort > first.effort && !prover.is_content()) {
      share.emplace(context, time_to_search_again(core));
      prover.eliminate(found, plan_reduction(core, budget(options.effort)), context);
      if (found.gap() > 0) found.take_in(search_with(options.effort));
      share.reset();
      prover.tighten(found, plan_proof(options.effort), context);
    }
  }
  found.side = reduction.lift(std::move(found.side));
  found.proof = std::max(found.proof, Proof::kReduction);
  return found;
}

// The bound is the automatic method's. The colouring is the paper's, even if that finds a better.
Found solve_by_the_paper(const SignedGraph& model, const WholeWeights& weights, double edges,
                         const B1Options& options, const Random& random,
                         ExchangeDiagnostics& diagnostics, Context& context) {
  std::optional<TimeShare> searching(std::in_place, context,
                                     options.tight_bound ? kTimeToSearch : 1);
  Found found =
      exchange_monte_carlo(model, static_cast<double>(weights.total) / edges, options.control,
                           options.kernels, random.stream(kSearch), diagnostics, context);
  searching.reset();
  if (!options.tight_bound) return found;
  const Found bounded = solve_automatically(model, weights, options, random, context);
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
  const double blur = weights.differs_from_given() ? 2 * weights.rounding / total + 0x1p-51 : 0;
  result.value = share_without(frustration);
  result.upper = std::min(share_without(frustration - gap) + blur, 1.0);
  const bool is_fine =
      blur < kNegligibleInB1 &&
      2 * weights.rounding <= kNegligibleInFrustration * static_cast<double>(frustration);
  result.exact = gap == 0 && (weights.keeps_order || is_fine || frustration == 0);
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
  result.energy = lost.energy;
  result.upper = result.exact ? result.value : std::max(result.upper, result.value);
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
          : solve_automatically(std::move(model), weights, options, Random(seed), context);
  context.checkpoint();
  const Graph given = read();
  result.side = with_first_on_side_zero(found.side, first_of_component(given));
  report(found, recount(given, graph, weights, result), weights, result);
  if (weights.differs_from_given()) revalue(graph, *options.weights, result);
  return result;
}

}  // namespace bipartivity
