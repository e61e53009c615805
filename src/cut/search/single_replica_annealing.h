// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of a single replica, on several
// threads. It suits graphs so large that one long run does better than many short runs in vector
// lanes. The local fields are stored (see stored_fields.h), so a row of sites is tested with vector
// instructions.
//
// For n vertices, a sweep takes O(n) time plus the degrees of the vertices that flip, and a run
// needs O(n) memory per thread.
#pragma once

#include "cut/search/schedule.h"
#include "cut/search/single_replica_layout.h"
#include "support/random.h"

namespace bipartivity {

// Anneals the colouring `side`, and ends with a quench.
void anneal_single_replica(Colouring& side, const SingleReplicaLayout& layout,
                           const Cooling& cooling, Schedule& schedule, Random& random,
                           Context& context);

}  // namespace bipartivity
