// The body of the relaxation's inner loops. It is part of kernels_body.h. Sums are taken in eight
// lanes whatever the width of a register, so every instruction set gives the same bits.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstring>

#include "cut/kernels/vector_operations.h"
#include "support/vector_types.h"

#define BIPARTIVITY_EACH(i, count) \
  _Pragma("GCC unroll 16") for (std::size_t i = 0; (i) < (count); ++(i))

namespace bipartivity {
namespace {

template <int kBytes>
struct UnitVectorLoops {
  using Floats = typename Vectors<kBytes>::Floats;
  using Integers = typename Vectors<kBytes>::SignedWords;
  static constexpr std::size_t kWidth = kBytes / sizeof(float);
  static constexpr std::size_t kParts = kProofRank / kWidth;
  static constexpr std::size_t kPartsOfEight = 8 / kWidth;

  struct Row {
    Floats part[kParts];
  };

  BIPARTIVITY_INLINE Floats load_part(const float* from) {
    Floats values;
    std::memcpy(&values, from, kBytes);
    return values;
  }
  BIPARTIVITY_INLINE Row load(const float* rows, std::size_t index) {
    Row row;
    BIPARTIVITY_EACH(p, kParts) row.part[p] = load_part(rows + index * kProofRank + p * kWidth);
    return row;
  }
  BIPARTIVITY_INLINE void store(const Row& row, float* rows, std::size_t index) {
    BIPARTIVITY_EACH(p, kParts)
    std::memcpy(rows + index * kProofRank + p * kWidth, &row.part[p], kBytes);
  }
  BIPARTIVITY_INLINE void add_to(Row& row, float multiple, const Row& other) {
    BIPARTIVITY_EACH(p, kParts) row.part[p] += multiple * other.part[p];
  }
  BIPARTIVITY_INLINE float product(const Row& a, const Row& b) {
    Floats sums[kPartsOfEight] = {};
    BIPARTIVITY_EACH(p, kParts) sums[p % kPartsOfEight] += a.part[p] * b.part[p];
    using Four = float __attribute__((vector_size(16)));
    Four halves[2];
    std::memcpy(halves, sums, sizeof halves);
    const Four four = halves[0] + halves[1];
    return (four[0] + four[2]) + (four[1] + four[3]);
  }

  BIPARTIVITY_TARGET static double evaluate(const Objective& objective, const float* vectors,
                                            float* gradient, float* along, float* price) {
    const Vertex count = objective.ties.size();
    double value = 0;
    for (Vertex vertex = 0; vertex < count; ++vertex) {
      Row field{};
      for (const Tie tie : objective.ties[vertex]) {
        add_to(field, tie.weight, load(vectors, tie.other));
      }
      value += product(field, load(vectors, vertex)) / 2;
      add_to(field, 1, load(gradient, vertex));
      store(field, gradient, vertex);
    }
    for (const Inequality& inequality : objective.inequalities) {
      Row sum{};
      for (const Member member : inequality) {
        add_to(sum, kSigns[member % 2], load(vectors, member / 2));
      }
      const float stiffness = objective.stiffness[inequality.size];
      const float before = inequality.multiplier;
      const float now = std::max(0.0F, before + stiffness * (1 - product(sum, sum)));
      *price++ = now;
      value += (now - before) * (now + before) / (2 * stiffness);
      if (now == 0) continue;
      for (const Member member : inequality) {
        Row own = load(gradient, member / 2);
        add_to(own, -2 * now * kSigns[member % 2], sum);
        store(own, gradient, member / 2);
      }
    }
    for (Vertex vertex = 0; vertex < count; ++vertex) {
      Row own = load(gradient, vertex);
      along[vertex] = product(own, load(vectors, vertex));
      add_to(own, -along[vertex], load(vectors, vertex));
      store(own, gradient, vertex);
    }
    return value;
  }

