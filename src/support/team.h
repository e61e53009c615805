// A team of threads that work in lockstep, for steps of a few microseconds that are separated by
// barriers. Unlike in Context::parallel_for(), each member stays on one thread, so that its data
// stay in that core's cache.
//
// Every barrier waits for every member, so a team is slower than a single thread if another program
// occupies one of its cores. The leader therefore measures how much time the team saves, and works
// alone for a while if it loses time instead. No result may depend on which of the two it does.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <vector>

#include "support/context.h"
#include "support/padded.h"

namespace bipartivity {

class Team {
 public:
  using Clock = std::chrono::steady_clock;
  // A task receives the number of a member, and returns how long it spent on work that a single
  // thread would also have to do. It must not throw.
  using Task = std::function<Clock::duration(int member)>;

  // Calls `lead(team)` on this thread, which is member 0. The team has `size` members, but at least
  // one and no more than there are free threads.
  static void assemble(Context& context, int size, const std::function<void(Team&)>& lead);

  [[nodiscard]] int size() const { return static_cast<int>(barriers_reached_.size()); }

  // Runs the task on all members at once, and returns true when they have finished. Returns false
  // without running it if the leader should do the work alone, because another member has not
  // started yet or because the team has recently lost time.
  bool try_run(const Task& task);

  // Waits until all members have called this equally often. It may be called only within a task.
  void barrier(int member);

 private:
  enum class State { kActive, kSuspended, kDismissed };

  // The followers poll these while they wait for a task.
  struct Orders {
    std::atomic<std::uint64_t> tasks_started{0};
    const Task* task = nullptr;
    std::atomic<State> state{State::kActive};
  };

  explicit Team(int size);
  void follow(int member);
  void set_state(State state);
  void record_saving(Clock::duration saving);

  Padded<Orders> orders_;
  std::vector<Padded<std::atomic<std::uint64_t>>> barriers_reached_;
  std::atomic<int> followers_started_{0};
  std::mutex mutex_;
  std::condition_variable state_changed_;
  // The time that the team may still lose before it is suspended.
  Padded<Clock::duration> credit_;
  Clock::time_point suspended_until_;
};

}  // namespace bipartivity
