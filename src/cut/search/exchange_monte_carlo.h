// "Minimization by exchange Monte Carlo", section II A 3 of the paper.
#pragma once

#include <cstdint>
#include <vector>

#include "cut/model/found.h"
#include "cut/search/exchange_chain.h"

namespace bipartivity {

struct XmcControl {
  std::int64_t replicas;
  double t_low;
  double t_high;
  std::int64_t sweeps;
  std::int64_t measure_every;
  std::int64_t quench_every;
  std::int64_t exchange_every;
};

// The paper's settings for its model networks and for its real ones.
constexpr XmcControl kModelPreset{24, 0.01, 2, 400'000, 4, 20, 1000};
constexpr XmcControl kRealPreset{24, 0.002, 5, 10'000'000, 16, 40, 20'000};

// Throws InvalidArgument, naming the field at fault.
void validate(const XmcControl& control);

// Temperatures are in units of `unit_weight`. Only a time limit ends the run early.
Found exchange_monte_carlo(const SignedGraph& graph, double unit_weight, const XmcControl& control,
                           const Kernels& kernels, const Random& random,
                           ExchangeDiagnostics& diagnostics, Context& context);

}  // namespace bipartivity
