// One run of simulated annealing in all vector lanes, whose best lanes are merged into one.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "cut/search/recombine.h"
#include "cut/search/schedule.h"
#include "cut/sweep/replicas.h"
#include "cut/sweep/thresholds.h"
#include "cut/weights.h"

namespace bipartivity {

// The graph as the sweep sees it.
struct Glass : Temperatures {
  Glass(const CoarseGraph& graph, Context& context);

  SweepLayout layout;
  bool rounded;
};

// A fresh start can find another valley. A reheated one keeps the large-scale order of the best
// colouring, so that its lanes differ in small clusters, which recombine well. A lone run is fresh
// too, but has no later one to make up for it, so it cools evenly through where the order forms.
enum class Start { kFresh, kReheated, kLone };

class Annealer {
 public:
  // Told the sweeps done so far.
  using Progress = std::function<void(std::int64_t)>;

  Annealer(const Glass& glass, const SignedGraph& graph, const Adjacency& neighbours, int lanes,
           const Kernels& kernels, Context& context);

  // Returns `best` if time runs out before the lanes are cold.
  Colouring run(Start start, const Colouring& best, std::int64_t sweeps, Random random,
                const Progress& progress);

 private:
  bool cool(Start start, std::int64_t sweeps, Random& random, const Progress& progress);
  [[nodiscard]] std::vector<int> best_lanes(std::size_t count) const;

  const Glass& glass_;
  Context& context_;
  int lanes_;
  Replicas replicas_;
  AnnealingThresholds thresholds_;
  Recombiner recombiner_;
};

}  // namespace bipartivity
