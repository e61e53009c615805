// Divides the rows of a sweep among the members of a team (support/team.h). A sweep consists of
// steps, and in each step a member visits one range of consecutive rows. A large independent set is
// a step of its own, and consecutive small sets form one step that member 0 does alone.
//
// The cost of a row depends on how many of its sites change, and cores differ in speed. So the
// boundaries between the ranges follow the measured times, by diffusive load balancing (Cybenko,
// 1989). They move slowly, which keeps a member's rows in its core's cache.
#pragma once

#include <cstddef>
#include <vector>

#include "cut/search/single_replica_layout.h"

namespace bipartivity {

class RowPartition {
 public:
  using Rows = Span<const SingleReplicaLayout::Row>;

  // `link_offset` holds the position of each site's first link.
  RowPartition(const SingleReplicaLayout& layout, const std::vector<std::uint32_t>& link_offset,
               int members);

  [[nodiscard]] std::size_t step_count() const { return is_shared_.size(); }

  [[nodiscard]] Rows rows(std::size_t step, int member) const {
    const std::size_t at = step * members_ + member;
    return {rows_ + boundaries_[at], rows_ + boundaries_[at + 1]};
  }

  // Records how long a member took for its rows. Different members may call this at the same time.
  void record(std::size_t step, int member, float seconds) {
    float& least = least_seconds_[time_index(step, member)];
    least = std::min(least, seconds);
  }

  // Moves the boundaries towards equal times. Every member must have recorded every step since the
  // last call.
  void rebalance();

 private:
  // The gap keeps the times of different members in different cache lines.
  [[nodiscard]] std::size_t time_index(std::size_t step, int member) const {
    constexpr std::size_t kGap = 32;
    return kGap + member * (step_count() + kGap) + step;
  }

  const SingleReplicaLayout::Row* rows_;
  int members_;
  Flags is_shared_;
  // The first row of each member in each step, followed by the number of rows.
  std::vector<std::uint32_t> boundaries_;
  // The least time since the last rebalancing counts, because the system may interrupt any thread.
  std::vector<float> least_seconds_;
};

}  // namespace bipartivity
