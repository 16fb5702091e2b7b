#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "hasse/geometry/clearance.hpp"
#include "hasse/geometry/crossings.hpp"
#include "hasse/io/style/style.hpp"

// The parts of a scene, and their plane geometry.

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

namespace detail {

inline std::string kind_name(Label::Kind kind) {
  return std::array{"name", "objects", "attributes", "line"}.at(static_cast<std::size_t>(kind));
}

inline constexpr double line_spacing = 1.2;  // in ems

inline double distance(Point a, Point b) {
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}
inline double distance_to_line(Point dot, Point from, Point to) {
  const double run = to.x - from.x, fall = to.y - from.y;
  const double share = std::clamp(
      ((dot.x - from.x) * run + (dot.y - from.y) * fall) / (run * run + fall * fall + 1e-9), 0.0,
      1.0);
  return distance(dot, {from.x + share * run, from.y + share * fall});
}
inline Rectangle around(Point point, double reach) {
  return Rectangle{point.x, point.y, point.x, point.y}.grown(reach);
}
inline Rectangle spanning(Point a, Point b) {
  return {(std::min)(a.x, b.x), (std::min)(a.y, b.y), (std::max)(a.x, b.x), (std::max)(a.y, b.y)};
}
inline Rectangle enclosing(const Rectangle& a, const Rectangle& b) {
  return {(std::min)(a.left, b.left), (std::min)(a.top, b.top), (std::max)(a.right, b.right),
          (std::max)(a.bottom, b.bottom)};
}

inline Rectangle centred(Point centre, double width, double height) {
  return {centre.x - width / 2, centre.y - height / 2, centre.x + width / 2, centre.y + height / 2};
}

/// Where the way from the centre of a box to a point outside leaves the box.
inline Point exit_towards(const Rectangle& box, Point to) {
  const Point centre{(box.left + box.right) / 2, (box.top + box.bottom) / 2};
  const double share = (std::min)({1.0, box.width() / 2 / (std::abs(to.x - centre.x) + 1e-9),
                                   box.height() / 2 / (std::abs(to.y - centre.y) + 1e-9)});
  return {std::lerp(centre.x, to.x, share), std::lerp(centre.y, to.y, share)};
}

/// The share of its spare width that a line of text leaves on its left.
constexpr double indent_share(Label::Align align) {
  return align == Label::Align::left ? 0 : align == Label::Align::centre ? 0.5 : 1;
}

inline bool lines_cross(Point a, Point b, Point c, Point d) {
  const Segment one{a.x, a.y, b.x - a.x, b.y - a.y}, other{c.x, c.y, d.x - c.x, d.y - c.y};
  return one.splits(other) && other.splits(one);
}

/// Whether the segment from a to b passes through the box.
inline bool passes_through(Point a, Point b, const Rectangle& box) {
  return spanning(a, b).overlaps(box) &&
         line_clearance<Scalar>(
             {(box.left + box.right) / 2 - a.x, (box.top + box.bottom) / 2 - a.y},
             {b.x - a.x, b.y - a.y}, {box.width() / 2, box.height() / 2})
                 .sum() < 1;
}

}  // namespace detail
}  // namespace hasse
