#pragma once

// The published forces, written as plainly as possible: one pair at a time, each pair once.

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/steps/options.hpp"

namespace oracle {

using hasse::Drawing;
using hasse::Edge;

template <int D>
struct Vector {
  static constexpr auto size = static_cast<std::size_t>(D);
  std::array<double, size> parts{};

  Vector() = default;
  Vector(const Drawing<D>& drawing, std::size_t from, std::size_t to) {
    for (int k = 0; k < D; ++k) {
      parts[static_cast<std::size_t>(k)] = drawing(to, k) - drawing(from, k);
    }
  }

  double dot(const Vector& other) const {
    double sum = 0;
    for (std::size_t k = 0; k < size; ++k) sum += parts[k] * other.parts[k];
    return sum;
  }
  double length() const { return std::sqrt(dot(*this)); }
  Vector plus(double factor, const Vector& other) const {
    Vector sum = *this;
    for (std::size_t k = 0; k < size; ++k) sum.parts[k] += factor * other.parts[k];
    return sum;
  }
  Vector times(double factor) const { return Vector().plus(factor, *this); }
  Vector horizontal() const {
    Vector level = *this;
    level.parts.back() = 0;
    return level;
  }
  void push(Drawing<D>& forces, std::size_t v, double factor) const {
    for (int k = 0; k < D; ++k) forces(v, k) += factor * parts[static_cast<std::size_t>(k)];
  }
};

template <int D>
void node_forces(const hasse::Order& order, const Drawing<D>& drawing,
                 const hasse::Options& options, Drawing<D>& forces) {
  for (const auto [a, b] : order.covers()) {
    const double dx = Vector<D>(drawing, a, b).horizontal().length();
    const double force = options.c_vert * ((1 + dx) / (drawing.y(b) - drawing.y(a)) - 1);
    forces.y(a) -= force;
    forces.y(b) += force;
  }
  for (std::size_t a = 0; a < order.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const Vector<D> offset = Vector<D>(drawing, a, b).horizontal();
      const double dx = offset.length();
      const double pull =
          order.comparable(a, b) ? std::min(dx * dx * dx, options.c_hor) : -options.c_hor / dx;
      offset.push(forces, a, pull / dx);
      offset.push(forces, b, -pull / dx);
    }
  }
}

template <int D>
void dot_line_forces(const hasse::Order& order, const Drawing<D>& drawing,
                     const hasse::Options& options, Drawing<D>& forces) {
  for (const auto [b, c] : order.covers()) {
    const Vector<D> along(drawing, b, c);
    for (std::size_t a = 0; a < order.size(); ++a) {
      if (drawing.y(a) <= drawing.y(b) || drawing.y(a) >= drawing.y(c)) continue;
      const Vector<D> offset(drawing, b, a);
      const Vector<D> away = offset.plus(-offset.dot(along) / along.dot(along), along);
      const double distance = away.length();
      if (distance >= options.c_dist) continue;
      away.push(forces, a, 1 / distance);
      away.push(forces, b, -0.5 / distance);
      away.push(forces, c, -0.5 / distance);
    }
  }
}

template <int D>
void line_forces(const hasse::Order& order, const Drawing<D>& drawing,
                 const hasse::Options& options, Drawing<D>& forces) {
  const std::vector<Edge>& lines = order.covers();
  std::vector<Vector<D>> unit;
  std::vector<Vector<D>> slope;
  for (const auto [a, b] : lines) {
    const Vector<D> along(drawing, a, b);
    unit.push_back(along.times(1 / along.length()));
    slope.push_back(along.horizontal().times(1 / along.parts.back()));
  }
  for (std::size_t e = 0; e < lines.size(); ++e) {
    for (std::size_t f = 0; f < e; ++f) {
      const auto [a, b] = lines[e];
      const auto [c, d] = lines[f];
      const double limit = a == c || b == d ? options.c_ang : options.c_par;
      const double cosine_distance = 1 - unit[e].dot(unit[f]);
      if (cosine_distance >= limit) continue;
      const Vector<D> w = slope[e].plus(-1, slope[f]).times(1 - cosine_distance / limit);
      if (a == c) {
        w.push(forces, b, 1);
        w.push(forces, d, -1);
      } else if (b == d) {
        w.push(forces, a, -1);
        w.push(forces, c, 1);
      } else {
        w.push(forces, a, 1);
        w.push(forces, d, 1);
        w.push(forces, b, -1);
        w.push(forces, c, -1);
      }
    }
  }
  dot_line_forces(order, drawing, options, forces);
}

}  // namespace oracle
