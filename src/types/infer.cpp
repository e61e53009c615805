#include "types/infer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/errors.h"
#include "types/by_division.h"
#include "types/components.h"
#include "types/sum_product.h"

namespace bipartivity {
namespace {

enum Stream { kStart, kValidation, kNullEvidence, kClustering, kByDivision };

// These thresholds are log likelihood ratios. Below the first, the ties are ignored. Between the
// two, the fitted correlation is scaled down linearly. From the second upwards, it is used in full
// unless a random network gives as much evidence.
constexpr double kNoEvidence = 1;
constexpr double kEnoughEvidence = 3;
// Local four-cycles, as in space or in small groups, give a network without types up to this much
// more evidence for each vertex than the clustering null model does.
constexpr double kMarginPerVertex = 0.03;
// The model allows for clustering if the triangles exceed their expected number by this many
// standard deviations. The threshold is low because the types themselves remove triangles.
constexpr double kSurplusOfTriangles = 1.2;
constexpr double kEntriesToSum = 4e6;

// Fixes the highest-degree vertex of each component at type 0, and returns flags for those
// vertices. The labels are swapped if the fit gave type 1 to that vertex in the largest component.
Flags clamp_anchors(const HalfEdges& half_edges, const Components& components, Beliefs& beliefs) {
  Flags is_anchor(half_edges.vertex_count());
  std::size_t largest = 0;
  bool must_swap = false;
  for (std::uint32_t component = 0; component < components.count(); ++component) {
    const Span<const Vertex> vertices = components.vertices(component);
    if (vertices.size() == 1) continue;
    const Vertex hub = vertices[anchor_of(components.subgraph(component))];
    is_anchor[hub] = 1;
    beliefs.clamp_type(hub, 0);
    if (vertices.size() > largest) must_swap = beliefs.type_one_probability()[hub] > 0.5;
    largest = std::max(largest, vertices.size());
  }
  if (must_swap) {
    beliefs.swap_types();
    beliefs.model.prior = 1 - beliefs.model.prior;
    beliefs.model.end_share = 1 - beliefs.model.end_share;
  }
  return is_anchor;
}

// Belief propagation can converge to either of a component's two mirror-image labellings, and is
// then overconfident in the one it found. This function averages the two, weighted by their Bethe
// likelihoods, so a component with few known types remains uncertain. An assortative model is
// fitted only to known types, which fix its labelling, so it is not mirrored.
std::vector<double> average_over_labellings(const Components& components, Beliefs& beliefs) {
  beliefs.converge();
  Beliefs swapped = beliefs;
  if (beliefs.model.correlation < 0) swapped.swap_types();
  swapped.converge();
  std::vector<double> probabilities = beliefs.type_one_probability();
  for (std::uint32_t component = 0; component < components.count(); ++component) {
    const Span<const Vertex> vertices = components.vertices(component);
    const double share =
        share_of(bethe_likelihood(swapped, vertices), bethe_likelihood(beliefs, vertices));
    for (const Vertex vertex : vertices) {
      probabilities[vertex] +=
          share * (swapped.type_one_probability()[vertex] - probabilities[vertex]);
    }
  }
  return probabilities;
}

// Removing the known vertices splits the graph into independent parts. In each part of low enough
// treewidth, this function replaces the approximate marginals with exact ones.
void sum_low_treewidth_parts(const Graph& graph, const HalfEdges& half_edges,
                             const Beliefs& beliefs, InferredTypes& result, Context& context) {
  const KnownTypes& known = beliefs.known();
  std::vector<ExtendedDouble> odds(graph.vertex_count);
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    odds[vertex] = beliefs.external_field(vertex) * result.odds;
  }
  const auto together_at = [&](EdgeId edge) {
    return result.odds_together_by_class[label_of(half_edges.embeddedness_of_edge, edge)];
  };
  Flags is_open(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto [from, to] = graph.edges[edge];
    const std::array<double, 2> towards{1 / together_at(edge), together_at(edge)};
    for (const auto [own, other] : {Edge{from, to}, Edge{to, from}}) {
      odds[own] *= result.odds_per_tie_by_class[label_of(half_edges.embeddedness_of_edge, edge)];
      if (known[other] != kUnknown) odds[own] *= towards[known[other]];
    }
    is_open[edge] = known[from] == kUnknown && known[to] == kUnknown ? 1 : 0;
  }
  const Components parts(graph, is_open);
  double budget = kEntriesToSum;
  for (std::uint32_t index = 0; index < parts.count(); ++index) {
    const Span<const Vertex> vertices = parts.vertices(index);
    if (known[vertices[0]] != kUnknown) continue;
    if (index % 1024 == 0) context.checkpoint();
    const Subgraph part = parts.subgraph(index);
    ColouringModel model{std::vector<Weight>(part.edge_count()), 0, {}, {}};
    for (const EdgeId edge : part.original_edge) model.odds_together.push_back(together_at(edge));
    for (const Vertex vertex : vertices) model.odds_of_side_one.push_back(odds[vertex]);
    const std::optional<ColouringSums> sums = sum_exactly(part, model, budget, context);
    result.exact &= sums.has_value();
    for (Vertex own = 0; sums && own < part.vertex_count; ++own) {
      result.type_one_probability[vertices[own]] = sums->on_side_one[own];
    }
  }
}

void find_probabilities(const Graph& graph, const HalfEdges& half_edges,
                        const Components& components, Beliefs& beliefs, InferredTypes& result,
                        Context& context) {
  context.begin_phase("Summing over the types");
  result.type_one_probability = average_over_labellings(components, beliefs);
  const auto as_odds = [](const std::array<double, 3>& affinity, double& per_tie,
                          double& together) {
    per_tie = std::sqrt(affinity[2] / affinity[0]);
    together = std::sqrt(affinity[2] * affinity[0]) / affinity[1];
  };
  result.odds = beliefs.model.prior / (1 - beliefs.model.prior);
  as_odds(beliefs.model.affinities(), result.odds_per_tie, result.odds_together);
  for (std::size_t at = 0; at < kEmbeddednessClasses; ++at) {
    as_odds(beliefs.model.affinities(at), result.odds_per_tie_by_class[at],
            result.odds_together_by_class[at]);
  }
  if (beliefs.model.correlation != 0) {
    sum_low_treewidth_parts(graph, half_edges, beliefs, result, context);
  }
}

// Without groups, every tie contributes the same factor to the external field. With groups there is
// no common factor, and the result is 1.
double external_field_per_tie(const Graph& graph, const HalfEdges& half_edges,
                              const Beliefs& beliefs) {
  if (!half_edges.block.empty() || graph.edges.empty()) return 1;
  return beliefs.external_field_of_tie(0);
}

// Returns the share of ties that would join different types if half-edges were paired at random,
// given the inferred probabilities. With groups, each tie stays between the same two groups.
double null_cross_share(const HalfEdges& half_edges,
                        const std::vector<double>& type_one_probability) {
  std::vector<double> share(half_edges.block_size.size());
  for (Vertex vertex = 0; vertex < half_edges.vertex_count(); ++vertex) {
    for (std::uint32_t half = half_edges.offset[vertex]; half < half_edges.offset[vertex + 1];
         ++half) {
      const std::uint32_t block = label_of(half_edges.block, half);
      share[block] += type_one_probability[vertex] / half_edges.block_size[block];
    }
  }
  double crossing = 0;
  for (std::uint32_t half = 0; half < half_edges.twin.size(); ++half) {
    crossing += share[label_of(half_edges.block, half)] *
                (1 - share[label_of(half_edges.block, half_edges.twin[half])]);
  }
  return 2 * crossing / static_cast<double>(half_edges.twin.size());
}

double prior_among_all(const KnownTypes& known, double of_the_unknown) {
  double ones = 0;
  for (const std::int8_t type : known) ones += type == kUnknown ? of_the_unknown : type;
  return known.empty() ? of_the_unknown : ones / static_cast<double>(known.size());
}

void validate(const TypesOptions& options, Vertex vertex_count) {
  require(options.known.size() == vertex_count, "`known` must have one type for each vertex.");
  check_groups(options.groups, vertex_count);
  const double prior = options.prior.value_or(0.5);
  require(prior > 0 && prior < 1, "`prior` must lie between 0 and 1.");
}

double count_non_isolated(const Graph& graph) {
  const std::vector<std::uint32_t> degree = degrees(graph);
  return static_cast<double>(graph.vertex_count - std::count(degree.begin(), degree.end(), 0U));
}

double strength_from(double evidence) {
  return std::clamp((evidence - kNoEvidence) / (kEnoughEvidence - kNoEvidence), 0.0, 1.0);
}

// Tests the evidence against random networks, and sets `result.informative` provisionally. Returns
// the fraction of the fitted correlation that the evidence supports.
double judge_evidence(const SimpleGraph& graph, const TypesOptions& options, const NullModel& null,
                      const BaseRate& base, const Random& random, InferredTypes& result,
                      Context& context) {
  if (result.evidence < kEnoughEvidence) return strength_from(result.evidence);
  const auto evidence_of = [&](const Graph& drawn, Random start, Context& own) {
    const HalfEdges half_edges(drawn, options.groups, result.allows_for_clustering, own);
    return fit_model(drawn, half_edges, options.known, base, start, own).evidence;
  };
  // If the network cannot be rewired, each replicate is the same network fitted from another
  // starting point. The factor 0.999 makes such a nearly equal fit count as reaching the threshold.
  const double margin =
      result.allows_for_clustering ? kMarginPerVertex * count_non_isolated(graph) : 0;
  const double threshold = 0.999 * result.evidence - margin;
  result.null_evidence = sample_null_evidence(graph, null, threshold, evidence_of, random, context);
  result.informative = result.max_null_evidence() < threshold;
  if (result.informative) return 1;
  // Evidence that random networks also reach cannot be trusted, however high it is. So it counts as
  // barely enough, less the median evidence that the null model alone produces.
  std::vector<double> usual = result.null_evidence.evidence;
  std::sort(usual.begin(), usual.end());
  return strength_from(kEnoughEvidence - usual[usual.size() / 2]);
}

}  // namespace

