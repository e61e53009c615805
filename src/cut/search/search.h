// The heuristic search of the automatic method. It starts from a greedy colouring and runs the
// rounds of a plan (search_plan.h). Results are merged into the best colouring by partition
// crossover (recombine.h). After each round, a packing of frustrated circuits may prove it optimal.
// This combination is specific to this library.
//
// The result satisfies at least half of the total weight, and its lower bound is proved. Unless a
// time limit intervenes, it depends only on the plan and the seed. For n vertices and m edges, the
// time is O(n + m) per sweep in the plan, and the memory is O(n + m) plus O(n) per thread.
#pragma once

#include "cut/kernels/kernels.h"
#include "cut/model/search_result.h"
#include "cut/search/search_plan.h"
#include "support/random.h"

namespace bipartivity {

// Stops early when a packing of circuits proves the colouring optimal.
SearchResult search(const SignedGraph& graph, const SearchPlan& plan, const Kernels& kernels,
                    const Random& random, Context& context);

}  // namespace bipartivity
