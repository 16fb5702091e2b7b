#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/repair.hpp"

// Room for the boxes of Constraints.

namespace hasse::detail {

using Boxes = std::vector<Constraints::Box>;

/// The least factor by which a valid drawing can be scaled so that no two boxes overlap, no foreign
/// line passes through one, and each line leaves its boxes upwards.
inline double scale_for_boxes(const Order& order, const Drawing<2>& drawing, const Boxes& boxes) {
  double factor = 0;
  double reach = 0;
  for (const auto [width, height] : boxes) reach = (std::max)(reach, std::hypot(width, height));
  if (reach == 0) return factor;
  for (const auto [a, b] : order.covers()) {
    factor =
        (std::max)(factor, (boxes[a].height + boxes[b].height) / 2 / (drawing.y(b) - drawing.y(a)));
  }
  const auto part_boxes = [&](std::size_t a, std::size_t b, double) {
    const double across = (boxes[a].width + boxes[b].width) / 2 /
                          (std::abs(drawing.x(a) - drawing.x(b)) + 1 / beyond_all);
    const double up = (boxes[a].height + boxes[b].height) / 2 /
                      (std::abs(drawing.y(a) - drawing.y(b)) + 1 / beyond_all);
    factor = (std::max)(factor, (std::min)(across, up));
  };
  // Things further apart than the largest box at this scale are clear already.
  const double known = (std::max)(factor, 1e-3 * reach / page_unit(drawing));
  const Proximity<2> proximity(drawing);
  proximity.near_dots(reach / known, part_boxes);
  for (const Edge line : order.covers()) {
    const double run = drawing.x(line.upper) - drawing.x(line.lower);
    const double rise = drawing.y(line.upper) - drawing.y(line.lower);
    proximity.near_line(line, reach / (std::max)(known, factor) / 2, [&](std::size_t v, double) {
      const double x = drawing.x(v) - drawing.x(line.lower);
      const double y = drawing.y(v) - drawing.y(line.lower);
      // A box is clear of a line if it lies to one side, or beyond either end on either axis.
      const auto beyond = [](double half, double gap) { return gap > 0 ? half / gap : beyond_all; };
      const auto [width, height] = boxes[v];
      factor = (std::max)(factor, (std::min)({beyond(std::abs(run) * height + rise * width,
                                                     2 * std::abs(run * y - rise * x)),
                                              beyond(width, std::abs(2 * x - run) - std::abs(run)),
                                              beyond(height, std::abs(2 * y - rise) - rise)}));
    });
  }
  return factor;
}

/// Moves each free element sideways to the nearest place where its box overlaps no pinned or
/// earlier one. Returns whether any has moved.
inline bool part_boxes_sideways(Drawing<2>& drawing, const Constraints& given) {
  constexpr double slack = 1.02;
  Indices turns = first_indices(drawing.size());
  std::stable_partition(turns.begin(), turns.end(),
                        [&](std::size_t v) { return is_pinned(given, v); });
  bool has_moved = false;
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
      if (is_pinned(given, v)) {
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
    has_moved = true;
  }
  return has_moved;
}

/// Makes a drawing whose lines rise valid, and gives its boxes room. Without anchors it grows as a
/// whole, which keeps its shape.
inline void meet_constraints(const Order& order, Drawing<2>& drawing, const Constraints& given) {
  constexpr double breathing_room = 1.08;
  constexpr int most_rounds = 100;
  impose(order, given, drawing);
  repair_around(order, drawing, given);
  if (!has_firm_boxes(given)) return;
  if (anchors(given).empty()) {
    const double needed = scale_for_boxes(order, drawing, given.boxes);
    for (const int axis : {0, 1}) {
      rescale(drawing.axis(axis), 0, needed < 1 ? 1 : breathing_room * needed);
    }
    return;
  }
  for (int round = 0; part_boxes_sideways(drawing, given); ++round) {
    if (round == most_rounds) throw std::runtime_error("the drawing is too dense for its boxes");
    repair_around(order, drawing, given);
  }
}

/// How given heights and pins scale a drawing.
struct AnchoredScale {
  double level = 1;  ///< The height of one rank.
  double side = 1;   ///< Of the square that the whole drawing is likely to fill.
};

/// `ranks` has each element's, from 0 up.
inline AnchoredScale anchored_scale(const Constraints& given, const std::vector<double>& ranks) {
  std::vector<double> heights;
  std::vector<double> own_ranks;
  std::vector<double> places;
  for (const std::size_t v : anchors(given)) {
    heights.push_back(fixed_height(given, v).value_or(0));
    own_ranks.push_back(ranks[v]);
    if (is_pinned(given, v)) places.push_back(given.pins[v]->x);
  }
  const double height = range_of(heights).length();
  const double width = range_of(places).length();
  double level = height > 0  ? height / (std::max)(1.0, range_of(own_ranks).length())
                 : width > 0 ? width / static_cast<double>(places.size() - 1)
                             : 1;
  for (const Constraints::Box& box : height + width > 0 ? Boxes() : given.boxes) {
    level = (std::max)(level, 2 * box.height);
  }
  return {level, (std::max)({width, height, level * (std::max)(1.0, range_of(ranks).high)})};
}

}  // namespace hasse::detail
