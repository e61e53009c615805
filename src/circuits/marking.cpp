#include "circuits/marking.h"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "support/assertions.h"

namespace bipartivity {
namespace {

// A monotone priority queue (a radix heap; Ahuja, Mehlhorn, Orlin and Tarjan, 1990) that returns
// the edges of one count in the order of their insertion. No count may exceed the last one taken.
class RadixHeap {
 public:
  [[nodiscard]] bool empty() const { return size_ == 0; }

  void insert(EdgeId edge, Count count) {
    place({count, edge});
    ++size_;
  }

  // Removes the edges of the highest count, and returns that count.
  Count take_highest(std::vector<EdgeId>& edges) {
    auto& nearest = *std::find_if(levels_.begin(), levels_.end(),
                                  [](const auto& level) { return !level.empty(); });
    last_ = 0;
    for (const Entry& entry : nearest) last_ = std::max(last_, entry.count);
    for (const Entry& entry : nearest) {
      if (entry.count == last_) {
        edges.push_back(entry.edge);
        --size_;
      } else {
        place(entry);
      }
    }
    nearest.clear();
    return last_;
  }

 private:
  struct Entry {
    Count count;
    EdgeId edge;
  };

  // An entry's level is the highest bit in which its count differs from the last one taken.
  void place(const Entry& entry) {
    levels_[63 - __builtin_clzll(2 * static_cast<std::uint64_t>(entry.count ^ last_) + 1)]
        .push_back(entry);
  }

  std::array<std::vector<Entry>, 64> levels_;
  Count last_ = std::numeric_limits<Count>::max();
  std::size_t size_ = 0;
};

// A priority queue of edges with one bucket for each count, updated lazily. Counts only decrease,
// so an edge may stay in too high a bucket until it is drawn. The top bucket then contains every
// edge with the highest current count, and redrawing until an up-to-date edge appears selects
// uniformly among those edges.
class BucketQueue {
 public:
  explicit BucketQueue(const RemainingCircuits& circuits) : circuits_(circuits) {
    for (EdgeId edge = 0; edge < circuits.through.size(); ++edge) {
      insert(edge, circuits.count(edge));
    }
  }

  // Returns kNone once all counts are zero.
  EdgeId draw_highest(Random& random, Pacer& pacer) {
    while (!top_.empty() || open_next_bucket(pacer)) {
      pacer.add(kStepsPerDraw);
      std::swap(top_[random.below(top_.size())], top_.back());
      const EdgeId edge = top_.back();
      top_.pop_back();
      const Count count = circuits_.count(edge);
      if (count == top_count_) return edge;
      insert(edge, count);
    }
    return kNone;
  }

 private:
  static constexpr std::uint64_t kStepsPerDraw = 20;
  // Most counts are below this limit, and their buckets are in an array rather than the heap.
  static constexpr Count kLowCounts = 64;

  void insert(EdgeId edge, Count count) {
    if (count >= kLowCounts) {
      high_.insert(edge, count);
    } else if (count > 0) {
      low_[count].push_back(edge);
    }
  }

  std::vector<EdgeId> take_highest_bucket() {
    if (high_.empty()) {
      top_count_ = std::min(top_count_, kLowCounts) - 1;
      return std::move(low_[top_count_]);
    }
    std::vector<EdgeId> bucket;
    top_count_ = high_.take_highest(bucket);
    return bucket;
  }

  bool open_next_bucket(Pacer& pacer) {
    while (top_.empty() && top_count_ > 1) {
      const std::vector<EdgeId> bucket = take_highest_bucket();
      pacer.add(kStepsPerDraw * bucket.size() / 2);
      for (const EdgeId edge : bucket) {
        const Count count = circuits_.count(edge);
        if (count == top_count_) {
          top_.push_back(edge);
        } else {
          insert(edge, count);
        }
      }
    }
    return !top_.empty();
  }

  const RemainingCircuits& circuits_;
  std::array<std::vector<EdgeId>, kLowCounts> low_;
  RadixHeap high_;
  std::vector<EdgeId> top_;
  Count top_count_ = std::numeric_limits<Count>::max();
};

}  // namespace

std::vector<EdgeId> mark_greedily(RemainingCircuits& circuits, Random& random) {
  BucketQueue queue(circuits);
  std::vector<EdgeId> marks;
  circuits.with_threads([&] {
    for (EdgeId edge = 0; (edge = queue.draw_highest(random, circuits.pacer)) != kNone;) {
      marks.push_back(edge);
      circuits.mark(edge);
    }
  });
  for (EdgeId edge = 0; kAssertionsOn && edge < circuits.through.size(); ++edge) {
    BIPARTIVITY_ASSERT(circuits.count(edge) == 0,
                       "every edge's circuit count is zero once marking ends");
  }
  return marks;
}

}  // namespace bipartivity
