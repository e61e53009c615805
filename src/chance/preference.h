// Estimates how strongly ties prefer to join different types, on the scale of the parameter r of
// the paper's Model 1.
//
// The method is simulation-based test inversion, in a design specific to this library. It plants
// types in about 400 random networks with the observed degrees (models/null/planted.h), measures
// their b1, and fits the distribution of b1 against r (curve.h). The estimate is the r at which the
// median b1 equals the observed b1. The confidence interval contains the values of r at which the
// observed b1 is in neither tail, and its upper limit is power-constrained (Cowan and others,
// 2011). Coverage is approximate, because the distribution is fitted.
//
// The time is that of rewiring and briefly searching each simulated network, plus one upper bound
// on the observed b1. Each thread holds one simulated network at a time.
#pragma once

#include <cstdint>
#include <vector>

#include "chance/clustering.h"
#include "chance/features.h"
#include "chance/margins.h"
#include "models/null/tie_classes.h"
#include "support/portable_math.h"

namespace bipartivity {

// What the random networks preserve. kAuto takes kClustering if is_clustered(), and otherwise
// kDegree.
enum class PreferenceNull { kAuto, kDegree, kClustering };

struct PreferenceOptions {
  // The group of each vertex, or empty. Each vertex keeps its number of ties to each group.
  Labels groups;
  double level = 0.95;
  // The effort of the search for b1 in each network.
  double effort = 0.05;
  PreferenceNull null = PreferenceNull::kDegree;
  // This function is required unless `null` is kDegree.
  FindCommunities find_communities{};
};

// For each r in ascending order, the table holds the median of b1, the central interval that
// contains b1 with probability `level`, and the probability of a value below the observed b1.
struct CurveTable {
  std::vector<double> r;
  std::vector<double> median;
  std::vector<double> low;
  std::vector<double> high;
  std::vector<double> share_below;
};

struct Preference {
  EdgeTally tally;
  // The observed b1. It is NaN if there are no ties, and the fields below are then not filled in.
  double b1 = kNan;
  // Twice the probable upper bound on b1, minus one. No assignment of two types has a higher r in
  // this network.
  double at_most = kNan;
  // The null model that was used, which is never kAuto. The margins are 0 under kDegree.
  PreferenceNull null = PreferenceNull::kDegree;
  Margins margins;
  // This is false under kDegree, and if kClustering was requested for a network without
  // communities.
  bool keeps_communities = false;
  // If `fits` is false, b1 is lower than any r would give, and `estimate`, `low` and `high` are
  // NaN.
  bool fits = false;
  double estimate = kNan;
  // The confidence interval. If `low` is 0, the data cannot distinguish r from 0, and only `high`
  // is informative.
  double low = kNan;
  double high = kNan;
  CurveTable curve;
  // The number of planted networks, and the b1 of each that was planted without a preference.
  std::int64_t reps = 0;
  std::vector<double> null_values;
  // The features of the observed network, and of the networks that were planted at the estimate.
  // `moved` is the mean share of the observed ties that are absent from those networks.
  Features features{};
  std::vector<Features> planted_features;
  double moved = kNan;
};

// Direction is ignored, so that a mutual pair is one tie.
Preference estimate_preference(const GraphView& view, const PreferenceOptions& options,
                               std::uint64_t seed, Context& context);

}  // namespace bipartivity
