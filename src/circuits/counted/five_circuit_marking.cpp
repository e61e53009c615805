#include "circuits/counted/five_circuit_marking.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <limits>

#include "circuits/root_loop.h"
#include "support/padded.h"
#include "support/team.h"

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
    // A team's task must not throw, so all the memory of the shares is allocated in advance.
    std::size_t most_near = 0;
    for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      most_near = std::max({most_near, arcs.out()[vertex].size(), arcs.in()[vertex].size()});
    }
    for (Padded<Share>& share : shares_) {
      share.value.paths.resize(nobody_ + 1);
      for (const Half half : kHalves) {
        share.value.ranges[half].reserve(most_near);
        share.value.near_losses[half].reserve(most_near);
      }
    }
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
    describe_mark(edge);
    pacer.add(2 * mark_.value.steps);
    if (team_ == nullptr || mark_.value.steps < kMinStepsForThreads || !team_->try_run(task_)) {
      for (std::size_t share = 0; share < shares_.size(); ++share) drop_in_share(share);
    }
    for (const Half half : kHalves) {
      for (std::size_t i = 0; i < near_vertices(half).size(); ++i) {
        const Near near = near_vertices(half)[i];
        // A vertex that is near in both halves forms a triangle with the marked edge.
        Count lost = near.is_in_both_halves ? 1 : 0;
        for (const Padded<Share>& share : shares_) lost += share.value.near_losses[half][i];
        through[near.edge] -= lost;
      }
    }
  }

  void with_threads(const std::function<void()>& marking) override {
    Team::assemble(context_, static_cast<int>(shares_.size()), [&](Team& team) {
      team_ = static_cast<std::size_t>(team.size()) == shares_.size() ? &team : nullptr;
      marking();
    });
    team_ = nullptr;
  }

 private:
  // For each half, the number of two-step paths between the marked arc and a far vertex.
  using PathCounts = std::array<Index, 2>;

  struct Near {
    Vertex vertex;
    // The edge between the vertex and the marked arc.
    EdgeId edge;
    bool is_in_both_halves;
  };

  // Everything that changes from one mark to the next and that all threads read. Each of its cache
  // lines has to travel between the cores at every mark, so it is kept compact.
  struct Mark {
    Edge ends;
    // The total length of the near vertices' lists.
    std::uint64_t steps;
    std::array<std::vector<Near>, 2> near;
  };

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

  [[nodiscard]] const std::vector<Near>& near_vertices(Half half) const {
    return mark_.value.near[half];
  }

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

  // Lists the near vertices of one half.
  void find_near(Half half) {
    const Edge ends = mark_.value.ends;
    const Vertex other_end = half == kOut ? ends.from : ends.to;
    const Span<const Neighbour> all = half == kOut ? arcs_.out()[ends.to] : arcs_.in()[ends.from];
    std::vector<Near>& near = mark_.value.near[half];
    near.resize(all.size());
    std::size_t kept = 0;
    for (const auto [vertex, edge] : all) {
      near[kept] = {vertex, edge, false};
      kept += static_cast<std::size_t>(through[edge] != 0 && vertex != other_end);
    }
    near.resize(kept);
  }

  // Fills in `mark_` for this edge.
  void describe_mark(EdgeId edge) {
    Mark& mark = mark_.value;
    mark.ends = graph_.edges[edge];
    mark.steps = 0;
    for (const Half half : kHalves) {
      find_near(half);
      for (const Near& near : mark.near[half]) {
        ++halves_at_[near.vertex];
        mark.steps += degree_[list_of(0, half, near.vertex)] + 1;
      }
    }
    for (std::vector<Near>& list : mark.near) {
      for (Near& near : list) near.is_in_both_halves = halves_at_[near.vertex] == 2;
    }
    for (const std::vector<Near>& list : mark.near) {
      for (const Near& near : list) halves_at_[near.vertex] = 0;
    }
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
    std::vector<PathCounts>& paths = shares_[share].value.paths;
    paths[nobody_] = {};
    for (const Vertex end : {mark_.value.ends.from, mark_.value.ends.to}) {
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
    Share& share = shares_[index].value;
    const std::vector<Range>& ranges = share.ranges[kHalf];
    share.near_losses[kHalf].resize(ranges.size());
    exclude_invalid_paths(index);
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      prefetch_ahead(losses_.data(), ranges, i);
      prefetch_ahead(far_.items.data(), ranges, i);
      // A circuit cannot use one near vertex in both halves, so its own paths are taken out.
      const Near near = near_vertices(kHalf)[i];
      const auto add_own_paths = [&](std::uint32_t change) {
        if (!near.is_in_both_halves) return;
        add_paths(share, kOther, range_of(index, kOther, near.vertex), change);
        exclude_invalid_paths(index);
      };
      add_own_paths(~std::uint32_t{0});
      share.near_losses[kHalf][i] = add_losses<kHalf>(share, ranges[i]);
      add_own_paths(1);
    }
  }

  void drop_in_share(std::size_t index) {
    Share& share = shares_[index].value;
    for (const Half half : kHalves) {
      share.ranges[half].resize(near_vertices(half).size());
      for (std::size_t i = 0; i < near_vertices(half).size(); ++i) {
        share.ranges[half][i] = range_of(index, half, near_vertices(half)[i].vertex);
      }
    }
    for (std::size_t i = 0; i < near_vertices(kOut).size(); ++i) {
      prefetch_ahead(far_.items.data(), share.ranges[kOut], i);
      add_paths(share, kOut, share.ranges[kOut][i], 1);
    }
    count_losses<kBack>(index);
    count_losses<kOut>(index);
    // Filling an array is many times faster per entry than following the lists.
    if (16 * mark_.value.steps > graph_.vertex_count) {
      std::memset(share.paths.data(), 0, share.paths.size() * sizeof(PathCounts));
      return;
    }
    for (const std::vector<Range>& ranges : share.ranges) {
      for (const auto [first, end] : ranges) {
        for (std::size_t at = first; at < end; ++at) share.paths[far_.items[at]] = {};
      }
    }
  }

  // The padding also separates the fields below from the base class's pacer, which changes often.
  Padded<Mark> mark_;
  const Arcs& arcs_;
  const OddPart& graph_;
  Context& context_;
  std::vector<Padded<Share>> shares_;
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

  Team* team_ = nullptr;
  Team::Task task_ = [this](int member) {
    const Team::Clock::time_point start = Team::Clock::now();
    drop_in_share(member);
    return Team::Clock::now() - start;
  };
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
