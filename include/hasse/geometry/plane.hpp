// Points, rectangles and paths on a page.
#pragma once

#include <algorithm>
#include <vector>

namespace hasse {

/// On the page, with y growing downwards. A scene's unit is a twelfth of the size of its text.
struct Point {
  double x = 0, y = 0;
};

struct Rectangle {
  double left = 0, top = 0, right = 0, bottom = 0;

  double width() const { return right - left; }
  double height() const { return bottom - top; }
  Rectangle grown(double by) const { return {left - by, top - by, right + by, bottom + by}; }
  bool overlaps(const Rectangle& other) const {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
  Point nearest_to(Point point) const {
    return {std::clamp(point.x, left, right), std::clamp(point.y, top, bottom)};
  }
};

/// Two points for a straight line. Otherwise cubic Bezier pieces: a first point, and then two
/// controls and an end for each piece. A piece whose controls are its ends is straight.
using Path = std::vector<Point>;

/// Where the greater elements lie on the page. draw() takes `down` only to turn a flowchart.
enum class Direction { up, right, left, down };

}  // namespace hasse
