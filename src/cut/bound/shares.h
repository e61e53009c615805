// The part of the weights that the bound gives to circuits.
#pragma once

#include <vector>

#include "cut/bound/violated_circuits.h"

namespace bipartivity {

// Circuit inequalities, each with the share of its edges' weight that it takes: its multiplier.
class Shares {
 public:
  // Drops the circuits without a share, and adds those of `found` that are new.
  void renew(const Lists<SignedEdge>& found, EdgeId edge_count);

  // Raises the share of each circuit that the cosines violate, and lowers the others. The shares
  // are taken out of `rest` as if that step were made twice, which damps oscillation.
  void step(const std::vector<float>& cosines, float pace, std::vector<float>& rest);

  // Takes the shares out of `weights`, and returns the least energy that they can have, less all
  // that rounding may have cost here or in the weights.
  double take_from(std::vector<double>& weights) const;

 private:
  Lists<SignedEdge> circuits_;
  std::vector<float> shares_;
  // Circuits on crowded edges move more slowly.
  std::vector<float> rates_;
};

}  // namespace bipartivity
