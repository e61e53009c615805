// What the automatic method tries, for a graph of a given size within a given budget.
#pragma once

#include <cmath>

#include "cut/reduce/reduce.h"
#include "cut/search/search.h"

namespace bipartivity {

struct Budget {
  // It may be infinite if the seconds are not.
  double effort = 1;
  // For one of very many short runs, where the time to set up counts.
  bool brief = false;
  double seconds = HUGE_VAL;
  // They matter only where the seconds are too few for the effort.
  int threads = 1;
};

ReductionPlan plan_reduction(const SignedGraph& model, const Budget& budget);
SearchPlan plan_search(const SignedGraph& core, const Budget& budget);

}  // namespace bipartivity
