#include "cut/bound/probable_bound.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "cut/bound/chebyshev.h"
#include "support/aligned_array.h"

namespace bipartivity {
namespace {

// These are the numbers of iterations at an effort of 1.
constexpr double kSweeps = 70;
constexpr double kLanczosSteps = 40;
constexpr double kChebyshevSteps = 180;
constexpr float kOverRelaxation = 0.8F;
// The last sweeps have no over-relaxation, which lets the lengths of the fields settle.
constexpr int kPlainSweeps = 3;
// After this many sweeps, the relaxation's value is close enough to its optimum to give up early.
constexpr int kSweepsBeforeJudging = 6;
// No entry of Z is less than this share of its vertex's strength, which bounds the matrix's norm.
constexpr double kLeastShareOfStrength = 1.0 / 512;

// The bound's excess falls with the square of the number of Chebyshev steps, so it is inversely
// proportional to the effort.
int iterations(double at_unit_effort, double effort) {
  return static_cast<int>(std::max(8.0, at_unit_effort * std::sqrt(effort)));
}

// Solves the relaxation approximately, and returns the length of each row's field. Returns nothing
// if their sum reaches `useless_sum`, since that sum only grows as the relaxation converges.
std::optional<std::vector<float>> field_lengths(const SparseMatrix& matrix, int sweeps,
                                                double useless_sum, const SparseKernel& kernel,
                                                Random random, Context& context) {
  AlignedArray<float> vectors(matrix.size() * kLowRank);
  const float size = 1 / std::sqrt(static_cast<float>(kLowRank));
  for (Vertex row = 0; row < matrix.size(); ++row) {
    const std::uint64_t bits = random.next();
    for (std::size_t i = 0; i < kLowRank; ++i) {
      vectors[row * kLowRank + i] = (bits >> i & 1) != 0 ? size : -size;
    }
  }
  std::vector<float> lengths(matrix.size());
  const TimeShare share(context, 0.4);
  for (int sweep = 0; sweep < sweeps && !context.out_of_time(); ++sweep) {
    context.report(static_cast<double>(sweep) / sweeps);
    const bool is_plain =
        sweep <= 1 || sweep + kPlainSweeps >= sweeps || sweep % 16 == kSweepsBeforeJudging;
    matrix.for_each_set([&](const RowRange& range) {
      kernel.sweep(range, is_plain ? 0 : kOverRelaxation, vectors.data(), lengths.data());
    });
    const bool is_judged = is_plain && sweep >= kSweepsBeforeJudging;
    if (is_judged && std::accumulate(lengths.begin(), lengths.end(), 0.0) >= useless_sum) {
      return std::nullopt;
    }
  }
  return lengths;
}

// The diagonal of Z^-1/2 in `scales`, with the two quantities that the bound needs from it.
struct Scaling {
  std::vector<double> scales;
  double trace = 0;
  // The largest row sum of Z^-1 |W|, which is similar to Z^-1/2 |W| Z^-1/2 and so bounds its norm.
  double absolute_norm = 0;
};

// `unit` is the weight that the lengths count as 1. An isolate has a scale of 1 and adds nothing to
// the trace, because its spin does not enter the energy.
Scaling scaling_of(const SignedGraph& graph, const SparseMatrix& matrix,
                   const std::vector<float>& lengths, double unit) {
  const std::vector<Weight> strengths = graph.strengths();
  Scaling scaling{std::vector<double>(graph.vertex_count, 1)};
  for (Vertex row = 0; row < matrix.size(); ++row) {
    const auto strength = static_cast<double>(strengths[matrix.vertex_at(row)]);
    if (strength == 0) continue;
    const double entry = std::fmax(lengths[row] * unit, kLeastShareOfStrength * strength);
    scaling.scales[matrix.vertex_at(row)] = 1 / std::sqrt(entry);
    scaling.trace += entry;
    scaling.absolute_norm = std::max(scaling.absolute_norm, 1.01 * strength / entry);
  }
  return scaling;
}

}  // namespace

Weight probable_lower_bound(const SignedGraph& graph, Weight known, double effort,
                            const SparseKernel& kernel, const Random& random, Context& context) {
  if (graph.edges.empty() || context.out_of_time()) return known;
  context.begin_phase("Solving the relaxation for a probable bound");
  const auto total = static_cast<double>(graph.total_weight());
  const double unit = total / graph.edge_count();
  const Adjacency neighbours = adjacency(graph, context);
  SparseMatrix matrix(graph, neighbours, context);
  std::vector<double> values(graph.weights.begin(), graph.weights.end());
  for (double& value : values) value /= unit;
  matrix.fill(values);
  const double useless_sum = (2 * total - 4 * static_cast<double>(known)) / unit;
  const auto lengths = field_lengths(matrix, iterations(kSweeps, effort), useless_sum, kernel,
                                     random.stream(0), context);
  if (!lengths) return known;

  context.begin_phase("Verifying the probable bound");
  const Scaling scaling = scaling_of(graph, matrix, *lengths, unit);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto [from, to] = graph.edges[edge];
    values[edge] =
        scaling.scales[from] * scaling.scales[to] * static_cast<double>(graph.weights[edge]);
  }
  matrix.fill(values);
  std::optional<TimeShare> share(std::in_place, context, 0.3);
  SpectrumEnds ends = estimate_spectrum(neighbours, values, iterations(kLanczosSteps, effort),
                                        random.stream(1), context);
  share.reset();
  // Lanczos estimates lie inside the spectrum. An upper end that is too low would spoil the bound.
  ends.highest *= 1.02;
  const double lowest = probable_lowest_eigenvalue(matrix, ends, scaling.absolute_norm,
                                                   iterations(kChebyshevSteps, effort), kernel,
                                                   random.stream(2), context);
  // The entries were rounded to single precision, and the two sums here have rounding errors.
  const double bound =
      total * (0.5 - 0x1p-22) + (1 + 0x1p-20) * std::min(lowest, 0.0) * scaling.trace / 4;
  return bound > static_cast<double>(known) ? std::max(known, static_cast<Weight>(bound)) : known;
}

}  // namespace bipartivity
