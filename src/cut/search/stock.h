// How every search of the automatic method begins, and what it does after each round.
#pragma once

#include <cstdint>

#include "cut/found.h"

namespace bipartivity {

// Each vertex takes the side that suits its earlier neighbours, which satisfies at least half.
Found colour_greedily(const SignedGraph& graph);

// Records a gain, and tries to prove the colouring if the `work` that went into it allows.
void take_stock(const SignedGraph& graph, const Adjacency& neighbours, std::int64_t sweeps,
                std::uint64_t work, Found& found, Context& context);

}  // namespace bipartivity
