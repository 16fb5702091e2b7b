// The definitions of make_scene.hpp.
#pragma once

#include "hasse/figure/judge.hpp"
#include "hasse/figure/make_scene.hpp"
#include "hasse/figure/measure/label_room.hpp"
#include "hasse/figure/place/as_given.hpp"
#include "hasse/support/definition.hpp"

namespace hasse {

HASSE_DEFINITION Constraints with_label_boxes(Constraints given, const Diagram& diagram,
                                              const SceneOptions& options) {
  using namespace detail;
  require_texts(diagram);
  options.validate();
  return with_label_room(std::move(given), diagram.order, label_requests(diagram, options), options,
                         turned(options, page_size(options)).width, 1);
}

HASSE_DEFINITION Scene make_scene(Diagram diagram, const SceneOptions& options) {
  using namespace detail;
  const View view = view_as_given(std::move(diagram), options);
  const Recipe recipe = recipe_as_given(view);
  if (view.diagram.order.empty()) return empty_scene(view);
  const TextSizes sizes(view.diagram, view.options.scene);
  const Canvas canvas(view, sizes, recipe);
  const Placement placement = placed_as_given(canvas, view.diagram.drawing);
  const Routes routes = route(canvas, placement);
  return with_notes(view, judge(canvas, placement, routes, label(canvas, placement, routes)).scene,
                    false);
}

}  // namespace hasse
