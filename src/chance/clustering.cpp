#include "chance/clustering.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "chance/moments.h"
#include "circuits/density.h"
#include "models/null/rewire.h"

namespace bipartivity {
namespace {

// The random networks have about this many ties in total, within the following limits on their
// number.
constexpr std::size_t kTiesToRewire = 300'000;
constexpr std::size_t kFewestNetworks = 4;
constexpr std::size_t kMostForCycles = 30;
constexpr std::size_t kMostForModularity = 10;
// The Louvain method takes minutes on large random networks. Above this many ties, any communities
// that affect b1 also show in the number of short cycles.
constexpr EdgeId kMostTiesForModularity = 20'000;
// Unclustered models with large hubs differ from each other by about a fifth in their numbers of
// triangles, and by a third in their four-cycles. So the standard deviation of each count is taken
// to be at least a certain share of that count.
struct CycleKind {
  std::int64_t ShortCycles::*count;
  double least_relative_sd;
};
constexpr CycleKind kTriangleCount{&ShortCycles::triangles, 0.06};
constexpr CycleKind kFourCycleCount{&ShortCycles::four_cycles, 0.1};
// Two runs of the Louvain method on the same network differ in modularity by about this much.
constexpr double kLeastSdOfModularity = 0.005;

// A network counts as clustered if its statistic is this many standard deviations above the mean.
constexpr double kClearSurplus = 2.8;

// As in Student's t-test, the critical value is higher if the standard deviation is estimated from
// few values.
double critical_value(double z, std::size_t count) { return z + 14 / static_cast<double>(count); }

// `measure(number)` gives the statistic of one random network. The first two random networks
// usually decide the answer, because they either reach the observed value or fall far short of it.
template <typename Measure>
bool is_clearly_higher(double observed, double z, double least_sd, std::size_t count,
                       const Measure& measure) {
  constexpr double kSdsToStopEarly = 30;
  std::vector<double> values;
  while (values.size() < count) {
    values.push_back(measure(values.size()));
    const double highest = *std::max_element(values.begin(), values.end());
    if (highest >= observed) return false;
    if (values.size() > 1 && observed > 1.5 * highest + kSdsToStopEarly * least_sd) return true;
  }
  const auto [mean, sd] = moments_of(values);
  return observed - mean > critical_value(z, count) * std::max(sd, least_sd);
}

std::size_t networks_to_draw(const Graph& graph, std::size_t most) {
  return std::clamp(kTiesToRewire / (graph.edges.size() + 1), kFewestNetworks, most);
}

Rewirer degree_preserving(const Graph& graph, const Labels& groups, Context& context) {
  return {graph, false, {Keep::kDegrees, groups, {}, {}}, context};
}

bool has_extra_modularity(const Graph& graph, const Labels& groups,
                          const FindCommunities& find_communities, const Random& random,
                          Context& context) {
  const Rewirer rewirer = degree_preserving(graph, groups, context);
  const auto modularity_of = [&](std::size_t number) {
    return find_communities(rewirer.draw(random.stream(number), context).graph).modularity;
  };
  return is_clearly_higher(find_communities(graph).modularity, kClearSurplus, kLeastSdOfModularity,
                           networks_to_draw(graph, kMostForModularity), modularity_of);
}

bool has_extra_cycles(CycleKind kind, const Graph& graph, const Labels& groups, double z,
                      const Random& random, Context& context) {
  const auto observed = static_cast<double>(count_short_cycles(graph, context).*kind.count);
  if (observed == 0) return false;
  const Rewirer rewirer = degree_preserving(graph, groups, context);
  const auto cycles_of = [&](std::size_t number) {
    const Graph drawn = rewirer.draw(random.stream(number), context).graph;
    return static_cast<double>(count_short_cycles(drawn, context).*kind.count);
  };
  // The count is roughly Poisson, and the decision is close only if its mean is at least half of
  // the observed count.
  const double least_sd = std::max(std::sqrt(observed / 2), kind.least_relative_sd * observed);
  return is_clearly_higher(observed, z, least_sd, networks_to_draw(graph, kMostForCycles),
                           cycles_of);
}

}  // namespace

bool has_extra_triangles(const Graph& graph, const Labels& groups, double z, const Random& random,
                         Context& context) {
  return has_extra_cycles(kTriangleCount, graph, groups, z, random, context);
}

bool is_clustered(const Graph& graph, const Labels& groups, const FindCommunities& find_communities,
                  const Random& random, Context& context) {
  return has_extra_triangles(graph, groups, kClearSurplus, random, context) ||
         (graph.edge_count() <= kMostTiesForModularity &&
          has_extra_modularity(graph, groups, find_communities, random, context));
}

// The rewirings have a fixed seed, so that the decision varies less from one call to the next.
bool has_communities(const Graph& graph, const Labels& groups,
                     const FindCommunities& find_communities, Context& context) {
  const Random random(0);
  return is_clustered(graph, groups, find_communities, random, context) ||
         (graph.edge_count() > kMostTiesForModularity &&
          has_extra_cycles(kFourCycleCount, graph, groups, kClearSurplus, random, context));
}

Labels communities_to_preserve(const Graph& graph, const Labels& groups,
                               const FindCommunities& find_communities, Context& context) {
  if (!has_communities(graph, groups, find_communities, context)) return Labels(graph.vertex_count);
  return find_communities(graph).of_vertex;
}

}  // namespace bipartivity
