#pragma once

#include "hasse/geometry/given.hpp"
#include "hasse/support/random.hpp"

// Slow, obvious checks of boxes.

namespace hasse {

inline std::vector<Constraints::Box> random_boxes(const Order& order, detail::Random& random) {
  std::vector<Constraints::Box> boxes(order.size());
  for (auto& box : boxes) box = {random.uniform(0, 2), random.uniform(0, 0.7)};
  return boxes;
}

inline std::size_t overlapping_boxes(const Drawing<2>& drawing,
                                     const std::vector<Constraints::Box>& boxes) {
  std::size_t count = 0;
  for (std::size_t a = 0; a < boxes.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      count += 2 * std::abs(drawing.x(a) - drawing.x(b)) < boxes[a].width + boxes[b].width &&
                       2 * std::abs(drawing.y(a) - drawing.y(b)) < boxes[a].height + boxes[b].height
                   ? 1U
                   : 0U;
    }
  }
  return count;
}

/// By points along each line.
inline std::size_t lines_through_boxes(const Order& order, const Drawing<2>& drawing,
                                       const std::vector<Constraints::Box>& boxes) {
  std::size_t count = 0;
  for (const auto [a, b] : order.covers()) {
    for (int step = 0; step < 50; ++step) {
      const double x = std::lerp(drawing.x(a), drawing.x(b), step / 50.0);
      const double y = std::lerp(drawing.y(a), drawing.y(b), step / 50.0);
      for (std::size_t v = 0; v < boxes.size(); ++v) {
        count += v != a && v != b && 2 * std::abs(x - drawing.x(v)) < boxes[v].width &&
                         2 * std::abs(y - drawing.y(v)) < boxes[v].height
                     ? 1U
                     : 0U;
      }
    }
  }
  return count;
}

}  // namespace hasse
