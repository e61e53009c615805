// Chooses the algorithms and work budgets of the automatic method from the size of the graph, the
// effort and the time limit. The rules are empirical and specific to this library. They affect the
// running time and the quality of the result, but never the validity of a bound. The search is
// planned in search/search_plan.h.
#pragma once

#include "cut/prove/prover.h"
#include "cut/reduce/reduce.h"
#include "cut/search/search_plan.h"

namespace bipartivity {

// The share of a time limit that goes to searching a large graph when a bound is also wanted.
constexpr double kSearchTimeShare = 0.7;

// A high effort would be spent on the search first, even when a proof is within easy reach. So if a
// bound is wanted and the graph is not large, a first attempt searches and proves at a modest
// effort.
struct FirstAttempt {
  double effort;
  // Each of these is a fraction of the time that remains when its step begins.
  double search_time_share;
  double proof_time_share;
};

FirstAttempt plan_first_attempt(const SignedGraph& model, double effort, bool wants_bound);
// Returns the fraction of the remaining time for the search that follows a failed first attempt.
double second_search_time_share(const SignedGraph& core);
ProofPlan plan_proof(double effort);
// The certificate checker can verify only packings and branch-and-bound trees, so this plan does
// not relax the blocks that are too large to branch on.
ProofPlan plan_certified_proof(double effort);
ReductionPlan plan_reduction(const SignedGraph& model, const Budget& budget);

}  // namespace bipartivity
