#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "hasse/geometry/direction.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/model/scene.hpp"
#include "hasse/text/strings.hpp"

// The lines of a scene.

namespace hasse::detail {

inline Direction direction_of(const Scene& scene) {
  if (!scene.options.sideways) return Direction::up;
  return scene.diagram.hints.direction == Direction::left ? Direction::left : Direction::right;
}

inline void set_direction(Scene& scene, Direction direction) {
  scene.options.sideways = direction != Direction::up;
  if (scene.options.sideways) scene.diagram.hints.direction = direction;
}

inline Point on_scene(const Scene& scene, double x, double y) {
  return shifted(scene.origin,
                 to_page(direction_of(scene), Point{scene.scale * x, -scene.scale * y}));
}

/// A size of the drawing as it lies on the page, or the reverse.
inline Size turned(const SceneOptions& options, Size size) {
  return turned(options.sideways ? Direction::right : Direction::up, size);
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

inline std::vector<Scene::Stroke> nested_strokes(const Scene& scene, const Nesting& nesting) {
  using Kind = Scene::Stroke::Kind;
  std::vector<Scene::Stroke> strokes;
  for (const auto [a, b] : nesting.outer.order.covers()) {
    const Rectangle &lower = scene.frames[a], &upper = scene.frames[b];
    strokes.push_back({exit_towards(lower, centre_of(upper)), exit_towards(upper, centre_of(lower)),
                       std::nullopt, Kind::outer});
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

/// The lines between elements, in the sequence of Scene::paths, with their styles and no places.
inline std::vector<Scene::Stroke> unplaced_strokes(const Scene& scene) {
  using Head = Style::Head;
  const Diagram& diagram = scene.diagram;
  std::map<Edge, const LineStyle*> styles;
  bool has_heads = false;
  for (const LineStyle& line : diagram.line_styles) {
    styles.emplace(line.ends, &line);
    has_heads =
        has_heads || line.style.lower_head != Head::none || line.style.upper_head != Head::none;
  }
  std::vector<Scene::Stroke> strokes;
  const auto add = [&](Edge ends) {
    Scene::Stroke& stroke = strokes.emplace_back();
    stroke.ends = ends;
    if (const auto found = styles.find(ends); found != styles.end()) {
      stroke.styled = found->second;
      stroke.lower_head = stroke.styled->style.lower_head;
      stroke.upper_head = stroke.styled->style.upper_head;
    }
    if (has_heads || !scene.options.sideways) return;
    (diagram.hints.arrows == Hints::Arrows::down ? stroke.lower_head : stroke.upper_head) =
        Head::plain;
  };
  for (const Edge ends : diagram.order.covers()) add(ends);
  for (std::size_t i = 0; i < diagram.implied.size() && scene.options.implied; ++i) {
    add(diagram.implied[i]);
  }
  return strokes;
}

inline std::vector<Scene::Stroke> cover_strokes(const Scene& scene) {
  std::vector<Scene::Stroke> strokes = unplaced_strokes(scene);
  for (std::size_t l = 0; l < strokes.size(); ++l) {
    Scene::Stroke& stroke = strokes[l];
    const Edge ends = stroke.ends.value_or(Edge());
    const Path* path = l < scene.paths.size() ? &scene.paths[l] : nullptr;
    stroke.from = path != nullptr ? path->front() : scene.dots[ends.lower];
    stroke.to = path != nullptr ? path->back() : scene.dots[ends.upper];
    stroke.bent = path != nullptr && path->size() > 2 ? path : nullptr;
  }
  return strokes;
}

inline Polyline points_of(const Scene::Stroke& stroke) {
  return stroke.bent != nullptr ? flattened(*stroke.bent) : Polyline{stroke.from, stroke.to};
}

inline std::vector<Scene::Stroke> strokes_of(const Scene& scene) {
  const auto& nesting = scene.diagram.nesting;
  return nesting ? nested_strokes(scene, *nesting) : cover_strokes(scene);
}

}  // namespace hasse::detail
