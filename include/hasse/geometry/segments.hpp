// Distances and meetings of points, segments and rectangles.
#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/clearance.hpp"
#include "hasse/geometry/crossings.hpp"
#include "hasse/geometry/plane.hpp"

namespace hasse::detail {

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

inline Point centre_of(const Rectangle& box) {
  return {(box.left + box.right) / 2, (box.top + box.bottom) / 2};
}

inline Point between(Point a, Point b, double share) {
  return {a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

inline Point shifted(Point point, Point by) { return {point.x + by.x, point.y + by.y}; }

inline Rectangle shifted(const Rectangle& box, Point by) {
  return {box.left + by.x, box.top + by.y, box.right + by.x, box.bottom + by.y};
}

/// Where the way from the centre of a box to a point outside leaves the box.
inline Point exit_towards(const Rectangle& box, Point to) {
  const Point centre = centre_of(box);
  const double share = (std::min)({1.0, box.width() / 2 / (std::abs(to.x - centre.x) + 1e-9),
                                   box.height() / 2 / (std::abs(to.y - centre.y) + 1e-9)});
  return {std::lerp(centre.x, to.x, share), std::lerp(centre.y, to.y, share)};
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

}  // namespace hasse::detail
