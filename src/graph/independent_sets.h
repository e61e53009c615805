// Divides the vertices into independent sets by greedy colouring. No edge joins two vertices of one
// set, so an algorithm that updates each vertex from its neighbours can update a whole set at once,
// on any number of threads, with the same result (multicolour Gauss-Seidel; Adams and Ortega,
// 1982). It takes O(n + m) time and O(n) memory for n vertices and m edges.
#pragma once

#include "graph/graph.h"

namespace bipartivity {

// Returns the vertices of each set in ascending order of degree, which makes the length of a loop
// over their neighbours predictable. The edges must be sorted, with from < to.
Lists<Vertex> independent_sets(const Graph& graph, Context& context);

}  // namespace bipartivity
