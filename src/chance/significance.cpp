#include "chance/significance.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "chance/moments.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

enum TestStream { kTestMidpoint, kTestDraws, kTestMeasures, kTestTries };

constexpr std::int64_t kComparedReplicates = 50;

std::vector<std::int64_t> numbers_up_to(std::int64_t last) {
  std::vector<std::int64_t> numbers(last);
  std::iota(numbers.begin(), numbers.end(), 1);
  return numbers;
}

// Two equal values can differ by this much if their terms were summed in different orders.
double rounding_tolerance(const std::vector<double>& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return 1e-12 * largest;
}

bool varies(const EdgeValues& values) {
  return values &&
         std::adjacent_find(values->begin(), values->end(), std::not_equal_to<>()) != values->end();
}

// Returns the network that is tested, in which the weights of repeated edges are added up.
Network merged_network(const SimpleGraph& graph, const TestOptions& options) {
  Network network{static_cast<const Graph&>(graph), {}, {}};
  if (options.weights) {
    std::vector<double>& sums = network.weights.emplace(graph.edge_count());
    for (std::size_t edge = 0; edge < graph.edge_of.size(); ++edge) {
      if (graph.edge_of[edge] != kNone) sums[graph.edge_of[edge]] += (*options.weights)[edge];
    }
  }
  if (options.signs) {
    std::vector<double>& signs = network.signs.emplace(graph.edge_count());
    for (EdgeId edge = 0; edge < signs.size(); ++edge) {
      signs[edge] = graph.is_positive(edge) ? 1 : -1;
    }
  }
  return network;
}

void check_test(const TestOptions& options, const SimpleGraph& graph, const Network& network) {
  require(options.reps >= 1 && options.reps <= 1'000'000, "`reps` must be from 1 to a million.");
  require(!graph.edges.empty(), "`graph` has no edges that count, so there is nothing to test.");
  if (const auto* const b1 = std::get_if<B1Options>(&options.measure)) {
    require(b1->effort > 0 && b1->effort <= 1e9, "`effort` must be above 0 and at most 1e9.");
  } else {
    require(!network.weights, "`weights` do not affect b2. Leave them out, or test b1.");
    require(!network.signs, "`signs` do not affect b2. Leave them out, or test b1.");
  }
  require(options.model.keep != Keep::kTies || varies(network.weights) || varies(network.signs),
          "`keep` leaves every edge in place, so the test needs b1 with `weights` or `signs` that "
          "differ between edges. Give them, or choose another null model.");
  require(options.model.keep != Keep::kClustering ||
              std::count(graph.positive.begin(), graph.positive.end(), 1) == 0,
          "`keep` cannot preserve the communities of a graph with positive edges, because they "
          "would be the camps that the test looks for. Use IGRAPH_BIPARTIVITY_KEEP_TIES.");
}

// Fills in the settings of b2 that the caller left open.
void complete_b2_options(ReplicatePlan& plan, std::int64_t reps, const Random& random,
                         Context& context) {
  B2Options& b2 = std::get<B2Options>(plan.measure);
  if (b2.max_length == 0) {
    ReplicatePlan counting = plan;
    counting.last_compared = -1;
    b2.max_length =
        common_max_length(reps, [&](const std::vector<std::int64_t>& numbers, std::int64_t length) {
          counting.measure = B2Options{b2.cutoff, length, 1, b2.work_limit};
          return measure_replicates(numbers, counting, context);
        });
  }
  if (b2.tries == 0) {
    b2.tries = common_tries(plan.draw(-1, context).graph, b2, Random(random).next(), context);
  }
}

void summarise(const std::vector<Replicate>& replicates, TestResult& result) {
  std::vector<double> moved;
  for (const Replicate& own : replicates) {
    result.null_values.push_back(own.value);
    if (own.compared) moved.push_back(own.compared->moved);
  }
  result.moved = moments_of(moved).mean;
  const Moments null = moments_of(result.null_values);
  result.z = null.sd > rounding_tolerance(result.null_values)
                 ? (result.statistic - null.mean) / null.sd
                 : std::numeric_limits<double>::quiet_NaN();
}

}  // namespace

