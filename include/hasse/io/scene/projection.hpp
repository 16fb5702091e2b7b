#pragma once

#include <algorithm>
#include <vector>

#include "hasse/geometry/proximity.hpp"
#include "hasse/io/scene/captions.hpp"
#include "hasse/io/scene/line_labels.hpp"
#include "hasse/io/scene/nested_labels.hpp"
#include "hasse/io/scene/plane.hpp"
#include "hasse/io/scene/strokes.hpp"
#include "hasse/order/structure.hpp"
#include "hasse/support/buffer.hpp"

// Puts a drawing on a scene, at some scale. Lengths are in the scene's units.

namespace hasse::detail {

inline constexpr double page_margin = 2;

/// The room within the margins, to a whole unit.
inline Constraints::Box page_size(const SceneOptions& options) {
  const auto within_margins = [&](double points) {
    return (std::max)(1.0, std::floor(points / points_per_unit(options)) - 2 * page_margin - 1);
  };
  return {within_margins(options.page.width), within_margins(options.page.height)};
}

/// What the title and the key leave of that.
inline Constraints::Box page_size(const Scene& scene) {
  const auto [width, height] = page_size(scene.options);
  return {width, (std::max)(1.0, height - Captions(scene.diagram, width).height())};
}

/// Of a drawing, in its own lengths and up to one page unit.
struct Gaps {
  double unit, least_dot, median_dot, least_line;

