#include "cut/bound/violated_circuits.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <tuple>

#include "support/random.h"

namespace bipartivity {
namespace {

constexpr Vertex kRootsPerTask = 64;
constexpr std::size_t kWorkPerRoot = 150;
constexpr std::size_t kWorkPerEdge = 10;
constexpr std::size_t kLongestStretch = 50;
// A summed slack that is clearly below one, and how far a search goes to find half of it.
constexpr float kViolated = 0.97F;
constexpr float kRadius = 0.6F;

// Dijkstra's search from one root, with each edge at the sign that gives it the lower slack. An
// edge between two branches then closes a circuit, with whichever sign makes the count odd.
class CircuitFinder {
 public:
  CircuitFinder(const Adjacency& neighbours, const std::vector<float>& cosines)
      : neighbours_(neighbours), cosines_(cosines), labels_(neighbours.size()) {}

  void from_root(Vertex root, Random& random, Lists<SignedEdge>& found) {
    root_ = root;
    closings_.clear();
    heap_.assign(1, {0.0F, root});
    labels_[root] = {0, root, root, root, 0, false, false};
    const std::size_t degree = neighbours_[root].size();
    for (std::size_t work = 0; !heap_.empty() && work < kWorkPerRoot + kWorkPerEdge * degree;) {
      std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
      const Vertex vertex = heap_.back().second;
      heap_.pop_back();
      if (!std::exchange(labels_[vertex].settled, true)) work += scan(vertex, random);
    }
    const std::size_t wanted = std::min<std::size_t>(closings_.size(), 2 + degree / 8);
    std::partial_sort(closings_.begin(), closings_.begin() + wanted, closings_.end());
    for (std::size_t i = 0; i < wanted; ++i) add_circuit(closings_[i], found);
  }

 private:
  struct Label {
    float slack = 0;
    Vertex root = kNone;
    Vertex branch = kNone;
    Vertex parent = kNone;
    SignedEdge way_in = 0;
    bool odd = false;
    bool settled = false;
  };
  // Its slack, the closing edge, and that edge's ends.
  using Closing = std::tuple<float, SignedEdge, Vertex, Vertex>;

  // Of a hub's edges, only a random stretch is followed.
  std::size_t scan(Vertex vertex, Random& random) {
    const Label here = labels_[vertex];
    const Span<const Neighbour> around = neighbours_[vertex];
    const std::size_t count =
        vertex == root_ ? around.size() : std::min<std::size_t>(around.size(), kLongestStretch);
    const std::size_t first = count == around.size() ? 0 : random.below(around.size() - count + 1);
    for (std::size_t i = first; i < first + count; ++i) {
      const auto [other, edge] = around[i];
      const float cosine = cosines_[edge];
      Label& there = labels_[other];
      const bool reached = there.root == root_;
      if (reached && other != here.parent && there.branch != here.branch) {
        const SignedEdge closing = 2 * edge + (here.odd == there.odd ? 1 : 0);
        const float slack = here.slack + there.slack + (1 + sign_of(closing) * cosine) / 2;
        if (slack < kViolated) {
          closings_.emplace_back(slack, closing, vertex, other);
        }
      }
      const float slack = here.slack + (1 - std::abs(cosine)) / 2;
      if (reached || slack > kRadius) continue;
      const bool positive = cosine < 0;
      const Vertex branch = vertex == root_ ? other : here.branch;
      const SignedEdge way_in = 2 * edge + (positive ? 1 : 0);
      there = {slack, root_, branch, vertex, way_in, here.odd != positive, false};
      heap_.emplace_back(slack, other);
      std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
    }
    return count;
  }

  void add_circuit(const Closing& closing, Lists<SignedEdge>& found) const {
    const auto [slack, edge, one, other] = closing;
    found.items.push_back(edge);
    for (Vertex vertex : {one, other}) {
      for (; vertex != root_; vertex = labels_[vertex].parent) {
        found.items.push_back(labels_[vertex].way_in);
      }
    }
    std::sort(found.items.begin() + found.offset.back(), found.items.end());
    found.close_list();
  }

  const Adjacency& neighbours_;
  const std::vector<float>& cosines_;
  std::vector<Label> labels_;
  std::vector<std::pair<float, Vertex>> heap_;
  std::vector<Closing> closings_;
  Vertex root_ = 0;
};

}  // namespace

Lists<SignedEdge> find_violated_circuits(const Adjacency& neighbours,
                                         const std::vector<float>& cosines, std::uint64_t seed,
                                         Context& context) {
  std::vector<Lists<SignedEdge>> parts((neighbours.size() + kRootsPerTask - 1) / kRootsPerTask);
  PerWorker<CircuitFinder> finders(context);
  context.parallel_for(parts.size(), [&](std::size_t task, int worker) {
    context.checkpoint();
    if (context.out_of_time()) return;
    CircuitFinder& finder = finders.get(worker, neighbours, cosines);
    Random random = Random(seed).stream(task);
    const Vertex end = std::min<Vertex>(neighbours.size(), (task + 1) * kRootsPerTask);
    for (Vertex root = task * kRootsPerTask; root < end; ++root) {
      finder.from_root(root, random, parts[task]);
    }
  });
  Lists<SignedEdge> found;
  for (const Lists<SignedEdge>& part : parts) {
    for (std::uint32_t circuit = 0; circuit < part.size(); ++circuit) found.add_list(part[circuit]);
  }
  return found;
}

}  // namespace bipartivity
