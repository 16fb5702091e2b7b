// A scene's nodes and routed lines, in the form that the score measures.
#pragma once

#include "hasse/geometry/score/drawn_figure.hpp"
#include "hasse/model/strokes.hpp"

namespace hasse::detail {

inline DrawnFigure as_drawn(const Scene& scene) {
  const Direction direction = direction_of(scene);
  DrawnFigure drawn{.spacing = scene.scale * mean_spacing(scene.diagram.drawing),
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
  return drawn;
}

}  // namespace hasse::detail
