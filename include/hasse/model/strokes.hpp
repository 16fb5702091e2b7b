#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "hasse/geometry/direction.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/model/nested_parts.hpp"
#include "hasse/order/neighbours.hpp"
#include "hasse/text/strings.hpp"

// The lines of a scene.

namespace hasse::detail {

inline Direction direction_of(const Diagram& diagram, const SceneOptions& options) {
  const Direction hinted = diagram.hints.direction;
  if (options.sideways) return hinted == Direction::left ? hinted : Direction::right;
  return hinted == Direction::down ? hinted : Direction::up;
}

inline Direction direction_of(const Scene& scene) {
  return direction_of(scene.diagram, scene.options);
}

inline Projection projection_of(const Scene& scene) {
  return {direction_of(scene), scene.scale, scene.origin};
}

/// The rectangle that each node covers: its box, or if there are none the square round its dot.
inline std::vector<Rectangle> bounds_of_nodes(std::vector<Rectangle> boxes,
                                              const std::vector<Point>& dots, double radius) {
  for (std::size_t v = boxes.size(); v < dots.size(); ++v) boxes.push_back(around(dots[v], radius));
  return boxes;
}

/// Swaps width and height for a sideways figure. It is its own inverse.
inline Size turned(const SceneOptions& options, Size size) {
  return turned(options.sideways ? Direction::right : Direction::up, size);
}

/// Whether a line leads to a bottom without objects, or a top without attributes, that has three
/// lines or more. Such lines say nothing of the data.
inline bool leads_to_empty_bound(const Diagram& diagram, Edge line) {
  constexpr std::size_t fewest_lines = 3;
  const Order& order = diagram.order;
  const Concept &lower = diagram.concepts[line.lower], &upper = diagram.concepts[line.upper];
  return (line.lower == order.linear_extension().front() &&
          order.upper_covers(line.lower).size() >= fewest_lines &&
          (diagram.flipped ? lower.attributes : lower.objects).empty() && has_bottom(order)) ||
         (line.upper == order.linear_extension().back() &&
          order.lower_covers(line.upper).size() >= fewest_lines &&
          (diagram.flipped ? upper.objects : upper.attributes).empty() && has_top(order));
}

/// The lines between elements, in the sequence of Scene::paths, with their styles and no places.
inline std::vector<Scene::Stroke> unplaced_strokes(const Diagram& diagram,
                                                   const SceneOptions& options) {
  using Head = Style::Head;
  std::map<Edge, const LineStyle*> styles;
  bool has_heads = false;
  for (const LineStyle& line : diagram.line_styles) {
    styles.emplace(line.ends, &line);
    has_heads =
        has_heads || line.style.lower_head != Head::none || line.style.upper_head != Head::none;
  }
  // A flowchart that ran sideways in its file keeps its arrowheads when it is turned.
  const bool shows_flow = options.sideways || (diagram.hints.arrows != Hints::Arrows::none &&
                                               diagram.hints.direction != Direction::up);
  std::vector<Scene::Stroke> strokes;
  const auto add = [&](Edge ends) {
    Scene::Stroke& stroke = strokes.emplace_back();
    stroke.ends = ends;
    if (const auto found = styles.find(ends); found != styles.end()) {
      stroke.styled = found->second;
      stroke.lower_head = stroke.styled->style.lower_head;
      stroke.upper_head = stroke.styled->style.upper_head;
    }
    if (options.light_ink && stroke.styled == nullptr && !diagram.objects.empty() &&
        leads_to_empty_bound(diagram, ends)) {
      stroke.kind = Scene::Stroke::Kind::pale;
    }
    if (has_heads || !shows_flow) return;
    (diagram.hints.arrows == Hints::Arrows::down ? stroke.lower_head : stroke.upper_head) =
        Head::plain;
  };
  for (const Edge ends : diagram.order.covers()) add(ends);
  for (std::size_t i = 0; i < diagram.implied.size() && options.implied; ++i) {
    add(diagram.implied[i]);
  }
  return strokes;
}

/// Gives the strokes their places. Those without a path run from dot to dot. The paths must outlive
/// them.
inline std::vector<Scene::Stroke> placed_strokes(std::vector<Scene::Stroke> strokes,
                                                 const std::vector<Point>& dots,
                                                 const std::vector<Path>& paths) {
  for (std::size_t l = 0; l < strokes.size(); ++l) {
    Scene::Stroke& stroke = strokes[l];
    const Edge ends = stroke.ends.value_or(Edge());
    const Path* path = l < paths.size() ? &paths[l] : nullptr;
    stroke.from = path != nullptr ? path->front() : dots[ends.lower];
    stroke.to = path != nullptr ? path->back() : dots[ends.upper];
    stroke.bent = path != nullptr && path->size() > 2 ? path : nullptr;
  }
  return strokes;
}

/// The lines between a scene's elements, even if it is nested.
inline std::vector<Scene::Stroke> cover_strokes(const Scene& scene) {
  return placed_strokes(unplaced_strokes(scene.diagram, scene.options), scene.dots, scene.paths);
}

inline Polyline points_of(const Scene::Stroke& stroke) {
  return stroke.bent != nullptr ? flattened(*stroke.bent) : Polyline{stroke.from, stroke.to};
}

inline std::vector<Scene::Stroke> strokes_of(const Scene& scene) {
  const auto& nesting = scene.diagram.nesting;
  return nesting ? nested_strokes(*nesting, projection_of(scene)) : cover_strokes(scene);
}

}  // namespace hasse::detail
