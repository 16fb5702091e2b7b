#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/levels.hpp"

namespace hasse::detail {

/// Forces crowd a large order round its middle. This moves each value towards its rank.
inline void even_out(std::span<double> values) {
  const Interval range = range_of(values);
  double even = range.low;
  for (const std::size_t v : sorted_by_key(values)) {
    values[v] += 0.8 * (even - values[v]);
    even += range.length() / static_cast<double>(values.size() - 1);
  }
}

inline double longest_run(const Order& order, const Drawing<2>& drawing) {
  double longest = 0;
  for (const auto [a, b] : order.covers()) {
    longest = (std::max)(longest, std::abs(drawing.x(b) - drawing.x(a)));
  }
  return longest;
}

/// The square of grid cells in which a drawing is finished. Lengths are in cells.
struct Page {
  Ranks ranks;
  double side = 0;
  double unit = 0;     ///< side / √size
  double spacing = 0;  ///< The room a dot can hope for: less than a unit in a tall or wide order.
  double rise = 0;     ///< The height of one level.

  /// Up to here, single precision holds the cross product of two lines exactly.
  static constexpr double max_side = 2048;

  explicit Page(const Order& order) : ranks(order) {
    const auto size = static_cast<double>(order.size());
    const double levels = ranks.top;
    const double units = std::sqrt(size);
    const double room = ranks.room();
    // A coarse grid makes lines parallel. Crowded dots need a finer one to get between lines.
    const double cells = std::clamp(size / 8, 4.0, 20.0);
    side = (std::min)(std::ceil(units * (std::max)(cells, 4 / room)),
                      (std::max)(max_side, 3 * levels));
    unit = side / units;
    spacing = room * unit;
    rise = side / levels;
  }

  /// Stretches a drawing, axis by axis, to a shape that suits the order, and sets `rise` to match.
  void fit(const Order& order, Drawing<2>& drawing) {
    const double levels = ranks.top;
    const auto gaps = (std::max)(1.0, ranks.widest - 1);
    const Interval across = range_of(drawing.axis(0));
    const double width = (std::min)(side, 1.5 * gaps * rise);
    rescale(drawing.axis(0), across.middle(), across.length() > 0 ? width / across.length() : 0);
    rise = (std::min)(rise, (std::max)(1.3 * spacing, 0.8 * longest_run(order, drawing)));
    const Interval up = range_of(drawing.axis(1));
    rescale(drawing.axis(1), up.low, rise * levels / up.length());
  }
};

/// Rounds to the grid, raising elements where lines would no longer rise.
inline void snap(const Order& order, Drawing<2>& drawing) {
  for (const std::size_t v : order.linear_extension()) {
    drawing.x(v) = std::round(drawing.x(v));
    drawing.y(v) = std::round(drawing.y(v));
    for (const std::size_t lower : order.lower_covers(v)) {
      drawing.y(v) = (std::max)(drawing.y(v), drawing.y(lower) + 1);
    }
  }
}

}  // namespace hasse::detail
