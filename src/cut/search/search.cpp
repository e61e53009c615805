#include "cut/search/search.h"

#include <algorithm>
#include <cmath>

#include "cut/search/chains.h"
#include "cut/search/cooling.h"
#include "cut/search/recombine.h"
#include "cut/search/stock.h"
#include "cut/search/schedule.h"

namespace bipartivity {
namespace {

// At an effort of 1, the sweeps times the edges come to this, unless that is too few sweeps.
constexpr double kDefaultCooling = 2.4e9;
constexpr double kFewestCoolingSweeps = 600;
// About as many of them as a core gets through in a second.
constexpr double kCoolingPerSecond = 2e9;
// A sweep takes about as long as it takes to read this share of the edges.
constexpr double kWorkPerEdge = 0.25;

// A very long cooling comes after shorter ones, in case a proof is near.
constexpr double kFirstTrial = 2048;
constexpr double kTrialGrowth = 16;
// Reheats keep the large-scale order of the best colouring, and so differ from it in small
// clusters, which recombine well.
constexpr int kReheats = 6;
constexpr double kReheatShare = 0.03;

struct Round {
  bool reheats;
  double sweeps;
  // Of the time that is left when it begins.
  double time_share;
};

std::vector<Round> plan_rounds(double edges, double effort, double seconds) {
  const double sweeps = effort * std::max(kFewestCoolingSweeps, kDefaultCooling / edges);
  const double expected = std::min(sweeps, seconds * kCoolingPerSecond / edges);
  std::vector<Round> rounds;
  for (double trial = kFirstTrial; trial * kTrialGrowth <= expected; trial *= kTrialGrowth) {
    rounds.push_back({false, trial, 2 / kTrialGrowth});
  }
  // To recombine costs as much as some tens of sweeps.
  const int reheats = expected * kReheatShare < 50 ? 0 : kReheats;
  const double share = 1 - reheats * kReheatShare;
  rounds.push_back({false, share * sweeps, share});
  for (int left = reheats; left > 0; --left) {
    rounds.push_back({true, kReheatShare * sweeps, 1.0 / left});
  }
  return rounds;
}

// What the coolings read. The coarse graph is not kept, since it is as large as the core.
struct Arranged : Temperatures {
  Arranged(const CoarseGraph& graph, Context& context)
      : Temperatures(graph), layout(graph, context), rounded(graph.rounded) {}

  CoolingLayout layout;
  bool rounded;
};

// The root of the temperature falls evenly, which suits random and real networks alike.
double temperature_at(double done, const Round& round, const Temperatures& range) {
  const double cold = 0.75 * range.frozen;
  const double hot = std::max((round.reheats ? 0.15 : 0.9) * range.freezing, 2.5 * range.frozen);
  const double root = std::sqrt(hot) + done * (std::sqrt(cold) - std::sqrt(hot));
  return done < 1 ? root * root : 0;
}

}  // namespace

Found cool_and_recombine(const SignedGraph& graph, double effort, const Random& random,
                         Context& context) {
  Found found = colour_greedily(graph);
  if (found.frustration() == 0 || context.out_of_time()) return found;
  context.begin_phase("Searching for the best sides");
  const Arranged arranged(coarsen(graph), context);
  const Adjacency neighbours = adjacency(graph, context);
  Recombiner recombiner(graph, neighbours, context);

  // Where the clock decides, one cooling on one thread beats two of half the length.
  const bool is_timed = context.seconds_left() < HUGE_VAL;
  std::vector<Colouring> results(is_timed && context.threads() == 1 ? 1 : 2);
  std::int64_t all_sweeps = 0;
  std::uint64_t stream = 0;
  for (const Round& round : plan_rounds(graph.edge_count(), effort, context.seconds_left())) {
    if (found.gap() == 0 || context.out_of_time()) break;
    const double seconds = context.seconds_left();
    std::int64_t sweeps = 0;
    context.parallel_for(results.size(), [&](std::size_t index, int /*worker*/) {
      std::int64_t own = 0;
      const Schedule schedule = [&](std::int64_t so_far) {
        own = so_far;
        double done = static_cast<double>(so_far) / round.sweeps;
        if (is_timed) {
          done = std::max(done, (1 - context.seconds_left() / seconds) / round.time_share);
        }
        if (!round.reheats) context.report(done);
        return temperature_at(done, round, arranged);
      };
      const Random draws = random.stream(stream + index);
      results[index] = cool(arranged.layout, found.side, schedule, draws, context);
      if (index == 0) sweeps = own;
      if (!arranged.rounded) return;
      Chains(graph, neighbours, context)
          .improve(results[index], stream + index,
                   kWorkPerEdge / 4 * static_cast<double>(own) * graph.edge_count());
    });
    for (const Colouring& result : results) {
      recombiner.absorb(found.side, {result.begin(), result.end()}, 0);
    }
    if (arranged.rounded) recombiner.descend(found.side);
    stream += results.size();
    all_sweeps += sweeps * static_cast<std::int64_t>(results.size());
    const double work = kWorkPerEdge * static_cast<double>(sweeps) * graph.edge_count();
    take_stock(graph, neighbours, all_sweeps, static_cast<std::uint64_t>(work), found, context);
  }
  return found;
}

}  // namespace bipartivity
