// A block in which branching has tied some vertices to others, with the relaxation so far.
#pragma once

#include <vector>

#include "cut/kernels/inequality.h"
#include "cut/model/signed_graph.h"
#include "support/random.h"

namespace bipartivity {

// The frustration of a colouring of the block is `offset` plus that of `graph`.
struct Subproblem {
  // With random unit vectors and no inequalities.
  Subproblem(SignedGraph block, Random random);

  // Lets `follower` take the side of `leader`, or the `opposite` one, and so takes it out.
  void merge(Vertex follower, Vertex leader, bool opposite, Context& context);
  // Merges each vertex along any edge that outweighs all its others.
  void follow_dominant_edges(Context& context);
  [[nodiscard]] Colouring lift(const Colouring& side) const;
  [[nodiscard]] std::size_t bytes() const;

  SignedGraph graph;
  Weight offset = 0;
  // For each vertex of the block, the one here that it follows, with its sign.
  std::vector<Member> image;
  std::vector<float> vectors;
  std::vector<Inequality> inequalities;
};

}  // namespace bipartivity
