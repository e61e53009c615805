#include "cut/bound/shares.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>
#include <utility>

#include "support/random.h"

namespace bipartivity {

void Shares::renew(const Lists<SignedEdge>& found, EdgeId edge_count) {
  const Lists<SignedEdge> old_circuits = std::exchange(circuits_, {});
  const std::vector<float> old_shares = std::exchange(shares_, {});
  std::unordered_set<std::uint64_t> known(old_circuits.size() + found.size());
  const auto keep = [&](Span<const SignedEdge> circuit, float share) {
    std::uint64_t hash = 0;
    for (const SignedEdge edge : circuit) hash = Random(hash + edge).next();
    if (!known.insert(hash).second) return;
    circuits_.add_list(circuit);
    shares_.push_back(share);
  };
  for (std::uint32_t i = 0; i < old_circuits.size(); ++i) {
    if (old_shares[i] > 0) keep(old_circuits[i], old_shares[i]);
  }
  for (std::uint32_t i = 0; i < found.size(); ++i) keep(found[i], 0);

  std::vector<std::uint32_t> load(edge_count);
  for (const SignedEdge edge : circuits_.items) ++load[edge / 2];
  rates_.clear();
  for (std::uint32_t i = 0; i < circuits_.size(); ++i) {
    std::uint32_t crowd = 0;
    for (const SignedEdge edge : circuits_[i]) crowd += load[edge / 2];
    rates_.push_back(1.0F / static_cast<float>(crowd));
  }
}

void Shares::step(const std::vector<float>& cosines, float pace, std::vector<float>& rest) {
  for (std::uint32_t i = 0; i < circuits_.size(); ++i) {
    float violation = 2 - static_cast<float>(circuits_[i].size());
    for (const SignedEdge edge : circuits_[i]) violation -= sign_of(edge) * cosines[edge / 2];
    const float next = std::max(0.0F, shares_[i] + pace * rates_[i] * violation);
    const float ahead = 2 * next - std::exchange(shares_[i], next);
    if (ahead == 0) continue;
    for (const SignedEdge edge : circuits_[i]) rest[edge / 2] -= sign_of(edge) * ahead;
  }
}

// With one sign frustrated, the signed products around a circuit add up to 2 - length.
double Shares::take_from(std::vector<double>& weights) const {
  double energy = 0;
  double magnitude = 0;
  for (const double weight : weights) magnitude += std::abs(weight);
  for (std::uint32_t i = 0; i < circuits_.size(); ++i) {
    const auto length = static_cast<double>(circuits_[i].size());
    energy += (2 - length) * shares_[i];
    magnitude += 2 * length * shares_[i];
    for (const SignedEdge edge : circuits_[i]) weights[edge / 2] -= sign_of(edge) * shares_[i];
  }
  return energy - (circuits_.size() + 8.0) * 0x1p-51 * magnitude;
}

}  // namespace bipartivity
