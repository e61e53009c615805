// The C entry points for the paper's three random graph models and for rewiring. They convert
// arguments and results, and leave the computation to models/. igraph_bipartivity.h documents them.
#include "models/models.h"

#include "capi/igraph_host.h"
#include "capi/null_model.h"
#include "igraph_bipartivity.h"

using namespace bipartivity;
using namespace bipartivity::capi;

namespace {

using RewireOptions = igraph_bipartivity_rewire_options_t;
using RewireStats = igraph_bipartivity_rewire_stats_t;

// The graph is created last, so that the caller has nothing to destroy after an error.
template <typename Model>
igraph_error_t generate(igraph_t* graph, igraph_vector_bool_t* types, const Model& model) {
  return guarded([&] {
    require(graph != nullptr, "`graph` must not be NULL.");
    const PlantedGraph planted =
        with_progress(1, [&](Context& context) { return model(Random(draw_seed()), context); });
    write_vector(types, planted.types);
    create_igraph(graph, planted);
  });
}

void rewire_into(igraph_t* result, const igraph_t* graph, int keep, bool directed,
                 const RewireOptions* options, RewireStats* stats) {
  require(result != nullptr, "`result` must not be NULL.");
  const RewireOptions given = read_struct(options, RewireOptions{}, "options");
  RewireStats found = read_struct(stats, RewireStats{}, "stats");
  NullModel model = null_model_of(keep, given);
  model.length = {given.steps, given.walks};
  const Rewired rewired = with_progress(1, [&](Context& context) {
    if (model.needs_communities()) {
      model.communities = communities_to_preserve(simplify(view_of(graph), false, context),
                                                  model.groups, find_communities, context);
    }
    return rewire(view_of(graph), directed, model, Random(draw_seed()), context);
  });
  write_vector(found.communities, model.communities);
  create_igraph(result, rewired.graph);
  found.steps = rewired.length.steps;
  found.walks = rewired.length.walks;
  write_struct(stats, found, found.struct_size);
}

}  // namespace

igraph_error_t igraph_bipartivity_two_types_game(igraph_t* graph, igraph_vector_bool_t* types,
                                                 igraph_integer_t n, igraph_integer_t m,
                                                 igraph_real_t r, igraph_integer_t n1) {
  return generate(graph, types, [&](Random random, Context& context) {
    return sample_two_types(n, m, r, n1, random, context);
  });
}

igraph_error_t igraph_bipartivity_diagonal_lattice_game(igraph_t* graph,
                                                        igraph_vector_bool_t* types,
                                                        igraph_integer_t side, igraph_real_t r) {
  return generate(graph, types, [&](Random random, Context& context) {
    return sample_diagonal_lattice(side, r, random, context);
  });
}

igraph_error_t igraph_bipartivity_twin_rings_game(igraph_t* graph, igraph_vector_bool_t* types,
                                                  igraph_integer_t n, igraph_integer_t rungs,
                                                  igraph_real_t r) {
  return generate(graph, types, [&](Random random, Context& /*context*/) {
    return sample_twin_rings(n, rungs, r, random);
  });
}

void igraph_bipartivity_rewire_options_init_sized(RewireOptions* options, size_t size) {
  write_struct(options, RewireOptions{}, size);
}

void igraph_bipartivity_rewire_stats_init_sized(RewireStats* stats, size_t size) {
  write_struct(stats, RewireStats{}, size);
}

igraph_error_t igraph_bipartivity_rewire_with(const igraph_t* graph, igraph_t* result,
                                              igraph_bipartivity_keep_t keep,
                                              igraph_bool_t directed, const RewireOptions* options,
                                              RewireStats* stats) {
  const int kept = as_int(keep);
  return guarded([&] { rewire_into(result, graph, kept, directed, options, stats); });
}

igraph_error_t igraph_bipartivity_rewire(const igraph_t* graph, igraph_t* result,
                                         igraph_bipartivity_keep_t keep, igraph_bool_t directed,
                                         int64_t* steps) {
  const int kept = as_int(keep);
  return guarded([&] {
    const RewireOptions options{sizeof options, nullptr, nullptr, steps != nullptr ? *steps : 0, 0,
                                nullptr};
    RewireStats stats{sizeof stats, 0, 0, nullptr};
    rewire_into(result, graph, kept, directed, &options, &stats);
    if (steps != nullptr) *steps = stats.steps;
  });
}
