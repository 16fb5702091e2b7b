#pragma once

#include <cmath>
#include <vector>

#include "hasse/steps/finish/annealer.hpp"
#include "hasse/steps/finish/budget.hpp"
#include "hasse/steps/finish/mirror.hpp"

namespace hasse::detail {

/// An additive drawing is worth its long lines only where it has squares to keep.
inline bool is_boxy(const Order& order) {
  return is_bounded(order) || 3 * squares(order).size() >= order.size();
}

/// What is good about a drawing before it is finished, and should be kept.
enum class Origin { any, planar, levels };

/// One way to finish. No way suits all orders, so six consecutive seeds take six different ones:
/// with or without a mirror, and additive from below, from above or from both.
struct FinishPlan {
  Freedom freedom;
  std::vector<Generator> fitted;  ///< If not empty, begin from the additive drawing on these.
  bool stays_additive = false;

  FinishPlan(const Order& order, const Drawing<2>& drawing, const Options& options, Origin origin) {
    const bool is_even = options.seed % 2 == 0;
    if (is_even && order.size() <= 300) freedom.mirror = MirrorSearch(order).find(drawing);
    const bool distributive = is_distributive(order);
    const auto factors = distributive ? chain_factors(order) : std::nullopt;
    // Here every square can be a parallelogram, with room left for the dots.
    stays_additive = options.additive ||
                     (distributive && (order.size() <= 128 || (factors && factors->size() <= 3)));
    if (factors && stays_additive) {
      freedom.generators = fitted = *factors;
      return;
    }
    // In a larger order one move of a generator costs as much as a sweep over all dots.
    if (!stays_additive && order.size() > 200) return;
    const std::vector<Generator> above = generators(order, Side::above);
    const std::vector<Generator> below = generators(order, Side::below);
    freedom.generators = above;
    if (!distributive) {
      freedom.generators.insert(freedom.generators.end(), below.begin(), below.end());
    }
    if (stays_additive ||
        (origin == Origin::any && is_boxy(order) && (is_even || order.size() <= 60))) {
      fitted = options.seed % 3 == 0 ? above : options.seed % 3 == 1 ? below : freedom.generators;
    }
  }

  Schedule schedule(const Order& order, const Page& page, const Options& options,
                    Origin origin) const {
    // In a larger order each move changes more, so it takes more heat to accept one.
    const double scale = (std::max)(1.0, std::sqrt(static_cast<double>(order.size()) / 40));
    return {.work = Budget(order, options).work_per_start,
            .hot = origin == Origin::levels ? 1 : 2 * scale,
            .cold = origin == Origin::levels ? 0.2 : 0.35 * scale,
            .lenience = 0.12 / scale,
            .reach = 2.4 * page.spacing,
            .dots_from = stays_additive   ? 1
                         : fitted.empty() ? 0
                                          : 0.23,
            .generator_share = fitted.empty() ? 0.2 : 0.55};
  }
};

}  // namespace hasse::detail
