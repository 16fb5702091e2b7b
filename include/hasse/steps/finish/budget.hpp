#pragma once

#include <algorithm>
#include <vector>

#include "hasse/order/order.hpp"
#include "hasse/steps/finish/tuning.hpp"
#include "hasse/steps/options.hpp"

// Turns an effort into starts and work.

namespace hasse::detail {

/// How the effort is spent, in units of MovingDrawing::work. All starts are brief, and the best
/// quarter goes on for four times as long, until two are left.
struct Budget {
  struct Round {
    std::size_t runners;
    double work;  ///< For each.
  };

  std::vector<Round> rounds;  ///< At least one, in which all start.
  /// Once so many starts have found the same best drawing, the search ends.
  std::size_t quorum = no_index;

  Budget(const Order& order, const Options& options) {
    using namespace tuning;
    const auto items = static_cast<double>(order.size() + order.covers().size() + 1);
    const double size = items / peak_items;
    double work =
        items * (size < 1 ? (std::max)(small_work, peak_work * power(size, rising_power))
                          : (std::max)(least_work, peak_work * power(size, -falling_power)));
    work *= power((std::min)(1.0, hopeless_items / items), hopeless_decay);
    auto count =
        static_cast<std::size_t>(std::clamp(items_in_all_starts / items, 1.0, most_starts));
    if (options.effort == Effort::fast) {
      count = (std::min)(count, fast_starts);
      work *= fast_share;
    } else if (options.effort == Effort::high) {
      count *= high_starts;
      work *= high_work;
    }
    if (options.starts > 0) {
      work *= static_cast<double>(options.starts) / static_cast<double>(count);
      count = options.starts;
    } else if (options.effort != Effort::high) {
      quorum = tuning::quorum;
    }
    share_out(count, work);
  }

  std::size_t starts() const { return rounds.front().runners; }
  bool has_brief_starts() const { return rounds.size() > 1; }
  /// For a drawing that has no rivals.
  double longest_work() const { return rounds.back().work; }

 private:
  void share_out(std::size_t count, double work) {
    rounds.push_back({count, 0});
    while (rounds.back().runners >= 4) {
      rounds.push_back({(std::max)(std::size_t{2}, rounds.back().runners / 4), 0});
    }
    for (Round& round : rounds) {
      round.work = work / static_cast<double>(rounds.size() * round.runners);
    }
  }
};

}  // namespace hasse::detail
