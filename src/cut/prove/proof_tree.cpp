#include "cut/prove/proof_tree.h"

#include <algorithm>
#include <utility>

namespace bipartivity {
namespace {

// No number in a leaf has more digits.
ProofSize size_of(const Leaf& leaf, double block_size) {
  const auto rows = static_cast<double>(leaf.diagonal.size());
  const auto members = static_cast<double>(leaf.sums.members.items.size());
  return {16 * rows + 20.0 * leaf.sums.members.size() + 6 * members,
          1e4 + block_size + leaf.sums.product_count() + rows * rows * rows / 100};
}

}  // namespace

void ProofTree::offer(Place place, Leaf leaf) {
  if (leaf.bound <= forks_[place].own_bound()) return;
  replace(forks_[place], std::move(leaf));
  if (place == kRoot) return;
  Fork& parent = forks_[forks_[place].parent];
  if (std::min(forks_[parent.halves].own_bound(), forks_[parent.halves + 1].own_bound()) >=
      parent.own_bound()) {
    replace(parent, std::nullopt);
  }
}

void ProofTree::replace(Fork& fork, std::optional<Leaf> leaf) {
  const ProofSize lost = fork.leaf ? size_of(*fork.leaf, block_size_) : ProofSize{};
  const ProofSize gained = leaf ? size_of(*leaf, block_size_) : ProofSize{};
  size_ = {size_.bytes + gained.bytes - lost.bytes, size_.work + gained.work - lost.work};
  fork.leaf = std::move(leaf);
}

ProofTree::Place ProofTree::split(Place place, Edge pair) {
  forks_[place].pair = pair;
  forks_[place].halves = forks_.size();
  forks_.resize(forks_.size() + 2, {std::nullopt, place});
  return forks_[place].halves;
}

Weight ProofTree::bound() const {
  std::vector<Weight> bounds(forks_.size());
  for (Place place = forks_.size(); place-- > 0;) {
    const Fork& fork = forks_[place];
    const Weight below =
        fork.halves == kRoot ? -1 : std::min(bounds[fork.halves], bounds[fork.halves + 1]);
    bounds[place] = std::max(fork.own_bound(), below);
  }
  return bounds[kRoot];
}

void ProofTree::walk(Weight least, const std::function<void(Edge)>& at_branch,
                     const std::function<void(const Leaf&)>& at_leaf) const {
  for (std::vector<Place> stack{kRoot}; !stack.empty();) {
    const Fork& fork = forks_[stack.back()];
    stack.pop_back();
    if (fork.leaf && fork.leaf->bound >= least) {
      at_leaf(*fork.leaf);
    } else {
      at_branch(fork.pair);
      stack.insert(stack.end(), {fork.halves + 1, fork.halves});
    }
  }
}

}  // namespace bipartivity
