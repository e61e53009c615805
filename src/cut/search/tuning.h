// The empirical constants of the heuristic search. They affect the running time and the quality of
// a colouring, but never the validity of a bound. docs/methods.md says what each method
// contributes.
//
// One unit of work is reading a vertex's spins in all 64 lanes, and a share is a fraction of the
// work of the whole search.
#pragma once

namespace bipartivity {

// The work for each of two runs at an effort of 1, kept between two numbers of sweeps.
struct WorkLimits {
  double work;
  double most_lane_sweeps;
  double fewest_single_replica_sweeps;
};

// A search with enough sweeps ends with short, cool runs from the best colouring. Each differs from
// it in small clusters, and recombination takes those that gain.
struct MildReheats {
  double fewest_sweeps;
  int count;
  // Their part of the work that is left after the trials.
  double share;
  double temperature;
};

struct SearchTuning {
  // Budgets. A brief search is one of many, such as a replicate of a test.
  WorkLimits usual{1.1e9, 16'000, 600};
  WorkLimits brief{7e8, 4400, 6000};
  // One processor core does about this much work per second.
  double work_per_second = 1.2e9;
  // The cost of a sweep by each of the other methods, relative to a sweep of 64 lanes.
  double narrow_lane_cost = 0.7;
  double single_replica_cost = 0.2;
  double bifurcation_cost = 0.5;
  // With rounded weights most local fields overflow a byte, which slows the lanes by this factor.
  double rounded_lane_cost = 4;
  // Laying out the graph costs about this many sweeps of a single replica.
  double sweeps_to_set_up = 400;
  // Merging one lane into the best colouring costs about this many sweeps of all lanes.
  double sweeps_per_merge = 4;

  // The choice of method. The more vertices there are, the more alike the lanes end. For n
  // vertices, they do about as well as one long run when they get n^1.5 / lane_break_even sweeps.
  double lane_break_even = 400;
  // With this many times those sweeps, the lanes are used without a trial of the other methods.
  double lane_certainty = 40;
  // With less than this many times those sweeps, the lanes are tried only in a graph like a
  // lattice.
  double least_lane_advantage = 1.0 / 6;
  // A graph with this many triangles per edge is full of cliques.
  double triangles_of_cliques = 1.4;
  // A search with fewer sweeps than this is a single run.
  double fewest_sweeps_for_rounds = 300;
  // Each method's trial gets this share. The short runs before the trials grow by a constant
  // factor.
  double trial_share = 1.0 / 16;
  double short_run_growth = 4;
  // Up to this many pilot runs, each with this many sweeps, look for the best large-scale ordering.
  // Those after the second must fit into a trial's share.
  int pilot_runs = 6;
  double pilot_sweeps = 24;
  // No run is shorter than this, however small the effort.
  double fewest_sweeps = 16;
  // A shorter run of the lanes would cost more to set up than to run.
  double fewest_lane_sweeps = 100;
  // From this many edges up, one run on several threads replaces two independent runs.
  double edges_for_one_run = 200'000;
  // When a sweep takes this much work, independent runs seldom end at the same value by chance.
  double work_for_agreement = 20'000;
  // At an effort of 1, two results agree if they differ by at most this fraction of the total
  // weight.
  double agreement_tolerance = 2e-5;
  // The share of a round's work that may go into proving its result by a packing of circuits.
  double proof_share = 1.0 / 64;

  // Annealing. Runs start at these fractions of the freezing temperature. A brief run in lanes
  // cannot spare sweeps above the ordering temperature.
  double fresh_temperature = 0.9;
  double brief_temperature = 0.7;
  double reheat_temperature = 0.35;
  // The lanes spend this part of their work on reheating the best colouring.
  double reheat_share = 0.4;
  // Distant regions freeze independently, so the lanes gain from mild reheats in a large lattice.
  double vertices_of_lattice = 4000;
  MildReheats in_lattice{24'000, 24, 0.6, 0.2};
  MildReheats of_single_replica{4000, 10, 0.2, 0.05};
  // A run ends at the first of these multiples of the median weight, and starts at least at the
  // second.
  double final_temperature = 0.34;
  double lowest_initial_temperature = 1;
  // Above this fraction of a vertex's own freezing temperature, its flips are many and make no
  // progress.
  double high_acceptance_temperature = 0.7;
  // The scale of the acceptance thresholds of a single replica, whose tail is shortened.
  double short_tail_scale = 1.2;
  // Each temperature gets at least this much work, so that rescaling the thresholds costs little.
  double work_per_step = 150'000;
  // Kernighan-Lin search may read this fraction of the edges for each sweep of the annealing. Under
  // a time limit, the second fraction of a run's time is reserved for it.
  double kernighan_lin_work = 0.5;
  double kernighan_lin_time = 0.3;

  // Simulated bifurcation. The restoring force falls between these values, where 1 balances the
  // fields of a good colouring. The time step is close to the limit of stability.
  double initial_restoring_force = 1.05;
  double final_restoring_force = 0.35;
  double time_step = 1.5;
  // This part of a run's work goes into annealing its result from the lowest initial temperature.
  double finishing_share = 0.25;
};

inline constexpr SearchTuning kTuning;

}  // namespace bipartivity
