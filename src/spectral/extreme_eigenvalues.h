// The lowest eigenvalue of a graph's matrices, on which the measures of Kunegis (2015) rest.
//
// The Lanczos method (graph/lanczos.h) runs until a quarter more steps change the eigenvalue by no
// more than rounding could. That takes tens or hundreds of steps on a typical network, and up to
// about one for each vertex on a long path or ring, whose lowest eigenvalues nearly coincide. The
// start vector is fixed, so the result needs no seed. Memory is linear in the graph.
#pragma once

#include "graph/graph.h"

namespace bipartivity {

// For the adjacency matrix A and the diagonal matrix D of the degrees, these are A, -A,
// D^-1/2 A D^-1/2 and D + A.
enum class GraphMatrix { kAdjacency, kNegatedAdjacency, kNormalized, kSignlessLaplacian };

// `graph` must be simple and undirected, and have an edge.
double lowest_eigenvalue_of(const Graph& graph, GraphMatrix matrix, Context& context);

}  // namespace bipartivity
