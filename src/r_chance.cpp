// R's entry points for the test against chance and for the preference. They only convert arguments
// and results. A `network` argument is a graph list that also has `weights` and `signs`.

// Rcpp comes first, because igraph defines a macro with the name of one of its types.
#include "r_host.h"

#include <map>

#include "chance/margins.h"
#include "chance/preference.h"
#include "chance/replicates.h"
#include "chance/significance.h"
#include "models/null/rewire.h"
#include "r_options.h"
#include "support/errors.h"

using namespace bipartivity;
using namespace bipartivity::r;

namespace {

Network network_of(const Rcpp::List& network, bool directed) {
  Graph graph = graph_of(network);
  graph.directed = directed;
  return {std::move(graph), values_of(network["weights"]), values_of(network["signs"])};
}

// Each replicate is run from a common midpoint, so any two networks of a test are separated by
// twice the chain length.
NullModel null_model_of(const Rcpp::List& settings) {
  return {enum_from_name<Keep>(settings["keep"], {{"size", Keep::kSize},
                                                  {"degree", Keep::kDegrees},
                                                  {"mutual", Keep::kMutual},
                                                  {"triangles", Keep::kTriangles},
                                                  {"signs", Keep::kTies},
                                                  {"clustering", Keep::kClustering}}),
          labels_of(settings["groups"]),
          labels_of(settings["kinds"]),
          {Rcpp::as<std::int64_t>(settings["steps"]), Rcpp::as<std::int64_t>(settings["walks"])},
          2,
          labels_of(settings["communities"])};
}

// The caller must still set `draw`, `by_weight` and `last_compared`.
ReplicatePlan replicate_plan_of(const Rcpp::List& plan, Network observed) {
  ReplicatePlan own{nullptr, {}, Random(seed_of(plan["seed"])), std::move(observed), false, 0};
  if (Rcpp::as<std::string>(plan["measure"]) == "b1") {
    own.measure = b1_options_of(plan["options"]);
  } else {
    own.measure = b2_options_of(plan["options"]);
  }
  return own;
}

// The `measured` columns have a value for every replicate. The `compared` columns have a value for
// each replicate that was compared with the observed network.
Rcpp::List fields_of(const std::vector<Replicate>& replicates) {
  const auto column = [&](auto member) {
    std::vector<double> values;
    values.reserve(replicates.size());
    for (const Replicate& own : replicates) values.push_back(static_cast<double>(own.*member));
    return numbers(values);
  };
  Fields measured;
  measured.add("value", column(&Replicate::value));
  measured.add("exact", column(&Replicate::exact));
  measured.add("max_length", column(&Replicate::max_length));
  measured.add("reaches_cutoff", column(&Replicate::reaches_cutoff));
  std::vector<double> moved;
  std::vector<Features> features;
  for (const Replicate& own : replicates) {
    if (!own.compared) continue;
    moved.push_back(own.compared->moved);
    features.push_back(own.compared->features);
  }
  Fields compared;
  add_features(compared.add("moved", numbers(moved)), features);
  return Fields().add("measured", measured.list()).add("compared", compared.list()).list();
}

}  // namespace

// Returns the `membership` that the clustering null model preserves, numbered from 1.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_communities(const Rcpp::List& network, bool directed, SEXP groups,
                            const Rcpp::Function& find, const Rcpp::Function& progress) {
  require(!directed, "Communities are found without direction.");
  Context context(1, monitor_of(progress));
  const Labels found =
      communities_to_preserve(simplify(graph_of(network), false, context), labels_of(groups),
                              community_finder_of(find), context);
  std::vector<int> membership(found.begin(), found.end());
  for (int& community : membership) ++community;
  return Fields().add("membership", integers(membership)).list();
}

// Draws the random network with this `index` from the `seed`. The `ends` of the result hold the
// first ends of all edges, followed by the second ends.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_rewire(const Rcpp::List& network, bool directed, const Rcpp::List& settings,
                       const Rcpp::NumericVector& seed, int index, const Rcpp::Function& progress) {
  const NullModel model = null_model_of(settings);
  Context context(1, monitor_of(progress));
  const Rewired result = Rewirer(graph_of(network), directed, model, context)
                             .draw(Random(seed_of(seed)).stream(index), context);
  return Fields()
      .add("ends", ends_of(result.graph))
      .add("steps", number(result.length.steps))
      .add("walks", number(result.length.walks))
      .add("changes", number(result.changes))
      .list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_features(const Rcpp::List& network, bool directed, const Rcpp::List& observed,
                         bool by_weight, const Rcpp::Function& progress) {
  Context context(1, monitor_of(progress));
  const FeatureComparison compared =
      compare(network_of(network, directed), network_of(observed, directed), by_weight, context);
  return Fields()
      .add("moved", compared.moved)
      .add("features", feature_columns({compared.features}))
      .list();
}

// Measures the replicates with these `indices`. They are taken from `networks` if any are given,
// and are otherwise drawn from the plan's null model.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_replicates(const Rcpp::List& observed, bool directed, const Rcpp::List& plan,
                           const std::vector<int>& indices, const Rcpp::List& networks,
                           bool by_weight, int last_compared, const Rcpp::Function& progress) {
  Context context(Rcpp::as<int>(plan["threads"]), monitor_of(progress));
  ReplicatePlan own = replicate_plan_of(plan, network_of(observed, directed));
  own.by_weight = by_weight;
  own.last_compared = last_compared;
  const auto measure = [&] {
    return fields_of(measure_replicates({indices.begin(), indices.end()}, own, context));
  };
  if (networks.size() > 0) {
    std::map<std::int64_t, Network> given;
    for (R_xlen_t at = 0; at < networks.size(); ++at) {
      given[indices[at]] = network_of(networks[at], directed);
    }
    own.draw = [&](std::int64_t index, Context& /*context*/) { return given.at(index); };
    return measure();
  }
  const Rcpp::List model = plan["model"];
  const NullModel settings = null_model_of(model["settings"]);
  const Rewirer rewirer(graph_of(model["midpoint"]), directed, settings, context);
  const Random random(seed_of(model["seed"]));
  own.draw = [&](std::int64_t index, Context& its) {
    return Network{rewirer.draw(random.stream(index), its).graph, own.observed.weights,
                   own.observed.signs};
  };
  return measure();
}

