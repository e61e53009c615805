#include "circuits/circuit_search.h"

#include <algorithm>

namespace bipartivity {

CircuitSearch::CircuitSearch(const Skeleton& skeleton, Context& context)
    : skeleton_(skeleton),
      predecessors_(skeleton.directed ? skeleton.predecessors : skeleton.successors),
      pacer_(context),
      junctions_(skeleton.vertex_count) {}

std::int64_t CircuitSearch::from_root(Vertex root, const LengthWindow& window,
                                      const Visitor& visit) {
  for (const Vertex junction : touched_) junctions_[junction] = {};
  touched_.clear();
  root_ = root;
  window_ = window;
  beyond_horizon_ = next_length_ = kEndless;
  measure_outward();
  measure_homeward();
  explore(visit);
  return next_length_;
}

CircuitSearch::Junction& CircuitSearch::touch(Vertex junction) {
  if (!std::exchange(junctions_[junction].touched, true)) touched_.push_back(junction);
  return junctions_[junction];
}

void CircuitSearch::push(Reached reached) {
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
      if (next <= root_) break;
      pacer_.add(1);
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
  const Span<const Neighbour> closing = predecessors_[root_];
  for (std::uint32_t i = 0; i < closing.size() && closing[i].vertex >= root_; ++i) {
    if (junctions_[closing[i].vertex].first_closing == kNone)
      touch(closing[i].vertex).first_closing = i;
  }
  const std::int64_t outside = window_.horizon / 2 + 1;
  junctions_[root_].homeward[0] = 0;
  push({0, 2 * root_});
  while (!heap_.empty()) {
    const auto [distance, state] = pop();
    if (distance > junctions_[state / 2].homeward[state % 2]) continue;
    for (const auto [previous, link] : predecessors_[state / 2]) {
      if (previous <= root_) break;
      pacer_.add(1);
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

void CircuitSearch::explore(const Visitor& visit) {
  const Adjacency& successors = skeleton_.successors;
  path_.clear();
  stack_.assign(1, {root_, successors.offset[root_], 0});
  close_circuits(stack_.back(), visit);
  while (!stack_.empty()) {
    pacer_.add(1);
    Frame& top = stack_.back();
    if (top.next == successors.offset[top.junction + 1] ||
        successors.items[top.next].vertex <= root_) {
      junctions_[top.junction].on_path = false;
      stack_.pop_back();
      if (!path_.empty()) path_.pop_back();
      continue;
    }
    const auto [next, link] = successors.items[top.next++];
    Junction& junction = junctions_[next];
    if (junction.on_path) continue;
    const std::int64_t length = top.length + skeleton_.length[link];
    const std::int64_t at_least = length + junction.homeward[1 - length % 2];
    if (at_least > window_.longest) {
      next_length_ = std::min({next_length_, at_least, beyond_horizon_});
      continue;
    }
    const Frame arrived{next, successors.offset[next], length};
    path_.push_back(link);
    close_circuits(arrived, visit);
    if (length + 2 > window_.horizon) {
      next_length_ = std::min(next_length_, length + 2);
      path_.pop_back();
    } else {
      junction.on_path = true;
      stack_.push_back(arrived);
    }
  }
}

void CircuitSearch::close_circuits(const Frame& frame, const Visitor& visit) {
  const Span<const Neighbour> closing = predecessors_[root_];
  EdgeId last_offered = kNone;
  for (std::size_t i = junctions_[frame.junction].first_closing;
       i < closing.size() && closing[i].vertex == frame.junction; ++i) {
    pacer_.add(1);
    const EdgeId link = closing[i].edge;
    // An undirected circuit is met in both directions, and an undirected ring is listed twice.
    const bool mirrored = !skeleton_.directed && !path_.empty() && link <= path_.front();
    if (mirrored || link == std::exchange(last_offered, link)) continue;
    offer(link, frame.length + skeleton_.length[link], visit);
  }
}

void CircuitSearch::offer(EdgeId last_link, std::int64_t length, const Visitor& visit) {
  if (length % 2 == 0 || length < window_.shortest) return;
  if (length > window_.longest) {
    next_length_ = std::min(next_length_, length);
    return;
  }
  path_.push_back(last_link);
  visit(path_, length);
  path_.pop_back();
}

}  // namespace bipartivity
