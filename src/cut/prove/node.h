// The work at one node of the branching: tighten the relaxation while that pays.
#pragma once

#include "cut/kernels/kernels.h"
#include "cut/prove/node_energy.h"

namespace bipartivity {

struct NodeOutcome {
  // Takes a colouring of the subproblem, if it is better than the best.
  void offer(const Subproblem& problem, const Colouring& side);

  // Proved for the frustration of the block, in every colouring that the subproblem allows.
  Weight bound = 0;
  Incumbent best;
  // The two vertices to branch on, if the node stays open.
  Edge pair{};
  double steps = 0;
};

struct NodeLimits {
  double steps = 0;
  // The root's inequalities serve all nodes, so it goes on for longer.
  bool is_root = false;
};

// `bound` is what is already proved.
NodeOutcome explore_node(Subproblem& problem, Weight bound, const Incumbent& best,
                         NodeLimits limits, const Kernels& kernels, Random random,
                         Context& context);

}  // namespace bipartivity
