#include "cut/b1.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "cut/automatic.h"
#include "cut/plan.h"
#include "graph/blocks.h"
#include "support/assertions.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

// A proof for rounded weights counts as exact only if rounding can change b1 by less than
// kNegligibleInB1, and the minimum frustration by at most the fraction kNegligibleInFrustration.
constexpr double kNegligibleInB1 = 1e-12;
constexpr double kNegligibleInFrustration = 1e-6;

// Runs the paper's algorithm. If a tight bound is wanted, it comes from the automatic method, but
// the colouring is still that of exchange Monte Carlo, even if the automatic method finds a better
// one.
SearchResult solve_by_exchange_monte_carlo(const SignedGraph& model, const IntegerWeights& weights,
                                           double edges, const B1Options& options,
                                           const Random& random, ExchangeDiagnostics& diagnostics,
                                           Context& context) {
  std::optional<TimeShare> searching(std::in_place, context,
                                     options.tight_bound ? kSearchTimeShare : 1);
  SearchResult found =
      exchange_monte_carlo(model, static_cast<double>(weights.total) / edges, options.control,
                           options.kernels, random.stream(kSearch), diagnostics, context);
  searching.reset();
  if (!options.tight_bound) return found;
  const SearchResult bounded = solve_automatically(model, weights, options, random, context);
  found.raise_bound(model.frustration(bounded.side) - bounded.gap(), bounded.proof);
  found.probable_bound = model.frustration(bounded.side) - bounded.probable_gap();
  found.nodes = bounded.nodes;
  return found;
}

// Swapping the sides of a component changes nothing, so its first vertex is put on side 0.
Colouring with_first_on_side_zero(const Colouring& side, const std::vector<Vertex>& first) {
  Colouring normalised(side.size());
  for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
    normalised[vertex] = side[vertex] ^ side[first[vertex]];
  }
  return normalised;
}

// Recounts the frustrated edges on the caller's graph, so that the reported value belongs to the
// returned colouring whatever the search did. Returns the total weight of those edges.
Weight recount(const Graph& given, const SimpleGraph& graph, const IntegerWeights& weights,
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

void fill_result(const SearchResult& found, Weight frustration, const IntegerWeights& weights,
                 B1Result& result) {
  if (weights.total == 0) {
    result.value = result.upper = result.probable_upper = std::numeric_limits<double>::quiet_NaN();
    return;
  }
  const auto total = static_cast<double>(weights.total);
  const auto satisfied_share = [&](Weight lost) { return weights.share(weights.total - lost); };
  BIPARTIVITY_ASSERT(found.lower_bound <= found.frustration(),
                     "the lower bound is at most the frustration that was found");
  const Weight gap = found.gap();
  // Rounding the weights changes the satisfied share of any colouring by at most this much.
  const double rounding_error =
      weights.differs_from_given() ? 2 * weights.rounding / total + 0x1p-51 : 0;
  result.value = satisfied_share(frustration);
  const auto bound_at = [&](Weight open) {
    return std::min(satisfied_share(frustration - open) + rounding_error, 1.0);
  };
  result.upper = bound_at(gap);
  result.probable_upper = bound_at(found.probable_gap());
  const bool is_rounding_negligible =
      rounding_error < kNegligibleInB1 &&
      2 * weights.rounding <= kNegligibleInFrustration * static_cast<double>(frustration);
  result.exact = gap == 0 && (weights.keeps_order || is_rounding_negligible || frustration == 0);
  result.proof = frustration == 0 ? Proof::kTrivial : found.proof;
  result.nodes = found.nodes;
  result.energy = weights.as_given(2 * frustration - weights.total);
  for (const Improvement& step : found.improvements) {
    result.trace_sweeps.push_back(static_cast<double>(step.sweeps));
    result.trace_values.push_back(
        satisfied_share(frustration + step.frustration - found.frustration()));
  }
}

// Recomputes the value and energy from the caller's weights, when the integer weights are rounded.
void recompute_with_given_weights(const SimpleGraph& graph, const std::vector<double>& given,
                                  B1Result& result) {
  const FrustratedShare lost = frustrated_share(graph, given, result.frustrated);
  result.value = 1 - lost.share;
  result.energy = lost.energy;
  result.upper = result.exact ? result.value : std::max(result.upper, result.value);
  result.probable_upper = std::min(std::max(result.probable_upper, result.value), result.upper);
  for (double& value : result.trace_values) value = std::min(value, result.value);
  result.trace_values.back() = result.value;
}

// Evaluates the returned colouring on the model, independently of recount(). Opposite edges between
// one pair of vertices cancel in the model, and every colouring frustrates half the cancelled
// weight.
[[maybe_unused]] void check_result(const SignedGraph& model, const IntegerWeights& weights,
                                   const B1Result& result) {
  if (weights.total == 0) return;
  const Weight cancelled = weights.total - model.total_weight();
  const Weight frustration = model.frustration(result.side) + cancelled / 2;
  const auto total = static_cast<double>(weights.total);
  const double value = weights.share(weights.total - frustration);
  BIPARTIVITY_ASSERT(
      std::abs(result.value - value) <= 2 * weights.rounding / total + kNegligibleInB1,
      "the reported b1 is that of the returned colouring");
  BIPARTIVITY_ASSERT(result.value <= result.probable_upper && result.probable_upper <= result.upper,
                     "the probable bound lies between b1 and its proved bound");
}

}  // namespace

void validate(const B1Options& options) {
  if (options.method == B1Method::kXmc) validate(options.control);
  require(options.time_limit > 0, "`time_limit` must be a positive number of seconds.");
  require(options.effort > 0, "`effort` must be a positive number.");
  require(options.effort <= 1e9 || options.time_limit < HUGE_VAL,
          "`effort` may exceed 1e9 only with a `time_limit`.");
}

B1Result measure_b1(const ReadGraph& read, bool directed, const B1Options& options,
                    std::uint64_t seed, Context& context) {
  validate(options);
  context.limit_time(options.time_limit);
  SimpleGraph graph = simplify(read(), directed, context, options.signs, options.weights);
  const IntegerWeights weights = integer_weights(graph, options.weights);
  SignedGraph model = take_as_model(graph, weights, context);
  const SignedGraph model_to_check = kAssertionsOn ? model : SignedGraph();

  B1Result result;
  result.tally = graph.tally;
  const SearchResult found =
      options.method == B1Method::kXmc && weights.total > 0
          ? solve_by_exchange_monte_carlo(model, weights, graph.tally.edges, options, Random(seed),
                                          result.diagnostics, context)
          : solve_automatically(std::move(model), weights, options, Random(seed), context);
  context.checkpoint();
  const Graph given = read();
  result.side = with_first_on_side_zero(found.side, first_of_component(given));
  fill_result(found, recount(given, graph, weights, result), weights, result);
  if (weights.differs_from_given()) recompute_with_given_weights(graph, *options.weights, result);
  if constexpr (kAssertionsOn) check_result(model_to_check, weights, result);
  return result;
}

}  // namespace bipartivity
