// The failures that the core reports. Each face turns them into its host's own errors.
#pragma once

#include <stdexcept>
#include <string>

namespace bipartivity {

// The caller asked for something that has no meaning.
struct InvalidArgument : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

// The request has a meaning, but is beyond a stated limit on size or work.
struct LimitExceeded : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool condition, const std::string& message) {
  if (!condition) throw InvalidArgument(message);
}

}  // namespace bipartivity
