#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace bipartivity {

// Zeroed numbers that start on a cache line, so that no vector of them straddles two. It aligns by
// hand because older macOS has no aligned operator new.
template <typename T>
class AlignedArray {
 public:
  explicit AlignedArray(std::size_t size) : storage_(size + kLine / sizeof(T)) {}
  AlignedArray(AlignedArray&&) noexcept = default;
  AlignedArray& operator=(AlignedArray&&) noexcept = default;

  [[nodiscard]] std::size_t size() const { return storage_.size() - kLine / sizeof(T); }
  [[nodiscard]] T* data() { return storage_.data() + padding(); }
  [[nodiscard]] const T* data() const { return storage_.data() + padding(); }

 private:
  static constexpr std::size_t kLine = 64;
  [[nodiscard]] std::size_t padding() const {
    return -reinterpret_cast<std::uintptr_t>(storage_.data()) % kLine / sizeof(T);
  }

  std::vector<T> storage_;
};

}  // namespace bipartivity
