// Where lines meet their nodes. The picture is upright, so a rising line's y falls.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/geometry/box_index.hpp"

namespace hasse::detail {

/// The straight way from the top of the lower box to the bottom of the upper one, or between their
/// sides if they stand side by side.
inline Polyline between_ports(const Rectangle& lower, const Rectangle& upper) {
  const Point from = centre_of(lower), to = centre_of(upper);
  if (lower.top > upper.bottom + 1) return {{from.x, lower.top}, {to.x, upper.bottom}};
  if (lower.overlaps(upper)) return {from, to};
  return {exit_towards(lower, to), exit_towards(upper, from)};
}

/// Cuts a way that runs from centre to centre down to the part between the two boxes. The result
/// may be empty.
inline Polyline outside_of(const Rectangle& lower, const Rectangle& upper, Polyline way) {
  if (way.empty()) return way;
  const Point from = exit_towards(lower, way[1]), to = exit_towards(upper, way[way.size() - 2]);
  way.front() = from;
  way.back() = to;
  const auto is_same = [](Point a, Point b) { return distance(a, b) < 1e-6; };
  way.erase(std::unique(way.begin(), way.end(), is_same), way.end());
  return way.size() > 1 ? way : Polyline();
}

/// Spreads the lines that meet at one port along the box's side, since their arrowheads would form
/// a blot.
inline void spread_ports(const BoxProblem& problem, const std::vector<Rectangle>& boxes,
                         const BoxIndex& index, bool at_lower_ends, std::vector<Polyline>& ways) {
  constexpr double spacing = 6.5, share_of_side = 0.66, clearance = 0.5, unseen = 0.1;
  std::vector<Indices> meeting(boxes.size());
  std::vector<bool> has_head(boxes.size());
  std::vector<double> slopes(ways.size());
  const auto point = [&](std::size_t line, std::size_t i) -> Point& {
    return ways[line][at_lower_ends ? i : ways[line].size() - 1 - i];
  };
  for (std::size_t l = 0; l < ways.size(); ++l) {
    const BoxProblem::Line& line = problem.lines[l];
    const std::size_t v = at_lower_ends ? line.ends.lower : line.ends.upper;
    if (point(l, 0).x != centre_of(boxes[v]).x || !shows_name(problem.nodes[v].shape)) continue;
    meeting[v].push_back(l);
    has_head[v] = has_head[v] || (at_lower_ends ? line.has_lower_head : line.has_upper_head);
    const Point next = point(l, ways[l].size() > 2 ? 2 : 1);
    slopes[l] = (next.x - point(l, 0).x) / (std::abs(next.y - point(l, 0).y) + 1e-9);
  }
  for (std::size_t v = 0; v < boxes.size(); ++v) {
    if (!has_head[v] || meeting[v].size() < 2) continue;
    sort_by_key(meeting[v], slopes);
    const auto gaps = static_cast<double>(meeting[v].size() - 1);
    double step = (std::min)(spacing, share_of_side * boxes[v].width() / gaps);
    // In a split row, the outermost lines run close beside the nodes of the other half.
    const auto is_blocked = [&](std::size_t l, double by) {
      const Edge ends = problem.lines[l].ends;
      return ways[l].size() > 2 &&
             index.met_by(shifted(point(l, 0), {by, 0}), shifted(point(l, 1), {by, 0}), clearance,
                          [&](std::size_t u) { return u != ends.lower && u != ends.upper; }) !=
                 no_index;
    };
    while (step > unseen && (is_blocked(meeting[v].front(), -step * gaps / 2) ||
                             is_blocked(meeting[v].back(), step * gaps / 2))) {
      step *= 0.8;
    }
    double offset = -step * gaps / 2;
    for (const std::size_t l : meeting[v]) {
      if (ways[l].size() > 2) point(l, 1).x += offset;
      point(l, 0).x += offset;
      offset += step;
    }
  }
}

}  // namespace hasse::detail
