// The entry points for R's test against chance. A `network` is a graph with `weights` and `signs`.

// Rcpp comes first, because igraph defines a macro with the name of one of its types.
#include "r_host.h"

#include "chance/features.h"
#include "models/null/rewire.h"

using namespace bipartivity;
using namespace bipartivity::r;

namespace {

// R counts from 1.
Labels labels_of(SEXP given) {
  Labels labels(Rf_length(given));
  for (std::size_t item = 0; item < labels.size(); ++item) labels[item] = INTEGER(given)[item] - 1;
  return labels;
}

// The network has no loops or repeats.
struct Network {
  Network(const Rcpp::List& given, bool directed, Context& context)
      : graph(simplify(HeldGraph(columns_of(given)).view(), directed, context,
                       values_of(given["signs"]))) {
    const EdgeValues own = values_of(given["weights"]);
    if (!own) return;
    weights.resize(own->size());
    for (std::size_t edge = 0; edge < own->size(); ++edge) {
      weights[graph.edge_of[edge]] = (*own)[edge];
    }
  }

  SimpleGraph graph;
  std::vector<double> weights;
};

}  // namespace

// `keep` counts from 0 along the enum. The `ends` come as a column of first ends, then of second.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_rewire(const Rcpp::List& network, bool directed, const Rcpp::List& settings,
                       const Rcpp::NumericVector& seed, const Rcpp::Function& progress) {
  const NullModel model{
      static_cast<Keep>(Rcpp::as<int>(settings["keep"])),
      labels_of(settings["groups"]),
      labels_of(settings["kinds"]),
      {Rcpp::as<std::int64_t>(settings["steps"]), Rcpp::as<std::int64_t>(settings["walks"])}};
  Context context(1, monitor_of(progress));
  const Rewired result = rewire(HeldGraph(columns_of(network)).view(), directed, model,
                                Random(seed_of(seed)), context);
  const std::vector<Edge>& edges = result.graph.edges;
  std::vector<int> ends(2 * edges.size());
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    ends[edge] = static_cast<int>(edges[edge].from + 1);
    ends[edges.size() + edge] = static_cast<int>(edges[edge].to + 1);
  }
  return Fields()
      .add("ends", integers(ends))
      .add("steps", number(result.length.steps))
      .add("walks", number(result.length.walks))
      .add("changes", number(result.changes))
      .list();
}

// The `values` are the share of the `observed` ties that have moved, and then the features.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_features(const Rcpp::List& network, bool directed, const Rcpp::List& observed,
                         bool by_weight, const Rcpp::Function& progress) {
  Context context(1, monitor_of(progress));
  const Network own(network, directed, context);
  Network seen(observed, directed, context);
  if (!by_weight) seen.weights.clear();
  const Features found = features_of(own.graph, own.weights, context);
  const std::vector<double> values{share_moved(seen.graph, seen.weights, own.graph, own.weights),
                                   found.ties,
                                   found.reciprocity,
                                   found.on_circuits,
                                   found.triangles,
                                   found.components,
                                   found.degree_spread,
                                   found.degree_mixing,
                                   found.strength_spread,
                                   found.strength_mixing,
                                   found.signed_spread};
  return Fields().add("values", numbers(values)).list();
}
