#pragma once

#include <memory>
#include <mutex>

#include "hasse/steps/options.hpp"
#include "hasse/support/random.hpp"
#include "hasse/support/workers.hpp"

// What changes while a problem is solved.

namespace hasse::detail {

/// One call of an algorithm, or a share of one: its seed, threads, progress and outcome. Shares may
/// go to other threads. The observer gets one call at a time, progress that never falls, and no
/// call after it has cancelled or thrown, which all shares then obey.
class Run {
 public:
  explicit Run(const Options& options)
      : seed(options.seed),
        threads(thread_count(options.threads)),
        call_(std::make_shared<Call>()) {
    call_->observer = options.observer;
    call_->outcome = options.outcome;
    end(false);
  }

  std::uint64_t seed;
  std::size_t threads;

  /// The part of the work from `begin` to `end` out of `whole`.
  Run share(std::size_t begin, std::size_t end, std::size_t whole) const {
    Run part = *this;
    part.from_ += span_ * static_cast<double>(begin) / static_cast<double>(whole);
    part.span_ *= static_cast<double>(end - begin) / static_cast<double>(whole);
    return part;
  }

  /// Calls `job(i, run)` for each i below `count`, side by side and with consecutive seeds. A lone
  /// job keeps the seed.
  template <std::invocable<std::size_t, const Run&> Job>
  void branch(Workers& workers, std::size_t count, const Job& job) const {
    const std::size_t abreast = (std::min)(threads, count);
    workers.run(count, [&](std::size_t i) {
      Run own = share(i / abreast, i / abreast + 1, (count + abreast - 1) / abreast);
      if (count > 1) own.seed = (scramble(seed) >> 1U) + i;
      own.threads = threads / abreast;
      job(i, own);
    });
  }

  /// Tells the observer how much of this share is done, and returns whether to go on.
  bool report(Progress progress) const {
    if (!call_->observer) return true;
    const std::scoped_lock lock(call_->mutex);
    if (call_->is_stopped) return false;
    progress.done = call_->done = (std::max)(call_->done, from_ + span_ * progress.done);
    call_->is_stopped = true;  // and stays so if the observer throws
    call_->is_stopped = !call_->observer(progress);
    return !call_->is_stopped;
  }
  bool goes_on() const { return report({"start"}); }

  /// Reports on the finishing step. The drawing is made only if there is an observer.
  template <std::invocable Draw>
  bool report_finish(double done, std::span<const std::size_t> elements, const Draw& draw) const {
    if (!call_->observer) return true;
    const Drawing<2> drawing = draw();
    return report(
        {"finish", 2, done, done, {drawing.matrix().data(), drawing.size(), 2}, elements});
  }

  /// Options that make a step, or another algorithm, part of this run.
  Options steer(Options options) const {
    options.seed = seed;
    options.threads = threads;
    options.outcome = nullptr;
    if (call_->observer) options.observer = [*this](const Progress& now) { return report(now); };
    return options;
  }

  /// These two are for when no share is at work.
  bool is_cancelled() const { return call_->is_stopped; }
  void end(bool has_converged) const {
    if (call_->outcome != nullptr) {
      *call_->outcome = {has_converged && !is_cancelled(), is_cancelled()};
    }
  }

 private:
  struct Call {
    std::function<bool(const Progress&)> observer;
    Outcome* outcome = nullptr;
    std::mutex mutex;
    double done = 0;
    bool is_stopped = false;
  };

  std::shared_ptr<Call> call_;
  double from_ = 0, span_ = 1;  // of the whole call's progress
};

}  // namespace hasse::detail
