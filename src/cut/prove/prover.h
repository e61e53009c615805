// Proves a lower bound on the frustration of a reduced graph, as the sum of bounds for its blocks.
// Each block first gets a packing of odd circuits (packing.h). If a gap remains, a small block gets
// branch and bound (branching.h), and a large one gets the semidefinite relaxation alone
// (large_block.h). A block that is too large even for that gets a probable bound
// (probable_bound.h), which is kept apart from the proved one. Those files give the methods and
// their costs. The bounds are valid whenever the work stops.
#pragma once

#include <memory>
#include <vector>

#include "cut/model/block_runs.h"
#include "cut/prove/branching.h"
#include "cut/prove/large_block.h"
#include "cut/reduce/reduce.h"

namespace bipartivity {

struct ProofPlan {
  // The effort for the packing, and for the relaxation of a block that is too large to branch on.
  double effort;
  EdgeId most_edges_to_relax;
  Vertex most_vertices_to_branch;
  Vertex vertices_for_full_rank;
  // These two budgets are divided among the blocks.
  BranchingBudget steps;
  ProofSize certificate_budget;
  // The effort for the probable bound, or 0 for none.
  double probable_effort;
};

// The prover keeps its state between calls, so a plan with more effort resumes the earlier work.
class Prover {
 public:
  // The graph, the weights that it came from, and the kernels must outlive this object. If
  // `fixed_point_scale` is positive, the prover records the proof trees for a certificate.
  Prover(const SignedGraph& graph, const IntegerWeights& weights, const Kernels& kernels,
         const Random& random, Weight fixed_point_scale = 0);

  // Both raise `found.lower_bound`, and store any better colouring that they find. The second
  // solves blocks of small treewidth exactly, by variable elimination.
  void tighten(SearchResult& found, const ProofPlan& plan, Context& context);
  void eliminate(SearchResult& found, ReductionPlan plan, Context& context);
  // Returns true if no block has a gap that is worth more effort.
  [[nodiscard]] bool is_within_tolerance() const;
  // Calls `visit(graph, first_vertex, tree)` for each block.
  template <typename Visitor>
  void for_each_tree(const Visitor& visit) const {
    for (const Block& block : blocks_) visit(graph_of(block), block.run.first_vertex, block.tree);
  }

 private:
  struct Block {
    explicit Block(const BlockRun& own) : run(own), tree(own) {}

    BlockRun run;
    // The copy is empty if the block is the whole graph, which may be too large to hold twice.
    SignedGraph copy;
    SearchResult found;
    ProofTree tree;
    bool is_packed = false;
    double probable_effort_spent = 0;
    std::unique_ptr<Branching> branching;
    std::unique_ptr<LargeBlock> large;
  };

  [[nodiscard]] const SignedGraph& graph_of(const Block& block) const {
    return block.copy.vertex_count == 0 ? graph_ : block.copy;
  }
  [[nodiscard]] Weight tolerance_of(const Block& block) const;
  void tighten_block(Block& block, const ProofPlan& plan, Context& context);
  void pack(Block& block, double effort, Context& context);
  void bound_probably(Block& block, double effort, Context& context);
  void branch(Block& block, const ProofPlan& plan, Context& context);
  void distribute_colouring(const Colouring& side);
  void combine_blocks(SearchResult& found) const;

  const SignedGraph& graph_;
  const IntegerWeights& weights_;
  const Kernels& kernels_;
  Random random_;
  Weight fixed_point_scale_;
  std::vector<Block> blocks_;
};

}  // namespace bipartivity
