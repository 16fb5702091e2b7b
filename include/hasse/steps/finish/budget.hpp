#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/order/order.hpp"
#include "hasse/steps/finish/tuning.hpp"
#include "hasse/steps/options.hpp"

// Turns an effort into starts and work.

namespace hasse::detail {

/// How the effort is spent, in units of MovingDrawing::work.
struct Budget {
  std::size_t starts = 1;
  std::size_t finalists = 0;  ///< The best starts, which are polished. Never just one.
  /// Once so many starts have found the same best drawing, the search ends.
  std::size_t quorum = no_index;
  double work_per_start = 0;

  Budget(const Order& order, const Options& options) {
    using namespace tuning;
    const auto items = static_cast<double>(order.size() + order.covers().size() + 1);
    const double size = items / peak_items;
    double work =
        items * (size < 1 ? peak_work * std::pow(size, work_growth)
                          : (std::max)(least_work, peak_work * std::pow(size, -work_decay)));
    work *= std::pow((std::min)(1.0, hopeless_items / items), hopeless_decay);
    starts = static_cast<std::size_t>(std::clamp(items_in_all_starts / items, 1.0, most_starts));
    if (options.effort == Effort::fast) {
      starts = (std::min)(starts, fast_starts);
      work *= fast_share;
    } else if (options.effort == Effort::high) {
      starts *= high_starts;
      work *= high_work;
    }
    const std::size_t usual_starts = starts;
    if (options.starts > 0) starts = options.starts;
    if (options.starts == 0 && options.effort != Effort::high) quorum = tuning::quorum;
    finalists = finalists_of(starts);
    work_per_start = work / (static_cast<double>(usual_starts) +
                             polish_work * static_cast<double>(finalists_of(usual_starts)));
  }

  static std::size_t finalists_of(std::size_t count) {
    return 2 * static_cast<std::size_t>(
                   std::round(static_cast<double>(count) * tuning::finalist_share / 2));
  }
};

}  // namespace hasse::detail
