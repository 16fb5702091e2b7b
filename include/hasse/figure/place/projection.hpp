#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/measure/captions.hpp"
#include "hasse/figure/measure/group_colours.hpp"
#include "hasse/figure/measure/label_request.hpp"
#include "hasse/figure/measure/nested_labels.hpp"
#include "hasse/geometry/proximity.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/model/strokes.hpp"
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
  const Key key = scene.options.nodes == Nodes::dots ? key_of(scene) : scene.diagram.key;
  return {width, (std::max)(1.0, height - Captions(scene, key, width).height())};
}

/// Of a drawing, in its own lengths and up to one mean spacing.
struct Gaps {
  double unit, least_dot, median_dot, least_line;

  explicit Gaps(const Diagram& diagram) : unit(mean_spacing(diagram.drawing)), least_line(unit) {
    const Order& order = diagram.nesting ? diagram.nesting->inner.order : diagram.order;
    const Drawing<2>& drawing = diagram.nesting ? diagram.nesting->inner.drawing : diagram.drawing;
    std::vector<double> gaps(drawing.size(), mean_spacing(drawing));
    const Proximity<2> proximity(drawing);
    proximity.near_dots(mean_spacing(drawing), [&](std::size_t a, std::size_t b, double gap) {
      for (const std::size_t v : {a, b}) gaps[v] = (std::min)(gaps[v], gap);
    });
    std::sort(gaps.begin(), gaps.end());
    least_dot = gaps.front();
    median_dot = (std::max)(gaps[gaps.size() / 2], unit / 200);
    // No scale parts dots from lines in a large order, or where they all but meet.
    const double hopeless = (order.size() > readable_size ? 0.1 : 0.06) * mean_spacing(drawing);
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
  constexpr double per_mean_spacing = 70, per_gap = 24;
  const double scale =
      fineness(scene) * (std::max)(per_mean_spacing / gaps.unit, per_gap / gaps.median_dot);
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

/// Puts the dots, and a nested diagram's frames, where the scene's scale and origin say.
inline void project(Scene& scene) {
  const Drawing<2>& drawing = scene.diagram.drawing;
  scene.dots.clear();
  for (std::size_t v = 0; v < drawing.size(); ++v) {
    scene.dots.push_back(on_scene(scene, drawing.x(v), drawing.y(v)));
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
  for (const Point dot : scene.dots) {
    all = enclosing(all, around(dot, scene.boxes.empty() ? scene.dot_radius : 0));
  }
  for (const Rectangle& box : scene.boxes) all = enclosing(all, box);
  for (const Rectangle& frame : scene.frames) all = enclosing(all, frame);
  for (const Scene::GroupFrame& group : scene.groups) all = enclosing(all, group.box);
  for (const Path& path : scene.paths) all = enclosing(all, bounds_of(path));
  for (const Label& label : scene.labels) all = enclosing(all, label.box);
  return all;
}

inline Obstacles obstacles_of(const Scene& scene) {
  Obstacles obstacles{scene.dots, scene.dot_radius + scene.stroke_width / 2};
  for (const Scene::Stroke& stroke : strokes_of(scene)) {
    const Polyline points =
        stroke.kind == Scene::Stroke::Kind::faint ? Polyline() : points_of(stroke);
    for (std::size_t i = 1; i < points.size(); ++i) {
      obstacles.lines.push_back({points[i - 1], points[i]});
    }
  }
  if (scene.diagram.nesting) add_nested_obstacles(scene, obstacles);
  return obstacles;
}

/// Moves all but the nodes, to lengths that a saved drawing holds exactly in a few digits.
inline void shift_parts(Scene& scene, Point by) {
  const auto move = [&](double& x, double& y) {
    constexpr double steps_per_unit = 100;
    x = std::round((x + by.x) * steps_per_unit) / steps_per_unit + 0.0;
    y = std::round((y + by.y) * steps_per_unit) / steps_per_unit + 0.0;
  };
  const auto move_box = [&](Rectangle& box) {
    move(box.left, box.top);
    move(box.right, box.bottom);
  };
  for (Label& label : scene.labels) {
    move_box(label.box);
    if (label.anchor) move(label.anchor->x, label.anchor->y);
  }
  for (Scene::Caption& caption : scene.captions) {
    move(caption.at.x, caption.at.y);
    if (caption.colour) move_box(caption.patch);
  }
  for (Rectangle& box : scene.boxes) move_box(box);
  for (Path& path : scene.paths) {
    for (Point& point : path) move(point.x, point.y);
  }
  for (Scene::GroupFrame& group : scene.groups) {
    move_box(group.box);
    move_box(group.title_box);
  }
}

/// Those of an earlier figure stay where they were, if they say the same.
inline void place_captions(Scene& scene) {
  std::vector<Scene::Caption> fresh =
      Captions(scene, key_of(scene), page_size(scene.options).width).round(bounds_of(scene));
  const auto say_the_same = [](const Scene::Caption& a, const Scene::Caption& b) {
    return a.text == b.text && a.is_title == b.is_title && a.colour == b.colour;
  };
  if (!std::equal(fresh.begin(), fresh.end(), scene.captions.begin(), scene.captions.end(),
                  say_the_same)) {
    scene.captions = std::move(fresh);
  }
}

/// Moves all into a picture that is just large enough. A second time it changes nothing.
inline void crop(Scene& scene) {
  constexpr double rounding = 0.02;
  const auto picture = [&] {
    Rectangle all = bounds_of(scene);
    for (const Scene::Caption& caption : scene.captions) {
      all = enclosing(all, Captions::box_of(caption, scene.options.formulas));
    }
    return all.grown(page_margin);
  };
  const auto undo = [](double offset) { return std::abs(offset) < rounding ? 0 : -offset; };
  const Point by{undo(picture().left), undo(picture().top)};
  scene.origin = shifted(scene.origin, by);
  project(scene);
  shift_parts(scene, by);
  scene.width = std::ceil(picture().right - rounding);
  scene.height = std::ceil(picture().bottom - rounding);
}

}  // namespace hasse::detail
