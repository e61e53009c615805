#include "circuits/cutoff.h"

#include <algorithm>
#include <utility>

#include "circuits/circuit_search.h"
#include "circuits/stored_circuits.h"
#include "support/errors.h"

namespace bipartivity {
namespace {

constexpr std::size_t kMaxStoredLength = 250'000'000;

// Adds a circuit for every choice of one chain from each link.
void store(const Skeleton& skeleton, const std::vector<EdgeId>& links, Lists<EdgeId>& circuits) {
  for (std::uint64_t choice = 0;; ++choice) {
    const std::size_t start = circuits.items.size();
    std::uint64_t digits = choice;
    for (const EdgeId link : links) {
      const std::uint32_t chains = skeleton.chain_count(link);
      const EdgeId* chain = &skeleton.chain_edges[link][digits % chains * skeleton.length[link]];
      circuits.items.insert(circuits.items.end(), chain, chain + skeleton.length[link]);
      digits /= chains;
    }
    if (digits != 0) return circuits.items.resize(start);
    circuits.close_list();
    if (circuits.items.size() > kMaxStoredLength) {
      throw LimitExceeded(
          "The network has too many odd circuits to hold. Set a lower `max_length`.");
    }
  }
}

}  // namespace

std::unique_ptr<CircuitSet> circuits_up_to_cutoff(const Graph& odd_part, const CutoffRule& rule,
                                                  Context& context) {
  const Skeleton skeleton(odd_part, context);
  CircuitSearch search(skeleton, context);
  Lists<EdgeId> circuits;
  const CircuitSearch::Visitor keep = [&](const std::vector<EdgeId>& links,
                                          std::int64_t /*length*/) {
    store(skeleton, links, circuits);
  };

  const std::int64_t first = std::clamp<std::int64_t>(rule.fixed_length, 3, kEndless - 1);
  LengthWindow window{3, first, first};
  std::int64_t longest_found = 0;
  for (std::int64_t lookahead = 0; window.longest < kEndless;) {
    context.begin_phase("Finding odd circuits");
    const std::uint32_t found_before = circuits.size();
    std::int64_t next_length = kEndless;
    for (Vertex root = 0; root < skeleton.root_count; ++root) {
      next_length = std::min(next_length, search.from_root(root, window, keep));
      context.report(static_cast<double>(root) / skeleton.root_count);
    }
    const bool found = circuits.size() > found_before;
    if (found) longest_found = window.longest;
    if (rule.fixed_length > 0 || static_cast<double>(circuits.items.size()) >= rule.total_length)
      break;
    lookahead = found ? 0 : 2 * lookahead + 2;
    next_length |= 1;
    window = {next_length, next_length, std::min(next_length + lookahead, kEndless - 1)};
  }
  auto set = std::make_unique<StoredCircuits>(odd_part.edge_count(), std::move(circuits), context);
  set->max_length = rule.fixed_length > 0 ? (rule.fixed_length - 1) | 1 : longest_found;
  return set;
}

}  // namespace bipartivity
