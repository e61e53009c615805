#include "circuits/searched/circuit_search.h"

#include <algorithm>

namespace bipartivity {

constexpr std::uint64_t kStepsPerHeapEntry = 10;
constexpr std::uint64_t kStepsPerWay = 3;

void too_much_work() {
  throw LimitExceeded(
      "Finding the odd circuits takes more steps than `work_limit` allows. Count only the shorter "
      "ones by setting `max_length`, or raise `work_limit`.");
}

CircuitSearch::CircuitSearch(const Skeleton& skeleton, Pacer& pacer)
    : skeleton_(skeleton),
      predecessors_(skeleton.directed ? skeleton.predecessors : skeleton.successors),
      pacer_(pacer),
      junctions_(skeleton.vertex_count) {}

std::int64_t CircuitSearch::from_root(Vertex root, const LengthWindow& window,
                                      const Visitor& visit) {
  root_ = lowest_ = root;
  closing_ = predecessors_[root];
  remaining_ = nullptr;
  window_ = window;
  search(visit);
  return next_length_;
}

void CircuitSearch::through_link(EdgeId link, std::int64_t longest,
                                 const std::vector<Count>& remaining, const Visitor& visit) {
  const Neighbour closing{skeleton_.edges[link].from, link};
  root_ = skeleton_.edges[link].to;
  lowest_ = 0;
  closing_ = {&closing, &closing + 1};
  remaining_ = &remaining;
  window_ = {3, longest, longest};
  search(visit);
}

void CircuitSearch::search(const Visitor& visit) {
  for (const Vertex junction : touched_) junctions_[junction] = {};
  touched_.clear();
  beyond_horizon_ = next_length_ = kEndless;
  measure_outward();
  measure_homeward();
  explore(visit);
}

CircuitSearch::Junction& CircuitSearch::touch(Vertex junction) {
  if (!std::exchange(junctions_[junction].touched, true)) touched_.push_back(junction);
  return junctions_[junction];
}

void CircuitSearch::push(Reached reached) {
  pacer_.add(kStepsPerHeapEntry);
  heap_.push_back(reached);
  std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
}

CircuitSearch::Reached CircuitSearch::pop() {
  std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
  const Reached nearest = heap_.back();
  heap_.pop_back();
  return nearest;
}

// Distances from the root up to half the horizon. They keep the search for ways home close by.
void CircuitSearch::measure_outward() {
  const std::int64_t radius = window_.horizon / 2;
  touch(root_).outward = 0;
  push({0, root_});
  while (!heap_.empty()) {
    const auto [distance, junction] = pop();
    if (distance > junctions_[junction].outward) continue;
    for (const auto [next, link] : skeleton_.successors[junction]) {
      if (next < lowest_) break;
      pacer_.add(1);
      if (!is_open({next, link})) continue;
      const std::int64_t further = distance + skeleton_.length[link];
      if (further > radius || further >= junctions_[next].outward) continue;
      touch(next).outward = further;
      if (further < radius) push({further, next});
    }
  }
}

// Dijkstra's algorithm on pairs of junction and parity. A pair is passed over if no closed walk
// within the horizon can use it.
void CircuitSearch::measure_homeward() {
  for (std::uint32_t i = 0; i < closing_.size() && closing_[i].vertex >= lowest_; ++i) {
    if (junctions_[closing_[i].vertex].first_closing == kNone) {
      touch(closing_[i].vertex).first_closing = i;
    }
  }
  const std::int64_t outside = window_.horizon / 2 + 1;
  junctions_[root_].homeward[0] = 0;
  push({0, 2 * root_});
  while (!heap_.empty()) {
    const auto [distance, state] = pop();
    if (distance > junctions_[state / 2].homeward[state % 2]) continue;
    for (const auto [previous, link] : distance == 0 ? closing_ : predecessors_[state / 2]) {
      if (previous < lowest_) break;
      pacer_.add(1);
      if (!is_open({previous, link})) continue;
      const std::int64_t further = distance + skeleton_.length[link];
      const std::uint32_t parity = further % 2;
      if (further >= junctions_[previous].homeward[parity]) continue;
      const std::int64_t room = window_.horizon - further;
      if (room >= std::min(junctions_[previous].outward, outside)) {
        touch(previous).homeward[parity] = further;
        if (room >= 2) {
          push({further, 2 * previous + parity});
          continue;
        }
      }
      beyond_horizon_ = window_.horizon + 1;
    }
  }
}

// The ways from a junction are sorted, shortest rest first, and end with one that is endless. So a
// path never looks at the many neighbours of a hub that are too far from home.
CircuitSearch::Frame CircuitSearch::arrive(Vertex junction, std::int64_t length) {
  junctions_[junction].on_path = true;
  std::uint32_t& first = junctions_[junction].first_way[length % 2];
  if (first != kNone) return {junction, first, length};
  first = static_cast<std::uint32_t>(ways_.size());
  for (const Neighbour step : skeleton_.successors[junction]) {
    if (step.vertex < lowest_) break;
    pacer_.add(1);
    if (!is_open(step)) continue;
    const std::int64_t link_length = skeleton_.length[step.edge];
    const std::int64_t home = junctions_[step.vertex].homeward[1 - (length + link_length) % 2];
    if (home < kEndless) {
      ways_.push_back({step, link_length + home});
    } else {
      next_length_ = std::min(next_length_, beyond_horizon_);
    }
  }
  std::sort(ways_.begin() + first, ways_.end(), [](const Way& a, const Way& b) {
    return std::pair(a.rest, a.step.edge) < std::pair(b.rest, b.step.edge);
  });
  ways_.push_back({{root_, kNone}, kEndless});
  return {junction, first, length};
}

void CircuitSearch::explore(const Visitor& visit) {
  path_.clear();
  ways_.clear();
  stack_.assign(1, arrive(root_, 0));
  close_circuits(root_, 0, visit);
  while (!stack_.empty()) {
    pacer_.add(kStepsPerWay);
    if (static_cast<double>(pacer_.steps()) > last_step_) too_much_work();
    Frame& top = stack_.back();
    const auto [step, rest] = ways_[top.next++];
    const Junction& next = junctions_[step.vertex];
    if (rest < kEndless && (next.on_path || !is_open(step))) continue;
    if (top.length + rest > window_.longest) {
      next_length_ = std::min(next_length_, top.length + rest);
      if (rest < kEndless) next_length_ = std::min(next_length_, beyond_horizon_);
      junctions_[top.junction].on_path = false;
      stack_.pop_back();
      if (!path_.empty()) path_.pop_back();
      continue;
    }
    const std::int64_t length = top.length + skeleton_.length[step.edge];
    path_.push_back(step.edge);
    close_circuits(step.vertex, length, visit);
    if (closing_.size() == 1 && next.first_closing == 0) {
      // A path that went on could never close.
      path_.pop_back();
    } else if (length + 2 > window_.horizon) {
      next_length_ = std::min(next_length_, length + 2);
      path_.pop_back();
    } else {
      stack_.push_back(arrive(step.vertex, length));
    }
  }
}

void CircuitSearch::close_circuits(Vertex junction, std::int64_t length, const Visitor& visit) {
  EdgeId last_offered = kNone;
  for (std::size_t i = junctions_[junction].first_closing;
       i < closing_.size() && closing_[i].vertex == junction; ++i) {
    pacer_.add(1);
    const EdgeId link = closing_[i].edge;
    // From its root, an undirected circuit is met in both directions, and a ring is listed twice.
    const bool mirrored =
        !skeleton_.directed && remaining_ == nullptr && !path_.empty() && link <= path_.front();
    if (mirrored || link == std::exchange(last_offered, link)) continue;
    offer(link, length + skeleton_.length[link], visit);
  }
}

void CircuitSearch::offer(EdgeId last_link, std::int64_t length, const Visitor& visit) {
  if (length % 2 == 0 || length < window_.shortest) return;
  if (length > window_.longest) {
    next_length_ = std::min(next_length_, length);
    return;
  }
  path_.push_back(last_link);
  visit({path_.data(), path_.data() + path_.size()}, length);
  path_.pop_back();
}

}  // namespace bipartivity
