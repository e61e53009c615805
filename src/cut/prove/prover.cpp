#include "cut/prove/prover.h"

#include <algorithm>
#include <utility>

#include "cut/bound/packing.h"
#include "cut/bound/probable_bound.h"
#include "support/assertions.h"

namespace bipartivity {
namespace {

// LargeBlock uses the streams before this one.
constexpr std::uint64_t kProbableStream = 2;

}  // namespace

Prover::Prover(const SignedGraph& graph, const IntegerWeights& weights, const Kernels& kernels,
               const Random& random, Weight fixed_point_scale)
    : graph_(graph),
      weights_(weights),
      kernels_(kernels),
      random_(random),
      fixed_point_scale_(fixed_point_scale) {
  for (const BlockRun& run : list_blocks(graph)) {
    Block& block = blocks_.emplace_back(run);
    if (run.end_vertex - run.first_vertex < graph.vertex_count) {
      append_block(graph, run, block.copy);
    }
  }
}

void Prover::tighten(SearchResult& found, const ProofPlan& plan, Context& context) {
  distribute_colouring(found.side);
  if (found.gap() == 0 || context.out_of_time()) return;
  context.begin_phase("Bounding b1 from above");
  for (Block& block : blocks_) {
    // Each block but the last may take half of the remaining time. The small blocks come first, and
    // seldom need that much.
    const TimeShare share(context, &block == &blocks_.back() ? 1 : 0.5);
    tighten_block(block, plan, context);
  }
  combine_blocks(found);
}

void Prover::eliminate(SearchResult& found, ReductionPlan plan, Context& context) {
  distribute_colouring(found.side);
  for (Block& block : blocks_) {
    if (block.found.gap() == 0) continue;
    const SignedGraph& graph = graph_of(block);
    if (const auto side =
            solve_if_low_treewidth(graph, plan, random_.stream(block.run.first_vertex), context)) {
      block.found.offer(*side, graph.frustration(*side));
      block.found.raise_bound(block.found.frustration(), Proof::kReduction);
    }
  }
  combine_blocks(found);
}

bool Prover::is_within_tolerance() const {
  const auto is_done = [&](const Block& block) { return block.found.gap() <= tolerance_of(block); };
  return std::all_of(blocks_.begin(), blocks_.end(), is_done);
}

Weight Prover::tolerance_of(const Block& block) const {
  return weights_.keeps_order ? 0 : negligible_gap(graph_of(block));
}

// Tries the methods in order of increasing cost.
void Prover::tighten_block(Block& block, const ProofPlan& plan, Context& context) {
  const SignedGraph& graph = graph_of(block);
  SearchResult& found = block.found;
  const auto is_open = [&] { return found.gap() > 0 && !context.out_of_time(); };
  const bool is_small = graph.vertex_count <= plan.most_vertices_to_branch;
  const bool will_relax = is_small || graph.edge_count() <= plan.most_edges_to_relax;
  if (is_open() && !std::exchange(block.is_packed, true)) {
    const TimeShare share(context, will_relax || plan.probable_effort > 0 ? 0.5 : 1);
    pack(block, plan.effort, context);
  }
  if (!is_open()) return;
  if (is_small) return branch(block, plan, context);
  if (will_relax && !block.large) {
    block.large = std::make_unique<LargeBlock>(graph, kernels_,
                                               random_.stream(block.run.first_vertex), context);
  }
  if (block.large && block.large->has_factor()) return block.large->advance(found, plan.effort);
  bound_probably(block, plan.probable_effort, context);
}

// Each block that comes here has over 2,500 vertices, and comes at most twice. So there are fewer
// than 2^24 bounds, each of which fails with a probability below 2^-88.
void Prover::bound_probably(Block& block, double effort, Context& context) {
  if (effort <= block.probable_effort_spent) return;
  block.probable_effort_spent = effort;
  SearchResult& found = block.found;
  found.probable_bound = probable_lower_bound(
      graph_of(block), found.frustration() - found.probable_gap(), effort, kernels_.sparse,
      random_.stream(block.run.first_vertex).stream(kProbableStream), context);
  BIPARTIVITY_ASSERT(found.probable_bound <= found.frustration(),
                     "a probable bound does not exceed the frustration of a known colouring");
}

void Prover::pack(Block& block, double effort, Context& context) {
  const SignedGraph& graph = graph_of(block);
  const double work = effort * std::min(3e8, 1e5 + 100.0 * graph.edge_count());
  Leaf leaf;
  leaf.bound = pack_circuits(graph, adjacency(graph, context), block.found.side, work, context,
                             fixed_point_scale_ > 0 ? &leaf.sums : nullptr);
  block.found.raise_bound(leaf.bound, Proof::kCircuits);
  leaf.sums.scale(fixed_point_scale_);
  block.tree.offer(ProofTree::kRoot, std::move(leaf));
}

void Prover::branch(Block& block, const ProofPlan& plan, Context& context) {
  const SignedGraph& graph = graph_of(block);
  // The share does not depend on how the other blocks fared, so a larger total budget is a larger
  // budget for every block.
  const double share = std::max(static_cast<double>(graph.edge_count()) / graph_.edge_count(),
                                0.5 / static_cast<double>(blocks_.size()));
  if (!block.branching) {
    const std::size_t rank =
        graph.vertex_count < plan.vertices_for_full_rank ? kRankStep : kMaxRank;
    const auto [bytes, work] = plan.certificate_budget;
    const Recording recording{fixed_point_scale_ > 0 ? &block.tree : nullptr,
                              fixed_point_scale_,
                              {share * bytes, share * work}};
    block.branching = std::make_unique<Branching>(
        graph, rank, kernels_, random_.stream(block.run.first_vertex), recording);
  }
  const auto report = [&] {
    Weight gap = 0;
    for (const Block& any : blocks_) gap += any.found.gap();
    context.report_gap(static_cast<double>(gap) / static_cast<double>(weights_.total));
  };
  block.branching->advance(block.found, plan.steps.times(share), tolerance_of(block), report,
                           context);
  if (block.found.gap() == 0) block.branching.reset();
}

void Prover::distribute_colouring(const Colouring& side) {
  for (Block& block : blocks_) {
    const Colouring own(side.begin() + block.run.first_vertex, side.begin() + block.run.end_vertex);
    const Weight frustration = graph_of(block).frustration(own);
    if (block.found.improvements.empty()) block.found = {own, {{0, frustration}}};
    block.found.offer(own, frustration);
  }
}

void Prover::combine_blocks(SearchResult& found) const {
  Colouring side = found.side;
  Weight frustration = 0;
  Weight gap = 0;
  Weight probable_gap = 0;
  Proof proof = Proof::kTrivial;
  found.nodes = 0;
  for (const Block& block : blocks_) {
    BIPARTIVITY_ASSERT(block.found.lower_bound <= block.found.frustration(),
                       "a block's lower bound does not exceed its best colouring");
    std::copy(block.found.side.begin(), block.found.side.end(),
              side.begin() + block.run.first_vertex);
    frustration += block.found.frustration();
    gap += block.found.gap();
    probable_gap += block.found.probable_gap();
    proof = std::max(proof, block.found.proof);
    found.nodes += block.found.nodes;
  }
  BIPARTIVITY_ASSERT(frustration == graph_.frustration(side),
                     "the blocks' frustrations add up to that of the graph");
  found.offer(side, frustration);
  found.raise_bound(frustration - gap, proof);
  found.probable_bound = frustration - probable_gap;
  BIPARTIVITY_ASSERT(found.lower_bound <= found.frustration(),
                     "the lower bound does not exceed the best colouring");
}

}  // namespace bipartivity
