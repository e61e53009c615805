// The C entry points that infer types and count the best divisions. They convert arguments and
// results, and leave the computation to types/. igraph_bipartivity.h documents them.
#include <cmath>

#include "capi/igraph_host.h"
#include "igraph_bipartivity.h"
#include "types/divisions.h"
#include "types/infer.h"

using namespace bipartivity;
using namespace bipartivity::capi;

namespace {

using TypesSettings = igraph_bipartivity_types_options_t;
using TypesStats = igraph_bipartivity_types_stats_t;
using DivisionsSettings = igraph_bipartivity_divisions_options_t;
using DivisionsStats = igraph_bipartivity_divisions_stats_t;

DivisionsSettings default_divisions_options() {
  DivisionsSettings options{};
  options.effort = DivisionsOptions().effort;
  return options;
}

KnownTypes known_types_of(const igraph_vector_int_t* known, const GraphView& view) {
  if (known == nullptr || igraph_vector_int_empty(known)) return {};
  const igraph_integer_t* const first = VECTOR(*known);
  const igraph_integer_t* const last = first + igraph_vector_int_size(known);
  require(
      last - first == view.vertex_count() &&
          std::all_of(first, last, [](igraph_integer_t type) { return type >= -1 && type <= 1; }),
      "`known` must have 0, 1 or -1 for each vertex.");
  return {first, last};
}

}  // namespace

void igraph_bipartivity_types_options_init_sized(TypesSettings* options, size_t size) {
  write_struct(options, TypesSettings{}, size);
}

void igraph_bipartivity_types_stats_init_sized(TypesStats* stats, size_t size) {
  write_struct(stats, TypesStats{}, size);
}

igraph_error_t igraph_bipartivity_infer_types(const igraph_t* graph, igraph_vector_t* probability,
                                              const igraph_vector_int_t* known,
                                              const TypesSettings* options, TypesStats* stats) {
  return guarded([&] {
    const TypesSettings given = read_struct(options, TypesSettings{}, "options");
    TypesStats found = read_struct(stats, TypesStats{}, "stats");
    const GraphView view = view_of(graph);
    const InferredTypes result = with_progress(given.threads, [&](Context& context) {
      const auto prior = given.prior == 0 ? std::nullopt : std::optional(given.prior);
      return infer_types(
          view, {known_types_of(known, view), labels_of(given.groups), prior, find_communities},
          draw_seed(), context);
    });
    write_vector(probability, result.type_one_probability);
    write_vector(found.is_anchor, result.is_anchor);
    found.cross_share = result.cross_share;
    found.evidence = result.evidence;
    found.informative = result.informative;
    found.exact = result.exact;
    found.accuracy = result.validation.accuracy;
    found.baseline = result.validation.baseline;
    found.odds = result.odds;
    found.odds_per_tie = result.odds_per_tie;
    found.odds_together = result.odds_together;
    found.prior = result.prior;
    found.chance_cross_share = result.null_cross_share;
    found.chance_evidence = result.max_null_evidence();
    found.null = result.allows_for_clustering ? IGRAPH_BIPARTIVITY_NULL_CLUSTERING
                                              : IGRAPH_BIPARTIVITY_NULL_DEGREE;
    write_struct(stats, found, found.struct_size);
  });
}

void igraph_bipartivity_divisions_options_init_sized(DivisionsSettings* options, size_t size) {
  write_struct(options, default_divisions_options(), size);
}

void igraph_bipartivity_divisions_stats_init_sized(DivisionsStats* stats, size_t size) {
  write_struct(stats, DivisionsStats{}, size);
}

igraph_error_t igraph_bipartivity_best_divisions(const igraph_t* graph,
                                                 igraph_vector_t* share_frustrated,
                                                 igraph_bool_t directed,
                                                 const DivisionsSettings* options,
                                                 DivisionsStats* stats) {
  return guarded([&] {
    const DivisionsSettings given = read_struct(options, default_divisions_options(), "options");
    DivisionsStats found = read_struct(stats, DivisionsStats{}, "stats");
    const Divisions result = with_progress(given.threads, [&](Context& context) {
      return best_divisions(view_of(graph), directed,
                            {values_of(given.weights), values_of(given.signs), given.effort},
                            draw_seed(), context);
    });
    write_vector(share_frustrated, result.share_frustrated);
    write_vector(found.share_opposite, result.share_opposite);
    write_vector(found.anchors, result.anchor);
    write_vector(found.vertex_frustration, result.vertex_frustration);
    found.value = result.value;
    found.count = result.count.value();
    found.log10_count = result.count.log() / std::log(10.0);
    found.exact = result.exact;
    found.n_searches = result.searches;
    found.n_best_searches = result.best_searches;
    write_struct(stats, found, found.struct_size);
  });
}
