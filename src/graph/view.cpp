#include "graph/view.h"

#include <algorithm>
#include <new>
#include <tuple>
#include <vector>

#include "graph/graph.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

void check_columns(const EdgeColumns& columns) {
  require(columns.vertex_count >= 0, "The number of vertices must not be negative.");
  check_size(columns.vertex_count, columns.edge_count);
  const auto is_vertex = [&](int id) { return id >= 1 && id <= columns.vertex_count; };
  require(std::all_of(columns.from, columns.from + columns.edge_count, is_vertex) &&
              std::all_of(columns.to, columns.to + columns.edge_count, is_vertex),
          "`graph` is damaged: an edge ends at a vertex that does not exist. Build it again.");
}

}  // namespace

#ifdef BIPARTIVITY_WITHOUT_LIBIGRAPH

HeldGraph::HeldGraph(const EdgeColumns& columns) : graph_(columns) { check_columns(columns); }
HeldGraph::~HeldGraph() = default;

#else

void create_igraph(igraph_t* graph, std::int64_t vertex_count, std::int64_t edge_count,
                   bool directed, const EndsOf& ends_of) {
  // One spare element, because igraph refuses a vector whose storage is a null pointer.
  std::vector<igraph_integer_t> ends(2 * edge_count + 1);
  for (std::int64_t edge = 0; edge < edge_count; ++edge) {
    std::tie(ends[2 * edge], ends[2 * edge + 1]) = ends_of(edge);
  }
  const auto end_count = static_cast<igraph_integer_t>(2 * edge_count);
#if IGRAPH_VERSION_MAJOR >= 1
  const igraph_vector_int_t edges = igraph_vector_int_view(ends.data(), end_count);
#else
  igraph_vector_int_t edges;
  igraph_vector_int_view(&edges, ends.data(), end_count);
#endif
  // igraph's default handler would end the process. The input is valid, so only memory can fail.
  igraph_error_handler_t* const previous = igraph_set_error_handler(igraph_error_handler_ignore);
  const igraph_error_t status =
      igraph_create(graph, &edges, static_cast<igraph_integer_t>(vertex_count), directed);
  igraph_set_error_handler(previous);
  if (status != IGRAPH_SUCCESS) throw std::bad_alloc();
}

HeldGraph::HeldGraph(const EdgeColumns& columns) {
  check_columns(columns);
  create_igraph(
      &graph_, columns.vertex_count, columns.edge_count, columns.directed,
      [&](std::int64_t edge) { return std::pair(columns.from[edge] - 1, columns.to[edge] - 1); });
}

HeldGraph::~HeldGraph() { igraph_destroy(&graph_); }

#endif

}  // namespace bipartivity
