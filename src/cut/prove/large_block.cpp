#include "cut/prove/large_block.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bipartivity {
namespace {

// At an effort of 1.
constexpr double kRounds = 10;
constexpr int kStepsPerRound = 15;
constexpr int kSweepsToSettle = 12;
constexpr float kPace = 0.4F;
constexpr float kInertia = 0.025F;
// New pairs make the factor denser, so only a graph that is quick to verify gets them.
constexpr std::size_t kMostRowsForNewPairs = 2500;
constexpr int kRoundOfNewPairs = 2;

}  // namespace

LargeBlock::LargeBlock(const SignedGraph& block, const Kernels& kernels, const Random& random,
                       Context& context)
    : context_(context) {
  std::optional<CholeskyTest> test = CholeskyTest::plan(adjacency(block, context), context);
  if (!test) return;
  takes_new_pairs_ = test->dense_size() <= kMostRowsForNewPairs;
  state_.emplace(block, kRankStep, kernels, random.stream(0));
  relaxation_.emplace(block, *state_, kernels, random.stream(1), context, std::move(test));
}

void LargeBlock::advance(Found& found, double effort) {
  while (relaxation_ && effort_spent_ < effort && found.gap() > 0 && !context_.out_of_time()) {
    const double more = effort_spent_ == 0 ? std::min(effort, 1.0) : 2 * effort_spent_;
    const int rounds = static_cast<int>(std::ceil(kRounds * more));
    tighten(rounds);
    effort_spent_ += more;
    found.raise_bound(relaxation_->lower_bound(found.lower_bound, kSweepsToSettle * rounds),
                      Proof::kRelaxation);
  }
}

// Nothing counts until it is proved, so this takes only part of a time limit.
void LargeBlock::tighten(int rounds) {
  const TimeShare share(context_, 0.5);
  if (effort_spent_ == 0) relaxation_->settle(2 * kSweepsToSettle);
  for (int round = 0; round < rounds && !context_.out_of_time(); ++round) {
    const float done = static_cast<float>(round) / static_cast<float>(rounds);
    context_.report(done);
    if (round == kRoundOfNewPairs && takes_new_pairs_) {
      relaxation_->add_triangles_and_circuits();
    } else if (round == 0 || round + 1 < rounds) {
      relaxation_->add_circuits();
    }
    const float slowing = 1 - done / 2;
    relaxation_->balance({kStepsPerRound, slowing * kPace, slowing * kInertia}, 0);
  }
}

}  // namespace bipartivity
