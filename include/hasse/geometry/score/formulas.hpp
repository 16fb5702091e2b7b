#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/clearance.hpp"

// How much of each term one dot, line or pair has.

namespace hasse::detail {

/// The radius of the dots that the writers draw, in mean spacings.
inline constexpr double drawn_radius = 0.08;
/// The radius by which measure() counts touches and overlaps.
inline constexpr double measured_radius = 0.05;

using Extent = HalfSize<float>;

/// The terms' formulas, at the scale of one drawing. Its mirror axis is x = 0.
class TermFormulas {
 public:
  /// `unit` is the mean spacing and `level` the height of one rank, in the drawing's lengths.
  /// `room` is Ranks::room.
  TermFormulas(double unit, double room, double level)
      : dot_reach(static_cast<float>(unit * room)),
        line_reach(dot_reach / 2),
        touch_reach(static_cast<float>(unit * touch_share(room))),
        per_unit_(static_cast<float>(1 / unit)),
        per_level_(static_cast<float>(1 / level)),
        per_spacing2_(static_cast<float>(1 / (unit * room * unit * room))),
        per_touch2_(1 / (touch_reach * touch_reach)),
        per_bin_(static_cast<float>(bins_per_spacing / (unit * room))) {}

  /// Things further apart cost nothing.
  float dot_reach, line_reach, touch_reach;

  /// Takes a box from mean spacings.
  Extent scaled(const Extent& box) const { return {box.across / per_unit_, box.up / per_unit_}; }

  // `gap2` is a squared distance.
  template <LaneType L>
  HASSE_INLINE L crowding(const L& gap2) const {
    const L pressure = square(larger(1 - gap2 * per_spacing2_, 0));
    return pressure + 1.5F * square(square(pressure));
  }
  template <LaneType L>
  HASSE_INLINE L grazing(const L& gap2) const {
    return square(larger(1 - gap2 * (4 * per_spacing2_), 0));
  }
  template <LaneType L>
  HASSE_INLINE L touching_line(const L& gap2) const {
    return larger(1 - gap2 * per_touch2_, 0);
  }
  template <LaneType L>
  HASSE_INLINE L touching_dot(const L& gap2) const {
    return larger(4 - gap2 * per_touch2_, 0);
  }

  /// Two boxes are far worse to overlap than a line is to cross one.
  template <LaneType L>
  HASSE_INLINE static L covering_box(const Vector<L>& offset, const Extent& one,
                                     const Extent& other) {
    constexpr float severity = 4;
    return severity * intrusion(box_clearance(offset, one, other));
  }
  /// `offset` leads from the line's lower end to the centre of the box.
  template <LaneType L>
  HASSE_INLINE static L covering_line(const Vector<L>& offset, const Vector<L>& line,
                                      const Extent& box) {
    return intrusion(line_clearance(offset, line, box));
  }

  /// For two lines that should be parallel. The eye notices two degrees, and minds more only a
  /// little more.
  template <LaneType L>
  HASSE_INLINE static L askew(const Vector<L>& a, const Vector<L>& b) {
    const L across = square(cross(a, b));
    const L lengths = dot(a, a) * dot(b, b) + 1e-20F;
    return 0.7F * across / (across + 0.001F * lengths) + 0.3F * across / (across + 0.1F * lengths);
  }

  template <LaneType L>
  HASSE_INLINE L stray(const L& aside) const {
    const L off = square(aside) * per_spacing2_;
    return off / (off + 0.005F);
  }

  /// For the places of a row, in any sequence. The sum of their distances is largest, for their
  /// variance, if they are evenly spaced, which gives the best even fit without sorting.
  template <LaneType L>
  HASSE_INLINE L gaps(const float* places, std::size_t size) const {
    if (size < 3) return 0;
    const auto count = static_cast<float>(size);
    L distances;
    L squares;
    for (std::size_t i = 1; i < size; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const L apart = magnitude(L::load(places + i * L::count) - L::load(places + j * L::count));
        distances += apart;
        squares += square(apart);
      }
    }
    const L off = larger(squares - square(distances) * (3 / (count * count - 1)), 0) *
                  (per_spacing2_ / (count * count));
    return (count - 2) * off / (off + 0.01F);
  }

