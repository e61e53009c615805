// A wrapper that prevents false sharing between a value and the data next to it.
#pragma once

#include <array>

namespace bipartivity {

// The padding keeps other data out of the value's cache lines, and out of the adjacent lines that
// some processors fetch with them. It replaces alignas, because older versions of macOS have no
// aligned operator new.
template <typename T>
struct Padded {
  std::array<char, 128> before{};
  T value{};
  std::array<char, 128> after{};
};

}  // namespace bipartivity
