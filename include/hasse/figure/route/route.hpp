// The routing stage: the path of each line between nodes that have their places.
#pragma once

#include <vector>

#include "hasse/figure/boxes/router.hpp"
#include "hasse/figure/canvas/canvas.hpp"

namespace hasse::detail {

/// Between dots only an implied line bends, since a chain may stand right in its way. Among
/// thousands of them, no bend could be followed.
inline Routes route_between_dots(const Canvas& canvas, const Placement& placement) {
  constexpr double clearance = 3;
  constexpr std::size_t most_routed = 2000;  // More implied lines than this all stay straight.
  const Diagram& diagram = canvas.diagram;
  if (!canvas.options.implied || diagram.implied.empty() || diagram.implied.size() > most_routed) {
    return {};
  }
  BoxProblem problem{
      std::vector<BoxProblem::Node>(placement.dots.size(), {{}, Shape::hidden}), {}, {}, {}};
  for (const Edge ends : diagram.implied) problem.lines.push_back({ends});
  Routes routes;
  for (const auto [lower, upper] : diagram.order.covers()) {
    routes.paths.push_back({placement.dots[lower], placement.dots[upper]});
  }
  const BoxPlacement dots{canvas.direction,
                          bounds_of_nodes({}, placement.dots, placement.dot_radius + clearance)};
  for (Path& path : route_boxes(problem, dots).paths) routes.paths.push_back(std::move(path));
  return routes;
}

inline Routes route(const Canvas& canvas, const Placement& placement) {
  if (placement.routes) return *placement.routes;
  return canvas.has_dots() ? route_between_dots(canvas, placement)
                           : route_boxes(canvas.box_problem(), placement.boxes);
}

/// Rough routes, to compare one scale of dots with another. This runs many times, so it takes the
/// lines for straight unless few are implied.
inline Routes route_for_trial(const Canvas& canvas, const Placement& placement) {
  constexpr std::size_t few_implied = 100;
  return canvas.diagram.implied.size() > few_implied ? Routes() : route(canvas, placement);
}

}  // namespace hasse::detail
