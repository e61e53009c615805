#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace bipartivity {

// Zeroed bytes that start on a cache line, so that no row of a vector's width straddles two.
// It aligns by hand because older macOS has no aligned operator new.
class AlignedBytes {
 public:
  explicit AlignedBytes(std::size_t size) : storage_(size + kLine) {}
  AlignedBytes(AlignedBytes&&) = default;
  AlignedBytes& operator=(AlignedBytes&&) = default;

  [[nodiscard]] std::size_t size() const { return storage_.size() - kLine; }
  [[nodiscard]] std::int8_t* data() { return storage_.data() + padding(); }
  [[nodiscard]] const std::int8_t* data() const { return storage_.data() + padding(); }

 private:
  static constexpr std::size_t kLine = 64;
  [[nodiscard]] std::size_t padding() const {
    return -reinterpret_cast<std::uintptr_t>(storage_.data()) % kLine;
  }

  std::vector<std::int8_t> storage_;
};

}  // namespace bipartivity
