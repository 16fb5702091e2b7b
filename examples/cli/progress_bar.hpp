#pragma once

#include <chrono>
#include <iostream>
#include <string>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include "hasse/steps/options.hpp"

namespace cli {

/// Appears on standard error once a run has taken half a second, and leaves no trace.
class ProgressBar {
 public:
  ProgressBar() = default;
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() {
    if (is_shown_) std::cerr << '\r' << std::string(width + 20, ' ') << '\r';
  }

  static bool has_terminal() { return isatty(2) != 0; }

  bool operator()(const hasse::Progress& progress) {
    if (Clock::now() < next_) return true;
    next_ = Clock::now() + std::chrono::milliseconds(100);
    is_shown_ = true;
    std::string bar(static_cast<std::size_t>(progress.done * width), '#');
    bar.resize(width, '.');
    std::cerr << "\rdrawing [" + bar + "] " +
                     std::to_string(static_cast<int>(100 * progress.done)) + '%';
    return true;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::size_t width = 30;
  Clock::time_point next_ = Clock::now() + std::chrono::milliseconds(500);
  bool is_shown_ = false;
};

}  // namespace cli
