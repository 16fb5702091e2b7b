#pragma once

#include <algorithm>
#include <memory>
#include <mutex>

#include "hasse/steps/options.hpp"

namespace hasse::detail {

/// Validates the options, and guards their observer: one call at a time, progress that never
/// falls, and no call after a cancellation, which every later step then obeys.
inline Options watched(Options options) {
  options.validate();
  if (!options.observer) return options;
  struct State {
    std::mutex mutex;
    double done = 0;
    bool goes_on = true;
  };
  options.observer = [observer = options.observer,
                      state = std::make_shared<State>()](Progress progress) {
    const std::scoped_lock lock(state->mutex);
    progress.done = state->done = (std::max)(state->done, progress.done);
    return state->goes_on = state->goes_on && observer(progress);
  };
  return options;
}

/// The same for the algorithms that cannot keep a drawing additive.
inline Options watched_rival(const Options& options) {
  if (options.additive) {
    throw std::invalid_argument("additive must be off except in redraw() and refine()");
  }
  return watched(options);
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
