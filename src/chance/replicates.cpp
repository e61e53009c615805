#include "chance/replicates.h"

#include <algorithm>
#include <atomic>
#include <utility>

namespace bipartivity {
namespace {

// The replicates in memory have at most this many ties in total, which take about 4 GB, unless a
// single replicate is larger.
constexpr std::size_t kMostTiesAtOnce = 20'000'000;

struct Simplified {
  Simplified(const Network& network, bool with_weights, Context& context)
      : graph(simplify(network.graph, true, context, network.signs)) {
    if (!with_weights || !network.weights) return;
    weights.resize(network.weights->size());
    for (std::size_t edge = 0; edge < weights.size(); ++edge) {
      weights[graph.edge_of[edge]] = (*network.weights)[edge];
    }
  }

  SimpleGraph graph;
  std::vector<double> weights;
};

Replicate measure_replicate(std::int64_t number, const ReplicatePlan& plan, Context& context) {
  Network network = plan.draw(number, context);
  Replicate replicate;
  if (number <= plan.last_compared) {
    replicate.compared = compare(network, plan.observed, plan.by_weight, context);
  }
  const std::uint64_t seed = plan.random.stream(number).next();
  if (const auto* const b2 = std::get_if<B2Options>(&plan.measure)) {
    const B2Result found = measure_b2(std::move(network.graph), true, *b2, seed, context);
    replicate.value = found.value;
    replicate.max_length = found.max_length;
    replicate.reaches_cutoff =
        found.total_length >= b2->cutoff * static_cast<double>(found.tally.edges);
  } else {
    B1Options b1 = std::get<B1Options>(plan.measure);
    b1.weights = std::move(network.weights);
    b1.signs = std::move(network.signs);
    const B1Result found = measure_b1([&] { return network.graph; }, true, b1, seed, context);
    replicate.value = found.value;
    replicate.exact = found.exact;
  }
  return replicate;
}

}  // namespace

FeatureComparison compare(const Network& network, const Network& observed, bool by_weight,
                          Context& context) {
  const Simplified own(network, true, context);
  const Simplified reference(observed, by_weight, context);
  return {share_moved(reference.graph, reference.weights, own.graph, own.weights),
          features_of(own.graph, own.weights, context)};
}

std::vector<Replicate> measure_replicates(const std::vector<std::int64_t>& numbers,
                                          const ReplicatePlan& plan, Context& context) {
  context.begin_phase("Measuring random networks");
  const std::size_t max_in_memory = kMostTiesAtOnce / (plan.observed.graph.edges.size() + 1);
  const int at_once = static_cast<int>(
      std::clamp<std::size_t>(std::min(max_in_memory, numbers.size()), 1, context.threads()));
  std::vector<Replicate> replicates(numbers.size());
  std::atomic<std::size_t> next{0};
  context.parallel_for(at_once, [&](std::size_t /*index*/, int /*worker*/) {
    // A measure sets the phase and the time limit of its context, so each worker needs its own.
    Context own(context.threads() / at_once,
                [&](const char* /*phase*/, double /*done*/) { context.checkpoint(); });
    for (std::size_t at = next++; at < numbers.size(); at = next++) {
      context.report(static_cast<double>(at) / static_cast<double>(numbers.size()));
      context.checkpoint();
      replicates[at] = measure_replicate(numbers[at], plan, own);
    }
  });
  return replicates;
}

}  // namespace bipartivity
