// The local field of every site, which is the weighted sum of its neighbours' values, kept up to
// date as those values change (Isakov, Zintchenko, Ronnow and Troyer, 2015). Deciding a site's next
// value then reads one number, and only a change touches the neighbours.
//
// A sweep visits one independent set after another, and a team of threads shares the rows of a set
// (see row_partition.h). Each member adds its changes to a private part of the fields, and a field
// is the sum of its parts. Before each set, the members pass their parts of a row to the member
// that will visit it. The sites of one set do not affect each other and the sums are integers, so
// no result depends on the number of threads. For n sites, the memory is O(n) per thread.
//
// The parts are passed through outboxes, and are never read in place. A write to a cache line that
// another core has read must wait for that core. If the two share no cache, doing so for scattered
// writes makes two threads slower than one, whereas an outbox is written and read sequentially.
#pragma once

#include <algorithm>
#include <chrono>
#include <limits>
#include <type_traits>

#include "cut/search/row_partition.h"
#include "cut/search/row_selection.h"
#include "support/aligned_array.h"
#include "support/team.h"

namespace bipartivity {

template <typename Link, typename Integer>
class StoredFields {
 public:
  using Field = Integer;
  using Row = SingleReplicaLayout::Row;

  // Every field starts at 0.
  StoredFields(const SingleReplicaLayout& layout, const Lists<Link>& links, Team& team,
               Context& context)
      : layout_(layout),
        links_(links),
        team_(team),
        partition_(layout, links.offset, team.size()),
        part_size_((links.size() / kSitesPerLine + 1) * kSitesPerLine),
        parts_(team.size() * part_size_),
        outboxes_(team.size() > 1 ? parts_.size() : 0),
        pacer_(context) {}

  // Calls `visit(row, part)` for every row. `part` is the one that the calling thread may write,
  // and holds the complete fields of that row.
  template <typename Visitor>
  void sweep(const Visitor& visit) {
    pacer_.add(links_.items.size() + part_size_);
    if (team_.try_run([this, &visit](int member) { return sweep_as(member, visit); })) {
      if (++sweeps_in_team_ % kSweepsPerRebalancing == 0) partition_.rebalance();
      return;
    }
    Field* const fields = gather();
    for (const Row& row : layout_.rows.items) visit(row, fields);
  }

  // Moves all parts into the first, and returns the complete fields of all sites.
  Field* gather() {
    for (int member = 1; sweeps_in_team_ > 0 && member < team_.size(); ++member) {
      add(part_of(member), part_of(0), {0, part_size_});
      std::fill_n(part_of(member), part_size_, 0);
    }
    sweeps_in_team_ = 0;
    return part_of(0);
  }

  // For each of the `positions` in the row, adds `change(position)` times the weight of each of
  // that site's links to the neighbour's field.
  template <typename Change>
  [[gnu::always_inline]] void spread(const Row& row, Span<const std::uint16_t> positions,
                                     Field* part, const Change& change) const {
    const std::uint32_t* const offset = &links_.offset[row.first];
    const Link* const links = links_.items.data();
    const int site_bits = layout_.site_bits;
    const Link mask = (Link{1} << site_bits) - 1;
    for (const std::size_t at : positions) __builtin_prefetch(links + offset[at]);
    for (const std::size_t at : positions) {
      const auto multiple = static_cast<std::uint32_t>(change(at));
      for (const Link link : Span<const Link>{links + offset[at], links + offset[at + 1]}) {
        part[link & mask] += multiple * static_cast<std::uint32_t>(link >> site_bits);
      }
    }
  }

 private:
  static constexpr std::size_t kSitesPerLine = 64;
  static constexpr std::uint64_t kSweepsPerRebalancing = 4;

  // The sites from `first` up to `end`, both of which are multiples of the alignment of a row.
  struct Sites {
    std::size_t first;
    std::size_t end;
  };

