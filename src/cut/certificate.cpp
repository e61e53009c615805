#include "cut/certificate.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "cut/automatic.h"
#include "cut/certificate_text.h"
#include "cut/plan.h"
#include "support/assertions.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

// Weights whose total exceeds the first constant are rounded so that their total is about the
// second.
constexpr double kMaxExactTotal = 0x1p41;
constexpr double kRoundedTotal = 0x1p37;
// The fixed-point scale keeps the total weight within the first constant, so that the sums in a
// proof stay within the checker's exact range.
constexpr double kMaxScaledTotal = 0x1p44;
constexpr double kMaxScale = 0x1p23;

// Rounds the weights if they are inexact or too large to certify. Returns a bound on the total
// change of the weights, after scaling them to the same sum. The format calls this bound `blur`.
Weight round_if_too_fine(IntegerWeights& weights) {
  if (!weights.differs_from_given() && static_cast<double>(weights.total) <= kMaxExactTotal) {
    return 0;
  }
  IntegerWeights coarse;
  coarse.keeps_order = false;
  for (const Weight weight : weights.of_edge) {
    const double steps = weights.share(weight) * kRoundedTotal / IntegerWeights::kStep;
    coarse.of_edge.push_back(std::max<Weight>(std::llround(steps), 1) * IntegerWeights::kStep);
    coarse.total += coarse.of_edge.back();
  }
  weights = std::move(coarse);
  return 2 * IntegerWeights::kStep * static_cast<Weight>(weights.of_edge.size());
}

Weight fixed_point_scale_for(const IntegerWeights& weights) {
  const double most = std::min(kMaxScaledTotal / static_cast<double>(weights.total), kMaxScale);
  return Weight{1} << std::ilogb(most);
}

// The search may use variable elimination, because a colouring needs no proof. Any bound that the
// search proves is discarded, since a checker could not follow it.
Colouring search_and_prove(const SignedGraph& core, const IntegerWeights& weights,
                           B1Options options, Prover& prover, const Random& random,
                           Context& context) {
  const double effort = options.effort;
  options.tight_bound = false;
  const Colouring any(core.vertex_count);
  SearchResult found{any, {{0, core.frustration(any)}}};
  const auto attempt = [&](const FirstAttempt& plan) {
    options.effort = plan.effort;
    std::optional<TimeShare> share(std::in_place, context, plan.search_time_share);
    const Colouring side = solve_automatically(core, weights, options, random, context).side;
    found.offer(side, core.frustration(side));
    share.emplace(context, plan.proof_time_share);
    prover.tighten(found, plan_certified_proof(plan.effort), context);
  };
  const FirstAttempt first = plan_first_attempt(core, effort, true);
  attempt(first);
  if (effort > first.effort && !prover.is_within_tolerance()) {
    attempt({effort, second_search_time_share(core), 1});
  }
  return std::move(found.side);
}

// Writes a `part` record for each block. Returns the gap between the frustration of `side` and the
// proved lower bound.
Weight write_parts(const Prover& prover, const Colouring& side, const Trail& trail,
                   CertificateText& text) {
  Weight gap = 0;
  prover.for_each_tree([&](const SignedGraph& block, Vertex first, const ProofTree& tree) {
    const Vertex end = first + block.vertex_count;
    const Weight frustration = block.frustration({side.begin() + first, side.begin() + end});
    BIPARTIVITY_ASSERT(tree.bound() <= frustration,
                       "a block's certified bound does not exceed its best colouring");
    const Weight step = step_between_colourings(block);
    const Weight own_gap = (frustration - tree.bound()) / step * step;
    text.add_part(block, {trail.names.data() + first, trail.names.data() + end},
                  frustration - own_gap, step, tree);
    gap += own_gap;
  });
  return gap;
}

Weight frustration_of(const SimpleGraph& graph, const IntegerWeights& weights,
                      const Colouring& side) {
  Weight frustration = 0;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const bool together = side[graph.edges[edge].from] == side[graph.edges[edge].to];
    frustration += together != graph.is_positive(edge) ? weights.of(edge) : 0;
  }
  return frustration;
}

}  // namespace

Certificate certify_b1(Graph given, bool directed, const B1Options& options, std::uint64_t seed,
                       Context& context) {
  validate(options);
  require(options.method == B1Method::kAuto,
          "`method` must be the automatic one for a certificate.");
  context.limit_time(options.time_limit);
  const SimpleGraph graph =
      simplify(std::move(given), directed, context, options.signs, options.weights);
  require(!graph.edges.empty(),
          "The network has no ties that count, so there is no b1 to certify.");
  check_certifiable(graph);
  IntegerWeights weights = integer_weights(graph, options.weights);
  const Weight rounding_error = round_if_too_fine(weights);
  const Weight fixed_point_scale = fixed_point_scale_for(weights);

  const Random random(seed);
  SimpleGraph consumed = graph;
  SignedGraph model = take_as_model(consumed, weights, context);
  Trail trail(graph.vertex_count);
  const ReductionPlan plan = plan_reduction(model, {options.effort, false, context.seconds_left()});
  const Reduction reduction(std::move(model), plan, random.stream(kReduction), context, &trail);
  Prover prover(reduction.core(), weights, options.kernels, random.stream(kBound),
                fixed_point_scale);
  const Colouring core_side =
      search_and_prove(reduction.core(), weights, options, prover, random, context);

  context.begin_phase("Writing the certificate");
  CertificateText text(fixed_point_scale, context);
  trail.sums.scale(fixed_point_scale);
  text.add_sums(trail.sums);
  const Weight gap = write_parts(prover, core_side, trail, text);
  const Colouring side = reduction.lift(core_side);
  const Weight frustration = frustration_of(graph, weights, side);
  const Weight least = std::max<Weight>(frustration - gap, 0);
  const Weight allowance = frustration > 0 ? rounding_error : 0;
  const auto share_without = [&](Weight lost) {
    return static_cast<double>(std::clamp<Weight>(weights.total - lost, 0, weights.total)) /
           static_cast<double>(weights.total);
  };
  return {std::move(text).with_network(graph, weights, rounding_error, side, least),
          share_without(frustration + allowance), share_without(least - allowance),
          rounding_error > 0, graph.tally};
}

}  // namespace bipartivity
