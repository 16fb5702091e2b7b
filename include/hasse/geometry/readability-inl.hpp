#pragma once

#include <algorithm>
#include <numbers>
#include <optional>
#include <vector>

#include "hasse/geometry/readability.hpp"
#include "hasse/geometry/score/drawn_figure.hpp"
#include "hasse/geometry/score/faults.hpp"
#include "hasse/geometry/score/shape_figures.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/support/definition.hpp"

// The definitions of readability.hpp.

namespace hasse {

namespace detail {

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
  for (double reach = 2 * measured_radius; reach < whole_page; reach *= 4) {
    if (!node_gap) proximity.near_dots(reach, at_dot);
    if (!line_gap) proximity.near_lines(order, reach, at_line);
  }
  if (node_gap) figures.node_gap = *node_gap;
  if (line_gap) figures.line_gap = *line_gap;
}

/// The angles at which lines run, and at which they leave each element, in degrees from straight
/// up.
struct LineAngles {
  std::vector<double> of_lines;
  std::vector<std::vector<double>> around;

  static double of(double run, double rise) { return std::atan2(run, rise) * degrees_per_radian; }

  void add_ends(Edge ends, double at_lower, double at_upper) {
    around[ends.lower].push_back(at_lower);
    around[ends.upper].push_back(at_upper > 0 ? at_upper - 180 : at_upper + 180);
  }
};

inline void measure_angles(LineAngles all, Readability& figures) {
  std::vector<double>& angles = all.of_lines;
  figures.directions = count_windows(angles, 1);
  for (double& angle : angles) {
    angle = std::abs(angle);
    figures.flat += angle > 75 ? 1U : 0U;
  }
  angles.push_back(0);
  figures.tilts = count_windows(angles, 1) - 1;
  for (auto& fan : all.around) {
    if (fan.size() < 2) continue;
    std::sort(fan.begin(), fan.end());
    fan.push_back(fan.front() + 360);
    for (std::size_t i = 1; i < fan.size(); ++i) {
      figures.neighbour_angle = (std::min)(figures.neighbour_angle, fan[i] - fan[i - 1]);
    }
  }
}

inline void measure_straight_lines(const Order& order, const Drawing<2>& page,
                                   Readability& figures) {
  figures.overlaps = count_near_dots(page, 2 * measured_radius);
  figures.touches = count_near_lines(order, page, measured_radius);
  measure_gaps(order, page, figures);
  const std::vector<Segment> lines = segments(order, page);
  LineAngles angles{{}, std::vector<std::vector<double>>(order.size())};
  for (std::size_t e = 0; e < lines.size(); ++e) {
    const double angle = angles.of_lines.emplace_back(LineAngles::of(lines[e].dx, lines[e].dy));
    angles.add_ends(order.covers()[e], angle, angle);
  }
  measure_angles(std::move(angles), figures);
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

/// Each straight piece of a bent line counts as a line for the directions.
inline void measure_drawn_lines(const DrawnFigure& drawn, Readability& figures) {
  const Nearness nearness = nearness_of(drawn);
  figures.overlaps = nearness.overlaps;
  figures.touches = nearness.touches;
  figures.node_gap = nearness.node_gap;
  figures.line_gap = nearness.line_gap;
  const auto angle = [](Point from, Point to) {
    return LineAngles::of(to.x - from.x, from.y - to.y);
  };
  LineAngles angles{{}, std::vector<std::vector<double>>(drawn.nodes.size())};
  for (std::size_t l = 0; l < drawn.paths.size(); ++l) {
    const Path& path = drawn.paths[l];
    const Polyline points = flattened(path);
    angles.add_ends(drawn.ends[l], angle(points[0], points[1]),
                    angle(points[points.size() - 2], points.back()));
    if (path.size() == 2) angles.of_lines.push_back(angle(path[0], path[1]));
    for (std::size_t end = 3; end < path.size(); end += 3) {
      if (is_straight_piece(path, end)) angles.of_lines.push_back(angle(path[end - 3], path[end]));
    }
  }
  measure_angles(std::move(angles), figures);
  const std::vector<double> crossings = crossing_angles(drawn);
  figures.crossings = crossings.size();
  if (!crossings.empty()) {
    figures.crossing_angle = std::accumulate(crossings.begin(), crossings.end(), 0.0) *
                             degrees_per_radian / static_cast<double>(crossings.size());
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

HASSE_DEFINITION Readability measure_drawn(const Order& order, const Drawing<2>& drawing,
                                           const DrawnFigure* drawn) {
  require_same_size(order, drawing);
  if (!is_finite(drawing)) throw std::invalid_argument("a coordinate is not finite");
  Readability figures{.nodes = order.size(), .edges = order.covers().size()};
  if (order.empty()) return figures;
  const Drawing<2> page = on_page(drawing);
  const Structure structure(order);
  for (const auto [lower, upper] : order.covers()) {
    figures.downward += page.y(upper) <= page.y(lower) ? 1U : 0U;
  }
  measure_squares(structure, page, figures);
  figures.layers = count_windows({page.axis(1).begin(), page.axis(1).end()}, 0.01);
  figures.bends = bends(order, page);
  figures.symmetry = symmetry(order, page);

  const TermTargets targets(structure);
  ByTerm faults = faults_of(structure, targets, drawing);
  if (drawn == nullptr) {
    measure_straight_lines(order, page, figures);
  } else {
    measure_drawn_lines(*drawn, figures);
    faults[Term::crossings] = static_cast<float>(figures.crossings);
    faults[Term::touching] = static_cast<float>(figures.touches + figures.overlaps);
    faults[Term::grazing] = 0;
  }
  const auto lines = static_cast<double>(figures.edges);
  figures.imbalance = faults[Term::imbalance];
  figures.unevenness = faults[Term::unevenness] / (std::max)(1.0, lines);
  figures.crowding = faults[Term::crowding];
  const double cost =
      weighted(faults, targets.weights) + downward_weight * static_cast<double>(figures.downward);
  figures.score = 100 / (1 + cost / (static_cast<double>(figures.nodes) + lines));
  return figures;
}

}  // namespace detail

HASSE_DEFINITION Readability measure(const Order& order, const Drawing<2>& drawing) {
  return detail::measure_drawn(order, drawing, nullptr);
}

}  // namespace hasse
