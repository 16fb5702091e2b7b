// The definitions of scene_readability.hpp.
#pragma once

#include "hasse/figure/scene_as_drawn.hpp"
#include "hasse/figure/scene_readability.hpp"
#include "hasse/support/definition.hpp"

namespace hasse {

HASSE_DEFINITION Readability measure(const Scene& scene) {
  using namespace detail;
  const Diagram& diagram = scene.diagram;
  if (scene.paths.empty()) return measure(diagram.order, diagram.drawing);
  const DrawnFigure drawn = as_drawn(scene);
  return measure_drawn(diagram.order, diagram.drawing, &drawn);
}

}  // namespace hasse
