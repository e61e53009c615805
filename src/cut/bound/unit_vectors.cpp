#include "cut/bound/unit_vectors.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace bipartivity {
namespace {

using Floats = float __attribute__((vector_size(16)));
constexpr std::size_t kParts = 8;
constexpr std::size_t kRank = 4 * kParts;

#define FOR_EACH_PART(p) _Pragma("GCC unroll 8") for (std::size_t p = 0; (p) < kParts; ++(p))

struct Vector {
  static Vector load(const float* coordinates, Vertex vertex) {
    Vector vector;
    FOR_EACH_PART(p)
    std::memcpy(&vector.part[p], coordinates + vertex * kRank + 4 * p, sizeof(Floats));
    return vector;
  }
  void store(float* coordinates, Vertex vertex) const {
    FOR_EACH_PART(p) std::memcpy(coordinates + vertex * kRank + 4 * p, &part[p], sizeof(Floats));
  }
  void add(float multiple, const Vector& other) {
    FOR_EACH_PART(p) part[p] += multiple * other.part[p];
  }
  [[nodiscard]] float dot(const Vector& other) const {
    Floats sums[2] = {};
    FOR_EACH_PART(p) sums[p % 2] += part[p] * other.part[p];
    const Floats sum = sums[0] + sums[1];
    return (sum[0] + sum[1]) + (sum[2] + sum[3]);
  }
  [[nodiscard]] float length() const { return std::sqrt(dot(*this)); }
  void scale(float multiple) { FOR_EACH_PART(p) part[p] *= multiple; }

  Floats part[kParts];
};

inline Vector field_on(Span<const Neighbour> around, const float* weights,
                       const float* coordinates) {
  Vector field{};
  for (const auto [other, edge] : around) {
    field.add(weights[edge], Vector::load(coordinates, other));
  }
  return field;
}

}  // namespace

UnitVectors::UnitVectors(const Graph& graph, const Adjacency& neighbours, Random random)
    : graph_(graph), neighbours_(neighbours), coordinates_(graph.vertex_count * kRank) {
  const float size = 1 / std::sqrt(float{kRank});
  std::generate_n(coordinates_.data(), coordinates_.size(),
                  [&] { return random.unit() < 0.5 ? size : -size; });
}

void UnitVectors::sweep(const std::vector<float>& weights, const std::vector<float>& inertia,
                        float overshoot) {
  float* const coordinates = coordinates_.data();
  for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
    const Vector own = Vector::load(coordinates, vertex);
    Vector next = field_on(neighbours_[vertex], weights.data(), coordinates);
    next.add(-inertia[vertex], own);
    const float length = next.length();
    if (length < 1e-12F) continue;
    next.scale(-(1 + overshoot) / length);
    next.add(-overshoot, own);
    next.scale(1 / next.length());
    next.store(coordinates, vertex);
  }
}

float UnitVectors::cosine(Vertex a, Vertex b) const {
  return Vector::load(coordinates_.data(), a).dot(Vector::load(coordinates_.data(), b));
}

void UnitVectors::measure_cosines(std::vector<float>& cosines, Context& context) const {
  constexpr std::size_t kEdgesPerTask = 4096;
  const std::size_t count = graph_.edge_count();
  const float* const coordinates = coordinates_.data();
  cosines.resize(count);
  context.parallel_for(
      (count + kEdgesPerTask - 1) / kEdgesPerTask, [&](std::size_t task, int /*worker*/) {
        for (std::size_t edge = task * kEdgesPerTask;
             edge < std::min(count, (task + 1) * kEdgesPerTask); ++edge) {
          const auto [from, to] = graph_.edges[edge];
          cosines[edge] = Vector::load(coordinates, from).dot(Vector::load(coordinates, to));
        }
      });
}

std::vector<double> UnitVectors::field_lengths(const std::vector<float>& weights) const {
  std::vector<double> lengths;
  for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
    lengths.push_back(field_on(neighbours_[vertex], weights.data(), coordinates_.data()).length());
  }
  return lengths;
}

}  // namespace bipartivity
