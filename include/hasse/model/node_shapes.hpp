// The shapes of nodes, and what each format calls them.
#pragma once

#include "hasse/geometry/outline.hpp"
#include "hasse/model/scene.hpp"

namespace hasse::detail {

/// An element without a name is a point.
inline Shape shape_of(const Scene& scene, std::size_t v) {
  const Shape own = scene.styles[v].shape;
  const bool is_blank = scene.options.labels == Labels::none ||
                        (!is_labelled(scene.diagram, v) && scene.options.labels == Labels::reduced);
  if (!shows_name(own) || (own != Shape::usual && scene.options.nodes == Nodes::boxes)) return own;
  return is_blank                             ? Shape::point
         : scene.options.nodes == Nodes::text ? Shape::text
                                              : Shape::rounded;
}

}  // namespace hasse::detail
