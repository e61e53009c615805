#include "circuits/counted/five_circuit_marking.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <limits>

#include "circuits/root_loop.h"

namespace bipartivity {
namespace {

// The two halves of a circuit: the steps out from the marked arc's head, and those back to its
// tail.
enum Half { kOut, kBack };
constexpr std::array<Half, 2> kHalves{kOut, kBack};

// Rebuilding the lists drops the edges that lie on no circuit. It is done after this many steps per
// edge, and always before a 32-bit loss could overflow.
constexpr std::uint64_t kStepsPerEdgeBetweenRebuilds = 600;
constexpr std::uint64_t kMaxStepsBetweenRebuilds = std::uint64_t{1} << 31;
// A mark with fewer steps ends before another thread could start on it.
constexpr std::uint64_t kMinStepsForThreads = 4000;

// Most of the time would go on waiting for memory, so each list is fetched this many lists ahead.
constexpr std::size_t kEntriesToPrefetch = 6;

struct Range {
  std::uint32_t first;
  std::uint32_t end;
};

// Prefetches the start of the part of `array` that a later one of the `ranges` covers.
template <typename T>
void prefetch_ahead(const T* array, const std::vector<Range>& ranges, std::size_t now) {
  const Range later = ranges[std::min(now + kEntriesToPrefetch, ranges.size() - 1)];
  for (const std::uint32_t offset : {0, 16, 32}) {
    __builtin_prefetch(array + std::min(later.first + offset, later.end));
  }
}

// Index holds the number of a far vertex, or a number of paths to one. The marking is limited by
// the speed of memory, so it is as narrow as the graph allows.
template <typename Index>
class FiveCircuitMarking : public RemainingCircuits {
 public:
  FiveCircuitMarking(const Arcs& arcs, const std::vector<Count>& initial, Context& context)
      : RemainingCircuits(initial, context),
        arcs_(arcs),
        graph_(arcs.graph),
        context_(context),
        shares_(graph_.edge_count() < kMinStepsForThreads ? 1 : root_task_count(graph_, context)),
        nobody_(graph_.vertex_count / shares_.size() + 1),
        positions_(graph_.edge_count()),
        halves_at_(graph_.vertex_count) {
    for (Share& share : shares_) share.paths.resize(nobody_ + 1);
    build_lists();
  }

  [[nodiscard]] Count count(EdgeId edge) const override {
    if (through[edge] == 0) return 0;
    return through[edge] - losses_[positions_[edge][kOut]] - losses_[positions_[edge][kBack]];
  }

  void mark(EdgeId edge) override {
    if (pacer.steps() >= next_rebuild_) {
      for (EdgeId other = 0; other < through.size(); ++other) through[other] = count(other);
      build_lists();
    }
    through[edge] = 0;
    for (const Half half : kHalves) far_.items[positions_[edge][half]] = nobody_;
    marked_ = graph_.edges[edge];
    const std::uint64_t steps = find_near(kOut) + find_near(kBack);
    pacer.add(2 * steps);
    context_.parallel_for(
        shares_.size(), [&](std::size_t share, int /*worker*/) { drop_in_share(share, steps); },
        steps >= kMinStepsForThreads);
    for (const Half half : kHalves) {
      for (std::size_t i = 0; i < near_[half].size(); ++i) {
        const auto [vertex, step] = near_[half][i];
        // A vertex that is near in both halves forms a triangle with the marked edge.
        Count lost = is_in_both_halves(vertex) ? 1 : 0;
        for (const Share& share : shares_) lost += share.near_losses[half][i];
        through[step] -= lost;
      }
    }
    for (const Half half : kHalves) {
      for (const Neighbour near : near_[half]) halves_at_[near.vertex] = 0;
    }
  }

 private:
  // For each half, the number of two-step paths between the marked arc and a far vertex.
  using PathCounts = std::array<Index, 2>;

