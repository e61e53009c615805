#include "circuits/marking.h"

#include <map>

namespace bipartivity {
namespace {

// Edges in buckets by their count. Counts only fall, so an edge may stay in too high a bucket until
// it is drawn. All edges with the highest true count are then in the top bucket, and drawing from
// it until one is up to date picks uniformly among them.
class BucketQueue {
 public:
  explicit BucketQueue(const std::vector<Count>& counts) : counts_(counts) {
    for (EdgeId edge = 0; edge < counts.size(); ++edge) file(edge);
  }

  // Returns kNone once all counts are zero.
  EdgeId draw_highest(Random& random, Pacer& pacer) {
    while (!buckets_.empty()) {
      pacer.add(8);
      const auto top = std::prev(buckets_.end());
      const Count filed_under = top->first;
      std::vector<EdgeId>& bucket = top->second;
      std::swap(bucket[random.below(bucket.size())], bucket.back());
      const EdgeId edge = bucket.back();
      bucket.pop_back();
      if (bucket.empty()) buckets_.erase(top);
      if (counts_[edge] == filed_under) return edge;
      file(edge);
    }
    return kNone;
  }

 private:
  void file(EdgeId edge) {
    if (counts_[edge] > 0) buckets_[counts_[edge]].push_back(edge);
  }

  const std::vector<Count>& counts_;
  std::map<Count, std::vector<EdgeId>> buckets_;
};

}  // namespace

std::vector<EdgeId> mark_greedily(RemainingCircuits& circuits, Random& random, Context& context) {
  BucketQueue queue(circuits.through);
  Pacer pacer(context);
  std::vector<EdgeId> marks;
  for (EdgeId edge = 0; (edge = queue.draw_highest(random, pacer)) != kNone;) {
    marks.push_back(edge);
    circuits.mark(edge);
  }
  return marks;
}

}  // namespace bipartivity
