// Edges of weight zero change no energy, but let more circuit inequalities be stated.
#pragma once

#include <vector>

#include "cut/bound/unit_vectors.h"

namespace bipartivity {

// Up to `count` pairs that are not joined, and would close the most violated triangles.
std::vector<Edge> find_chords(const Adjacency& neighbours, const UnitVectors& vectors,
                              const std::vector<float>& cosines, std::size_t count,
                              Context& context);

}  // namespace bipartivity
