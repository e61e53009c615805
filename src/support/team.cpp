#include "support/team.h"

#include <algorithm>
#include <thread>

namespace bipartivity {
namespace {

// The initial credit pays for waking the followers and filling their caches. Saved time adds to the
// credit up to a limit, so that a short interruption by the system does not suspend a good team.
constexpr std::chrono::milliseconds kInitialCredit{1};
constexpr std::chrono::milliseconds kMaxCredit{20};
// A suspension lasts this many times as long as the loss that caused it, up to a limit.
constexpr int kSuspensionPerLoss = 32;
constexpr std::chrono::milliseconds kMaxSuspension{500};

// A wait is usually shorter than a system call. In a longer wait, the awaited thread may need this
// core.
template <typename Condition>
void spin_until(const Condition& condition) {
  constexpr int kTurnsBeforeYielding = 2000;
  for (int turn = 0; turn < kTurnsBeforeYielding; ++turn) {
    if (condition()) return;
#if defined(__x86_64__)
    __builtin_ia32_pause();
#endif
  }
  while (!condition()) std::this_thread::yield();
}

}  // namespace

Team::Team(int size) : barriers_reached_(size) { credit_.value = kInitialCredit; }

// If a thread could not be started, its index runs after the dismissal and returns at once.
void Team::assemble(Context& context, int size, const std::function<void(Team&)>& lead) {
  Team team(std::clamp(size, 1, context.free_threads()));
  context.parallel_for(team.size(), [&](std::size_t member, int /*worker*/) {
    if (member > 0) {
      team.follow(static_cast<int>(member));
      return;
    }
    try {
      lead(team);
    } catch (...) {
      team.set_state(State::kDismissed);
      throw;
    }
    team.set_state(State::kDismissed);
  });
}

bool Team::try_run(const Task& task) {
  if (size() == 1 || followers_started_ < size() - 1) return false;
  Orders& orders = orders_.value;
  const Clock::time_point start = Clock::now();
  if (start < suspended_until_) return false;
  if (orders.state == State::kSuspended) set_state(State::kActive);
  orders.task = &task;
  orders.tasks_started.store(orders.tasks_started + 1, std::memory_order_release);
  const Clock::duration own_work = task(0);
  barrier(0);
  record_saving(size() * own_work - (Clock::now() - start));
  return true;
}

void Team::record_saving(Clock::duration saving) {
  Clock::duration& credit = credit_.value;
  credit = std::min<Clock::duration>(credit + saving, kMaxCredit);
  if (credit >= Clock::duration::zero()) return;
  const Clock::duration loss = kInitialCredit - credit;
  suspended_until_ =
      Clock::now() + std::min<Clock::duration>(kSuspensionPerLoss * loss, kMaxSuspension);
  credit = kInitialCredit;
  set_state(State::kSuspended);
}

void Team::follow(int member) {
  const Orders& orders = orders_.value;
  ++followers_started_;
  std::uint64_t tasks_done = 0;
  while (orders.state != State::kDismissed) {
    spin_until([&] { return orders.tasks_started > tasks_done || orders.state != State::kActive; });
    if (orders.tasks_started > tasks_done) {
      (*orders.task)(member);
      ++tasks_done;
      barrier(member);
    } else {
      std::unique_lock lock(mutex_);
      state_changed_.wait(lock, [&] { return orders.state != State::kSuspended; });
    }
  }
}

// Each member writes only its own counter, so no cache line has more than one writer.
void Team::barrier(int member) {
  std::atomic<std::uint64_t>& own = barriers_reached_[member].value;
  const std::uint64_t count = own + 1;
  own.store(count, std::memory_order_release);
  for (const auto& other : barriers_reached_) spin_until([&] { return other.value >= count; });
}

void Team::set_state(State state) {
  {
    const std::lock_guard lock(mutex_);
    orders_.value.state = state;
  }
  state_changed_.notify_all();
}

}  // namespace bipartivity
