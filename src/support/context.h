// The execution context of one call into the library. It provides a thread pool, a time limit, and
// a callback through which the host (R or a C program) shows progress and interrupts the call.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <limits>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

namespace bipartivity {

// The host's callback. It receives the current phase and the share of it that is done, from 0 to 1,
// and can stop the call by throwing. It is called only on the thread that made the Context, at most
// once in each `poll_interval`.
using Monitor = std::function<void(const char* phase, double done)>;

class Context {
 public:
  static constexpr int kMaxThreads = 256;

  // If `threads` is 0, the context uses all the cores that are available to the process.
  explicit Context(int threads = 1, Monitor monitor = nullptr,
                   std::chrono::milliseconds poll_interval = std::chrono::milliseconds(50));
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  [[nodiscard]] int threads() const { return threads_; }
  // Returns how many threads a parallel loop that started now would use.
  [[nodiscard]] int free_threads() const { return task_ == nullptr ? threads_ : 1; }

  // Any thread may call the next four functions. `phase` must be a string literal.
  void begin_phase(const char* phase);
  void report(double done) { done_.store(done, std::memory_order_relaxed); }
  // Reports the optimality gap, which is shown with the phase until the next phase begins.
  void report_gap(double gap) { gap_.store(gap, std::memory_order_relaxed); }
  // Throws if the host wants the call stopped, or if another thread has failed.
  void checkpoint();

  // Sets the time limit, counted from when the Context was made. This is the only use of the clock
  // that can change a result. Work that can stop early polls out_of_time(), from any thread.
  void limit_time(double seconds) { time_limit_ = seconds; }
  [[nodiscard]] bool out_of_time() const {
    return time_limit_ < kNoLimit && elapsed() >= time_limit_;
  }

  // Returns infinity if there is no time limit.
  [[nodiscard]] double seconds_left() const {
    return time_limit_ < kNoLimit ? time_limit_ - elapsed() : kNoLimit;
  }

  // Turns true shortly before the limit, for work that needs a little more time to produce a
  // result.
  [[nodiscard]] bool nearly_out_of_time() const {
    return time_limit_ < kNoLimit && elapsed() >= std::max(0.9 * time_limit_, time_limit_ - 2);
  }

  // Runs `task(index, worker)` for each index below `count`. `worker` is below threads() and is not
  // shared by two running tasks, so it can select scratch space. Index 0 runs on the calling
  // thread. The first exception is rethrown here once all threads are idle. A nested loop, or one
  // that is not `worthwhile`, runs on one thread.
  using Task = std::function<void(std::size_t index, int worker)>;
  void parallel_for(std::size_t count, const Task& task, bool worthwhile = true);

 private:
  friend class TimeShare;
  using Clock = std::chrono::steady_clock;
  static constexpr double kNoLimit = std::numeric_limits<double>::infinity();

  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(Clock::now() - started_).count();
  }
  void start_workers();
  void run_worker(int worker);
  void take_tasks(int worker, std::size_t first);
  void wait_for_workers();
  void record_failure();

  int threads_;
  Monitor monitor_;
  std::chrono::milliseconds poll_interval_;
  std::thread::id caller_ = std::this_thread::get_id();
  Clock::time_point started_ = Clock::now();
  Clock::time_point last_poll_ = started_;
  double time_limit_ = kNoLimit;
  std::atomic<const char*> phase_{"Preparing"};
  std::atomic<double> done_{0};
  std::atomic<double> gap_{0};

  std::vector<std::thread> workers_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::condition_variable idle_;
  const Task* task_ = nullptr;
  std::size_t count_ = 0;
  std::atomic<std::size_t> next_index_{0};
  std::atomic<std::uint64_t> loops_started_{0};
  std::atomic<int> busy_workers_{0};
  std::atomic<bool> failed_{false};
  bool open_ = false;
  bool closing_ = false;
  std::exception_ptr failure_;
};

// Shortens the time limit to `share` of the remaining time, until this object is destroyed. A step
// that could use up the whole limit then leaves time for later steps. It must be constructed
// outside any parallel loop.
class TimeShare {
 public:
  TimeShare(Context& context, double share) : context_(context), whole_limit_(context.time_limit_) {
    const double now = context.elapsed();
    context.time_limit_ = now + share * (whole_limit_ - now);
  }
  TimeShare(const TimeShare&) = delete;
  TimeShare& operator=(const TimeShare&) = delete;
  ~TimeShare() { context_.time_limit_ = whole_limit_; }

 private:
  Context& context_;
  double whole_limit_;
};

// Scratch space for each worker of a parallel loop, which is constructed when a worker first uses
// it.
template <typename Scratch>
class PerWorker {
 public:
  explicit PerWorker(const Context& context) : slots_(context.threads()) {}

  template <typename... Arguments>
  Scratch& get(int worker, Arguments&&... arguments) {
    if (!slots_[worker]) {
      slots_[worker] = std::make_unique<Scratch>(std::forward<Arguments>(arguments)...);
    }
    return *slots_[worker];
  }

 private:
  std::vector<std::unique_ptr<Scratch>> slots_;
};

// Counts the steps of an inner loop, and checks for interruption and for the time limit once every
// kStepsPerCheckpoint steps. Between checks it costs only an addition and a comparison.
class Pacer {
 public:
  explicit Pacer(Context& context) : context_(context) {}

  void add(std::uint64_t steps) {
    steps_ += steps;
    if (steps_ < kStepsPerCheckpoint) return;
    earlier_steps_ += steps_;
    steps_ = 0;
    context_.checkpoint();
    out_of_time_ = context_.out_of_time();
  }

  [[nodiscard]] std::uint64_t steps() const { return earlier_steps_ + steps_; }

  // Returns whether time had run out at the last checkpoint.
  [[nodiscard]] bool out_of_time() const { return out_of_time_; }

 private:
  static constexpr std::uint64_t kStepsPerCheckpoint = 1 << 16;
  Context& context_;
  std::uint64_t earlier_steps_ = 0;
  std::uint64_t steps_ = 0;
  bool out_of_time_ = false;
};

}  // namespace bipartivity
