// The size and the outline of each shape, for ports and writers alike. Lengths are in a scene's
// units.
#pragma once

#include <algorithm>
#include <cmath>
#include <initializer_list>

#include "hasse/geometry/given.hpp"
#include "hasse/geometry/paths.hpp"
#include "hasse/geometry/shape.hpp"

namespace hasse::detail {

using Size = Constraints::Box;

inline constexpr double corner_radius = 3;

/// The distance from an outline to the second one within it.
inline constexpr double doubling_gap = 2.5;

/// Half the height of a cylinder's lid, and the side of the corner that a note or an octagon lacks.
inline constexpr double lid_radius = 3, cut_corner = 6;

inline bool is_rectangular(Shape shape) { return shape == Shape::box || shape == Shape::rounded; }

inline bool shows_name(Shape shape) { return shape != Shape::point && shape != Shape::hidden; }

inline Size size_around(Shape shape, Size text) {
  constexpr double least = 10, dot = 7;
  const auto padded = [=](double width, double height) {
    return Size{(std::max)(least, width), (std::max)(least, height)};
  };
  const auto [width, height] = text;
  switch (shape) {
    case Shape::point:
      return {dot, dot};
    case Shape::hidden:
      return {1, 1};
    case Shape::text:
      return padded(width + 3, height + 1);
    // A flat ellipse is cheaper in area than one of the text's own proportions.
    case Shape::ellipse:
      return padded(1.2 * width + 8, 1.5 * height + 2);
    case Shape::circle: {
      const double across = std::sqrt(width * width + height * height) + 4;
      return padded(across, across);
    }
    case Shape::diamond:
      return padded(1.55 * width + 8, 2.4 * height);
    case Shape::hexagon:
      return padded(width + 0.6 * height + 10, height + 6);
    case Shape::octagon:
    case Shape::note:
      return padded(width + 8 + cut_corner, height + 7);
    case Shape::cylinder:
      return padded(width + 10, height + 4 + 4 * lid_radius);
    default:
      return padded(width + 8, height + 5);
  }
}

inline Path polygon(std::initializer_list<Point> corners) {
  Path path{*(corners.end() - 1)};
  for (const Point corner : corners) line_to(path, corner);
  return path;
}

/// The outline of a box with round corners. It runs clockwise from the end of the upper right
/// corner.
inline Path with_round_corners(const Rectangle& box, double across, double down) {
  const auto [left, top, right, bottom] = box;
  Path path{{right, top + down}};
  const auto side_and_corner = [&](Point side_end, Point corner, Point end) {
    if (distance(path.back(), side_end) > 1e-6) line_to(path, side_end);
    turn_to(path, corner, end);
  };
  side_and_corner({right, bottom - down}, {right, bottom}, {right - across, bottom});
  side_and_corner({left + across, bottom}, {left, bottom}, {left, bottom - down});
  side_and_corner({left, top + down}, {left, top}, {left + across, top});
  side_and_corner({right - across, top}, {right, top}, {right, top + down});
  return path;
}

/// The outline of a shape, as one closed path. A lid or a fold is a loop of that path, so it is
/// filled with the rest.
inline Path outline(Shape shape, const Rectangle& box) {
  const auto [left, top, right, bottom] = box;
  const auto [x, y] = centre_of(box);
  const double cut = (std::min)({cut_corner, box.width() / 3, box.height() / 3});
  switch (shape) {
    case Shape::rounded:
      return with_round_corners(box, corner_radius, corner_radius);
    case Shape::ellipse:
    case Shape::circle:
    case Shape::point:
      return with_round_corners(box, box.width() / 2, box.height() / 2);
    case Shape::diamond:
      return polygon({{right, y}, {x, bottom}, {left, y}, {x, top}});
    case Shape::hexagon: {
      const double tip = (std::min)(0.3 * box.height(), box.width() / 4);
      return polygon({{right, y},
                      {right - tip, bottom},
                      {left + tip, bottom},
                      {left, y},
                      {left + tip, top},
                      {right - tip, top}});
    }
    case Shape::octagon:
      return polygon({{right, top + cut},
                      {right, bottom - cut},
                      {right - cut, bottom},
                      {left + cut, bottom},
                      {left, bottom - cut},
                      {left, top + cut},
                      {left + cut, top},
                      {right - cut, top}});
    case Shape::note:
      return polygon({{right, bottom},
                      {left, bottom},
                      {left, top},
                      {right - cut, top},
                      {right, top + cut},
                      {right - cut, top + cut},
                      {right - cut, top},
                      {right, top + cut}});
    case Shape::cylinder: {
      Path path = with_round_corners(box, box.width() / 2, lid_radius);
      const Path lid =
          with_round_corners({left, top, right, top + 2 * lid_radius}, box.width() / 2, lid_radius);
      path.insert(path.end(), lid.begin() + 1, lid.end());
      return path;
    }
    default:
      return polygon({{right, bottom}, {left, bottom}, {left, top}, {right, top}});
  }
}

/// Where the way from a point on a shape's box to its centre first meets the outline.
inline Point onto_outline(Shape shape, const Rectangle& box, Point port) {
  if (is_rectangular(shape) || shape == Shape::text || shape == Shape::hidden) return port;
  const Point centre = centre_of(box);
  const Polyline points = flattened(outline(shape, box));
  const auto side = [](Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  };
  double nearest = 1;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Point a = points[i - 1], b = points[i];
    const double from = side(a, b, port), to = side(a, b, centre);
    if (from == to || side(port, centre, a) * side(port, centre, b) > 0) continue;
    if (const double share = from / (from - to); share > -1e-6) {
      nearest = (std::min)(nearest, share);
    }
  }
  return nearest < 1 ? between(port, centre, nearest) : port;
}

}  // namespace hasse::detail
