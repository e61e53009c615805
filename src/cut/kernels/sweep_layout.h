// A signed graph, arranged for the sweep kernel to read.
#pragma once

#include <cstdint>
#include <vector>

#include "cut/model/signed_graph.h"
#include "support/context.h"

namespace bipartivity {

// Vertices become sites, numbered in the order of the sweep. Light sites come first: their absolute
// weights add up to at most kMaxLightWeight, so that their field fits a byte. They are sorted by
// degree, which makes the loop over neighbours predictable. All other sites are hubs.
struct SweepLayout {
  static constexpr Weight kMaxLightWeight = 127;
  static constexpr std::uint32_t kMaxRunLength = 255;

  // Consecutive neighbours of a hub with one weight, few enough to count in a byte.
  struct Run {
    std::uint32_t length;
    std::int32_t weight;
  };

  // The absolute weights must add up to less than 2^30.
  SweepLayout(const SignedGraph& graph, Context& context);

  [[nodiscard]] Vertex site_count() const { return neighbours.size(); }
  // The rows read by one sweep, which is our measure of work.
  [[nodiscard]] std::uint64_t work_per_sweep() const {
    return neighbours.items.size() + 4 * std::uint64_t{site_count()} + 16;
  }

  std::vector<Vertex> vertex_at;
  Lists<Vertex> neighbours;
  std::vector<std::int32_t> weight_sum;
  Vertex light_count = 0;
  // The weight to each neighbour of a light site, in all four bytes. Empty if every weight is 1.
  std::vector<std::uint32_t> light_weights;
  // List i belongs to site light_count + i.
  Lists<Run> hub_runs;
};

}  // namespace bipartivity
