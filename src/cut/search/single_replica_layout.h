// Stores a signed graph in the order in which annealing and bifurcation of one replica read it. For
// n vertices and m edges it takes O(n + m) time and memory, and is shared between runs.
#pragma once

#include <cstdint>
#include <vector>

#include "cut/model/weights.h"

namespace bipartivity {

// A site is a vertex's position in the order of a sweep. The sites form independent sets, each set
// is divided into rows, and each row starts at a multiple of kSiteAlignment. The sites that fill
// the gaps have no links.
struct SingleReplicaLayout {
  static constexpr Vertex kSiteAlignment = 16;
  static constexpr Vertex kMaxSitesPerRow = 256;

  struct Row {
    Vertex first;
    Vertex count;
    // The largest sum of squared weights at any of its sites. Its root is about the temperature at
    // which the row freezes.
    float squares = 0;
  };

  // The weights are coarsened as they are read, since the graph may be too large to copy.
  SingleReplicaLayout(const SignedGraph& graph, const Coarsening& coarse, Context& context);

  [[nodiscard]] Vertex site_count() const { return static_cast<Vertex>(typical_fields.size()); }

  std::vector<Vertex> site_of;
  // For each site, a number proportional to its typical field in a good colouring.
  std::vector<float> typical_fields;
  // The rows of each independent set, from the highest degrees to the lowest.
  Lists<Row> rows;
  // A link packs a neighbour's site into this many low bits, and the edge's weight into the rest.
  int site_bits = 1;
  // The largest sum of absolute edge weights at any site, which bounds every local field.
  std::uint32_t max_strength = 0;
  // Only one of these lists is filled. The 32-bit links are used whenever the weights fit.
  Lists<std::int32_t> narrow_links;
  Lists<std::int64_t> wide_links;
};

}  // namespace bipartivity