  [[nodiscard]] Sites sites_of(std::size_t step, int member) const {
    const RowPartition::Rows rows = partition_.rows(step, member);
    if (rows.size() == 0) return {0, 0};
    const Vertex end = rows[rows.size() - 1].first + rows[rows.size() - 1].count;
    return {rows[0].first, end + -end % SingleReplicaLayout::kSiteAlignment};
  }
  Field* part_of(int member) { return parts_.data() + member * part_size_; }
  Field* outbox_of(int member) { return outboxes_.data() + member * part_size_; }

  // A part may wrap around although the sum of the parts does not, so the arithmetic is unsigned.
  static void add(const Field* from, Field* to, Sites sites) {
    using Wrapping = Lanes<std::make_unsigned_t<Field>>;
#pragma GCC unroll 4
    for (std::size_t at = sites.first; at < sites.end; at += Wrapping::kCount) {
      Wrapping::store(to + at, Wrapping::load(to + at) + Wrapping::load(from + at));
    }
  }

  // Completes the fields of the rows that `member` visits in this step.
  void exchange(std::size_t step, int member) {
    Field* const part = part_of(member);
    for (int other = 0; other < team_.size(); ++other) {
      if (other == member) continue;
      const auto [first, end] = sites_of(step, other);
      std::copy(part + first, part + end, outbox_of(member) + first);
      std::fill(part + first, part + end, 0);
    }
    team_.barrier(member);
    for (int other = 0; other < team_.size(); ++other) {
      if (other != member) add(outbox_of(other), part, sites_of(step, member));
    }
  }

  // Does one member's share of a sweep, and returns the time that it spent on its rows. The visitor
  // is copied, because the leader keeps writing to the stack that holds the original.
  template <typename Visitor>
  Team::Clock::duration sweep_as(int member, const Visitor visit) {
    Team::Clock::duration total{};
    for (std::size_t step = 0; step < partition_.step_count(); ++step) {
      exchange(step, member);
      const Team::Clock::time_point start = Team::Clock::now();
      for (const Row& row : partition_.rows(step, member)) visit(row, part_of(member));
      const Team::Clock::duration time = Team::Clock::now() - start;
      partition_.record(step, member, std::chrono::duration<float>(time).count());
      total += time;
    }
    return total;
  }

  const SingleReplicaLayout& layout_;
  const Lists<Link>& links_;
  Team& team_;
  RowPartition partition_;
  std::size_t part_size_;
  AlignedArray<Field> parts_;
  AlignedArray<Field> outboxes_;
  Pacer pacer_;
  // The number of sweeps that the team has made since the parts were last gathered.
  std::uint64_t sweeps_in_team_ = 0;
};

// Calls `run(fields)` with the narrowest fields that hold twice any site's strength, so that
// more of them fit in the cache.
template <typename Narrowest, typename Run>
void with_stored_fields(const SingleReplicaLayout& layout, Context& context, const Run& run) {
  // Each member passes on nearly all of its part in every sweep, however many members there are. In
  // a larger team than this, that would take longer than a member's own rows do.
  constexpr std::size_t kMaxTeamSize = 16;
  constexpr std::size_t kMinLinksPerMember = 40'000;
  const auto run_on = [&](const auto& links, auto field) {
    using Link = typename std::decay_t<decltype(links.items)>::value_type;
    const std::size_t members = std::min(links.items.size() / kMinLinksPerMember, kMaxTeamSize);
    Team::assemble(context, static_cast<int>(members), [&](Team& team) {
      StoredFields<Link, decltype(field)> fields(layout, links, team, context);
      run(fields);
    });
  };
  const std::int64_t largest = std::int64_t{2} * layout.max_strength;
  if (layout.wide_links.size() > 0) {
    run_on(layout.wide_links, std::int32_t{});
  } else if (largest <= std::numeric_limits<Narrowest>::max()) {
    run_on(layout.narrow_links, Narrowest{});
  } else if (largest <= std::numeric_limits<std::int16_t>::max()) {
    run_on(layout.narrow_links, std::int16_t{});
  } else {
    run_on(layout.narrow_links, std::int32_t{});
  }
}

}  // namespace bipartivity
