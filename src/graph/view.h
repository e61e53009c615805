// A read-only view of the caller's graph, which avoids copying it.
//
// Only this file and view.cpp depend on whether libigraph is available. With libigraph, a view
// reads an igraph_t. Without it, which only the R package allows, a view reads R's edge list.
#pragma once

#include <cstdint>

#ifndef BIPARTIVITY_WITHOUT_LIBIGRAPH
#include <igraph.h>
#endif

#include "graph/graph.h"

namespace bipartivity {

#ifndef BIPARTIVITY_WITHOUT_LIBIGRAPH

class GraphView {
 public:
  explicit GraphView(const igraph_t* graph) : graph_(graph) {}
  [[nodiscard]] std::int64_t vertex_count() const { return igraph_vcount(graph_); }
  [[nodiscard]] std::int64_t edge_count() const { return igraph_ecount(graph_); }
  [[nodiscard]] bool directed() const { return igraph_is_directed(graph_); }
  [[nodiscard]] std::int64_t from(std::int64_t edge) const { return IGRAPH_FROM(graph_, edge); }
  [[nodiscard]] std::int64_t to(std::int64_t edge) const { return IGRAPH_TO(graph_, edge); }

 private:
  const igraph_t* graph_;
};

// Initialises `target` as a copy of `graph`, or throws std::bad_alloc.
void create_igraph(igraph_t* target, const Graph& graph);

#endif

// The ends of each edge in two arrays, with vertices numbered from 1, as R has them.
struct EdgeColumns {
  std::int64_t vertex_count = 0;
  std::int64_t edge_count = 0;
  const int* from = nullptr;
  const int* to = nullptr;
  bool directed = false;
};

#ifdef BIPARTIVITY_WITHOUT_LIBIGRAPH

class GraphView {
 public:
  explicit GraphView(const EdgeColumns* graph) : graph_(graph) {}
  [[nodiscard]] std::int64_t vertex_count() const { return graph_->vertex_count; }
  [[nodiscard]] std::int64_t edge_count() const { return graph_->edge_count; }
  [[nodiscard]] bool directed() const { return graph_->directed; }
  [[nodiscard]] std::int64_t from(std::int64_t edge) const { return graph_->from[edge] - 1; }
  [[nodiscard]] std::int64_t to(std::int64_t edge) const { return graph_->to[edge] - 1; }

 private:
  const EdgeColumns* graph_;
};

#endif

// Copies the edges in the caller's order, with any loops and repeats. Any thread may read the copy.
Graph edges_of(const GraphView& view);

// Validates edge columns and copies them. Building an igraph_t sorts the edges twice, so a caller
// that needs only a copy should use this function instead of a HeldGraph.
Graph edges_of(const EdgeColumns& columns);

// Validates edge columns and holds them in the form that a GraphView reads. The columns must
// outlive this object.
class HeldGraph {
 public:
  explicit HeldGraph(const EdgeColumns& columns);
  HeldGraph(const HeldGraph&) = delete;
  HeldGraph& operator=(const HeldGraph&) = delete;
#ifndef BIPARTIVITY_WITHOUT_LIBIGRAPH
  ~HeldGraph() { igraph_destroy(&graph_); }
#endif

  [[nodiscard]] GraphView view() const { return GraphView(&graph_); }

 private:
#ifdef BIPARTIVITY_WITHOUT_LIBIGRAPH
  EdgeColumns graph_;
#else
  igraph_t graph_{};
#endif
};

}  // namespace bipartivity
