#include "cut/kernels/inequality.h"

#include <algorithm>

#include "support/random.h"

namespace bipartivity {

bool Inequality::tidy() {
  std::array<Member, kMaxSize> sorted{};
  std::partial_sort_copy(begin(), end(), sorted.begin(), sorted.end());
  const std::size_t count = size;
  size = 0;
  for (std::size_t i = 0; i < count; ++i) {
    if (size > 0 && members[size - 1] == (sorted[i] ^ 1)) {
      --size;
    } else {
      add(sorted[i]);
    }
  }
  const Member turn = members[0] % 2;
  for (std::size_t i = 0; i < size; ++i) members[i] ^= turn;
  std::size_t vertices = 1;
  for (std::size_t i = 1; i < size; ++i) vertices += members[i] != members[i - 1] ? 1 : 0;
  return vertices >= 3;
}

std::uint64_t Inequality::hash() const {
  std::uint64_t value = 0;
  for (const Member member : *this) value = Random(value + member).next();
  return value;
}

}  // namespace bipartivity
