// Divides the work of a search into rounds. Short runs come first, in case an optimum is easy to
// find and prove. No one method is best on every graph, so each then gets a trial of equal work,
// and the rest goes to the method whose trial ended best. The trials are left out where the size of
// the graph or its shape settle the choice, or where the work is too little to divide. The
// constants are in tuning.h.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "cut/model/signed_graph.h"

namespace bipartivity {

struct Budget {
  // The effort may be infinite if `seconds` is finite.
  double effort = 1;
  // Whether this is one of many short runs, for which set-up time matters.
  bool brief = false;
  double seconds = HUGE_VAL;
  // The number of threads affects the plan only when the time limit is too short for the effort.
  int threads = 1;
};

// Annealing in 32 or 64 lanes (lane_annealing.h), annealing of one replica
// (single_replica_annealing.h), and simulated bifurcation (bifurcation.h).
enum class SearchMethod { kInNarrowLanes, kInWideLanes, kSingleReplica, kBifurcation };

// Returns the number of replicas that the method works on at once.
int lane_count(SearchMethod method);

// Returns the cost of one sweep, in the units of tuning.h.
double work_per_sweep(const Graph& graph, SearchMethod method);

// A fresh run starts from a random colouring, and can reach a different basin of the energy
// landscape. A reheated run starts from the best colouring and keeps its large-scale ordering, so
// the two differ in small clusters, which recombine well.
enum class Start { kFresh, kReheated };

// A set of runs that differ only in their random streams, and may run in parallel.
struct Round {
  int runs;
  SearchMethod method;
  Start start;
  // The starting temperature, as a fraction of the graph's freezing temperature.
  double relative_temperature;
  // The number of sweeps in each run. It may be infinite if the plan is driven by the clock.
  double sweeps;
  // How many of the best lanes are recombined at the end of a run.
  int lanes_to_merge;
  // The round's fraction of the work of the whole search.
  double share;
};

// A method's trial, and the rounds that follow if it wins. The earliest of equal trials wins.
struct Contender {
  Round trial;
  std::vector<Round> rounds;
};

struct SearchPlan {
  std::vector<Round> opening;
  // This is empty if the opening is the whole search.
  std::vector<Contender> contenders;
  // Whether each round's schedule is fitted to its share of the time limit.
  bool is_clock_driven = false;
  // If this is set, the search stops once every run in two consecutive hot rounds has come within
  // this fraction of the total weight of the best earlier value.
  std::optional<double> agreement_tolerance;
  // Whether Kernighan-Lin search on the exact weights follows each run on rounded weights.
  bool uses_kernighan_lin = false;
};

SearchPlan plan_search(const SignedGraph& core, const Budget& budget);

}  // namespace bipartivity
