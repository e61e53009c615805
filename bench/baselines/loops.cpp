// The inner loops of the baselines in baselines.R, which compiles this file with Rcpp.
#include <Rcpp.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <set>
#include <utility>
#include <vector>

namespace {

// Marsaglia's xorshift generator, because R's own would take most of the annealer's time.
struct Xorshift {
  std::uint64_t bits;

  std::uint64_t next() {
    bits ^= bits << 13;
    bits ^= bits >> 7;
    return bits ^= bits << 17;
  }
};

// The neighbours of vertex v are at the positions from start[v] up to start[v + 1].
struct Neighbours {
  Neighbours(const Rcpp::IntegerMatrix& ends, int vertices) : start(vertices + 1) {
    std::vector<std::vector<int>> lists(vertices);
    for (int edge = 0; edge < ends.nrow(); ++edge) {
      lists[ends(edge, 0) - 1].push_back(ends(edge, 1) - 1);
      lists[ends(edge, 1) - 1].push_back(ends(edge, 0) - 1);
    }
    for (int vertex = 0; vertex < vertices; ++vertex) {
      all.insert(all.end(), lists[vertex].begin(), lists[vertex].end());
      start[vertex + 1] = static_cast<int>(all.size());
    }
  }

  void add(int vertex, int amount, int* fields) const {
    const int* const end = all.data() + start[vertex + 1];
    for (const int* other = all.data() + start[vertex]; other != end; ++other)
      fields[*other] += amount;
  }

  std::vector<int> start;
  std::vector<int> all;
};

}  // namespace

// Simulated annealing of one replica by the Metropolis rule, with one sweep at each temperature.
// Each vertex's local field is stored, so only a flip touches the neighbours. Returns the size of
// the cut.
// [[Rcpp::export]]
int anneal_plainly(const Rcpp::IntegerMatrix& ends, int vertices,
                   const Rcpp::NumericVector& temperatures, int seed) {
  constexpr int kCosts = 64;
  const Neighbours neighbours(ends, vertices);
  Xorshift random{0x2545f4914f6cdd1d * static_cast<std::uint64_t>(seed + 1)};
  std::vector<std::int8_t> spins(vertices);
  std::vector<int> fields(vertices);
  for (int vertex = 0; vertex < vertices; ++vertex) {
    spins[vertex] = random.next() >> 63 == 0 ? 1 : -1;
    neighbours.add(vertex, spins[vertex], fields.data());
  }
  for (const double temperature : temperatures) {
    std::array<std::uint64_t, kCosts> thresholds{};
    for (int cost = 1; cost < kCosts; ++cost) {
      thresholds[cost] = static_cast<std::uint64_t>(0x1p64 * std::exp(-2 * cost / temperature));
    }
    for (int vertex = 0; vertex < vertices; ++vertex) {
      const int cost = -spins[vertex] * fields[vertex];
      if (cost <= 0 || (cost < kCosts && random.next() < thresholds[cost])) {
        spins[vertex] = static_cast<std::int8_t>(-spins[vertex]);
        neighbours.add(vertex, 2 * spins[vertex], fields.data());
      }
    }
  }
  int cut = 0;
  for (int edge = 0; edge < ends.nrow(); ++edge) {
    cut += spins[ends(edge, 0) - 1] == spins[ends(edge, 1) - 1] ? 0 : 1;
  }
  return cut;
}

// Makes degree-preserving swaps that bring the number of edges between the two types to within one
// of `goal`, and then keep it there. Returns the new ends.
// [[Rcpp::export]]
Rcpp::IntegerMatrix swap_towards(const Rcpp::IntegerMatrix& given, const Rcpp::LogicalVector& types,
                                 int goal, int steps) {
  Rcpp::IntegerMatrix ends = Rcpp::clone(given);
  const auto pair_of = [](int one, int other) {
    return std::pair<int, int>(std::minmax(one, other));
  };
  const auto crosses = [&](int one, int other) {
    return types[one - 1] == types[other - 1] ? 0 : 1;
  };
  const auto draw = [](int count) { return static_cast<int>(R::unif_rand() * count); };
  std::set<std::pair<int, int>> edges;
  int surplus = -goal;
  for (int edge = 0; edge < ends.nrow(); ++edge) {
    edges.insert(pair_of(ends(edge, 0), ends(edge, 1)));
    surplus += crosses(ends(edge, 0), ends(edge, 1));
  }
  for (int step = 0; step < steps; ++step) {
    const int first = draw(ends.nrow());
    const int second = draw(ends.nrow());
    const int end = draw(2);
    const int kept = ends(first, 0);
    const int other_kept = ends(second, end);
    int& moved = ends(first, 1);
    int& other_moved = ends(second, 1 - end);
    const int after = surplus + crosses(kept, other_moved) + crosses(other_kept, moved) -
                      crosses(kept, moved) - crosses(other_kept, other_moved);
    const bool is_simple =
        first != second && kept != other_moved && other_kept != moved &&
        edges.count(pair_of(kept, other_moved)) + edges.count(pair_of(other_kept, moved)) == 0;
    if (!is_simple || std::abs(after) > std::max(std::abs(surplus), 1)) continue;
    edges.erase(pair_of(kept, moved));
    edges.erase(pair_of(other_kept, other_moved));
    std::swap(moved, other_moved);
    edges.insert({pair_of(kept, moved), pair_of(other_kept, other_moved)});
    surplus = after;
  }
  return ends;
}
