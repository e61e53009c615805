// R's entry points for b1, b2, the densities and the graph generators. They only convert arguments
// and results. The calling R functions have already checked the type of every argument.

// Rcpp comes first, because igraph defines a macro with the name of one of its types.
#include "r_host.h"

#include "circuits/density.h"
#include "cut/certificate.h"
#include "models/models.h"
#include "r_options.h"
#include "spectral/even_walks.h"
#include "spectral/extreme_eigenvalues.h"

using namespace bipartivity;
using namespace bipartivity::r;

namespace {

Rcpp::List fields_of(const PlantedGraph& graph) {
  std::vector<Vertex> ends;
  ends.reserve(2 * graph.edges.size());
  for (const auto [from, to] : graph.edges) ends.insert(ends.end(), {from + 1, to + 1});
  return Fields().add("ends", numbers(ends)).add("types", logicals(graph.types)).list();
}

const char* name_of(Proof proof) {
  switch (proof) {
    case Proof::kTrivial:
      return "none";
    case Proof::kReduction:
      return "reduction";
    case Proof::kCircuits:
      return "circuits";
    case Proof::kRelaxation:
      return "relaxation";
    case Proof::kBranching:
      break;
  }
  return "branching";
}

}  // namespace

// Simplifies a network. For each edge, `tie` is the number of the corresponding edge of the simple
// graph, or NA if the edge is dropped. The ties are numbered in sorted order.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_simplify(const Rcpp::List& network, bool directed, const Rcpp::Function& progress) {
  Context context(1, monitor_of(progress));
  const SimpleGraph graph = simplify(graph_of(network), directed, context,
                                     values_of(network["signs"]), values_of(network["weights"]));
  std::vector<int> tie;
  tie.reserve(graph.edge_of.size());
  for (const EdgeId edge : graph.edge_of) {
    tie.push_back(edge == kNone ? NA_INTEGER : static_cast<int>(edge + 1));
  }
  return Fields().add("tie", integers(tie)).add(graph.tally).list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_xmc_preset(bool real) {
  const XmcControl& control = real ? kRealPreset : kModelPreset;
  return Fields()
      .add("replicas", number(control.replicas))
      .add("t_low", control.t_low)
      .add("t_high", control.t_high)
      .add("sweeps", number(control.sweeps))
      .add("measure_every", number(control.measure_every))
      .add("quench_every", number(control.quench_every))
      .add("exchange_every", number(control.exchange_every))
      .list();
}

// [[Rcpp::export(rng = false)]]
void core_xmc_validate(const Rcpp::List& control) { validate(control_of(control)); }

// [[Rcpp::export(rng = false)]]
Rcpp::List core_b1(const Rcpp::List& graph, bool directed, const Rcpp::List& settings,
                   const Rcpp::NumericVector& seed, int threads, const Rcpp::Function& progress) {
  const B1Options options = b1_options_of(settings);
  Context context(threads, monitor_of(progress));
  const B1Result result =
      measure_b1([&] { return graph_of(graph); }, directed, options, seed_of(seed), context);
  return Fields()
      .add("value", result.value)
      .add("upper", result.upper)
      .add("probable_upper", result.probable_upper)
      .add("exact", result.exact)
      .add("proof", name_of(result.proof))
      .add("n_subproblems", number(result.nodes))
      .add(result.tally)
      .add("n_frustrated", number(result.frustrated_count))
      .add("energy", result.energy)
      .add("types", logicals(result.side))
      .add("frustrated", logicals(result.frustrated))
      .add("trace", Fields()
                        .add("sweeps", numbers(result.trace_sweeps))
                        .add("value", numbers(result.trace_values))
                        .list())
      .add("temperatures", numbers(result.diagnostics.temperatures))
      .add("exchange_rates", numbers(result.diagnostics.exchange_rates))
      .add("round_trips", numbers(result.diagnostics.round_trips))
      .list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_certificate(const Rcpp::List& graph, bool directed, const Rcpp::List& settings,
                            const Rcpp::NumericVector& seed, int threads,
                            const Rcpp::Function& progress) {
  Context context(threads, monitor_of(progress));
  const Certificate result =
      certify_b1(graph_of(graph), directed, b1_options_of(settings), seed_of(seed), context);
  return Fields()
      .add("bytes", bytes(result.text))
      .add("value", result.value)
      .add("upper", result.upper)
      .add("is_rounded", result.is_rounded)
      .add(result.tally)
      .list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_b2(const Rcpp::List& graph, bool directed, const Rcpp::List& settings,
                   const Rcpp::NumericVector& seed, int threads, const Rcpp::Function& progress) {
  const B2Options options = b2_options_of(settings);
  Context context(threads, monitor_of(progress));
  const B2Result result = measure_b2(graph_of(graph), directed, options, seed_of(seed), context);
  return Fields()
      .add("value", result.value)
      .add(result.tally)
      .add("n_marked", number(result.marked_count))
      .add("max_length", number(result.max_length))
      .add("n_circuits", number(result.circuit_count))
      .add("total_length", result.total_length)
      .add("marked", logicals(result.marked))
      .add("circuits_per_edge", numbers(result.circuits_per_edge))
      .add("marks_per_try", numbers(result.marks_per_try))
      .list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_density(const Rcpp::List& graph, bool directed, int length,
                        const Rcpp::Function& progress) {
  Context context(1, monitor_of(progress));
  const DensityResult result =
      measure_density(HeldGraph(columns_of(graph)).view(), directed, length, context);
  return Fields().add("value", result.value).add(result.tally).list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_even_walks(const Rcpp::List& graph, bool directed, int threads,
                           const Rcpp::Function& progress) {
  Context context(threads, monitor_of(progress));
  const SimpleGraph simple = simplify(graph_of(graph), directed, context);
  return Fields().add("shares", numbers(even_walk_shares(simple, context))).list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_lowest_eigenvalue(const Rcpp::List& graph, bool directed, const std::string& name,
                                  const Rcpp::Function& progress) {
  const auto matrix =
      enum_from_name<GraphMatrix>(name, {{"adjacency", GraphMatrix::kAdjacency},
                                         {"negated", GraphMatrix::kNegatedAdjacency},
                                         {"normalized", GraphMatrix::kNormalized},
                                         {"signless", GraphMatrix::kSignlessLaplacian}});
  Context context(1, monitor_of(progress));
  const SimpleGraph simple = simplify(graph_of(graph), directed, context);
  return Fields().add("value", lowest_eigenvalue_of(simple, matrix, context)).list();
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_two_types(int n, int m, double r, int n1, const Rcpp::NumericVector& seed,
                          const Rcpp::Function& progress) {
  Context context(1, monitor_of(progress));
  return fields_of(sample_two_types(n, m, r, n1, Random(seed_of(seed)), context));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_diagonal_lattice(int side, double r, const Rcpp::NumericVector& seed,
                                 const Rcpp::Function& progress) {
  Context context(1, monitor_of(progress));
  return fields_of(sample_diagonal_lattice(side, r, Random(seed_of(seed)), context));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List core_twin_rings(int n, int rungs, double r, const Rcpp::NumericVector& seed) {
  return fields_of(sample_twin_rings(n, rungs, r, Random(seed_of(seed))));
}
