#include "graph/lanczos.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace bipartivity {

double Tridiagonal::shift_to_definite(double low, double high, int bisections) const {
  const auto is_enough = [&](double shift) {
    double pivot = 1;
    for (std::size_t i = 0; i < diagonal.size() && pivot > 0; ++i) {
      pivot = diagonal[i] + shift - off_diagonal[i] * off_diagonal[i] / pivot;
    }
    return pivot > 0;
  };
  for (int step = 0; step < bisections; ++step) {
    const double middle = (low + high) / 2;
    (is_enough(middle) ? high : low) = middle;
  }
  return high;
}

Tridiagonal Tridiagonal::negated() const {
  Tridiagonal negative = *this;
  for (double& entry : negative.diagonal) entry = -entry;
  return negative;
}

Lanczos::Lanczos(const Adjacency& neighbours, const std::vector<double>& weights,
                 const std::vector<double>& diagonal, const std::vector<double>& scale,
                 Random random)
    : neighbours_(neighbours), previous_(neighbours.size()), current_(neighbours.size()) {
  entries_.reserve(neighbours.items.size());
  for (Vertex vertex = 0; vertex < neighbours.size(); ++vertex) {
    diagonal_.push_back(scale[vertex] * scale[vertex] * diagonal[vertex]);
    for (const auto [other, edge] : neighbours[vertex]) {
      entries_.push_back(scale[vertex] * weights[edge] * scale[other]);
    }
  }
  for (double& entry : current_) entry = random.unit() - 0.5;
  norm_ = std::sqrt(std::inner_product(current_.begin(), current_.end(), current_.begin(), 0.0));
}

void Lanczos::run_to(std::size_t steps, Context& context) {
  while (tridiagonal_.diagonal.size() < steps && !is_exhausted() && !context.out_of_time()) {
    context.checkpoint();
    step();
  }
}

void Lanczos::step() {
  const double inverse_norm = 1 / norm_;
  for (double& entry : current_) entry *= inverse_norm;
  const double beside = tridiagonal_.off_diagonal.back();
  const Vertex size = neighbours_.size();
  double projection = 0;
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    double sum = diagonal_[vertex] * current_[vertex] - beside * previous_[vertex];
    for (std::uint32_t i = neighbours_.offset[vertex]; i < neighbours_.offset[vertex + 1]; ++i) {
      sum += entries_[i] * current_[neighbours_.items[i].vertex];
    }
    previous_[vertex] = sum;
    projection += sum * current_[vertex];
  }
  double squares = 0;
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    previous_[vertex] -= projection * current_[vertex];
    squares += previous_[vertex] * previous_[vertex];
  }
  std::swap(previous_, current_);
  norm_ = std::sqrt(squares);
  tridiagonal_.diagonal.push_back(projection);
  tridiagonal_.off_diagonal.push_back(norm_);
}

}  // namespace bipartivity