double InferredTypes::max_null_evidence() const {
  const std::vector<double>& all = null_evidence.evidence;
  return all.empty() ? kNan : *std::max_element(all.begin(), all.end());
}

InferredTypes infer_types(const GraphView& view, TypesOptions options, std::uint64_t seed,
                          Context& context) {
  const SimpleGraph graph = simplify(view, false, context);
  KnownTypes& known = options.known;
  if (known.empty()) known.assign(graph.vertex_count, kUnknown);
  validate(options, graph.vertex_count);
  const Random random(seed);
  const bool is_clustered =
      options.find_communities && has_extra_triangles(graph, options.groups, kSurplusOfTriangles,
                                                      random.stream(kClustering), context);
  const HalfEdges half_edges(graph, options.groups, is_clustered, context);
  const Components components(graph, Flags(graph.edge_count(), 1));
  const BaseRate base(known, options.prior);

  context.begin_phase("Fitting the model");
  Fit fit = fit_model(graph, half_edges, known, base, random.stream(kStart), context);
  TwoTypeModel fitted = fit.beliefs.model;
  InferredTypes result;
  result.tally = graph.tally;
  result.evidence = fit.evidence;
  // Assortative types may be what causes the communities, so their null model must not preserve the
  // communities.
  result.allows_for_clustering = is_clustered && fitted.correlation <= 0;
  NullModel null{Keep::kDegrees, options.groups, {}, {}};
  if (result.allows_for_clustering) {
    null.keep = Keep::kClustering;
    null.communities =
        communities_to_preserve(graph, options.groups, options.find_communities, context);
  }
  const double strength =
      judge_evidence(graph, options, null, base, random.stream(kNullEvidence), result, context);
  Beliefs beliefs = shrink_correlation(std::move(fit.beliefs), strength, base.with_fixed_share());
  result.validation =
      validate_on_known(half_edges, beliefs, result.informative ? base : base.with_fixed_share(),
                        random.stream(kValidation), context);
  result.informative = result.informative && beliefs.model.correlation != 0;

  const bool types_are_alike =
      base.share == 0.5 && std::count(known.begin(), known.end(), kUnknown) == graph.vertex_count;
  result.is_anchor.resize(graph.vertex_count);
  double weight = 1;
  if (types_are_alike && !result.informative) {
    beliefs.model = {};
    std::optional<TypesByDivision> found;
    if (result.allows_for_clustering) {
      found = types_by_division(graph, half_edges, null, random.stream(kByDivision), context);
    }
    if (found) {
      beliefs = std::move(found->beliefs);
      fitted = beliefs.model;
      weight = found->weight;
      result.informative = found->is_significant;
      result.null_evidence.features = std::move(found->random_features);
    }
  }
  if (result.informative) result.features = features_of(graph, {}, context);
  if (types_are_alike && beliefs.model.correlation != 0) {
    result.is_anchor = clamp_anchors(half_edges, components, beliefs);
  }
  find_probabilities(graph, half_edges, components, beliefs, result, context);
  for (Vertex vertex = 0; vertex < graph.vertex_count && weight < 1; ++vertex) {
    if (result.is_anchor[vertex] == 0) {
      result.type_one_probability[vertex] =
          0.5 + weight * (result.type_one_probability[vertex] - 0.5);
    }
    result.exact = false;
  }
  result.odds_per_tie *= external_field_per_tie(graph, half_edges, beliefs);
  result.prior = options.prior.value_or(prior_among_all(known, beliefs.model.prior));
  result.null_cross_share = null_cross_share(half_edges, result.type_one_probability);
  result.cross_share = result.informative
                           ? fitted.cross_share()
                           : result.null_cross_share * (1 - beliefs.model.correlation);
  return result;
}

}  // namespace bipartivity
