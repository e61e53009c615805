// The local field of every site, which is the weighted sum of its neighbours' values, kept up to
// date as those values change (Isakov, Zintchenko, Ronnow and Troyer, 2015). Deciding a site's next
// value then reads one number, and only a change touches the neighbours.
//
// A sweep visits one independent set after another, and all free threads share the rows of a set.
// Each thread adds its changes to its own part of the fields, and a field is the sum of its parts.
// The sites of one set do not affect each other and the sums are integers, so no result depends on
// the number of threads. For n sites, the memory is O(n) per thread.
#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <type_traits>

#include "cut/search/row_selection.h"
#include "support/aligned_array.h"

namespace bipartivity {

template <typename Link, typename Integer>
class StoredFields {
 public:
  using Field = Integer;
  using Row = SingleReplicaLayout::Row;
  using RowBuffer = std::array<Field, SingleReplicaLayout::kMaxSitesPerRow>;

  // Every field starts at 0.
  StoredFields(const SingleReplicaLayout& layout, const Lists<Link>& links, Context& context)
      : layout_(layout),
        links_(links),
        context_(context),
        part_count_(links.items.size() < kMinLinksForParts ? 1 : context.free_threads()),
        part_size_((links.size() / kSitesPerLine + 1) * kSitesPerLine),
        parts_(part_count_ * part_size_),
        pacer_(context) {}

  // Calls `visit(row, part)` for every row. `part` is the one that the calling thread may write.
  template <typename Visitor>
  void sweep(const Visitor& visit) {
    for (std::size_t set = 0; set < layout_.rows.size(); ++set) {
      const Span<const Row> rows = layout_.rows[set];
      const Row& last = rows[rows.size() - 1];
      const std::size_t links =
          links_.offset[last.first + last.count] - links_.offset[rows[0].first];
      pacer_.add(links + rows.size());
      if (part_count_ == 1 || links < kMinLinksForThreads) {
        for (const Row& row : rows) visit(row, parts_.data());
        continue;
      }
      const std::size_t tasks = std::min(rows.size(), kTasksPerThread * part_count_);
      context_.parallel_for(tasks, [&](std::size_t task, int worker) {
        const std::size_t end = (task + 1) * rows.size() / tasks;
        for (std::size_t row = task * rows.size() / tasks; row < end; ++row) {
          visit(rows[row], parts_.data() + worker * part_size_);
        }
      });
    }
  }

  [[nodiscard]] Field at(Vertex site) const {
    std::uint32_t total = 0;
    for (std::size_t part = 0; part < part_count_; ++part) {
      total += parts_[part * part_size_ + site];
    }
    return static_cast<Field>(total);
  }

  // Returns the fields of a row, which may be stored in `buffer`. A part may wrap around although
  // the sum of the parts does not, so all arithmetic on parts is unsigned.
  const Field* read(const Row& row, RowBuffer& buffer) const {
    using Wrapping = Lanes<std::make_unsigned_t<Field>>;
    const Field* const first = parts_.data() + row.first;
    if (part_count_ == 1) return first;
    for (std::size_t at = 0; at < row.count; at += Wrapping::kCount) {
      auto total = Wrapping::load(first + at);
      for (std::size_t part = 1; part < part_count_; ++part) {
        total += Wrapping::load(first + part * part_size_ + at);
      }
      Wrapping::store(&buffer[at], total);
    }
    return buffer.data();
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
  // Long runs of rows let the processor fetch the other threads' parts ahead of time.
  static constexpr std::size_t kTasksPerThread = 4;
  // With fewer links, an independent set is finished before another thread could help with it.
  static constexpr std::size_t kMinLinksForThreads = 10'000;
  static constexpr std::size_t kMinLinksForParts = 8 * kMinLinksForThreads;

  const SingleReplicaLayout& layout_;
  const Lists<Link>& links_;
  Context& context_;
  std::size_t part_count_;
  std::size_t part_size_;
  AlignedArray<Field> parts_;
  Pacer pacer_;
};

// Calls `run(fields)` with the narrowest fields that hold twice any site's strength, so that
// more of them fit in the cache.
template <typename Narrowest, typename Run>
void with_stored_fields(const SingleReplicaLayout& layout, Context& context, const Run& run) {
  const auto run_on = [&](const auto& links, auto field) {
    using Link = typename std::decay_t<decltype(links.items)>::value_type;
    StoredFields<Link, decltype(field)> fields(layout, links, context);
    run(fields);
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
