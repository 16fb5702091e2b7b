#pragma once

#include "hasse/support/lanes.hpp"

// How far a box is from another box or from a line, as the factor by which boxes could swell before
// they meet. Below 1 they meet already. The annealer asks this in lanes, all others of one number.

namespace hasse::detail {

template <LaneType L>
struct Vector {
  L x, y;
  HASSE_INLINE friend Vector operator-(const Vector& a, const Vector& b) {
    return {a.x - b.x, a.y - b.y};
  }
  HASSE_INLINE friend L cross(const Vector& a, const Vector& b) { return a.x * b.y - a.y * b.x; }
  HASSE_INLINE friend L dot(const Vector& a, const Vector& b) { return a.x * b.x + a.y * b.y; }
};

using Scalar = Lanes<double, 1>;

/// Half the width and height of a box.
template <std::floating_point T>
struct HalfSize {
  static constexpr T tiny = static_cast<T>(sizeof(T) == 4 ? 1e-9 : 1e-150);  // to divide by
  T across = 0, up = 0;
  T per_across = 1 / (across + tiny), per_up = 1 / (up + tiny);
};

/// `offset` leads from the centre of one box to that of the other.
template <LaneType L, std::floating_point T = typename L::Value>
HASSE_INLINE L box_clearance(const Vector<L>& offset, const HalfSize<T>& one,
                             const HalfSize<T>& other) {
  return larger(magnitude(offset.x) * (1 / (one.across + other.across + one.tiny)),
                magnitude(offset.y) * (1 / (one.up + other.up + one.tiny)));
}

/// `offset` leads from the start of the line to the centre of the box. A box is clear of a line if
/// it lies to one side, or beyond either end on either axis.
template <LaneType L, std::floating_point T = typename L::Value>
HASSE_INLINE L line_clearance(const Vector<L>& offset, const Vector<L>& line,
                              const HalfSize<T>& box) {
  const L aside = magnitude(cross(line, offset)) /
                  (magnitude(line.x) * box.up + magnitude(line.y) * box.across + box.tiny);
  return larger(
      aside, larger((magnitude(2 * offset.x - line.x) - magnitude(line.x)) * (box.per_across / 2),
                    (magnitude(2 * offset.y - line.y) - magnitude(line.y)) * (box.per_up / 2)));
}

}  // namespace hasse::detail
