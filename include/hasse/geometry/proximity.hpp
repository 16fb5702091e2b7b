#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"

// Finds dots that are near dots or lines. Distances are in the drawing's lengths.

namespace hasse::detail {

/// The dots sorted by height, to find those near each other or near a line.
template <int D>
class Proximity {
 public:
  explicit Proximity(const Drawing<D>& drawing)
      : drawing_(drawing), element_(sorted_by_key(drawing.axis(D - 1))) {
    for (const std::size_t v : element_) points_.push_back(point(v));
  }

  /// Calls `visit(a, b, distance)` for each two dots nearer than `reach`.
  template <std::invocable<std::size_t, std::size_t, double> Visit>
  void near_dots(double reach, Visit visit) const {
    for (std::size_t i = 0; i < points_.size(); ++i) {
      for (std::size_t j = i + 1; j < points_.size(); ++j) {
        if (points_[j].back() - points_[i].back() >= reach) break;
        double square = 0;
        for (std::size_t k = 0; k < axes; ++k) square += squared(points_[i][k] - points_[j][k]);
        if (square < reach * reach) visit(element_[i], element_[j], std::sqrt(square));
      }
    }
  }

  /// Calls `visit(dot, line, distance)` for each dot nearer to a foreign line than `reach`.
  template <std::invocable<std::size_t, Edge, double> Visit>
  void near_lines(const Order& order, double reach, Visit visit) const {
    for (const Edge line : order.covers()) near_line(line, reach, visit);
  }

  /// The same for one line.
  template <std::invocable<std::size_t, Edge, double> Visit>
  void near_line(Edge line, double reach, const Visit& visit) const {
    const Point from = point(line.lower);
    Point along = point(line.upper);
    const double low = (std::min)(from.back(), along.back()) - reach;
    const double high = (std::max)(from.back(), along.back()) + reach;
    double length2 = 0;
    for (std::size_t k = 0; k < axes; ++k) length2 += squared(along[k] -= from[k]);
    const double band = 1.001 * reach * std::sqrt(length2);
    const auto first = std::partition_point(points_.begin(), points_.end(),
                                            [low](const Point& p) { return p.back() < low; });
    for (auto p = first; p != points_.end() && p->back() <= high; ++p) {
      // Nearly all dots are far even from the line's shadow in one plane.
      const double area =
          (p->front() - from.front()) * along.back() - (p->back() - from.back()) * along.front();
      if (std::abs(area) > band) continue;
      const std::size_t v = element_[static_cast<std::size_t>(p - points_.begin())];
      if (v == line.lower || v == line.upper) continue;
      double share = 0;
      for (std::size_t k = 0; k < axes; ++k) share += ((*p)[k] - from[k]) * along[k];
      share = length2 > 0 ? std::clamp(share / length2, 0.0, 1.0) : 0;
      double square = 0;
      for (std::size_t k = 0; k < axes; ++k) {
        square += squared((*p)[k] - from[k] - share * along[k]);
      }
      if (square < reach * reach) visit(v, line, std::sqrt(square));
    }
  }

 private:
  static constexpr auto axes = static_cast<std::size_t>(D);
  using Point = std::array<double, axes>;

  Point point(std::size_t v) const {
    Point p{};
    for (std::size_t k = 0; k < axes; ++k) p[k] = drawing_(v, static_cast<int>(k));
    return p;
  }

  const Drawing<D>& drawing_;
  Indices element_;
  std::vector<Point> points_;
};

/// The pairs of dots that are nearer than `reach` mean spacings.
template <int D>
std::size_t count_near_dots(const Drawing<D>& drawing, double reach) {
  std::size_t count = 0;
  Proximity<D>(drawing).near_dots(reach * mean_spacing(drawing), [&](auto...) { ++count; });
  return count;
}

/// The same for the pairs of a dot and a foreign line.
template <int D>
std::size_t count_near_lines(const Order& order, const Drawing<D>& drawing, double reach) {
  std::size_t count = 0;
  Proximity<D>(drawing).near_lines(order, reach * mean_spacing(drawing), [&](auto...) { ++count; });
  return count;
}

}  // namespace hasse::detail
