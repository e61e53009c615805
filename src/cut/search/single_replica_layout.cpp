#include "cut/search/single_replica_layout.h"

#include <algorithm>
#include <cmath>

#include "graph/independent_sets.h"

namespace bipartivity {
namespace {

// A row ends early once it has this many links, so that the threads can share the hubs evenly.
constexpr std::size_t kLinksPerRow = 3000;

// Fills in `site_of` and `rows`, and returns the number of sites.
Vertex place_sites(const SignedGraph& graph, SingleReplicaLayout& layout, Context& context) {
  const Lists<Vertex> sets = independent_sets(graph, context);
  const std::vector<std::uint32_t> degree = degrees(graph);
  layout.site_of.resize(graph.vertex_count);
  Vertex site = 0;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (std::size_t left = sets[set].size(); left > 0;) {
      SingleReplicaLayout::Row row{site, 0};
      for (std::size_t links = 0; left > 0 && row.count < SingleReplicaLayout::kMaxSitesPerRow;
           ++row.count) {
        if (links >= kLinksPerRow && row.count % SingleReplicaLayout::kSiteAlignment == 0) break;
        const Vertex vertex = sets[set][--left];
        links += degree[vertex];
        layout.site_of[vertex] = site++;
      }
      layout.rows.items.push_back(row);
    }
    layout.rows.close_list();
    site += -site % SingleReplicaLayout::kSiteAlignment;
  }
  return site;
}

// A field is the vertex's strength if all neighbours agree, and about the root of its sum of
// squared weights if they are random. This is a geometric mean that weighs the first three times as
// much.
double typical_field(double strength, Weight squares) {
  return std::sqrt(strength * std::sqrt(strength * std::sqrt(static_cast<double>(squares))));
}

template <typename Link>
Lists<Link> links_of(const SignedGraph& graph, const Coarsening& coarse, Vertex site_count,
                     SingleReplicaLayout& layout, Context& context) {
  Pacer pacer(context);
  Lists<Link> links = group<Link>(site_count, [&](const auto& add) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      pacer.add(1);
      const Vertex from = layout.site_of[graph.edges[edge].from];
      const Vertex to = layout.site_of[graph.edges[edge].to];
      const Weight high = coarse.of(graph.weights[edge]) * (Weight{1} << layout.site_bits);
      if (high == 0) continue;
      add(from, static_cast<Link>(high + to));
      add(to, static_cast<Link>(high + from));
    }
  });
  layout.typical_fields.resize(site_count);
  for (SingleReplicaLayout::Row& row : layout.rows.items) {
    for (Vertex site = row.first; site < row.first + row.count; ++site) {
      std::uint32_t strength = 0;
      Weight squares = 0;
      for (const Link link : links[site]) {
        const Weight weight = link >> layout.site_bits;
        strength += std::abs(weight);
        squares += weight * weight;
      }
      layout.max_strength = std::max(layout.max_strength, strength);
      layout.typical_fields[site] = static_cast<float>(typical_field(strength, squares));
      row.squares = std::max(row.squares, static_cast<float>(squares));
    }
  }
  return links;
}

}  // namespace

SingleReplicaLayout::SingleReplicaLayout(const SignedGraph& graph, const Coarsening& coarse,
                                         Context& context) {
  const Vertex site_count = place_sites(graph, *this, context);
  while (std::int64_t{1} << site_bits < site_count) ++site_bits;
  Weight heaviest = 0;
  for (const Weight weight : graph.weights) heaviest = std::max(heaviest, std::abs(weight));
  if (coarse.of(heaviest) < Weight{1} << (31 - site_bits)) {
    narrow_links = links_of<std::int32_t>(graph, coarse, site_count, *this, context);
  } else {
    wide_links = links_of<std::int64_t>(graph, coarse, site_count, *this, context);
  }
}

}  // namespace bipartivity