  explicit Gaps(const Diagram& diagram) : unit(page_unit(diagram.drawing)), least_line(unit) {
    const Order& order = diagram.nesting ? diagram.nesting->inner.order : diagram.order;
    const Drawing<2>& drawing = diagram.nesting ? diagram.nesting->inner.drawing : diagram.drawing;
    std::vector<double> gaps(drawing.size(), page_unit(drawing));
    const Proximity<2> proximity(drawing);
    proximity.near_dots(page_unit(drawing), [&](std::size_t a, std::size_t b, double gap) {
      for (const std::size_t v : {a, b}) gaps[v] = (std::min)(gaps[v], gap);
    });
    std::sort(gaps.begin(), gaps.end());
    least_dot = gaps.front();
    median_dot = (std::max)(gaps[gaps.size() / 2], unit / 200);
    // No scale parts a thicket's dots from its lines, or those of a careless drawing.
    const double hopeless = (order.size() > readable_size ? 0.1 : 0.06) * page_unit(drawing);
    if (order.size() > readable_size) least_line = hopeless;
    if (order.size() > readable_size) return;
    proximity.near_lines(order, unit / 2, [&](std::size_t, Edge, double gap) {
      least_line = (std::min)(least_line, (std::max)(gap, hopeless));
    });
  }
};

/// 1 for a small order, and less for a larger one, whose picture is drawn finer.
inline double fineness(const Scene& scene) {
  return std::clamp(power(24 / static_cast<double>(scene.diagram.order.size()), 0.2), 0.45, 1.0);
}

inline double least_radius(const Scene& scene) {
  constexpr double points = 2, units = 3, for_colours = 1.6;
  const bool has_colours = std::any_of(scene.styles.begin(), scene.styles.end(),
                                       [](const Style& style) { return style.colour.has_value(); });
  return (has_colours ? for_colours : 1) *
         (std::max)(units, points / points_per_unit(scene.options));
}

/// The scale of a diagram that has all the room it wants, and labels that need none.
inline double natural_scale(const Scene& scene, const Gaps& gaps) {
  constexpr double per_page_unit = 70, per_gap = 24;
  const double scale =
      fineness(scene) * (std::max)(per_page_unit / gaps.unit, per_gap / gaps.median_dot);
  if (!is_finite(scale) || scale == 0) {
    throw std::invalid_argument("the drawing is too small or too large to be scaled to a page");
  }
  return scale;
}

/// Below it, the smallest dots run together or touch lines.
inline double least_scale(const Scene& scene, const Gaps& gaps) {
  constexpr double half_stroke = 0.5;
  const double rim = least_radius(scene) + half_stroke;
  return (std::max)({(scene.diagram.nesting ? 3.5 : 2.5) * rim / gaps.median_dot,
                     2 * rim / (std::max)(gaps.least_dot, gaps.median_dot / 2),
                     (rim + half_stroke) / gaps.least_line});
}

/// Puts everything but the labels where the scene's scale and origin say.
inline void project(Scene& scene) {
  const Drawing<2>& drawing = scene.diagram.drawing;
  scene.dots.clear();
  for (std::size_t v = 0; v < drawing.size(); ++v) {
    scene.dots.push_back(on_scene(scene, drawing.x(v), drawing.y(v)));
  }
  for (std::size_t v = 0; v < scene.boxes.size(); ++v) {
    scene.boxes[v] = centred(scene.dots[v], scene.boxes[v].width(), scene.boxes[v].height());
  }
  if (const auto& nesting = scene.diagram.nesting) project_nesting(scene, *nesting);
}

/// Dots and strokes grow with the scale, up to a size that suits the text.
inline void set_scale(Scene& scene, double scale, const Gaps& gaps) {
  constexpr double largest_radius = 5, full_weight_from = 80;
  const Drawing<2>& drawing = scene.diagram.drawing;
  scene.dot_radius = (std::max)(least_radius(scene), (std::min)({largest_radius * fineness(scene),
                                                                 0.2 * gaps.least_dot * scale,
                                                                 0.5 * gaps.least_line * scale}));
  scene.stroke_width =
      1.2 * std::clamp(scale * gaps.unit / full_weight_from, 0.6, 1.0) * fineness(scene);
  scene.scale = scale;
  scene.origin = {};
  const Point corner =
      on_scene(scene, range_of(drawing.axis(0)).low, range_of(drawing.axis(1)).high);
  scene.origin = {-corner.x, -corner.y};
  project(scene);
}

inline Rectangle bounds_of(const Scene& scene) {
  Rectangle all = around(scene.dots.front(), 0);
  for (const Point dot : scene.dots) all = enclosing(all, around(dot, scene.dot_radius));
  for (const Rectangle& box : scene.boxes) all = enclosing(all, box);
  for (const Rectangle& frame : scene.frames) all = enclosing(all, frame);
  for (const Label& label : scene.labels) all = enclosing(all, label.box);
  return all;
}

inline Obstacles obstacles_of(const Scene& scene) {
  Obstacles obstacles{scene.dots, scene.dot_radius + scene.stroke_width / 2};
  obstacles.boxes = scene.boxes;
  const std::vector<Scene::Stroke> strokes = strokes_of(scene);
  add_line_marks(scene, strokes, obstacles);
  for (const Scene::Stroke& stroke : strokes) {
    if (stroke.kind != Scene::Stroke::Kind::faint) {
      obstacles.lines.push_back({stroke.from, stroke.to});
    }
  }
  if (scene.diagram.nesting) add_nested_obstacles(scene, obstacles);
  return obstacles;
}

/// Moves all into a picture that is just large enough, with its captions.
inline void crop(Scene& scene) {
  const Captions captions(scene.diagram, page_size(scene.options).width);
  const Rectangle all = captions.around(bounds_of(scene)).grown(page_margin);
  scene.captions = captions.within(Rectangle{0, 0, all.width(), all.height()}.grown(-page_margin));
  const auto shift = [&](double& x, double& y) {
    x -= all.left;
    y -= all.top;
  };
  shift(scene.origin.x, scene.origin.y);
  project(scene);
  for (Label& label : scene.labels) {
    shift(label.box.left, label.box.top);
    shift(label.box.right, label.box.bottom);
    if (label.anchor) shift(label.anchor->x, label.anchor->y);
  }
  scene.width = std::ceil(all.width());
  scene.height = std::ceil(all.height());
}

}  // namespace hasse::detail
