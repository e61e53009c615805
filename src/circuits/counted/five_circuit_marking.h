// Keeps the number of triangles and five-circuits through each edge up to date while edges are
// marked, without listing any circuit. The method is specific to this library.
//
// A five-circuit through the arc u -> v has the form u -> v -> a -> b -> c -> u. The vertices a and
// c are called near, and b is called far. The arc a -> b loses one circuit for each two-step path
// from b to u, and the arc b -> c loses one for each two-step path from v to b. Both numbers depend
// only on b, so the far vertices are divided among the threads, which then share no memory that
// they write. The counts are integers, and so do not depend on the number of threads.
//
// A mark takes time proportional to the total degree of the near vertices. Memory is linear in the
// graph, plus O(n) per thread for n vertices.
#pragma once

#include <memory>
#include <vector>

#include "circuits/circuit_set.h"
#include "circuits/counted/arcs.h"

namespace bipartivity {

// `through` holds the number of triangles and five-circuits through each edge. `arcs` must outlive
// the result.
std::unique_ptr<RemainingCircuits> start_five_circuit_marking(const Arcs& arcs,
                                                              const std::vector<Count>& through,
                                                              Context& context);

}  // namespace bipartivity
