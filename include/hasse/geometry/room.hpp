#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/anchors.hpp"
#include "hasse/geometry/clearance.hpp"
#include "hasse/geometry/repair.hpp"

// Room for the boxes of Constraints.

namespace hasse::detail {

using Boxes = std::vector<Constraints::Box>;

inline double longest_diagonal(const Boxes& boxes) {
  double longest = 0;
  for (const auto [width, height] : boxes) longest = (std::max)(longest, hypotenuse(width, height));
  return longest;
}

inline Vector<Scalar> offset_between(const Drawing<2>& drawing, std::size_t from, std::size_t to) {
  return {drawing.x(to) - drawing.x(from), drawing.y(to) - drawing.y(from)};
}
inline HalfSize<double> half_of(const Constraints::Box& box) {
  return {box.width / 2, box.height / 2};
}
inline double scale_for(const Scalar& clearance) { return 1 / (clearance.sum() + 1 / beyond_all); }

/// The least factor by which a valid drawing can be scaled so that no two boxes overlap, and each
/// line leaves its boxes upwards.
inline double scale_to_part_boxes(const Order& order, const Drawing<2>& drawing,
                                  const Boxes& boxes) {
  double factor = 0;
  const double reach = longest_diagonal(boxes);
  if (reach == 0) return factor;
  for (const auto [a, b] : order.covers()) {
    factor =
        (std::max)(factor, (boxes[a].height + boxes[b].height) / 2 / (drawing.y(b) - drawing.y(a)));
  }
  // Things further apart than the largest box at this scale are clear already.
  const double known = (std::max)(factor, 1e-3 * reach / mean_spacing(drawing));
  Proximity<2>(drawing).near_dots(reach / known, [&](std::size_t a, std::size_t b, double) {
    factor = (std::max)(factor, scale_for(box_clearance(offset_between(drawing, a, b),
                                                        half_of(boxes[a]), half_of(boxes[b]))));
  });
  return factor;
}

/// The same, so that no foreign line passes through a box either.
inline double scale_for_boxes(const Order& order, const Drawing<2>& drawing, const Boxes& boxes) {
  double factor = scale_to_part_boxes(order, drawing, boxes);
  const double reach = longest_diagonal(boxes);
  if (reach == 0) return factor;
  Proximity<2>(drawing).near_lines(
      order, reach / (std::max)(factor, 1e-3 * reach / mean_spacing(drawing)) / 2,
      [&](std::size_t v, Edge line, double) {
        factor = (std::max)(
            factor, scale_for(line_clearance(offset_between(drawing, line.lower, v),
                                             offset_between(drawing, line.lower, line.upper),
                                             half_of(boxes[v]))));
      });
  return factor;
}

/// Moves each free element sideways to the nearest place where its box overlaps no pinned or
/// earlier one. Returns one that has moved, or no_index.
inline std::size_t part_boxes_sideways(Drawing<2>& drawing, const CheckedConstraints& given) {
  constexpr double slack = 1.02;
  Indices turns = first_indices(drawing.size());
  std::stable_partition(turns.begin(), turns.end(),
                        [&](std::size_t v) { return given.is_pinned(v); });
  std::size_t moved = no_index;
  for (std::size_t i = 0; i < turns.size(); ++i) {
    const std::size_t v = turns[i];
    std::vector<Interval> taken;
    bool overlaps = false;
    for (std::size_t j = 0; j < i; ++j) {
      const std::size_t u = turns[j];
      const double across = (given.boxes[u].width + given.boxes[v].width) / 2;
      if (std::abs(drawing.y(u) - drawing.y(v)) >=
          (given.boxes[u].height + given.boxes[v].height) / 2) {
        continue;
      }
      taken.push_back({drawing.x(u) - slack * across, drawing.x(u) + slack * across});
      if (std::abs(drawing.x(u) - drawing.x(v)) >= across) continue;
      if (given.is_pinned(v)) {
        throw ConstraintError("the boxes of the pinned # and # overlap", {u, v});
      }
      overlaps = true;
    }
    if (!overlaps) continue;
    double nearest = beyond_all;
    for (const Interval& span : taken) {
      for (const double x : {span.low, span.high}) {
        const bool is_free = std::none_of(taken.begin(), taken.end(), [x](const Interval& other) {
          return other.low < x && x < other.high;
        });
        if (is_free && std::abs(x - drawing.x(v)) < std::abs(nearest - drawing.x(v))) nearest = x;
      }
    }
    drawing.x(v) = nearest;
    moved = v;
  }
  return moved;
}

/// Makes a drawing whose lines rise valid, and gives its boxes room. Without anchors it grows as a
/// whole, which keeps its shape.
inline void meet_constraints(const Order& order, Drawing<2>& drawing,
                             const CheckedConstraints& given, double first_nudge = usual_nudge) {
  constexpr double breathing_room = 1.08;
  constexpr int most_rounds = 100;
  impose(order, given, drawing);
  repair_around(order, drawing, given, first_nudge);
  if (given.grows_for_boxes()) {
    const double needed = scale_for_boxes(order, drawing, given.boxes);
    for (const int axis : {0, 1}) {
      rescale(drawing.axis(axis), 0, needed < 1 ? 1 : breathing_room * needed);
    }
    return;
  }
  for (int round = 0; given.has_firm_boxes(); ++round) {
    const std::size_t moved = part_boxes_sideways(drawing, given);
    if (moved == no_index) return;
    if (round == most_rounds) throw ConstraintError("there is no room for the box of #", {moved});
    repair_around(order, drawing, given);
  }
}

/// How given heights and pins scale a drawing, in their own lengths.
struct AnchoredScale {
  double level = 1;  ///< The height of one rank.
  double side = 1;   ///< Of the square that the whole drawing is likely to fill.
};

/// `ranks` has each element's, from 0 up.
inline AnchoredScale anchored_scale(const CheckedConstraints& given,
                                    const std::vector<double>& ranks) {
  std::vector<double> heights;
  std::vector<double> own_ranks;
  std::vector<double> places;
  for (const std::size_t v : given.anchors) {
    heights.push_back(given.height(v).value_or(0));
    own_ranks.push_back(ranks[v]);
    if (given.is_pinned(v)) places.push_back(given.pins[v]->x);
  }
  const double height = range_of(heights).length();
  const double width = range_of(places).length();
  double level = height > 0  ? height / (std::max)(1.0, range_of(own_ranks).length())
                 : width > 0 ? width / static_cast<double>(places.size() - 1)
                             : 1;
  // Anchors may be nearer to each other than numbers can place anything between or beside them.
  constexpr double resolution = 1e-9;
  const Interval up = range_of(heights), across = range_of(places);
  level = (std::max)({level, 1 / CheckedConstraints::longest,
                      resolution * (std::max)({-up.low, up.high, -across.low, across.high})});
  for (const Constraints::Box& box : height + width > 0 ? Boxes() : given.boxes) {
    level = (std::max)(level, 2 * box.height);
  }
  return {level, (std::max)({width, height, level * (std::max)(1.0, range_of(ranks).high)})};
}

}  // namespace hasse::detail
