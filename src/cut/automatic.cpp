#include "cut/automatic.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "cut/plan.h"
#include "cut/search/search.h"
#include "support/assertions.h"

namespace bipartivity {

SearchResult solve_automatically(SignedGraph model, const IntegerWeights& weights,
                                 const B1Options& options, const Random& random, Context& context) {
  const FirstAttempt first = plan_first_attempt(model, options.effort, options.tight_bound);
  const auto budget = [&](double effort) {
    return Budget{effort, options.brief, context.seconds_left(), context.threads()};
  };
  std::optional<TimeShare> share(std::in_place, context, first.search_time_share);
  const ReductionPlan plan = plan_reduction(model, budget(first.effort));
  const Reduction reduction(std::move(model), plan, random.stream(kReduction), context);
  const SignedGraph& core = reduction.core();
  const auto search_with = [&](double effort) {
    return search(core, plan_search(core, budget(effort)), options.kernels, random.stream(kSearch),
                  context);
  };
  SearchResult found = search_with(first.effort);
  share.reset();

  if (options.tight_bound && found.gap() > 0) {
    Prover prover(core, weights, options.kernels, random.stream(kBound));
    share.emplace(context, first.proof_time_share);
    prover.tighten(found, plan_proof(first.effort), context);
    share.reset();
    if (options.effort > first.effort && !prover.is_within_tolerance()) {
      share.emplace(context, second_search_time_share(core));
      prover.eliminate(found, plan_reduction(core, budget(options.effort)), context);
      if (found.gap() > 0) found.merge(search_with(options.effort));
      share.reset();
      prover.tighten(found, plan_proof(options.effort), context);
    }
  }
  BIPARTIVITY_ASSERT(found.frustration() == core.frustration(found.side),
                     "the recorded frustration is that of the core's colouring");
  BIPARTIVITY_ASSERT(found.lower_bound <= found.frustration(),
                     "the core's lower bound is at most its frustration");
  found.side = reduction.lift(std::move(found.side));
  found.proof = std::max(found.proof, Proof::kReduction);
  return found;
}

}  // namespace bipartivity
