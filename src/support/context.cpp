#include "support/context.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <system_error>
#include <utility>

#ifdef __linux__
#include <sched.h>
#endif

#include "support/errors.h"

namespace bipartivity {
namespace {

// This is thrown to unwind a task because another task has failed. It never escapes parallel_for().
struct Abandoned : std::exception {};

int available_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return static_cast<int>(std::thread::hardware_concurrency());
}

// Waking a sleeping thread takes longer than many parallel loops do, so threads spin before they
// sleep.
template <typename Condition>
void spin_briefly_until(const Condition& condition) {
  for (int turn = 0; turn < 400 && !condition(); ++turn) std::this_thread::yield();
}

// The mutex is never held for long, so it is also worth spinning for.
void lock_promptly(std::unique_lock<std::mutex>& lock) {
  spin_briefly_until([&] { return lock.try_lock(); });
  if (!lock.owns_lock()) lock.lock();
}

}  // namespace

Context::Context(int threads, Monitor monitor, std::chrono::milliseconds poll_interval)
    : threads_(std::clamp(threads == 0 ? available_cores() : threads, 1, kMaxThreads)),
      monitor_(std::move(monitor)),
      poll_interval_(poll_interval) {
  require(threads >= 0, "`threads` must not be negative.");
}

Context::~Context() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
    ++loops_started_;
  }
  wake_.notify_all();
  for (std::thread& worker : workers_) worker.join();
}

void Context::begin_phase(const char* phase) {
  phase_ = phase;
  report(0);
  report_gap(0);
  checkpoint();
}

void Context::checkpoint() {
  if (failed_) throw Abandoned();
  if (!monitor_ || std::this_thread::get_id() != caller_) return;
  if (Clock::now() - last_poll_ < poll_interval_) return;
  std::array<char, 120> text{};
  std::snprintf(text.data(), text.size(), "%s: the gap is %.2g", phase_.load(), gap_.load());
  monitor_(gap_ > 0 ? text.data() : phase_.load(), std::clamp(done_.load(), 0.0, 1.0));
  last_poll_ = Clock::now();
}

void Context::parallel_for(std::size_t count, const Task& task, bool worthwhile) {
  if (!worthwhile || count < 2 || free_threads() == 1) {
    for (std::size_t index = 0; index < count; ++index) task(index, 0);
    return;
  }
  if (workers_.empty()) start_workers();
  {
    std::unique_lock lock(mutex_, std::defer_lock);
    lock_promptly(lock);
    task_ = &task;
    count_ = count;
    next_index_ = 1;
    open_ = true;
    ++loops_started_;
  }
  wake_.notify_all();
  take_tasks(0, 0);
  wait_for_workers();
  task_ = nullptr;
  if (failed_.exchange(false)) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Context::start_workers() {
  workers_.reserve(threads_);
  try {
    for (int worker = 1; worker < threads_; ++worker) {
      workers_.emplace_back([this, worker] { run_worker(worker); });
    }
  } catch (const std::system_error&) {
    // No result depends on the number of threads, so go on with those that started.
  }
}

void Context::run_worker(int worker) {
  // The runtime allocates a thread's exception state on first use, and ends the process if that
  // fails. Using it here ensures that it exists before memory can run out.
  [[maybe_unused]] const volatile int in_flight = std::uncaught_exceptions();
  std::uint64_t loops_seen = 0;
  const auto has_new_loop = [&] { return loops_started_ != loops_seen; };
  for (;;) {
    spin_briefly_until(has_new_loop);
    std::unique_lock lock(mutex_, std::defer_lock);
    lock_promptly(lock);
    wake_.wait(lock, has_new_loop);
    if (closing_) return;
    loops_seen = loops_started_;
    if (!open_) continue;
    ++busy_workers_;
    lock.unlock();
    take_tasks(worker, next_index_++);
    lock_promptly(lock);
    if (--busy_workers_ == 0) idle_.notify_one();
  }
}

void Context::take_tasks(int worker, std::size_t first) {
  try {
    for (std::size_t index = first; index < count_ && !failed_; index = next_index_++) {
      (*task_)(index, worker);
    }
  } catch (...) {
    record_failure();
  }
}

// The calling thread keeps polling the host while it waits.
void Context::wait_for_workers() {
  const auto all_idle = [this] { return busy_workers_ == 0; };
  spin_briefly_until(all_idle);
  std::unique_lock lock(mutex_, std::defer_lock);
  lock_promptly(lock);
  open_ = false;
  while (!idle_.wait_for(lock, poll_interval_, all_idle)) {
    lock.unlock();
    try {
      checkpoint();
    } catch (...) {
      record_failure();
    }
    lock.lock();
  }
}

void Context::record_failure() {
  const std::lock_guard lock(mutex_);
  if (!failed_.exchange(true)) failure_ = std::current_exception();
}

}  // namespace bipartivity
