#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/crossings.hpp"
#include "hasse/geometry/poise.hpp"

namespace hasse {

/// How well a drawing reads. Lengths are in page units: the longest side over √size.
/// A dot has radius 0.05. Angles are in degrees.
struct Readability {
  std::size_t nodes = 0;
  std::size_t edges = 0;
  std::size_t downward = 0;  ///< Lines whose upper end is not higher.
  std::size_t overlaps = 0;  ///< Pairs of dots that touch.
  std::size_t touches = 0;   ///< Pairs of a dot and a foreign line that touch.
  std::size_t crossings = 0;
  double node_gap = HUGE_VAL;      ///< Least distance between two dots.
  double line_gap = HUGE_VAL;      ///< Least distance between a dot and a foreign line.
  std::size_t directions = 0;      ///< Fewest one-degree windows that hold every line.
  std::size_t tilts = 0;           ///< The same with left and right alike, and the vertical free.
  std::size_t flat = 0;            ///< Lines within 15 degrees of horizontal.
  std::size_t squares = 0;         ///< Pairs of two-line paths with the same ends and no third.
  std::size_t parallelograms = 0;  ///< Squares whose opposite sides agree to 5% of the diagonal.
  double crossing_angle = 90;      ///< Mean acute angle at crossings.
  double neighbour_angle = 180;    ///< Least angle between two lines that share an end.
  std::size_t layers = 0;          ///< Fewest windows of 0.01 units that hold every height.
  double imbalance = 0;   ///< Sideways offsets: top to bottom, centroid to both, and along stems.
  double symmetry = 1;    ///< Share of slanted lines whose mirror image is a line too.
  double bends = 0;       ///< 1 - cos of each turn at an element with one line in and one out.
  double unevenness = 0;  ///< How far the lines' heights are from those of evenly spaced ranks.
  double crowding = 0;    ///< Grows with each dot that is nearer to a dot or line than it need be.
  double score = 100;  ///< From 0 to 100, higher being better. For comparing drawings of one order.
};

namespace detail {

inline constexpr double dot_radius = 0.05;
inline constexpr double comfortable_node_gap = 0.8;
inline constexpr double comfortable_line_gap = 0.35;
inline constexpr double parallelogram_tolerance = 0.05;
inline constexpr double degrees_per_radian = 180 / std::numbers::pi;

inline std::size_t count_windows(std::vector<double> values, double width) {
  std::sort(values.begin(), values.end());
  std::size_t count = 0;
  double start = -HUGE_VAL;
  for (const double value : values) {
    if (value - start <= width) continue;
    ++count;
    start = value;
  }
  return count;
}

inline void measure_gaps(const Order& order, const Drawing<2>& page, double room,
                         Readability& figures) {
  const Proximity<2> proximity(page);
  const auto pressure = [room](double gap, double wanted) {
    return squared((std::max)(0.0, 1 - squared(gap / (room * wanted))));
  };
  const auto at_dot = [&](std::size_t, std::size_t, double gap) {
    figures.node_gap = (std::min)(figures.node_gap, gap);
    figures.overlaps += gap < 2 * dot_radius ? 1 : 0;
    figures.crowding += 2 * pressure(gap, comfortable_node_gap);
  };
  const auto at_line = [&](std::size_t, double gap) {
    figures.line_gap = (std::min)(figures.line_gap, gap);
    figures.touches += gap < dot_radius ? 1 : 0;
    figures.crowding += pressure(gap, comfortable_line_gap);
  };
  // The whole page is searched only where nothing is near.
  const double whole_page = 2 * std::sqrt(static_cast<double>(page.size()));
  for (const double reach : {comfortable_node_gap, whole_page}) {
    if (std::isinf(figures.node_gap)) proximity.near_dots(reach, at_dot);
  }
  for (const double reach : {comfortable_line_gap, whole_page}) {
    if (!std::isinf(figures.line_gap)) break;
    for (const Edge line : order.covers()) proximity.near_line(line, reach, at_line);
  }
}

inline void measure_angles(const Order& order, const std::vector<Segment>& lines,
                           Readability& figures) {
  std::vector<double> angles;
  std::vector<std::vector<double>> around(order.size());
  for (std::size_t e = 0; e < lines.size(); ++e) {
    const double angle = std::atan2(lines[e].dx, lines[e].dy) * degrees_per_radian;
    angles.push_back(angle);
    figures.downward += lines[e].dy <= 0 ? 1 : 0;
    figures.flat += std::abs(angle) > 75 ? 1 : 0;
    around[order.covers()[e].lower].push_back(angle);
    around[order.covers()[e].upper].push_back(angle > 0 ? angle - 180 : angle + 180);
  }
  figures.directions = count_windows(angles, 1);
  for (double& angle : angles) angle = std::abs(angle);
  angles.push_back(0);
  figures.tilts = count_windows(angles, 1) - 1;
  for (auto& fan : around) {
    if (fan.size() < 2) continue;
    std::sort(fan.begin(), fan.end());
    fan.push_back(fan.front() + 360);
    for (std::size_t i = 1; i < fan.size(); ++i) {
      figures.neighbour_angle = (std::min)(figures.neighbour_angle, fan[i] - fan[i - 1]);
    }
  }
  double sum = 0;
  for_each_crossing(lines, [&](const Segment& a, const Segment& b) {
    ++figures.crossings;
    sum += std::atan2(std::abs(a.dx * b.dy - a.dy * b.dx), std::abs(a.dx * b.dx + a.dy * b.dy));
  });
  if (figures.crossings > 0) {
    figures.crossing_angle = sum * degrees_per_radian / static_cast<double>(figures.crossings);
  }
}

inline void measure_squares(const Order& order, const Drawing<2>& page, Readability& figures) {
  for (const auto [a, b, c, d] : squares(order)) {
    const double skew = std::hypot(page.x(a) + page.x(d) - page.x(b) - page.x(c),
                                   page.y(a) + page.y(d) - page.y(b) - page.y(c));
    const double diagonal = std::hypot(page.x(d) - page.x(a), page.y(d) - page.y(a));
    ++figures.squares;
    figures.parallelograms +=
        skew < parallelogram_tolerance * (diagonal > 0 ? diagonal : 1) ? 1 : 0;
  }
}

inline double weighted_faults(const Readability& f) {
  const auto times = [](double weight, std::size_t count) {
    return weight * static_cast<double>(count);
  };
  // The eye forgives less in a small diagram, where every dot can have room.
  const double strictness = (std::min)(1.0, 40.0 / static_cast<double>(f.nodes));
  return times(1000, f.downward) + times(60, f.overlaps) + times(30, f.touches) +
         times(1.7, f.crossings) + times(10, f.flat) + times(3.4, f.squares - f.parallelograms) +
         times(0.4, f.directions) + times(0.5, f.tilts) + times(0.5, f.layers) +
         3.6 * strictness * f.crowding + 4 * f.imbalance / strictness + 0.5 * f.bends +
         times(0.6, f.edges) * f.unevenness +
         times(0.5, f.edges) * (1 - squared(squared(f.symmetry)));
}

}  // namespace detail

/// Measures a drawing, whose lines need not rise. Time grows with the square of the lines.
inline Readability measure(const Order& order, const Drawing<2>& drawing) {
  detail::require_same_size(order, drawing);
  if (!drawing.matrix().allFinite()) throw std::invalid_argument("a coordinate is not finite");
  Readability figures{.nodes = order.size(), .edges = order.covers().size()};
  if (order.empty()) return figures;
  Drawing<2> page = drawing;
  for (const int axis : {0, 1}) {
    detail::rescale(page.axis(axis), detail::range_of(drawing.axis(axis)).middle(),
                    1 / detail::page_unit(drawing));
  }
  const detail::Ranks ranks(order);
  detail::measure_gaps(order, page, ranks.room(), figures);
  figures.bends = detail::bends(order, page);
  figures.unevenness = detail::unevenness(order, ranks, page);
  detail::measure_angles(order, detail::segments(order, page), figures);
  detail::measure_squares(order, page, figures);
  figures.layers = detail::count_windows({page.axis(1).begin(), page.axis(1).end()}, 0.01);
  figures.imbalance = detail::imbalance(order, page);
  figures.symmetry = detail::symmetry(order, page);
  const auto items = static_cast<double>(figures.nodes + figures.edges);
  figures.score = 100 / (1 + detail::weighted_faults(figures) / items);
  return figures;
}

}  // namespace hasse
