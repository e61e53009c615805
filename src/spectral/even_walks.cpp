#include "spectral/even_walks.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "graph/blocks.h"
#include "spectral/quadrature.h"

namespace bipartivity {
namespace {

constexpr double kShareTolerance = 1e-7;
// This many vertices are started together, so that one cache line holds their values at a
// neighbour.
constexpr std::size_t kStartsAtOnce = 8;
using AtStarts = std::array<double, kStartsAtOnce>;

// Returns for each vertex an upper bound on the spectral radius of its component. For any positive
// x, the largest (A x)_i / x_i is such a bound (Collatz and Wielandt), and power iteration tightens
// it.
std::vector<double> spectral_radius_bounds(const Graph& graph, Context& context) {
  constexpr int kIterations = 100;
  const std::vector<Vertex> component = first_of_component(graph);
  std::vector<double> x(graph.vertex_count, 1);
  std::vector<double> bound(x.size());
  for (int iteration = 0; iteration < kIterations; ++iteration) {
    context.checkpoint();
    std::vector<double> product(x.size());
    for (const auto [from, to] : graph.edges) {
      product[from] += x[to];
      product[to] += x[from];
    }
    std::vector<double> largest(x.size());
    std::fill(bound.begin(), bound.end(), 0);
    for (Vertex vertex = 0; vertex < x.size(); ++vertex) {
      bound[component[vertex]] = std::max(bound[component[vertex]], product[vertex] / x[vertex]);
    }
    for (Vertex vertex = 0; vertex < x.size(); ++vertex) {
      // Adding a multiple of x stops the iteration from oscillating in a nearly bipartite graph.
      product[vertex] += x[vertex] * (1 + bound[component[vertex]] / 4);
      largest[component[vertex]] = std::max(largest[component[vertex]], product[vertex]);
    }
    for (Vertex vertex = 0; vertex < x.size(); ++vertex) {
      x[vertex] = std::max(product[vertex] / largest[component[vertex]], 1e-280);
    }
  }
  for (Vertex vertex = 0; vertex < x.size(); ++vertex) {
    x[vertex] = bound[component[vertex]] * (1 + 1e-9) + 1e-9;
  }
  return x;
}

// Runs the Lanczos method from several vertices at once, on the vertices that they have reached.
class LocalLanczos {
 public:
  explicit LocalLanczos(const Adjacency& neighbours)
      : neighbours_(neighbours),
        current_(neighbours.size()),
        previous_(neighbours.size()),
        is_reached_(neighbours.size()) {}

  void start(Vertex first, std::size_t count) {
    for (const Vertex vertex : reached_) {
      current_[vertex] = previous_[vertex] = {};
      is_reached_[vertex] = 0;
    }
    reached_.clear();
    expanded_ = 0;
    beside_ = {};
    coefficients = {};
    for (std::size_t at = 0; at < count; ++at) {
      reach(first + at);
      current_[first + at][at] = 1;
    }
  }

  void step(Pacer& pacer) {
    for (const std::size_t end = reached_.size(); expanded_ < end; ++expanded_) {
      for (const Neighbour other : neighbours_[reached_[expanded_]]) reach(other.vertex);
    }
    AtStarts diagonal{};
    for_each_reached([&](Vertex vertex) {
      pacer.add(neighbours_[vertex].size());
      AtStarts sum{};
      for (const Neighbour other : neighbours_[vertex]) {
        for_each_start([&](std::size_t at) { sum[at] += current_[other.vertex][at]; });
      }
      for_each_start([&](std::size_t at) {
        previous_[vertex][at] = sum[at] - beside_[at] * previous_[vertex][at];
        diagonal[at] += previous_[vertex][at] * current_[vertex][at];
      });
    });
    AtStarts squares{};
    for_each_reached([&](Vertex vertex) {
      for_each_start([&](std::size_t at) {
        previous_[vertex][at] -= diagonal[at] * current_[vertex][at];
        squares[at] += previous_[vertex][at] * previous_[vertex][at];
      });
    });
    AtStarts inverse{};
    for_each_start([&](std::size_t at) {
      beside_[at] = std::sqrt(squares[at]);
      inverse[at] = beside_[at] > 0 ? 1 / beside_[at] : 0;
      coefficients[at].diagonal.push_back(diagonal[at]);
      coefficients[at].beside.push_back(beside_[at]);
    });
    for_each_reached([&](Vertex vertex) {
      for_each_start([&](std::size_t at) { previous_[vertex][at] *= inverse[at]; });
    });
    std::swap(current_, previous_);
  }

  std::array<LanczosCoefficients, kStartsAtOnce> coefficients;

 private:
  void reach(Vertex vertex) {
    if (std::exchange(is_reached_[vertex], 1) == 0) reached_.push_back(vertex);
  }

  template <typename Visitor>
  static void for_each_start(const Visitor& visit) {
#pragma GCC unroll 8
    for (std::size_t at = 0; at < kStartsAtOnce; ++at) visit(at);
  }

  // Once much of the graph is reached, it is faster to go through all of it in the order of memory.
  template <typename Visitor>
  void for_each_reached(const Visitor& visit) const {
    const bool visits_all = 2 * reached_.size() > current_.size();
    const std::size_t count = visits_all ? current_.size() : reached_.size();
    for (Vertex at = 0; at < count; ++at) visit(visits_all ? at : reached_[at]);
  }

  const Adjacency& neighbours_;
  std::vector<AtStarts> current_;
  std::vector<AtStarts> previous_;
  AtStarts beside_{};
  Flags is_reached_;
  std::vector<Vertex> reached_;
  // The neighbours of this many of the reached vertices have been reached too.
  std::size_t expanded_ = 0;
};

}  // namespace

std::vector<double> even_walk_shares(const Graph& graph, Context& context) {
  context.begin_phase("Counting the closed walks at each vertex");
  const Adjacency neighbours = adjacency(graph, context);
  const std::vector<double> radius = spectral_radius_bounds(graph, context);
  std::vector<double> shares(graph.vertex_count);
  PerWorker<LocalLanczos> scratch(context);
  const std::size_t tasks = (shares.size() + kStartsAtOnce - 1) / kStartsAtOnce;
  context.parallel_for(tasks, [&](std::size_t task, int worker) {
    context.report(static_cast<double>(task) / static_cast<double>(tasks));
    context.checkpoint();
    const std::size_t first = task * kStartsAtOnce;
    const std::size_t count = std::min(kStartsAtOnce, shares.size() - first);
    LocalLanczos& lanczos = scratch.get(worker, neighbours);
    lanczos.start(first, count);
    Pacer pacer(context);
    for (std::size_t open = count; open > 0;) {
      lanczos.step(pacer);
      for (std::size_t at = 0; at < count; ++at) {
        if (shares[first + at] > 0) continue;
        const auto share =
            cosh_over_exp(lanczos.coefficients[at], radius[first + at], kShareTolerance);
        shares[first + at] = share.value_or(0);
        open -= share ? 1 : 0;
      }
    }
  });
  return shares;
}

}  // namespace bipartivity
