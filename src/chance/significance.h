// The Monte Carlo significance test of b1 or b2, by the parallel method of Besag and Clifford
// (1989).
//
// The chain of the null model runs from the observed network to a midpoint, and each replicate runs
// from there for the same number of steps. For a given chain length, the observed network and the
// replicates are then exchangeable under the null hypothesis, however slowly the chain mixes. See
// markov_chain.h for how far the default length depends on the observed network.
//
// test_against_chance() runs all the steps in one process, for C. R calls the same steps one by
// one, so that it can send the replicates to other processes. The time is that of drawing and
// measuring `reps` networks, and up to three times that if the length of b2's circuits has to be
// chosen.
#pragma once

#include <cstdint>
#include <functional>
#include <variant>
#include <vector>

#include "chance/clustering.h"
#include "chance/margins.h"

namespace bipartivity {

enum class Alternative { kTwoSided, kGreater, kLess };

// Returns (1 + k) / (1 + reps), where k of the `null_values` are at least as extreme as `observed`
// once it has been moved towards them by its margin. A two-sided test doubles the smaller tail.
// Equal values count as extreme, so the test is conservative.
double monte_carlo_p(double observed, const std::vector<double>& null_values,
                     Alternative alternative, Margins margins = {});

// Counts the odd circuits of the networks with the given numbers, up to the given length, or up to
// their own cut-off if that is 0. The observed network has the number 0.
using CountCircuits = std::function<std::vector<Replicate>(const std::vector<std::int64_t>& numbers,
                                                           std::int64_t max_length)>;

// Returns the length of circuits at which b2 is measured in all networks of a test. It is the
// shortest at which any of them reaches the cut-off, so it does not depend on which is the observed
// one. If none does, all their odd circuits count.
std::int64_t common_max_length(std::int64_t reps, const CountCircuits& count);

// Returns the number of tries of b2 in all networks of a test, which is a fortieth of the default
// for `random_network`. Taking it from the observed network would bias the test.
std::int64_t common_tries(Graph random_network, const B2Options& options, std::uint64_t seed,
                          Context& context);

struct TestOptions {
  std::variant<B1Options, B2Options> measure = brief_b1();
  // Its `kinds`, like `weights` and `signs`, follow the caller's edges.
  NullModel model;
  Alternative alternative = Alternative::kTwoSided;
  std::int64_t reps = 999;
  EdgeValues weights;
  EdgeValues signs;
  // It is called if the model needs communities and has none.
  FindCommunities find_communities;
};

struct TestResult {
  double p_value = 1;
  double statistic = 0;
  std::vector<double> null_values;
  // It is NaN if the null values are all equal.
  double z = 0;
  // The mean share of the observed ties that a replicate lacks, or has with another sign. If the
  // model has kinds or moves no ties, a tie with another weight counts too.
  double moved = 0;
  Margins margins;
  Labels communities;
  // The settings that were used for b2, or 0.
  std::int64_t max_length = 0;
  std::int64_t tries = 0;
};

TestResult test_against_chance(Graph given, bool directed, TestOptions options, std::uint64_t seed,
                               Context& context);

}  // namespace bipartivity
