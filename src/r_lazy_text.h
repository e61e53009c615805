// Character vectors whose strings are made only when R looks at them.
//
// R takes about a microsecond to make a string, and its collector visits each from then on. A
// column of numbers has millions, which are never needed as text. None of these is returned to
// users.
#pragma once

#include <string_view>

#include "r_host.h"
#include "support/lists.h"

namespace bipartivity::r {

SEXP lazy_text(const Lists<char>& words);

// The bytes of any character vector's strings, without making them. NA reads as "NA".
class TextBytes {
 public:
  explicit TextBytes(SEXP text);
  std::string_view operator[](R_xlen_t i) const;

 private:
  SEXP text_;
  const char* bytes_ = nullptr;
  const int* offset_ = nullptr;
  const int* word_ = nullptr;
};

}  // namespace bipartivity::r
