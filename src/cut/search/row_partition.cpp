#include "cut/search/row_partition.h"

#include <algorithm>
#include <cmath>

namespace bipartivity {
namespace {

// With fewer links, an independent set takes less time than the barrier that sharing it would need.
constexpr std::size_t kMinLinksToShare = 10'000;

}  // namespace

RowPartition::RowPartition(const SingleReplicaLayout& layout,
                           const std::vector<std::uint32_t>& link_offset, int members)
    : rows_(layout.rows.items.data()), members_(members), boundaries_{0} {
  for (std::size_t set = 0; set < layout.rows.size(); ++set) {
    const std::size_t first = layout.rows.offset[set];
    const std::size_t count = layout.rows[set].size();
    const SingleReplicaLayout::Row& last = rows_[first + count - 1];
    const std::size_t links =
        link_offset[last.first + last.count] - link_offset[rows_[first].first];
    const bool is_shared = links >= kMinLinksToShare && count > 1;
    if (!is_shared && !is_shared_.empty() && is_shared_.back() == 0) {
      boundaries_.resize(boundaries_.size() - members);
    } else {
      is_shared_.push_back(is_shared ? 1 : 0);
    }
    for (int member = 1; member <= members; ++member) {
      boundaries_.push_back(first + (is_shared ? count * member / members : count));
    }
  }
  least_seconds_.assign(time_index(0, members), HUGE_VALF);
}

// Each boundary moves by half of what would equalise its two members if their rows cost the same.
// It passes on at most a quarter of the slower member's rows, so the boundaries stay in order.
void RowPartition::rebalance() {
  for (std::size_t step = 0; step < step_count(); ++step) {
    for (int member = 1; member < members_ && is_shared_[step] != 0; ++member) {
      const double before = least_seconds_[time_index(step, member - 1)];
      const double after = least_seconds_[time_index(step, member)];
      if (before == after) continue;
      const std::size_t slower_rows = rows(step, before > after ? member - 1 : member).size();
      const double excess = (after - before) / std::max(before, after);
      boundaries_[step * members_ + member] +=
          std::lround(static_cast<double>(slower_rows) * excess / 4);
    }
  }
  std::fill(least_seconds_.begin(), least_seconds_.end(), HUGE_VALF);
}

}  // namespace bipartivity
