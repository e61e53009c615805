// Each vertex's share of closed walks that are even, cosh(A)_ii / exp(A)_ii for the adjacency
// matrix A (Estrada and Rodriguez-Velazquez, 2005).
//
// The Lanczos method, started at a vertex, gives Gauss and Gauss-Radau quadrature rules for the
// diagonal entries of exp(A) and exp(-A). The first rule is a lower bound and the second an upper
// bound (Golub and Meurant, 2010), and the iteration stops when they agree. Unlike an
// eigendecomposition, this stays accurate for a vertex far from a dense part, whose entry is tiny
// beside the largest.
//
// A vertex takes about 5 to 20 steps, each linear in the edges that it has reached. So the time is
// at most about quadratic in the size of a component, and the memory is linear for each thread.
#pragma once

#include <vector>

#include "graph/graph.h"

namespace bipartivity {

// `graph` must be simple and undirected. Each share is within 1e-7 of the truth, and is 1 for an
// isolate.
std::vector<double> even_walk_shares(const Graph& graph, Context& context);

}  // namespace bipartivity