double monte_carlo_p(double observed, const std::vector<double>& null_values,
                     Alternative alternative, Margins margins) {
  const double tolerance = rounding_tolerance(null_values);
  const auto tail = [&](const auto& is_as_extreme) {
    const auto count = std::count_if(null_values.begin(), null_values.end(), is_as_extreme);
    return static_cast<double>(1 + count) / static_cast<double>(1 + null_values.size());
  };
  const double greater =
      tail([&](double value) { return value >= observed - (margins.more + tolerance); });
  const double less =
      tail([&](double value) { return value <= observed + (margins.less + tolerance); });
  if (alternative == Alternative::kTwoSided) return std::min(1.0, 2 * std::min(greater, less));
  return alternative == Alternative::kGreater ? greater : less;
}

// If the observed network reaches the cut-off at some length, the replicates are first searched
// only at shorter lengths. Longer circuits cannot change the answer, and can be far too numerous.
std::int64_t common_max_length(std::int64_t reps, const CountCircuits& count) {
  const Replicate observed = count({0}, 0).front();
  std::vector<std::int64_t> numbers = numbers_up_to(reps);
  if (observed.reaches_cutoff) {
    if (observed.max_length <= 3) return observed.max_length;
    const std::vector<Replicate> shorter = count(numbers, observed.max_length - 2);
    const auto falls_short = [&](std::int64_t own) { return !shorter[own - 1].reaches_cutoff; };
    numbers.erase(std::remove_if(numbers.begin(), numbers.end(), falls_short), numbers.end());
    if (numbers.empty()) return observed.max_length;
  }
  constexpr std::int64_t kNoneReaches = std::numeric_limits<std::int64_t>::max();
  std::int64_t shortest_reaching = kNoneReaches;
  std::int64_t longest = std::max<std::int64_t>(3, observed.max_length);
  for (const Replicate& own : count(numbers, 0)) {
    if (own.reaches_cutoff) shortest_reaching = std::min(shortest_reaching, own.max_length);
    longest = std::max(longest, own.max_length);
  }
  return shortest_reaching == kNoneReaches ? longest : shortest_reaching;
}

std::int64_t common_tries(Graph random_network, const B2Options& options, std::uint64_t seed,
                          Context& context) {
  constexpr std::int64_t kFewerTries = 40;
  const B2Result found = measure_b2(std::move(random_network), true, options, seed, context);
  const auto tries = static_cast<std::int64_t>(found.marks_per_try.size());
  return std::max<std::int64_t>(1, (tries + kFewerTries - 1) / kFewerTries);
}

TestResult test_against_chance(Graph given, bool directed, TestOptions options, std::uint64_t seed,
                               Context& context) {
  NullModel& model = options.model;
  validate(model, given);
  const SimpleGraph graph =
      simplify(std::move(given), directed, context, options.signs, options.weights);
  const Network observed = merged_network(graph, options);
  check_test(options, graph, observed);
  if (!model.kinds.empty()) model.kinds = kinds_of_merged_edges(graph, model.kinds);
  if (model.needs_communities()) {
    model.communities = communities_to_preserve(simplify(observed.graph, false, context),
                                                model.groups, options.find_communities, context);
  }

  const Random random(seed);
  const Rewirer rewirer =
      rewirer_from_midpoint(observed.graph, model, random.stream(kTestMidpoint), context);
  const auto draw = [&](std::int64_t number, Context& own) {
    if (number == 0) return Network(observed);
    return Network{rewirer.draw(random.stream(kTestDraws).stream(number), own).graph,
                   observed.weights, observed.signs};
  };
  const bool by_weight = !model.kinds.empty() || model.keep == Keep::kTies;
  ReplicatePlan plan{draw,     options.measure, random.stream(kTestMeasures),
                     observed, by_weight,       kComparedReplicates};
  TestResult result;
  if (const auto* const b2 = std::get_if<B2Options>(&plan.measure)) {
    complete_b2_options(plan, options.reps, random.stream(kTestTries), context);
    result.max_length = b2->max_length - (b2->max_length % 2 == 0 ? 1 : 0);
    result.tries = b2->tries;
  }
  result.statistic = measure_replicates({0}, plan, context).front().value;
  const std::vector<Replicate> replicates =
      measure_replicates(numbers_up_to(options.reps), plan, context);
  summarise(replicates, result);
  if (model.keep == Keep::kClustering) {
    result.margins = clustering_margins(plan, model, sample_of(replicates), context);
  }
  result.p_value =
      monte_carlo_p(result.statistic, result.null_values, options.alternative, result.margins);
  result.communities = std::move(model.communities);
  return result;
}

}  // namespace bipartivity