// [[Rcpp::export(rng = false)]]
double core_p_value(double observed, const std::vector<double>& values,
                    const std::string& alternative, double more, double less) {
  const auto tail = enum_from_name<Alternative>(alternative, {{"two.sided", Alternative::kTwoSided},
                                                              {"greater", Alternative::kGreater},
                                                              {"less", Alternative::kLess}});
  return monte_carlo_p(observed, values, tail, {more, less});
}

// `count` takes indices and a length, and returns a list of `max_length` and `reaches_cutoff`.
// [[Rcpp::export(rng = false)]]
double core_common_length(int reps, const Rcpp::Function& count) {
  const auto count_in_r = [&](const std::vector<std::int64_t>& indices, std::int64_t max_length) {
    const Rcpp::RObject asked = numbers(indices);
    const Rcpp::List found = count(asked, number(max_length));
    const auto lengths = Rcpp::as<std::vector<double>>(found["max_length"]);
    const auto reaches = Rcpp::as<std::vector<double>>(found["reaches_cutoff"]);
    std::vector<Replicate> replicates(indices.size());
    for (std::size_t at = 0; at < replicates.size(); ++at) {
      replicates[at].max_length = static_cast<std::int64_t>(lengths.at(at));
      replicates[at].reaches_cutoff = reaches.at(at) != 0;
    }
    return replicates;
  };
  return number(common_max_length(reps, count_in_r));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_common_tries(const Rcpp::List& network, bool directed, const Rcpp::List& plan,
                             const Rcpp::NumericVector& seed, const Rcpp::Function& progress) {
  Context context(Rcpp::as<int>(plan["threads"]), monitor_of(progress));
  const std::int64_t tries = common_tries(network_of(network, directed).graph,
                                          b2_options_of(plan["options"]), seed_of(seed), context);
  return Fields().add("tries", number(tries)).list();
}

// If the measure is a function of the user's, `plan$without_triangles` holds its mean without the
// triangles.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_margins(const Rcpp::List& observed, bool directed, const Rcpp::List& plan,
                        const std::vector<double>& values, const std::vector<double>& four_cycles,
                        const Rcpp::Function& progress) {
  Context context(Rcpp::as<int>(plan["threads"]), monitor_of(progress));
  const Rcpp::List model = plan["model"];
  const Network network = network_of(observed, directed);
  const NullSample sample{values, four_cycles};
  const Margins margins =
      plan.containsElementNamed("without_triangles")
          ? clustering_margins(network.graph, Rcpp::as<double>(plan["without_triangles"]), sample,
                               context)
          : clustering_margins(replicate_plan_of(plan, network), null_model_of(model["settings"]),
                               sample, context);
  return Fields().add("more", margins.more).add("less", margins.less).list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_preference(const Rcpp::List& graph, bool directed, const Rcpp::List& settings,
                           const Rcpp::NumericVector& seed, const Rcpp::Function& progress) {
  require(!directed, "The preference is estimated without direction.");
  const PreferenceOptions options{
      labels_of(settings["groups"]), Rcpp::as<double>(settings["level"]),
      Rcpp::as<double>(settings["effort"]),
      enum_from_name<PreferenceNull>(settings["null"],
                                     {{"auto", PreferenceNull::kAuto},
                                      {"degree", PreferenceNull::kDegree},
                                      {"clustering", PreferenceNull::kClustering}}),
      community_finder_of(settings["find_communities"])};
  Context context(Rcpp::as<int>(settings["threads"]), monitor_of(progress));
  const Preference found =
      estimate_preference(HeldGraph(columns_of(graph)).view(), options, seed_of(seed), context);
  Fields curve;
  curve.add("r", numbers(found.curve.r))
      .add("median", numbers(found.curve.median))
      .add("low", numbers(found.curve.low))
      .add("high", numbers(found.curve.high))
      .add("share_below", numbers(found.curve.share_below));
  return Fields()
      .add("estimate", found.estimate)
      .add("conf.int", numbers(std::vector{found.low, found.high}))
      .add("fits", found.fits)
      .add("b1", found.b1)
      .add("at_most", found.at_most)
      .add("null", found.null == PreferenceNull::kClustering ? "clustering" : "degree")
      .add("margin", numbers(std::vector{found.margins.more, found.margins.less}))
      .add("keeps_communities", found.keeps_communities)
      .add("curve", curve.list())
      .add("null_values", numbers(found.null_values))
      .add("reps", number(found.reps))
      .add("moved", found.moved)
      .add(found.tally)
      .add("features", feature_columns({found.features}))
      .add("random_features", feature_columns(found.planted_features))
      .list();
}