  BIPARTIVITY_TARGET static double dot(const float* a, const float* b, std::size_t count) {
    Row sums{};
    Row ones{};
    BIPARTIVITY_EACH(p, kParts) ones.part[p] += 1;
    for (std::size_t i = 0; i < count; ++i) {
      const Row left = load(a, i);
      const Row right = load(b, i);
      BIPARTIVITY_EACH(p, kParts) sums.part[p] += left.part[p] * right.part[p];
    }
    return product(sums, ones);
  }

  BIPARTIVITY_TARGET static void add(float* target, float multiple, const float* other,
                                     std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      Row row = load(target, i);
      add_to(row, multiple, load(other, i));
      store(row, target, i);
    }
  }

  BIPARTIVITY_TARGET static void advance(float* target, const float* start, float multiple,
                                         const float* direction, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      Row row = load(start, i);
      add_to(row, multiple, load(direction, i));
      Row unit{};
      add_to(unit, 1 / std::sqrt(product(row, row)), row);
      store(unit, target, i);
    }
  }

  BIPARTIVITY_TARGET static void cosines(const float* one, const float* vectors, std::size_t count,
                                         float* products) {
    const Row own = load(one, 0);
    for (std::size_t i = 0; i < count; ++i) products[i] = product(own, load(vectors, i));
  }

  // Two at a time, so that additions need not wait for each other.
  BIPARTIVITY_TARGET static void combine(const float* factors, std::size_t across,
                                         std::size_t along, const float* rows, std::size_t terms,
                                         float* targets, std::size_t count) {
    for (std::size_t i = 0; i < count; i += 2) {
      const std::size_t next = std::min(i + 1, count - 1);
      Row first{};
      Row second{};
      for (std::size_t j = 0; j < terms; ++j) {
        const Row row = load(rows, j);
        add_to(first, factors[i * across + j * along], row);
        add_to(second, factors[next * across + j * along], row);
      }
      store(first, targets, i);
      store(second, targets, next);
    }
  }

  // By Gauss and Jordan.
  BIPARTIVITY_TARGET static void invert(float* matrix, float* pivots) {
    for (std::size_t k = 0; k < kProofRank; ++k) {
      pivots[k] = matrix[k * kProofRank + k];
      float column[kProofRank];
      for (std::size_t i = 0; i < kProofRank; ++i) {
        column[i] = matrix[i * kProofRank + k];
        matrix[i * kProofRank + k] = i == k ? 1 : 0;
      }
      Row scaled{};
      add_to(scaled, 1 / pivots[k], load(matrix, k));
      for (std::size_t i = 0; i < kProofRank; ++i) {
        Row row = load(matrix, i);
        add_to(row, -column[i], scaled);
        store(row, matrix, i);
      }
      store(scaled, matrix, k);
    }
  }

  // The bits of a float's size rise with it. The low ones give way to the place, counted down.
  BIPARTIVITY_TARGET static std::size_t add_and_find_peak(float* sums, float multiple,
                                                          const float* row, std::size_t count) {
    constexpr std::int32_t kPlaces = 0xfff;
    Integers place;
    for (std::size_t lane = 0; lane < kWidth; ++lane) {
      place[lane] = kPlaces - static_cast<int>(lane);
    }
    Integers peak{};
    for (std::size_t i = 0; i < count; i += kWidth, place -= static_cast<int>(kWidth)) {
      const Floats values = load_part(sums + i) + multiple * load_part(row + i);
      std::memcpy(sums + i, &values, kBytes);
      const Integers key = (Integers(values) & (0x7fffffff & ~kPlaces)) | place;
      const Integers higher = key > peak;
      peak = (key & higher) | (peak & ~higher);
    }
    std::int32_t best = 0;
    for (std::size_t lane = 0; lane < kWidth; ++lane) {
      best = std::max<std::int32_t>(best, peak[lane]);
    }
    return kPlaces - (best & kPlaces);
  }

  static constexpr float kSigns[2] = {1, -1};
};

}  // namespace
}  // namespace bipartivity
