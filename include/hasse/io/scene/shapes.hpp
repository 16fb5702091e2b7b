#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/io/style/style.hpp"

// The parts of a scene.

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

struct Label {
  enum class Kind { name, objects, attributes, line };
  enum class Align { left, centre, right };

  std::size_t element = 0;
  Kind kind = Kind::name;
  std::vector<std::string> lines = {};
  Rectangle box = {};  ///< Lines of text share its height equally.
  Align align = Align::centre;
  /// The label is too far from its dot to do without a line to it.
  bool has_leader = false;
  /// Where a leader begins, if not at the element's dot.
  std::optional<Point> anchor = {};
  /// For Kind::line, its index in Diagram::line_styles. The element is then its lower end.
  std::size_t line = 0;
};

/// Where a user has put a label, in a scene's units from its dot to the upper left corner of its
/// box.
struct LabelPlace {
  std::size_t element = 0;
  Label::Kind kind = Label::Kind::name;
  Point offset = {};
  double width = 0;  ///< Of the box, which says how its text was broken.
};

}  // namespace hasse
