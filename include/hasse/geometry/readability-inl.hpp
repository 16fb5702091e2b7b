#pragma once

#include <algorithm>
#include <numbers>
#include <optional>
#include <vector>

#include "hasse/geometry/readability.hpp"
#include "hasse/geometry/score/faults.hpp"
#include "hasse/geometry/score/shape_figures.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/support/definition.hpp"

// The definitions of readability.hpp.

namespace hasse {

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

HASSE_DEFINITION Readability measure(const Order& order, const Drawing<2>& drawing) {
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
