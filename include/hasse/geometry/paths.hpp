// Builds paths, and walks along them.
#pragma once

#include <cstddef>
#include <vector>

#include "hasse/geometry/segments.hpp"

namespace hasse::detail {

using Polyline = std::vector<Point>;

inline void line_to(Path& path, Point to) { path.insert(path.end(), {path.back(), to, to}); }

/// A quarter of an ellipse, within the corner that its two tangents make.
inline void turn_to(Path& path, Point corner, Point to) {
  constexpr double pull = 0.5523;
  path.insert(path.end(), {between(path.back(), corner, pull), between(to, corner, pull), to});
}

/// Of the piece that ends at `path[end]`.
inline bool is_straight_piece(const Path& path, std::size_t end) {
  return distance(path[end - 3], path[end - 2]) + distance(path[end - 1], path[end]) == 0;
}

inline Polyline flattened(const Path& path) {
  constexpr int steps = 6;
  if (path.size() <= 2) return path;
  Polyline points{path.front()};
  for (std::size_t end = 3; end < path.size(); end += 3) {
    for (int step = 1; step < steps && !is_straight_piece(path, end); ++step) {
      const double share = static_cast<double>(step) / steps;
      const Point middle = between(path[end - 2], path[end - 1], share);
      points.push_back(between(between(between(path[end - 3], path[end - 2], share), middle, share),
                               between(middle, between(path[end - 1], path[end], share), share),
                               share));
    }
    points.push_back(path[end]);
  }
  return points;
}

inline double length_of(const Polyline& points) {
  double length = 0;
  for (std::size_t i = 1; i < points.size(); ++i) length += distance(points[i - 1], points[i]);
  return length;
}

inline Point point_along(const Polyline& points, double length) {
  for (std::size_t i = 1; i < points.size(); ++i) {
    const double step = distance(points[i - 1], points[i]);
    if (length < step) return between(points[i - 1], points[i], length / step);
    length -= step;
  }
  return points.back();
}

inline Rectangle bounds_of(const Polyline& points) {
  Rectangle all = around(points.front(), 0);
  for (const Point point : points) all = enclosing(all, around(point, 0));
  return all;
}

inline bool passes_through(const Polyline& points, const Rectangle& box) {
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (passes_through(points[i - 1], points[i], box)) return true;
  }
  return false;
}

}  // namespace hasse::detail
