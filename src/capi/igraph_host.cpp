#include "capi/igraph_host.h"

#include <cstdio>
#include <memory>

#include "graph/graph.h"

namespace bipartivity::capi {

void poll_igraph(const char* phase, double done) {
#if IGRAPH_VERSION_MAJOR >= 1
  const bool interrupted = igraph_allow_interruption();
#else
  const bool interrupted = igraph_allow_interruption(nullptr) != IGRAPH_SUCCESS;
#endif
  if (interrupted) throw ReportedError{IGRAPH_INTERRUPTED};
  // A handler may treat 100 as the end of the whole call, so a phase reports at most 99.
  report_progress(phase, std::min(100 * done, 99.0));
}

// The handler is called directly, because igraph_progress() of igraph 0.10 replaces its error code.
void report_progress(const char* phase, double percent) {
  igraph_progress_handler_t* const handler = igraph_set_progress_handler(nullptr);
  igraph_set_progress_handler(handler);
  if (handler != nullptr) check(handler(phase, percent, nullptr));
}

// The seed is drawn 16 bits at a time, which works whether igraph_integer_t has 32 or 64 bits.
std::uint64_t draw_seed() {
#if IGRAPH_VERSION_MAJOR < 1
  RNG_BEGIN();
#endif
  std::uint64_t seed = 0;
  for (int part = 0; part < 4; ++part) {
    seed = seed << 16 |
           static_cast<std::uint64_t>(igraph_rng_get_integer(igraph_rng_default(), 0, 0xffff));
  }
#if IGRAPH_VERSION_MAJOR < 1
  RNG_END();
#endif
  return seed;
}

GraphView view_of(const igraph_t* graph) {
  require(graph != nullptr, "`graph` must not be NULL.");
  check_size(igraph_vcount(graph), igraph_ecount(graph));
  return GraphView(graph);
}

Communities find_communities(const Graph& graph) {
  igraph_t created;
  create_igraph(&created, graph);
  const std::unique_ptr<igraph_t, void (*)(igraph_t*)> owned_graph(&created, igraph_destroy);
  // The user's error handler may not return, so it is disabled here and called only after these
  // objects are destroyed. The input is valid, so igraph can fail only through lack of memory or an
  // interruption.
  const auto run = [](const auto& call) {
    igraph_error_handler_t* const previous = igraph_set_error_handler(igraph_error_handler_ignore);
    // Silence igraph's own progress from 0 to 100, which would be mistaken for that of our call.
    igraph_progress_handler_t* const progress = igraph_set_progress_handler(nullptr);
    const igraph_error_t status = call();
    igraph_set_progress_handler(progress);
    igraph_set_error_handler(previous);
    if (status == IGRAPH_INTERRUPTED) throw ReportedError{status};
    if (status != IGRAPH_SUCCESS) throw std::bad_alloc();
  };
  igraph_vector_int_t membership;
  run([&] { return igraph_vector_int_init(&membership, 0); });
  const std::unique_ptr<igraph_vector_int_t, void (*)(igraph_vector_int_t*)> owned_membership(
      &membership, igraph_vector_int_destroy);
  Communities found;
  run([&] {
    return igraph_community_multilevel(&created, nullptr, 1, &membership, nullptr, nullptr);
  });
  run([&] {
    return igraph_modularity(&created, &membership, nullptr, 1, false, &found.modularity);
  });
  found.of_vertex = labels_of(&membership);
  return found;
}

Failure describe_current_exception() noexcept {
  const auto describe = [](igraph_error_t code, const char* reason) {
    Failure failure{code, false};
    std::snprintf(failure.reason, sizeof failure.reason, "%s", reason);
    return failure;
  };
  try {
    throw;
  } catch (const ReportedError& error) {
    return {error.code};
  } catch (const InvalidArgument& error) {
    return describe(IGRAPH_EINVAL, error.what());
  } catch (const LimitExceeded& error) {
    return describe(IGRAPH_EOVERFLOW, error.what());
  } catch (const std::bad_alloc&) {
    return describe(IGRAPH_ENOMEM, "There is not enough memory for this graph.");
  } catch (const std::exception& error) {
    return describe(IGRAPH_FAILURE, error.what());
  } catch (...) {
    return describe(IGRAPH_FAILURE, "A handler threw an exception.");
  }
}

}  // namespace bipartivity::capi
