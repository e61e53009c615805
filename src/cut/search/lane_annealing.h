// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of 32 or 64 independent replicas at
// once, one in each vector lane. All replicas follow the same temperature schedule, and the best of
// them are then combined into one colouring by partition crossover (see recombine.h).
//
// This is a heuristic with no guarantee of optimality. For n vertices and m edges, a sweep takes
// O(n + m) vector operations, and merging one lane takes O(n + m) time. The spins take one byte per
// vertex and lane.
#pragma once

#include "cut/search/recombine.h"
#include "cut/search/replicas.h"
#include "cut/search/schedule.h"

namespace bipartivity {

// Runs the whole schedule, followed by one sweep at zero temperature.
void anneal_lanes(Replicas& replicas, const Cooling& cooling, Schedule& schedule, Random& random,
                  Context& context);

// Recombines the `count` lanes of lowest energy. The result is at least as good as each of those
// lanes, unless time runs out first.
Colouring merge_best_lanes(const Replicas& replicas, int count, Recombiner& recombiner,
                           const Context& context);

}  // namespace bipartivity
