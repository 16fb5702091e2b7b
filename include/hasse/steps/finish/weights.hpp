#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/readability.hpp"
#include "hasse/steps/finish/page.hpp"

namespace hasse::detail {

/// What each fault costs while annealing. Lengths are in grid cells.
struct Weights {
  float crossing = 1;
  float skewed_square = 0;  ///< Beyond the tolerance of a parallelogram.
  float skew = 0;           ///< Grows with the skew, and so leads towards a parallelogram.
  float direction = 0;
  float tilt = 0;  ///< Directions again, with left and right alike.
  float layer = 0;
  float near_dot = 0, dot_reach = 0;
  float near_line = 0, line_reach = 0;
  float touch = 0, touch_reach = 0;  ///< Dots overlap at twice the reach.
  float run = 0;                     ///< Per squared cell of a line's width.
  float rise = 0, level_height = 0;  ///< Per squared cell that a line's height is off its ranks'.
  float flat = 0;
  float bend = 0;  ///< Per right angle in a chain.
  float imbalance = 0;
  float overflow = 0, side = 0;  ///< Per cell beyond the page.
  float step = 0;                ///< Per cell moved sideways.
};

/// 1 for a small order, falling towards 0. Beyond a few dozen elements no dot has room, and each
/// move changes many crossings, so the other weights must change to keep up.
inline float roominess(const Order& order) {
  return (std::min)(1.0F, 30 / static_cast<float>(order.size()));
}

/// Among more lines, nobody sees how many directions and layers there are.
inline bool shows_directions(const Order& order) { return order.covers().size() <= 160; }

inline Weights weights_for(const Order& order, const Page& page) {
  const auto unit = static_cast<float>(page.unit);
  const auto spacing = static_cast<float>(page.spacing);
  const auto level_height = static_cast<float>(page.rise);
  const float roomy = roominess(order);
  const auto by_size = [roomy](float when_small, float when_large) {
    return std::lerp(when_large, when_small, roomy);
  };
  const float tidiness = shows_directions(order) ? 1 : 0;
  const float reach = by_size(spacing, std::sqrt(unit * spacing));
  return {.crossing = by_size(3, 1),
          .skewed_square = by_size(2, 7),
          .skew = by_size(0.5F, 3),
          .direction = 0.4F * tidiness,
          .tilt = 0.5F * tidiness,
          .layer = 0.5F * tidiness,
          .near_dot = by_size(9.5F, 12.5F),
          .dot_reach = 0.97F * reach,
          .near_line = by_size(3.7F, 0),
          .line_reach = 0.48F * reach,
          .touch = order.size() <= 128 ? 25.0F : 15.0F,
          // The margin allows for packing, which makes the page unit larger.
          .touch_reach = by_size(1.5F, 1.05F) * static_cast<float>(dot_radius) * unit,
          .run = by_size(0.05F, 0) / (spacing * spacing),
          .rise = by_size(0.3F, 3.3F) / (level_height * level_height),
          .level_height = level_height,
          .flat = 1 / std::sqrt(roomy),
          .bend = 0.5F,
          .imbalance = 3 / std::pow(roomy, 0.7F) / unit,
          .overflow = 6 / roomy / spacing,
          .side = static_cast<float>(page.side)};
}

}  // namespace hasse::detail
