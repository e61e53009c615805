#include "circuits/counted/five_walks.h"

namespace bipartivity {

FiveWalks::Half::Half(const ShrinkingLists& lists, Vertex vertex_count)
    : onward(lists), paths(vertex_count), completions(vertex_count), step(vertex_count, kNone) {}

FiveWalks::FiveWalks(const Arcs& arcs, std::vector<Count>& through, Context& context)
    : arcs_(arcs),
      through_(through),
      pacer_(context),
      out_(arcs.out(), arcs.graph.vertex_count),
      back_(arcs.in(), arcs.graph.vertex_count) {}

void FiveWalks::count_from(Vertex start) {
  start_ = start;
  count_paths(out_);
  count_paths(back_);
  for (const Vertex c : back_.reached) join_at(c);
  credit_paths(out_);
  credit_paths(back_);
}

void FiveWalks::count_paths(Half& half) {
  const Vertex lowest = start_ + 1;
  for (const auto [near, edge] : half.onward[start_]) {
    if (near < lowest) break;
    half.step[near] = edge;
    pacer_.add(2 * half.onward[near].size());
    for (const Neighbour far : half.onward[near]) {
      if (far.vertex < lowest) break;
      if (half.paths[far.vertex]++ == 0) half.reached.push_back(far.vertex);
    }
  }
}

// Joins the two halves along each arc b -> c. If the arc c -> b exists too, one path out to b may
// pass through c, and one path back from c may pass through b. Both would repeat a vertex, so they
// are excluded.
void FiveWalks::join_at(Vertex c) {
  const Vertex lowest = start_ + 1;
  const EdgeId start_to_c = out_.step[c];
  const Count paths_back = back_.paths[c];
  Count completions = 0;
  pacer_.add(arcs_.in()[c].size());
  for (const auto [b, edge] : arcs_.in()[c]) {
    if (b < lowest) break;
    Count out = out_.paths[b];
    if (out == 0) continue;
    Count back = paths_back;
    const EdgeId b_to_start = back_.step[b];
    const bool may_repeat = start_to_c != kNone || b_to_start != kNone;
    if (const EdgeId opposite = may_repeat ? arcs_.opposite(edge) : kNone; opposite != kNone) {
      out -= start_to_c != kNone ? 1 : 0;
      back -= b_to_start != kNone ? 1 : 0;
      // credit_paths() will count the arcs of the two excluded paths too, so cancel that here.
      const auto cancel_credit = [&](EdgeId step, Count walks) {
        if (step == kNone) return;
        through_[step] -= walks;
        through_[opposite] -= walks;
      };
      cancel_credit(start_to_c, back);
      cancel_credit(b_to_start, out);
    }
    through_[edge] += out * back;
    out_.completions[b] += back;
    completions += out;
  }
  back_.completions[c] = completions;
}

// Adds each path's number of completions to the counts of its two arcs, and resets `half`.
void FiveWalks::credit_paths(Half& half) {
  const Vertex lowest = start_ + 1;
  for (const auto [near, edge] : half.onward[start_]) {
    if (near < lowest) break;
    half.step[near] = kNone;
    Count walks = 0;
    for (const Neighbour far : half.onward[near]) {
      if (far.vertex < lowest) break;
      through_[far.edge] += half.completions[far.vertex];
      walks += half.completions[far.vertex];
    }
    through_[edge] += walks;
  }
  for (const Vertex far : half.reached) {
    half.paths[far] = 0;
    half.completions[far] = 0;
  }
  half.reached.clear();
}

}  // namespace bipartivity
