#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/order/order.hpp"
#include "hasse/steps/options.hpp"

namespace hasse::detail {

/// How the effort is spent, in units of ClashCost::work(). Small orders gain most from several
/// starts, large ones from one long run.
struct Budget {
  std::size_t starts = 1;
  double work_per_start = 0;
  double usual_work = 0;  ///< For all starts together, at normal effort.

  Budget(const Order& order, const Options& options) {
    const auto items = static_cast<double>(order.size() + order.covers().size());
    // The work for each item peaks where an order is hard but can still come out perfect. It ends
    // level, so that time grows linearly with a large order.
    usual_work = items * (std::min)({2200 * items, 200'000.0,
                                     (std::max)(22'000.0, 1.5e6 / std::sqrt(items))});
    starts = items <= 400 ? 6 : items <= 1200 ? 2 : 1;
    double work = usual_work;
    if (options.effort == Effort::fast) {
      starts = (std::min)(starts, std::size_t{2});
      work /= 8;
    } else if (options.effort == Effort::high) {
      starts *= 4;
      work *= 12;
    }
    work_per_start = work / static_cast<double>(starts);
    if (options.starts > 0) starts = options.starts;
  }
};

}  // namespace hasse::detail
