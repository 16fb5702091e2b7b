// Turns points and sizes between an upright picture and its direction on the page.
#pragma once

#include "hasse/geometry/outline.hpp"

namespace hasse::detail {

/// Place and Route work on an upright picture, and turn it at their ends.
inline Point to_page(Direction direction, Point point) {
  return direction == Direction::up
             ? point
             : Point{direction == Direction::right ? -point.y : point.y, point.x};
}

inline Point to_upright(Direction direction, Point point) {
  return direction == Direction::up
             ? point
             : Point{point.y, direction == Direction::right ? -point.x : point.x};
}

inline Rectangle to_page(Direction direction, const Rectangle& box) {
  return spanning(to_page(direction, Point{box.left, box.top}),
                  to_page(direction, Point{box.right, box.bottom}));
}

inline Rectangle to_upright(Direction direction, const Rectangle& box) {
  return spanning(to_upright(direction, Point{box.left, box.top}),
                  to_upright(direction, Point{box.right, box.bottom}));
}

/// Either way.
inline Size turned(Direction direction, Size size) {
  return direction == Direction::up ? size : Size{size.height, size.width};
}

}  // namespace hasse::detail
