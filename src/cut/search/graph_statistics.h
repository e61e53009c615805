// Two cheap graph statistics that predict whether recombining replicas will gain much. Both are
// heuristics specific to this library, and affect only the plan of a search. The graph must have at
// least one edge.
#pragma once

#include "cut/model/signed_graph.h"

namespace bipartivity {

// Estimates the number of triangles divided by the number of edges, from a systematic sample of at
// most 1,024 edges. Each sampled edge takes O(d log m) time, for maximum degree d and m edges.
double triangles_per_edge(const SignedGraph& graph);

// Returns whether few vertices lie within eight steps of a typical vertex, as in a lattice, a map
// or a graph of many separate groups. It takes O(n + m) time and O(n) memory for n vertices.
bool has_small_neighbourhoods(const SignedGraph& graph);

}  // namespace bipartivity
