// Ballistic simulated bifurcation (Goto and others, 2021) of a single replica, on several threads.
// Each spin is an oscillator between walls at -1 and 1, which its neighbours push and a restoring
// force pulls towards 0. As that force is lowered, which corresponds to cooling, the oscillators
// settle at the walls.
//
// Two choices are specific to this library. The push on a vertex is divided by its typical field,
// so hubs settle at the same time as other vertices, whereas in annealing they freeze first and at
// random. And neighbours see a position rounded to one of five levels, so that stored_fields.h has
// to pass on only the few changes of level.
//
// For n vertices, a sweep takes O(n) time plus the degrees of the vertices that change level, and a
// run needs O(n) memory per thread. The result need not be a local minimum.
#pragma once

#include "cut/search/schedule.h"
#include "cut/search/single_replica_layout.h"
#include "support/random.h"

namespace bipartivity {

// `energy` is that of a good colouring under the layout's weights, and sets the scale of the
// forces.
Colouring simulate_bifurcation(const SingleReplicaLayout& layout, double energy, Schedule& schedule,
                               Random& random, Context& context);

}  // namespace bipartivity