  // The working memory for one share of the far vertices, which are numbered from 0 within it.
  struct Share {
    std::vector<PathCounts> paths;
    // For each half and near vertex, the positions of its far vertices and the circuits that it
    // loses.
    std::array<std::vector<Range>, 2> ranges;
    std::array<std::vector<Count>, 2> near_losses;
  };

  // The two halves of an undirected graph use the same lists.
  [[nodiscard]] std::size_t list_of(std::size_t share, Half half, Vertex near) const {
    return (graph_.directed ? 2 * share + half : share) * graph_.vertex_count + near;
  }

  [[nodiscard]] bool is_in_both_halves(Vertex near) const { return halves_at_[near] == 2; }

  void build_lists() {
    const auto share_count = static_cast<Vertex>(shares_.size());
    const std::size_t list_count = list_of(share_count, kOut, 0);
    const Lists<std::uint32_t> arcs = group<std::uint32_t>(list_count, [&](const auto& add) {
      for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
        if (through[edge] == 0) continue;
        const auto [from, to] = graph_.edges[edge];
        add(list_of(to % share_count, kOut, from), 2 * edge + kOut);
        add(list_of(from % share_count, kBack, to), 2 * edge + kBack);
      }
    });
    context_.checkpoint();
    far_.offset = arcs.offset;
    far_.items.resize(arcs.items.size());
    degree_.assign(2 * std::size_t{graph_.vertex_count}, 0);
    for (std::uint32_t position = 0; position < arcs.items.size(); ++position) {
      const EdgeId edge = arcs.items[position] / 2;
      const std::uint32_t half = arcs.items[position] % 2;
      const auto [from, to] = graph_.edges[edge];
      positions_[edge][half] = position;
      far_.items[position] = (half == kOut ? to : from) / share_count;
      ++degree_[list_of(0, static_cast<Half>(half), half == kOut ? from : to)];
    }
    losses_.assign(arcs.items.size(), 0);
    next_rebuild_ = pacer.steps() + std::min(kStepsPerEdgeBetweenRebuilds * graph_.edge_count(),
                                             kMaxStepsBetweenRebuilds);
  }

  // Lists the near vertices of one half, and returns the total length of their lists.
  std::uint64_t find_near(Half half) {
    const Vertex other_end = half == kOut ? marked_.from : marked_.to;
    const Span<const Neighbour> all =
        half == kOut ? arcs_.out()[marked_.to] : arcs_.in()[marked_.from];
    near_[half].resize(all.size());
    std::size_t kept = 0;
    for (const Neighbour near : all) {
      near_[half][kept] = near;
      kept += static_cast<std::size_t>(through[near.edge] != 0 && near.vertex != other_end);
    }
    near_[half].resize(kept);
    std::uint64_t steps = 0;
    for (const Neighbour near : near_[half]) {
      ++halves_at_[near.vertex];
      steps += degree_[list_of(0, half, near.vertex)] + 1;
    }
    return steps;
  }

  [[nodiscard]] Range range_of(std::size_t share, Half half, Vertex near) const {
    const std::size_t list = list_of(share, half, near);
    return {far_.offset[list], far_.offset[list + 1]};
  }

  // Adds `change` to the number of paths in one half to each far vertex in the range.
  void add_paths(Share& share, Half half, Range range, std::uint32_t change) const {
    PathCounts* const paths = share.paths.data();
    const Index* const far = far_.items.data();
    for (std::size_t at = range.first; at < range.end; ++at) paths[far[at]][half] += change;
  }

  // No circuit uses a marked edge, or has an end of the marked arc as its far vertex.
  void exclude_invalid_paths(std::size_t share) {
    std::vector<PathCounts>& paths = shares_[share].paths;
    paths[nobody_] = {};
    for (const Vertex end : {marked_.from, marked_.to}) {
      if (end % shares_.size() == share) paths[end / shares_.size()] = {};
    }
  }

