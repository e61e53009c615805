// A block in which branching has tied some vertices to others, with the relaxation so far.
#pragma once

#include <vector>

#include "cut/bound/relaxation.h"
#include "cut/model/signed_graph.h"
#include "support/random.h"

namespace bipartivity {

// The frustration of a colouring of the block is `offset` plus that of `graph`.
struct Subproblem {
  Subproblem(SignedGraph block, std::size_t rank, const Kernels& kernels, Random random);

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
  RelaxedState relaxed;
  // The bound that each round since the last branching has promised, and the steps of all those.
  std::vector<double> promises;
  double steps = 0;
};

}  // namespace bipartivity
