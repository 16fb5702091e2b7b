#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <vector>

#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/score/faults.hpp"
#include "hasse/geometry/score/shape_figures.hpp"

// The figures by which a user can judge a drawing.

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
  double crossing_angle = 90;      ///< Mean acute angle at crossings, sampled beyond a million.
  double neighbour_angle = 180;    ///< Least angle between two lines that share an end.
  std::size_t layers = 0;          ///< Fewest windows of 0.01 units that hold every height.
  double imbalance = 0;   ///< Sideways offsets: top to bottom, centroid to both, and along stems.
  double symmetry = 1;    ///< Share of slanted lines whose mirror image is a line too.
  double bends = 0;       ///< 1 - cos of each turn at an element with one line in and one out.
  double unevenness = 0;  ///< How far the lines' heights are from those of evenly spaced ranks.
  double crowding = 0;    ///< Grows with each dot that is nearer to another than it need be.
  double score = 100;  ///< From 0 to 100, higher being better. For comparing drawings of one order.
};

namespace detail {

inline constexpr double dot_radius = 0.05;
inline constexpr double parallelogram_tolerance = 0.05;
inline constexpr double degrees_per_radian = 180 / std::numbers::pi;

inline std::size_t count_windows(std::vector<double> values, double width) {
  std::sort(values.begin(), values.end());
  std::size_t count = 0;
  double start = 0;
  for (const double value : values) {
    if (count > 0 && value - start <= width) continue;
    ++count;
    start = value;
  }
  return count;
}

inline void measure_gaps(const Order& order, const Drawing<2>& page, Readability& figures) {
  const Proximity<2> proximity(page);
  std::optional<double> node_gap;
  std::optional<double> line_gap;
  const auto at_dot = [&](std::size_t, std::size_t, double gap) {
    node_gap = (std::min)(node_gap.value_or(gap), gap);
  };
  const auto at_line = [&](std::size_t, Edge, double gap) {
    line_gap = (std::min)(line_gap.value_or(gap), gap);
  };
  // The search widens until it finds something, or has covered the page.
  const double whole_page = 8 * std::sqrt(static_cast<double>(page.size()));
  for (double reach = 2 * dot_radius; reach < whole_page; reach *= 4) {
    if (!node_gap) proximity.near_dots(reach, at_dot);
    if (!line_gap) proximity.near_lines(order, reach, at_line);
  }
  if (node_gap) figures.node_gap = *node_gap;
  if (line_gap) figures.line_gap = *line_gap;
}

inline void measure_angles(const Order& order, const std::vector<Segment>& lines,
                           Readability& figures) {
  std::vector<double> angles;
  std::vector<std::vector<double>> around(order.size());
  for (std::size_t e = 0; e < lines.size(); ++e) {
    const double angle = std::atan2(lines[e].dx, lines[e].dy) * degrees_per_radian;
    angles.push_back(angle);
    figures.downward += lines[e].dy <= 0 ? 1U : 0U;
    figures.flat += std::abs(angle) > 75 ? 1U : 0U;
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
  // An angle takes far longer than the test for a crossing.
  constexpr std::size_t all_measured = 1'000'000, sampling_step = 127;
  double sum = 0;
  for_each_crossing(lines, [&](const Segment& a, const Segment& b) {
    const bool is_sampled = ++figures.crossings > all_measured;
    if (is_sampled && figures.crossings % sampling_step != 0) return;
    sum += (is_sampled ? sampling_step : 1.0) *
           std::atan2(std::abs(a.dx * b.dy - a.dy * b.dx), std::abs(a.dx * b.dx + a.dy * b.dy));
  });
  if (figures.crossings > 0) {
    figures.crossing_angle = sum * degrees_per_radian / static_cast<double>(figures.crossings);
  }
}

inline void measure_squares(const Structure& structure, const Drawing<2>& page,
                            Readability& figures) {
  for (const auto [a, b, c, d] : structure.squares) {
    const double skew = std::hypot(page.x(a) + page.x(d) - page.x(b) - page.x(c),
                                   page.y(a) + page.y(d) - page.y(b) - page.y(c));
    const double diagonal = std::hypot(page.x(d) - page.x(a), page.y(d) - page.y(a));
    ++figures.squares;
    figures.parallelograms +=
        skew < parallelogram_tolerance * (diagonal > 0 ? diagonal : 1) ? 1U : 0U;
  }
}

/// A line that does not rise shows another order, which no tidiness makes up for.
inline constexpr double downward_weight = 500;

}  // namespace detail

/// Measures a drawing, whose lines need not rise. Time grows with the square of the lines.
inline Readability measure(const Order& order, const Drawing<2>& drawing) {
  detail::require_same_size(order, drawing);
  if (!detail::is_finite(drawing)) throw std::invalid_argument("a coordinate is not finite");
  Readability figures{.nodes = order.size(), .edges = order.covers().size()};
  if (order.empty()) return figures;
  const Drawing<2> page = detail::on_page(drawing);
  const detail::Structure structure(order);
  figures.overlaps = detail::count_near_dots(page, 2 * detail::dot_radius);
  figures.touches = detail::count_near_lines(order, page, detail::dot_radius);
  detail::measure_gaps(order, page, figures);
  detail::measure_angles(order, detail::segments(order, page), figures);
  detail::measure_squares(structure, page, figures);
  figures.layers = detail::count_windows({page.axis(1).begin(), page.axis(1).end()}, 0.01);
  figures.bends = detail::bends(order, page);
  figures.symmetry = detail::symmetry(order, page);

  using detail::Term;
  const detail::TermTargets targets(structure);
  const detail::ByTerm faults = detail::faults_of(structure, targets, drawing);
  const auto lines = static_cast<double>(figures.edges);
  figures.imbalance = faults[Term::imbalance];
  figures.unevenness = faults[Term::unevenness] / (std::max)(1.0, lines);
  figures.crowding = faults[Term::crowding];
  const double cost = detail::weighted(faults, targets.weights) +
                      detail::downward_weight * static_cast<double>(figures.downward);
  figures.score = 100 / (1 + cost / (static_cast<double>(figures.nodes) + lines));
  return figures;
}

}  // namespace hasse
