#include "models/models.h"

#include "capi/igraph_host.h"
#include "igraph_bipartivity.h"

using namespace bipartivity;
using namespace bipartivity::capi;

namespace {

// The graph is made last, so that the caller has nothing to destroy after an error.
template <typename Model>
igraph_error_t generate(igraph_t* graph, igraph_vector_bool_t* types, const Model& model) {
  return guarded([&] {
    require(graph != nullptr, "`graph` must not be NULL.");
    Context context(1, poll_igraph);
    const PlantedGraph planted = model(Random(draw_seed()), context);
    write_vector(types, planted.types);
    const auto ends_of = [&](std::int64_t edge) {
      return std::pair(planted.edges[edge].from, planted.edges[edge].to);
    };
    create_igraph(graph, planted.vertex_count, planted.edge_count(), false, ends_of);
  });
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
