// A CircuitSet for cut-off lengths 3 and 5, which holds the exact number of circuits through each
// edge. Triangles are listed by the method of Chiba and Nishizeki (1985), and five-circuits are
// counted from two-step paths without being listed (see five_walks.h). Marking an edge subtracts
// its triangles, or both kinds of circuit as five_circuit_marking.h describes.
//
// For m edges, the initial count takes O(m^1.5) time for triangles and at worst O(m^2) for
// five-circuits, and a mark takes at worst O(m). Apart from a bounded store of triangles, memory is
// linear in the graph for each thread, however many circuits there are.
#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "circuits/circuit_set.h"
#include "circuits/counted/arcs.h"

namespace bipartivity {

class CountedCircuits : public CircuitSet {
 public:
  // Counts the triangles, and also stores them if they have at most `max_stored_size` edges in
  // total. `graph` must outlive the set.
  CountedCircuits(const OddPart& graph, std::size_t max_stored_size, Context& context);
  void add_five_circuits(Context& context);

  [[nodiscard]] std::unique_ptr<RemainingCircuits> start_try(Context& context) const override;

 private:
  class TriangleMarking;
  using OtherTwo = std::pair<EdgeId, EdgeId>;

  void add_to_totals(const std::vector<Count>& per_edge, std::int64_t length);

  Arcs arcs_;
  // If the triangles are stored, this lists for each edge the other two edges of its triangles.
  std::optional<Lists<OtherTwo>> triangles_on_;
};

}  // namespace bipartivity
