// Turns points and sizes between an upright picture and its direction on the page.
#pragma once

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/outline.hpp"

namespace hasse::detail {

inline bool is_sideways(Direction direction) {
  return direction == Direction::right || direction == Direction::left;
}

/// Placing and routing work on an upright picture. This turns one of its points to the page's
/// direction.
inline Point to_page(Direction direction, Point point) {
  if (direction == Direction::right || direction == Direction::down) point.y = -point.y;
  return is_sideways(direction) ? Point{point.y, point.x} : point;
}

inline Point to_upright(Direction direction, Point point) {
  if (is_sideways(direction)) point = {point.y, point.x};
  if (direction == Direction::right || direction == Direction::down) point.y = -point.y;
  return point;
}

inline Rectangle to_page(Direction direction, const Rectangle& box) {
  return spanning(to_page(direction, Point{box.left, box.top}),
                  to_page(direction, Point{box.right, box.bottom}));
}

inline Rectangle to_upright(Direction direction, const Rectangle& box) {
  return spanning(to_upright(direction, Point{box.left, box.top}),
                  to_upright(direction, Point{box.right, box.bottom}));
}

/// Swaps width and height for a sideways figure. It is its own inverse.
inline Size turned(Direction direction, Size size) {
  return is_sideways(direction) ? Size{size.height, size.width} : size;
}

/// Takes the points of a drawing to the page.
struct Projection {
  Direction direction = Direction::up;
  double scale = 1;
  Point origin = {};

  /// The projection that takes this point of a drawing to the origin of the page.
  static Projection from(double x, double y, Direction direction, double scale) {
    const Point corner = Projection{direction, scale}(x, y);
    return {direction, scale, {-corner.x, -corner.y}};
  }

  Point operator()(double x, double y) const {
    return shifted(origin, to_page(direction, Point{scale * x, -scale * y}));
  }

  std::vector<Point> of(const Drawing<2>& drawing) const {
    std::vector<Point> points;
    for (std::size_t v = 0; v < drawing.size(); ++v) {
      points.push_back((*this)(drawing.x(v), drawing.y(v)));
    }
    return points;
  }
};

}  // namespace hasse::detail
