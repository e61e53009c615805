#include "graph/view.h"

#include <algorithm>
#include <new>
#include <vector>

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

Graph edges_of(const GraphView& view) {
  check_size(view.vertex_count(), view.edge_count());
  Graph graph{static_cast<Vertex>(view.vertex_count()), view.directed(), {}};
  graph.edges.resize(view.edge_count());
  for (EdgeId edge = 0; edge < graph.edges.size(); ++edge) {
    graph.edges[edge] = {static_cast<Vertex>(view.from(edge)), static_cast<Vertex>(view.to(edge))};
  }
  return graph;
}

Graph edges_of(const EdgeColumns& columns) {
  check_columns(columns);
  Graph graph{static_cast<Vertex>(columns.vertex_count), columns.directed, {}};
  graph.edges.resize(columns.edge_count);
  for (EdgeId edge = 0; edge < graph.edges.size(); ++edge) {
    graph.edges[edge] = {static_cast<Vertex>(columns.from[edge] - 1),
                         static_cast<Vertex>(columns.to[edge] - 1)};
  }
  return graph;
}

#ifdef BIPARTIVITY_WITHOUT_LIBIGRAPH

HeldGraph::HeldGraph(const EdgeColumns& columns) : graph_(columns) { check_columns(columns); }

#else

namespace {

// igraph rejects a null pointer, so `first` must point to an element even if `count` is 0.
igraph_vector_int_t vector_over(const igraph_integer_t* first, std::int64_t count) {
#if IGRAPH_VERSION_MAJOR >= 1
  return igraph_vector_int_view(first, static_cast<igraph_integer_t>(count));
#else
  igraph_vector_int_t vector;
  igraph_vector_int_view(&vector, first, static_cast<igraph_integer_t>(count));
  return vector;
#endif
}

}  // namespace

void create_igraph(igraph_t* target, const Graph& graph) {
  const std::int64_t edge_count = graph.edge_count();
  std::vector<igraph_integer_t> ends(2 * edge_count + 1);
  for (std::int64_t edge = 0; edge < edge_count; ++edge) {
    ends[2 * edge] = graph.edges[edge].from;
    ends[2 * edge + 1] = graph.edges[edge].to;
  }
  const igraph_vector_int_t edges = vector_over(ends.data(), 2 * edge_count);
  // igraph's default handler would end the process. The input is valid, so only memory can fail.
  igraph_error_handler_t* const previous = igraph_set_error_handler(igraph_error_handler_ignore);
  const igraph_error_t status = igraph_create(target, &edges, graph.vertex_count, graph.directed);
  igraph_set_error_handler(previous);
  if (status != IGRAPH_SUCCESS) throw std::bad_alloc();
}

HeldGraph::HeldGraph(const EdgeColumns& columns) { create_igraph(&graph_, edges_of(columns)); }

#endif

}  // namespace bipartivity
