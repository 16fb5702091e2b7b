#pragma once

#include <algorithm>
#include <atomic>
#include <exception>
#include <functional>
#include <thread>
#include <vector>

// Runs jobs on several threads, with a result that does not depend on how many.

namespace hasse::detail {

inline std::size_t thread_count(std::size_t wanted) {
  return wanted > 0 ? wanted : (std::max)(1U, std::thread::hardware_concurrency());
}

/// Threads that last through a step, since starting them anew costs as much as an iteration.
class Workers {
 public:
  /// The caller is one of the threads.
  explicit Workers(std::size_t threads) {
    try {
      for (std::size_t i = 1; i < threads; ++i) helpers_.emplace_back([this] { serve(); });
    } catch (const std::system_error&) {
      // Fewer threads give the same result.
    }
  }

  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;

  ~Workers() {
    closing_ = true;
    begin_round();
    for (std::thread& helper : helpers_) helper.join();
  }

  /// Runs jobs 0 to count - 1 in any order, and rethrows an exception of theirs.
  template <std::invocable<std::size_t> Job>
  void run(std::size_t count, const Job& job) {
    if (helpers_.empty()) {
      for (std::size_t i = 0; i < count; ++i) job(i);
      return;
    }
    job_ = std::cref(job);
    count_ = count;
    next_ = 0;
    busy_ = helpers_.size();
    begin_round();
    take_jobs();
    while (const std::size_t busy = busy_) await_change(busy_, busy);
    if (failed_.exchange(false)) std::rethrow_exception(failure_);
  }

 private:
  // Rounds follow each other within microseconds, sooner than a sleeping thread wakes.
  static void await_change(const std::atomic<std::size_t>& value, std::size_t old) {
    for (int spin = 0; spin < 2000; ++spin) {
      if (value != old) return;
      std::this_thread::yield();
    }
    value.wait(old);
  }

  void begin_round() {
    ++round_;
    round_.notify_all();
  }

  void serve() {
    for (std::size_t served = 0;; ++served) {
      await_change(round_, served);
      if (closing_) return;
      take_jobs();
      --busy_;
      busy_.notify_one();
    }
  }

  void take_jobs() {
    try {
      for (std::size_t i = next_++; i < count_ && !failed_; i = next_++) job_(i);
    } catch (...) {
      if (!failed_.exchange(true)) failure_ = std::current_exception();
    }
  }

  std::function<void(std::size_t)> job_;
  std::size_t count_ = 0;
  std::atomic<std::size_t> next_ = 0, busy_ = 0, round_ = 0;
  std::atomic<bool> closing_ = false, failed_ = false;
  std::exception_ptr failure_;
  std::vector<std::thread> helpers_;
};

/// Threads worth starting for loops over so many rows.
inline std::size_t threads_for_rows(std::size_t wanted, std::size_t rows) {
  return rows < 256 ? 1 : (std::min)(thread_count(wanted), rows / 128);
}

inline constexpr std::size_t rows_per_job = 32;
constexpr std::size_t jobs_for_rows(std::size_t rows) {
  return (rows + rows_per_job - 1) / rows_per_job;
}

/// Calls `work(begin, end)` for the rows of each job.
template <std::invocable<std::size_t, std::size_t> Work>
void for_each_range(Workers& workers, std::size_t rows, const Work& work) {
  workers.run(jobs_for_rows(rows), [&](std::size_t job) {
    work(job * rows_per_job, (std::min)(rows, (job + 1) * rows_per_job));
  });
}

}  // namespace hasse::detail