  // Records the circuits that each arc in the range loses, and returns their sum. The paths of the
  // back half are counted in the same pass, which saves reading the longer of the two halves twice.
  template <Half kHalf>
  Count add_losses(Share& share, Range range) {
    PathCounts* const paths = share.paths.data();
    const Index* const far = far_.items.data();
    std::uint32_t* const losses = losses_.data();
    Count total = 0;
    for (std::size_t at = range.first; at < range.end; ++at) {
      PathCounts& own = paths[far[at]];
      const std::uint32_t circuits = own[1 - kHalf];
      if constexpr (kHalf == kBack) ++own[kBack];
      losses[at] += circuits;
      total += circuits;
    }
    return total;
  }

  template <Half kHalf>
  void count_losses(std::size_t index) {
    constexpr Half kOther = kHalf == kOut ? kBack : kOut;
    Share& share = shares_[index];
    const std::vector<Range>& ranges = share.ranges[kHalf];
    share.near_losses[kHalf].resize(ranges.size());
    exclude_invalid_paths(index);
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      prefetch_ahead(losses_.data(), ranges, i);
      prefetch_ahead(far_.items.data(), ranges, i);
      // A circuit cannot use one near vertex in both halves, so its own paths are taken out.
      const Vertex near = near_[kHalf][i].vertex;
      const auto add_own_paths = [&](std::uint32_t change) {
        if (!is_in_both_halves(near)) return;
        add_paths(share, kOther, range_of(index, kOther, near), change);
        exclude_invalid_paths(index);
      };
      add_own_paths(~std::uint32_t{0});
      share.near_losses[kHalf][i] = add_losses<kHalf>(share, ranges[i]);
      add_own_paths(1);
    }
  }

  void drop_in_share(std::size_t index, std::uint64_t steps) {
    Share& share = shares_[index];
    for (const Half half : kHalves) {
      share.ranges[half].resize(near_[half].size());
      for (std::size_t i = 0; i < near_[half].size(); ++i) {
        share.ranges[half][i] = range_of(index, half, near_[half][i].vertex);
      }
    }
    for (std::size_t i = 0; i < near_[kOut].size(); ++i) {
      prefetch_ahead(far_.items.data(), share.ranges[kOut], i);
      add_paths(share, kOut, share.ranges[kOut][i], 1);
    }
    count_losses<kBack>(index);
    count_losses<kOut>(index);
    // Filling an array is many times faster per entry than following the lists.
    if (16 * steps > graph_.vertex_count) {
      std::memset(share.paths.data(), 0, share.paths.size() * sizeof(PathCounts));
      return;
    }
    for (const std::vector<Range>& ranges : share.ranges) {
      for (const auto [first, end] : ranges) {
        for (std::size_t at = first; at < end; ++at) share.paths[far_.items[at]] = {};
      }
    }
  }

  const Arcs& arcs_;
  const OddPart& graph_;
  Context& context_;
  std::vector<Share> shares_;
  // The far vertex that stands in for that of a marked edge until the lists are rebuilt.
  Vertex nobody_;

  // The far vertices of each share, half and near vertex. The circuits that an entry has lost since
  // the last rebuild are kept at the same position in `losses_`, so that they are written in order.
  Lists<Index> far_;
  std::vector<std::uint32_t> losses_;
  std::vector<std::array<std::uint32_t, 2>> positions_;
  // The length of a near vertex's lists in all shares together.
  std::vector<std::uint32_t> degree_;
  std::uint64_t next_rebuild_ = 0;

  Edge marked_{};
  std::array<std::vector<Neighbour>, 2> near_;
  // The number of halves in which each vertex is near.
  Flags halves_at_;
};

}  // namespace

std::unique_ptr<RemainingCircuits> start_five_circuit_marking(const Arcs& arcs,
                                                              const std::vector<Count>& through,
                                                              Context& context) {
  if (arcs.graph.vertex_count < std::numeric_limits<std::uint16_t>::max()) {
    return std::make_unique<FiveCircuitMarking<std::uint16_t>>(arcs, through, context);
  }
  return std::make_unique<FiveCircuitMarking<Vertex>>(arcs, through, context);
}

}  // namespace bipartivity
