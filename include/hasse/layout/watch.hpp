#pragma once

#include <algorithm>
#include <atomic>
#include <mutex>

#include "hasse/steps/relax.hpp"

namespace hasse::detail {

/// Lasts for one call of an algorithm. It validates the options and guards their observer: one call
/// at a time, progress that never falls, and no call after a cancellation, which every later step
/// then obeys. At the end it fills in Options::outcome.
class Watch {
 public:
  Watch(const Order& order, const Options& given) : options(given), outcome_(given.outcome) {
    options.validate();
    validate(order, options.constraints);
    options.outcome = nullptr;
    if (!options.observer) return;
    options.observer = [this, observer = given.observer](Progress progress) {
      const std::scoped_lock lock(mutex_);
      progress.done = done_ = (std::max)(done_, progress.done);
      return goes_on_ = goes_on_ && observer(progress);
    };
  }
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch() {
    if (outcome_ != nullptr) *outcome_ = {goes_on_ && has_converged_, !goes_on_};
  }

  /// For the steps whose drawing is the result.
  void note(const StepResult& result) {
    if (!result.converged) has_converged_ = false;
  }

  Options options;

 private:
  Outcome* outcome_;
  std::mutex mutex_;
  double done_ = 0;
  std::atomic<bool> goes_on_ = true, has_converged_ = true;
};

/// Any drawing makes room for boxes by growing, so those do not count.
inline bool is_constrained(const Options& options) {
  return options.heights == Heights::rank || !anchors(options.constraints).empty();
}

/// Throws for what only redraw() and refine() can honour.
inline void refuse_constraints(const Options& options, bool stands_in_rows) {
  const auto refuse = [](const std::string& what) {
    throw std::invalid_argument(what + " must be off except in redraw() and refine()");
  };
  if (options.additive) refuse("additive");
  if (options.heights == Heights::rank && !stands_in_rows) refuse("Heights::rank");
  if (!anchors(options.constraints).empty()) refuse("given heights and pins");
}

/// Options for the part of a job from `begin` to `end` out of `whole`.
inline Options part_of(Options options, std::size_t begin, std::size_t end, std::size_t whole) {
  if (!options.observer) return options;
  options.observer = [=, observer = options.observer](Progress progress) {
    progress.done =
        (static_cast<double>(begin) + progress.done * static_cast<double>(end - begin)) /
        static_cast<double>(whole);
    return observer(progress);
  };
  return options;
}

}  // namespace hasse::detail
