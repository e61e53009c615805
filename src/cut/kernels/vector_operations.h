// The inner loops of the relaxation, as the kernels offer them.
#pragma once

#include <cstddef>
#include <cstdint>

#include "cut/kernels/inequality.h"

namespace bipartivity {

// The coordinates of each vertex's unit vector. With half as many, the vectors of a few hundred
// vertices come to rest where no proof is to be had.
constexpr std::size_t kProofRank = 64;

struct Tie {
  Vertex other;
  float weight;
};

// The energy of the unit vectors, plus the augmented Lagrangian's price for each inequality.
struct Objective {
  const Lists<Tie>& ties;
  Span<const Inequality> inequalities;
  // By the size of an inequality: how fast its price rises with its violation.
  const float* stiffness;
};

struct VectorKernel {
  // Returns the objective. Adds to the `gradient` and then turns it along the spheres. Writes the
  // part of it that was `along` each vector, and each inequality's `price`, which is its next
  // multiplier.
  double (*evaluate)(const Objective& objective, const float* vectors, float* gradient,
                     float* along, float* price);
  // These take `count` vectors. The first sums their products, and the second adds a multiple.
  double (*dot)(const float* a, const float* b, std::size_t count);
  void (*add)(float* target, float multiple, const float* other, std::size_t count);
  // target = the unit vectors along start + multiple * direction
  void (*advance)(float* target, const float* start, float multiple, const float* direction,
                  std::size_t count);
  // Writes the product of `one` with each of `count` vectors.
  void (*cosines)(const float* one, const float* vectors, std::size_t count, float* products);
  // Target i, of `count`, is the sum over j below `terms` of factors[i * across + j * along] * row
  // j.
  void (*combine)(const float* factors, std::size_t across, std::size_t along, const float* rows,
                  std::size_t terms, float* targets, std::size_t count);
  // Inverts a positive definite matrix of kProofRank rows in place, and writes its pivots.
  void (*invert)(float* matrix, float* pivots);
  // Adds a multiple of `row` to `sums`, and returns the first place where that is largest in size.
  // `count` is a multiple of eight.
  std::size_t (*add_and_find_peak)(float* sums, float multiple, const float* row,
                                   std::size_t count);
};

}  // namespace bipartivity
