// The semidefinite relaxation with inequalities, in low rank, by the augmented Lagrangian method.
// It only steers the proof, so single precision will do.
#pragma once

#include <array>
#include <vector>

#include "cut/kernels/vector_operations.h"
#include "cut/prove/subproblem.h"

namespace bipartivity {

class Lagrangian {
 public:
  // `weights` are by edge, and about 1 in size. The subproblem must outlive this.
  Lagrangian(Subproblem& problem, const std::vector<double>& weights, const VectorKernel& kernel,
             Context& context);

  // Turns the vectors downhill by the limited-memory BFGS method, and then updates the multipliers.
  // Returns the energy that a proof from those can approach, which the `barrier` lowers by about
  // its own size.
  double improve(int iterations, float stiffness, double barrier);
  void drop_idle_inequalities();

  [[nodiscard]] const Lists<Tie>& ties() const { return ties_; }
  // By vertex. At an optimum, these are minus the diagonal that solves the dual problem.
  [[nodiscard]] const std::vector<float>& along() const { return along_; }
  // The vectors read so far.
  [[nodiscard]] double steps() const { return static_cast<double>(pacer_.steps()); }

 private:
  static constexpr std::size_t kMemory = 6;
  // One step of the vectors, what it did to the gradient, and the product of the two.
  struct Lesson {
    std::vector<float> step;
    std::vector<float> change;
    double curvature = 0;
  };

  double evaluate(const std::vector<float>& vectors, std::vector<float>& gradient);
  void set_scales();
  void find_direction();
  [[nodiscard]] double dot(const std::vector<float>& a, const std::vector<float>& b) const;
  void add(std::vector<float>& target, double multiple, const std::vector<float>& other) const;
  void scale(std::vector<float>& target, const std::vector<float>& source, double factor) const;

  Subproblem& problem_;
  const VectorKernel& kernel_;
  Pacer pacer_;
  Vertex count_;
  Lists<Tie> ties_;
  std::array<float, Inequality::kMaxSize + 1> stiffness_{};
  std::vector<float> along_, prices_, scales_;
  std::vector<float> gradient_, direction_, trial_, trial_gradient_;
  // The latest last.
  std::vector<Lesson> lessons_;
  std::size_t learnt_ = 0;
  double step_size_ = 1;
  double barrier_ = 0;
};

}  // namespace bipartivity
