// The C entry points for b1 and its certificate. They convert arguments and results, and leave the
// computation to cut/. igraph_bipartivity.h documents them.
#include "cut/b1.h"

#include "capi/igraph_host.h"
#include "cut/certificate.h"
#include "igraph_bipartivity.h"

using namespace bipartivity;
using namespace bipartivity::capi;

namespace {

using Options = igraph_bipartivity_b1_options_t;
using Stats = igraph_bipartivity_b1_stats_t;

void set_control(Options& options, const XmcControl& control) {
  options.replicas = control.replicas;
  options.t_low = control.t_low;
  options.t_high = control.t_high;
  options.sweeps = control.sweeps;
  options.measure_every = control.measure_every;
  options.quench_every = control.quench_every;
  options.exchange_every = control.exchange_every;
}

Options default_options() {
  Options options{};
  const B1Options core;
  set_control(options, core.control);
  options.effort = core.effort;
  options.time_limit = core.time_limit;
  return options;
}

B1Options core_options(const Options& given, bool tight_bound) {
  const int method = as_int(given.method);
  require(method == IGRAPH_BIPARTIVITY_AUTO || method == IGRAPH_BIPARTIVITY_XMC,
          "`method` must be IGRAPH_BIPARTIVITY_AUTO or IGRAPH_BIPARTIVITY_XMC.");
  B1Options options;
  options.method = method == IGRAPH_BIPARTIVITY_XMC ? B1Method::kXmc : B1Method::kAuto;
  options.control = {given.replicas,      given.t_low,        given.t_high,        given.sweeps,
                     given.measure_every, given.quench_every, given.exchange_every};
  options.weights = values_of(given.weights);
  options.signs = values_of(given.signs);
  options.effort = given.effort;
  options.time_limit = given.time_limit;
  options.tight_bound = tight_bound;
  return options;
}

void fill(Stats& stats, const B1Result& result) {
  stats.upper = result.upper;
  stats.probable_upper = result.probable_upper;
  stats.exact = result.exact;
  // The cast below requires the C and C++ enums to have the same values.
  static_assert(static_cast<int>(Proof::kTrivial) == IGRAPH_BIPARTIVITY_PROOF_NONE);
  static_assert(static_cast<int>(Proof::kReduction) == IGRAPH_BIPARTIVITY_PROOF_REDUCTION);
  static_assert(static_cast<int>(Proof::kCircuits) == IGRAPH_BIPARTIVITY_PROOF_CIRCUITS);
  static_assert(static_cast<int>(Proof::kRelaxation) == IGRAPH_BIPARTIVITY_PROOF_RELAXATION);
  static_assert(static_cast<int>(Proof::kBranching) == IGRAPH_BIPARTIVITY_PROOF_BRANCHING);
  stats.proof = static_cast<igraph_bipartivity_proof_t>(result.proof);
  stats.n_subproblems = result.nodes;
  stats.n_edges = result.tally.edges;
  stats.n_frustrated = result.frustrated_count;
  stats.energy = result.energy;
  write_vector(stats.trace_sweeps, result.trace_sweeps);
  write_vector(stats.trace_values, result.trace_values);
  write_vector(stats.temperatures, result.diagnostics.temperatures);
  write_vector(stats.exchange_rates, result.diagnostics.exchange_rates);
  write_vector(stats.round_trips, result.diagnostics.round_trips);
}

}  // namespace

void igraph_bipartivity_b1_options_init_sized(Options* options, size_t size) {
  write_struct(options, default_options(), size);
}

void igraph_bipartivity_b1_stats_init_sized(Stats* stats, size_t size) {
  write_struct(stats, Stats{}, size);
}

igraph_error_t igraph_bipartivity_b1_options_preset(Options* options,
                                                    igraph_bipartivity_preset_t preset) {
  return guarded([&] {
    require(options != nullptr, "`options` must not be NULL.");
    const int which = as_int(preset);
    require(which == IGRAPH_BIPARTIVITY_PRESET_MODEL || which == IGRAPH_BIPARTIVITY_PRESET_REAL,
            "`preset` must be IGRAPH_BIPARTIVITY_PRESET_MODEL or IGRAPH_BIPARTIVITY_PRESET_REAL.");
    Options changed = read_struct(options, default_options(), "options");
    changed.method = IGRAPH_BIPARTIVITY_XMC;
    set_control(changed, which == IGRAPH_BIPARTIVITY_PRESET_REAL ? kRealPreset : kModelPreset);
    write_struct(options, changed, changed.struct_size);
  });
}

igraph_error_t igraph_bipartivity_b1(const igraph_t* graph, igraph_real_t* res,
                                     igraph_vector_bool_t* types, igraph_bool_t directed,
                                     const Options* options, Stats* stats) {
  return guarded([&] {
    const Options given = read_struct(options, default_options(), "options");
    Stats found = read_struct(stats, Stats{}, "stats");
    const GraphView view = view_of(graph);
    const B1Options core = core_options(given, stats != nullptr);
    const B1Result result = with_progress(given.threads, [&](Context& context) {
      return measure_b1(view, directed, core, draw_seed(), context);
    });
    write_vector(types, result.side);
    fill(found, result);
    write_struct(stats, found, found.struct_size);
    if (res != nullptr) *res = result.value;
  });
}

igraph_error_t igraph_bipartivity_write_certificate(const igraph_t* graph, FILE* outstream,
                                                    igraph_real_t* res, igraph_real_t* upper,
                                                    igraph_bool_t directed,
                                                    const Options* options) {
  bool is_written = true;
  const igraph_error_t code = guarded([&] {
    require(outstream != nullptr, "`outstream` must not be NULL.");
    const Options given = read_struct(options, default_options(), "options");
    const GraphView view = view_of(graph);
    const B1Options core = core_options(given, true);
    const Certificate result = with_progress(given.threads, [&](Context& context) {
      return certify_b1(edges_of(view), directed, core, draw_seed(), context);
    });
    is_written =
        std::fwrite(result.text.data(), 1, result.text.size(), outstream) == result.text.size() &&
        std::fflush(outstream) == 0;
    if (res != nullptr) *res = result.value;
    if (upper != nullptr) *upper = result.upper;
  });
  if (!is_written) {
    IGRAPH_ERROR("The certificate could not be written to `outstream`.", IGRAPH_EFILE);
  }
  return code;
}
