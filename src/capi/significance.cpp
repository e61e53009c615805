// The C entry point for the test against chance. It converts arguments and results, and leaves the
// computation to chance/. igraph_bipartivity.h documents it.
#include "chance/significance.h"

#include "capi/igraph_host.h"
#include "capi/null_model.h"
#include "chance/moments.h"
#include "igraph_bipartivity.h"

using namespace bipartivity;
using namespace bipartivity::capi;

namespace {

using TestSettings = igraph_bipartivity_test_options_t;
using TestStats = igraph_bipartivity_test_stats_t;

TestSettings default_test_options() {
  TestSettings options{};
  options.keep = IGRAPH_BIPARTIVITY_KEEP_DEGREES;
  options.reps = TestOptions().reps;
  options.effort = brief_b1().effort;
  options.cutoff = B2Options().cutoff;
  return options;
}

Alternative alternative_of(const TestSettings& given) {
  const int alternative = as_int(given.alternative);
  if (alternative == IGRAPH_BIPARTIVITY_GREATER) return Alternative::kGreater;
  if (alternative == IGRAPH_BIPARTIVITY_LESS) return Alternative::kLess;
  require(alternative == IGRAPH_BIPARTIVITY_TWO_SIDED,
          "`alternative` must be IGRAPH_BIPARTIVITY_TWO_SIDED, _GREATER or _LESS.");
  return Alternative::kTwoSided;
}

TestOptions test_options_of(const TestSettings& given) {
  const int measure = as_int(given.measure);
  require(measure == IGRAPH_BIPARTIVITY_MEASURE_B1 || measure == IGRAPH_BIPARTIVITY_MEASURE_B2,
          "`measure` must be IGRAPH_BIPARTIVITY_MEASURE_B1 or IGRAPH_BIPARTIVITY_MEASURE_B2.");
  TestOptions options;
  if (measure == IGRAPH_BIPARTIVITY_MEASURE_B1) {
    options.measure = brief_b1(given.effort);
  } else {
    options.measure = B2Options{given.cutoff, given.max_length, given.tries, given.work_limit};
  }
  options.model = null_model_of(as_int(given.keep), given);
  options.model.length = {given.steps, given.walks};
  options.alternative = alternative_of(given);
  options.reps = given.reps;
  options.weights = values_of(given.weights);
  options.signs = values_of(given.signs);
  options.find_communities = find_communities;
  return options;
}

}  // namespace

void igraph_bipartivity_test_options_init_sized(TestSettings* options, size_t size) {
  write_struct(options, default_test_options(), size);
}

void igraph_bipartivity_test_stats_init_sized(TestStats* stats, size_t size) {
  write_struct(stats, TestStats{}, size);
}

igraph_error_t igraph_bipartivity_test(const igraph_t* graph, igraph_real_t* p_value,
                                       igraph_bool_t directed, const TestSettings* options,
                                       TestStats* stats) {
  return guarded([&] {
    const TestSettings given = read_struct(options, default_test_options(), "options");
    TestStats found = read_struct(stats, TestStats{}, "stats");
    const GraphView view = view_of(graph);
    const TestResult result = with_progress(given.threads, [&](Context& context) {
      return test_against_chance(edges_of(view), directed, test_options_of(given), draw_seed(),
                                 context);
    });
    write_vector(found.null_values, result.null_values);
    write_vector(found.communities, result.communities);
    const Moments null = moments_of(result.null_values);
    found.statistic = result.statistic;
    found.null_mean = null.mean;
    found.z = result.z;
    found.moved = result.moved;
    found.margin_more = result.margins.more;
    found.margin_less = result.margins.less;
    found.max_length = result.max_length;
    found.tries = result.tries;
    write_struct(stats, found, found.struct_size);
    if (p_value != nullptr) *p_value = result.p_value;
  });
}
