// A proof of b1 as text, which anybody can check. docs/certificates.md has the format.
#pragma once

#include <string>

#include "cut/b1.h"

namespace bipartivity {

struct Certificate {
  std::string text;
  // The bracket that a checker will state.
  double value = 0;
  double upper = 0;
  // Whether the weights had to be rounded, which leaves that open by a little.
  bool is_rounded = false;
  EdgeTally tally;
};

// The method must be the automatic one. Throws LimitExceeded for more than a checker takes.
Certificate certify_b1(Graph given, bool directed, const B1Options& options, std::uint64_t seed,
                       Context& context);

}  // namespace bipartivity
