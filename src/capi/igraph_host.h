// Connects the C entry points to igraph's error handling, progress reporting, random number
// generator and vectors. It also copies the options and stats structs, whose size depends on the
// release that the caller was compiled against.
#pragma once

#include <igraph.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <string>
#include <vector>

#include "chance/clustering.h"
#include "graph/simple_graph.h"
#include "models/null/tie_classes.h"
#include "support/context.h"
#include "support/errors.h"

namespace bipartivity::capi {

// This is thrown when igraph already knows of a failure or an interruption, so that its error
// handler must not be called again.
struct ReportedError {
  igraph_error_t code;
};

inline void check(igraph_error_t code) {
  if (code != IGRAPH_SUCCESS) throw ReportedError{code};
}

// A Monitor that calls igraph's progress and interruption handlers.
void poll_igraph(const char* phase, double done);

void report_progress(const char* phase, double percent);

// Returns `work(context)`. By igraph's convention, the progress handler is called first with 0 and,
// unless there is an error, last with 100, however short the work is.
template <typename Work>
auto with_progress(int threads, const Work& work) {
  Context context(threads, poll_igraph);
  report_progress("Preparing", 0);
  auto result = work(context);
  report_progress("Done", 100);
  return result;
}

// Draws a seed for the core from igraph's default generator.
std::uint64_t draw_seed();

GraphView view_of(const igraph_t* graph);

// A FindCommunities that calls igraph_community_multilevel().
Communities find_communities(const Graph& graph);

inline EdgeValues values_of(const igraph_vector_t* values) {
  if (values == nullptr) return std::nullopt;
  return std::vector<double>(VECTOR(*values), VECTOR(*values) + igraph_vector_size(values));
}

// Converts groups, kinds or communities to labels, which are empty for NULL. A value out of range
// becomes kNone, which the core rejects.
inline Labels labels_of(const igraph_vector_int_t* given) {
  Labels labels(given == nullptr ? 0 : igraph_vector_int_size(given));
  for (std::size_t item = 0; item < labels.size(); ++item) {
    const igraph_integer_t label = VECTOR(*given)[item];
    labels[item] = label < 0 || label > kMaxEdges ? kNone : static_cast<std::uint32_t>(label);
  }
  return labels;
}

// Reads an enum argument as an int. C allows an enum to hold any int, but reading an out-of-range
// value through the enum type is undefined behaviour in C++.
template <typename Enum>
int as_int(const Enum& value) {
  static_assert(sizeof(Enum) == sizeof(int));
  int number = 0;
  std::memcpy(&number, &value, sizeof number);
  return number;
}

// Describes an error without owning any memory, because it is still alive when igraph's error
// handler is called, and that handler may not return.
struct Failure {
  igraph_error_t code = IGRAPH_SUCCESS;
  bool reported = true;
  char reason[512] = "";
};
Failure describe_current_exception() noexcept;

// Runs `body` and converts any exception into an igraph error. The error handler may not return, so
// it is called only after every C++ object has been destroyed.
template <typename Body>
igraph_error_t guarded(const Body& body) {
  Failure failure;
  try {
    body();
  } catch (...) {
    failure = describe_current_exception();
  }
  if (!failure.reported) igraph_error(failure.reason, __FILE__, __LINE__, failure.code);
  return failure.code;
}

// Copies the first `struct_size` bytes of the caller's struct over `defaults`. Fields that were
// added after the caller was compiled therefore keep their default values.
template <typename Struct>
Struct read_struct(const Struct* given, Struct defaults, const std::string& name) {
  if (given == nullptr) return defaults;
  require(given->struct_size > sizeof given->struct_size && given->struct_size <= sizeof(Struct),
          "`" + name +
              "` must be filled by its _init function, from a header no newer than the library.");
  std::memcpy(&defaults, given, given->struct_size);
  return defaults;
}

// Writes as much of `value` as fits into the caller's struct of `size` bytes.
template <typename Struct>
void write_struct(Struct* target, Struct value, std::size_t size) {
  if (target == nullptr) return;
  value.struct_size = size;
  std::memcpy(target, &value, std::min(size, sizeof(Struct)));
}

inline igraph_error_t resize(igraph_vector_t* vector, igraph_integer_t size) {
  return igraph_vector_resize(vector, size);
}
inline igraph_error_t resize(igraph_vector_int_t* vector, igraph_integer_t size) {
  return igraph_vector_int_resize(vector, size);
}
inline igraph_error_t resize(igraph_vector_bool_t* vector, igraph_integer_t size) {
  return igraph_vector_bool_resize(vector, size);
}

template <typename IgraphVector, typename T>
void write_vector(IgraphVector* target, const std::vector<T>& values) {
  if (target == nullptr) return;
  check(resize(target, static_cast<igraph_integer_t>(values.size())));
  std::copy(values.begin(), values.end(), VECTOR(*target));
}

}  // namespace bipartivity::capi
