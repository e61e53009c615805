// A character vector whose strings are created only when R reads them (an ALTREP class).
//
// R needs about a microsecond to create a string, and its garbage collector visits the string from
// then on. A file can have millions of distinct numbers, which are never needed as text, and
// creating their strings would double the time of reading it. Only the dictionary of a file's
// fields is lazy. Its subsets and copies are ordinary vectors, so none is returned to a user.
#pragma once

#include <string_view>

#include "r_host.h"
#include "support/lists.h"

namespace bipartivity::r {

SEXP lazy_text(const Lists<char>& words);

// Gives the bytes of the elements of any character vector without creating their strings. NA reads
// as "NA".
class TextBytes {
 public:
  explicit TextBytes(SEXP text);
  std::string_view operator[](R_xlen_t i) const;

 private:
  SEXP text_;
  const char* bytes_ = nullptr;
  const int* offset_ = nullptr;
};

}  // namespace bipartivity::r
