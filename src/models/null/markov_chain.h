// The Markov chain that samples every null model that preserves degrees, and its default length.
//
// A run makes half of its edge swaps (edge_swaps.h), then its walks along alternating circuits
// (circuit_walk.h), and then the other half of the swaps. Both moves are reversible and their order
// is a palindrome, so the whole run is reversible, as Besag and Clifford's (1989) test requires.
// Its stationary distribution is uniform on the networks that it can reach. The default length is a
// heuristic specific to this library, and does not guarantee mixing. It makes O(m) swaps and
// exchanges for m ties. Memory is O(n + m) for n vertices.
#pragma once

#include <cstdint>

#include "models/null/edge_swaps.h"

namespace bipartivity {

struct ChainLength {
  std::int64_t steps = 0;
  std::int64_t walks = 0;
};

struct ChainRules {
  AlsoKept kept;
  const Labels& groups;
  // Whether ties differ in more than their direction. Only then does the chain make walks.
  bool has_kinds;
  // The number of consecutive runs that separate two compared networks. The default numbers of
  // swaps and exchanges are divided among these runs.
  int runs_between_networks = 1;
};

// Returns a length that gives about five accepted swaps and three exchanges per tie, as estimated
// by a pilot run from `start`. The length therefore depends slightly on the observed network, which
// Besag and Clifford's proof does not cover. If triangles or the tied pairs are preserved and there
// are no kinds, the length depends only on the degrees, which the chain does not change.
ChainLength default_chain_length(const TieClasses& start, const ChainRules& rules, Random& random,
                                 Context& context);

// Returns the number of steps that changed something.
std::int64_t run_chain(TieClasses& state, const ChainRules& rules, ChainLength length,
                       Random& random, Context& context);

}  // namespace bipartivity
