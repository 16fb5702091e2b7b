#pragma once

#include <algorithm>
#include <vector>

#include "hasse/io/scene/plane.hpp"
#include "hasse/io/scene/scene_type.hpp"
#include "hasse/io/text.hpp"

// The lines of a scene.

namespace hasse::detail {

inline Point on_scene(const Scene& scene, double x, double y) {
  if (scene.options.sideways) {
    return {scene.origin.x + scene.scale * y, scene.origin.y + scene.scale * x};
  }
  return {scene.origin.x + scene.scale * x, scene.origin.y - scene.scale * y};
}

/// A size of the drawing as it lies on the page, or the reverse.
inline Constraints::Box turned(const SceneOptions& options, Constraints::Box size) {
  return options.sideways ? Constraints::Box{size.height, size.width} : size;
}

/// In a nested diagram, where the pair of these two elements stands.
inline Point pair_point(const Scene& scene, const Nesting& nesting, std::size_t outer,
                        std::size_t inner) {
  return on_scene(scene, nesting.outer.drawing.x(outer) + nesting.inner.drawing.x(inner),
                  nesting.outer.drawing.y(outer) + nesting.inner.drawing.y(inner));
}

/// The concept for each pair, outer by outer, or no_index.
inline Indices concepts_of_pairs(const Nesting& nesting) {
  const std::size_t inner_size = nesting.inner.order.size();
  Indices concepts(nesting.outer.order.size() * inner_size, no_index);
  for (std::size_t v = 0; v < nesting.outer.element_of.size(); ++v) {
    concepts.at(nesting.outer.element_of[v] * inner_size + nesting.inner.element_of.at(v)) = v;
  }
  return concepts;
}

/// A line aims at the centres of its boxes. Sideways it joins their facing sides, since it would
/// otherwise run the length of a name through the boxes next to it.
inline Scene::Stroke between_boxes(const Rectangle& lower, const Rectangle& upper,
                                   bool is_sideways) {
  const auto centre = [](const Rectangle& box) {
    return Point{(box.left + box.right) / 2, (box.top + box.bottom) / 2};
  };
  if (is_sideways) return {{lower.right, centre(lower).y}, {upper.left, centre(upper).y}};
  return {exit_towards(lower, centre(upper)), exit_towards(upper, centre(lower))};
}

inline std::vector<Scene::Stroke> nested_strokes(const Scene& scene, const Nesting& nesting) {
  using Kind = Scene::Stroke::Kind;
  std::vector<Scene::Stroke> strokes;
  for (const auto [a, b] : nesting.outer.order.covers()) {
    strokes.emplace_back(between_boxes(scene.frames[a], scene.frames[b], false)).kind = Kind::outer;
  }
  const Indices concepts = concepts_of_pairs(nesting);
  for (std::size_t outer = 0; outer < nesting.outer.order.size(); ++outer) {
    for (const auto [a, b] : nesting.inner.order.covers()) {
      const Edge ends{concepts[outer * nesting.inner.order.size() + a],
                      concepts[outer * nesting.inner.order.size() + b]};
      const bool is_real = ends.lower != no_index && ends.upper != no_index;
      strokes.push_back({pair_point(scene, nesting, outer, a), pair_point(scene, nesting, outer, b),
                         is_real ? std::optional(ends) : std::nullopt,
                         is_real ? Kind::plain : Kind::faint});
    }
  }
  return strokes;
}

inline std::vector<Scene::Stroke> cover_strokes(const Scene& scene) {
  std::vector<Scene::Stroke> strokes;
  for (const Edge line : scene.diagram.order.covers()) {
    strokes.push_back(scene.boxes.empty()
                          ? Scene::Stroke{scene.dots[line.lower], scene.dots[line.upper]}
                          : between_boxes(scene.boxes[line.lower], scene.boxes[line.upper],
                                          scene.options.sideways));
    strokes.back().ends = line;
  }
  // The covers are sorted.
  const std::vector<Edge>& covers = scene.diagram.order.covers();
  for (const LineStyle& line : scene.diagram.line_styles) {
    const auto found = std::lower_bound(covers.begin(), covers.end(), line.ends);
    if (found != covers.end() && *found == line.ends) {
      strokes[static_cast<std::size_t>(found - covers.begin())].styled = &line;
    }
  }
  return strokes;
}

inline std::vector<Scene::Stroke> strokes_of(const Scene& scene) {
  const auto& nesting = scene.diagram.nesting;
  return nesting ? nested_strokes(scene, *nesting) : cover_strokes(scene);
}

}  // namespace hasse::detail