  template <LaneType L>
  HASSE_INLINE L off_centre(const float* places, std::size_t size) const {
    L sum;
    for (std::size_t i = 0; i < size; ++i) sum += L::load(places + i * L::count);
    return stray(sum * (1 / static_cast<float>(size)));
  }

  template <LaneType L>
  HASSE_INLINE L unevenness(const Vector<L>& line, float span) const {
    return square(line.y * per_level_ - span);
  }
  template <LaneType L>
  HASSE_INLINE L run(const Vector<L>& line) const {
    return square(line.x) * per_spacing2_;
  }
  template <LaneType L>
  HASSE_INLINE static L slope(const Vector<L>& line) {
    constexpr float worst_slope = 100;
    return smaller(magnitude(line.x) / larger(line.y, 1e-9F), worst_slope);
  }
  template <LaneType L>
  HASSE_INLINE static L flatness(const L& slope) {
    constexpr float free_slope = 1.2F;
    return square(larger(slope - free_slope, 0));
  }
  template <LaneType L>
  HASSE_INLINE static L sliver(const L& slope) {
    return smaller(10 * slope, larger(1 - slope, 0));
  }
  template <LaneType L>
  HASSE_INLINE L offset(const L& sideways) const {
    return magnitude(sideways) * per_unit_;
  }

  template <LaneType L>
  HASSE_INLINE static L asymmetry(const L& lopsided_lines) {
    // The first line breaks the mirror, and the next few what is left of it.
    const L count = larger(lopsided_lines, 0);
    return 0.7F * count / (count + 1) + 0.3F * count / (count + 10);
  }

  static constexpr std::size_t key_range = 1 << 15;

  // Things that look the same have the same key, a whole number. Key 0 is vertical or on the axis.
  template <LaneType L>
  HASSE_INLINE static L slope_key(const Vector<L>& line) {
    return nearest(bins_per_right_angle * line.x /
                   (magnitude(line.x) + magnitude(line.y) + 1e-20F));
  }
  template <LaneType L>
  HASSE_INLINE L storey_key(const Vector<L>& point) const {
    return nearest(point.y * per_bin_);
  }
  /// A dot or a line has the key of its mirror image. Odd factors make chance agreement rare.
  template <LaneType L>
  HASSE_INLINE L image_key(const Vector<L>& point) const {
    return image_key(point, point);
  }
  template <LaneType L>
  HASSE_INLINE L image_key(const Vector<L>& from, const Vector<L>& to) const {
    const L across = magnitude(2003 * nearest(from.x * per_bin_) + 1511 * nearest(to.x * per_bin_));
    const L key = across + 3001 * storey_key(from) + 1777 * storey_key(to);
    constexpr float range = key_range;
    return if_equal(across, 0, 0, key - range * truncated(key * (1 / range)));
  }

 private:
  static constexpr double bins_per_spacing = 20;
  static constexpr float bins_per_right_angle = 84;

  /// A dot looks attached to a line well before its rim is on it. In a crowd, dots are drawn
  /// smaller.
  static double touch_share(double room) { return (std::min)(1.5 * drawn_radius, room / 2); }

  /// `apart` is 1 at the rim of a box. The deepest intrusion decides how much the picture must
  /// grow.
  template <LaneType L>
  HASSE_INLINE static L intrusion(const L& apart) {
    constexpr float steepness = 3;
    const L depth = larger(1 - apart, 0);
    return depth * (2 + steepness * depth) * (1 / (2 + steepness));
  }

  /// The offset is no simple fraction, so that no drawing on a grid lies on the border of a bin.
  template <LaneType L>
  HASSE_INLINE static L nearest(const L& value) {
    return truncated(value + if_less(value, 0, L(-0.4871F), L(0.4871F)));
  }

  float per_unit_, per_level_, per_spacing2_, per_touch2_, per_bin_;
};

}  // namespace hasse::detail
