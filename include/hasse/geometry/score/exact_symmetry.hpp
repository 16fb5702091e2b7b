// Whether a picture is its own mirror image, or looks the same upside down.
#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/drawing.hpp"

namespace hasse::detail {

/// Whether a reflection in the vertical axis, or with `is_turned` a half-turn about the centre,
/// takes every dot to a dot and every line to a line.
inline bool is_own_image(const Order& order, const Drawing<2>& drawing, bool is_turned) {
  const double tolerance = 0.01 * mean_spacing(drawing);
  const double across = 2 * range_of(drawing.axis(0)).middle(),
               up = 2 * range_of(drawing.axis(1)).middle();
  const Indices upwards = sorted_by_key(drawing.axis(1));
  Indices image;
  for (std::size_t v = 0; v < drawing.size(); ++v) {
    const double x = across - drawing.x(v), y = is_turned ? up - drawing.y(v) : drawing.y(v);
    auto at = std::partition_point(upwards.begin(), upwards.end(),
                                   [&](std::size_t u) { return drawing.y(u) < y - tolerance; });
    while (at != upwards.end() && drawing.y(*at) <= y + tolerance &&
           std::abs(drawing.x(*at) - x) > tolerance) {
      ++at;
    }
    if (at == upwards.end() || drawing.y(*at) > y + tolerance) return false;
    image.push_back(*at);
  }
  return std::all_of(order.covers().begin(), order.covers().end(), [&](Edge line) {
    const Indices& above = order.upper_covers(image[is_turned ? line.upper : line.lower]);
    return std::binary_search(above.begin(), above.end(),
                              image[is_turned ? line.lower : line.upper]);
  });
}

inline bool is_mirrored(const Order& order, const Drawing<2>& drawing) {
  return is_own_image(order, drawing, false);
}
inline bool has_half_turn(const Order& order, const Drawing<2>& drawing) {
  return is_own_image(order, drawing, true);
}

/// Whether `after` has each exact symmetry that `before` has.
inline bool keeps_symmetries(const Order& order, const Drawing<2>& before,
                             const Drawing<2>& after) {
  return (!is_mirrored(order, before) || is_mirrored(order, after)) &&
         (!has_half_turn(order, before) || has_half_turn(order, after));
}

}  // namespace hasse::detail
