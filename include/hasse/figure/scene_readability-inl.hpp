// The definitions of scene_readability.hpp.
#pragma once

#include "hasse/figure/scene_readability.hpp"
#include "hasse/geometry/score/drawn_figure.hpp"
#include "hasse/model/strokes.hpp"
#include "hasse/support/definition.hpp"

namespace hasse {

HASSE_DEFINITION Readability measure(const Scene& scene) {
  using namespace detail;
  const Diagram& diagram = scene.diagram;
  if (scene.paths.empty()) return measure(diagram.order, diagram.drawing);
  const Direction direction = direction_of(scene);
  DrawnFigure drawn{.spacing = scene.scale * mean_spacing(diagram.drawing),
                    .has_combs = scene.options.lines == Lines::combs};
  for (const Rectangle& node : bounds_of_nodes(scene.boxes, scene.dots, scene.dot_radius / 2)) {
    drawn.nodes.push_back(to_upright(direction, node));
  }
  for (const Scene::Stroke& stroke : cover_strokes(scene)) {
    drawn.ends.push_back(stroke.ends.value_or(Edge()));
    Path& path = drawn.paths.emplace_back(stroke.bent != nullptr ? *stroke.bent
                                                                 : Path{stroke.from, stroke.to});
    for (Point& point : path) point = to_upright(direction, point);
  }
  return measure_drawn(diagram.order, diagram.drawing, &drawn);
}

}  // namespace hasse
