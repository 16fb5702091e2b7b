// Puts the results of the stages together as a scene, and crops it. Lengths are in a scene's units.
#pragma once

#include <algorithm>
#include <cmath>
#include <memory>
#include <vector>

#include "hasse/figure/canvas/canvas.hpp"

namespace hasse::detail {

/// The bounds of all that is drawn, without the title and the key.
inline Rectangle bounds_of(const Scene& scene) {
  Rectangle all = around(scene.dots.front(), 0);
  for (const Rectangle& node : bounds_of_nodes(scene.boxes, scene.dots, scene.dot_radius)) {
    all = enclosing(all, node);
  }
  for (const Rectangle& frame : scene.frames) all = enclosing(all, frame);
  for (const Scene::GroupFrame& group : scene.groups) all = enclosing(all, group.box);
  for (const Path& path : scene.paths) all = enclosing(all, bounds_of(path));
  for (const Label& label : scene.labels) all = enclosing(all, label.box);
  return all;
}

/// Puts the dots, and a nested diagram's frames, where the scene's scale and origin say.
inline void project(Scene& scene) {
  const Projection projection = projection_of(scene);
  scene.dots = projection.of(scene.diagram.drawing);
  if (const auto& nesting = scene.diagram.nesting) {
    scene.frames = nested_frames(*nesting, projection);
    scene.ghosts = nested_ghosts(*nesting, projection);
  }
}

/// Moves all but the dots, and rounds it to lengths that a saved drawing holds in a few digits.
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

/// The title and the key. Those of an earlier figure stay where they were, if they say the same.
inline std::vector<Scene::Caption> captions_for(const Scene& scene, const Names& lists,
                                                const std::vector<Scene::Caption>& earlier) {
  const std::vector<Scene::Caption> fresh =
      Captions(scene.diagram.title, key_of(scene.diagram, !scene.groups.empty()), lists,
               scene.options, page_size(scene.options).width)
          .around_picture(bounds_of(scene));
  const auto say_the_same = [](const Scene::Caption& a, const Scene::Caption& b) {
    return a.text == b.text && a.is_title == b.is_title && a.colour == b.colour;
  };
  return std::equal(fresh.begin(), fresh.end(), earlier.begin(), earlier.end(), say_the_same)
             ? earlier
             : fresh;
}

/// Moves everything into a picture that is just large enough. A second call changes nothing.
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
  const Rectangle before = picture();
  const Point by{undo(before.left), undo(before.top)};
  scene.origin = shifted(scene.origin, by);
  project(scene);
  shift_parts(scene, by);
  const Rectangle after = picture();
  // A side is rounded up to a whole unit, unless that alone would take it beyond the page.
  const auto side = [&](double needed, double page) {
    const double room = std::floor(100 * page / points_per_unit(scene.options) - rounding) / 100;
    const double whole = std::ceil(needed - rounding);
    return needed - rounding <= room && whole * points_per_unit(scene.options) > page ? room
                                                                                      : whole;
  };
  scene.width = side(after.right, scene.options.page.width);
  scene.height = side(after.bottom, scene.options.page.height);
}

/// What Diagram::shown keeps of a scene: all that lies on the page, and no diagram.
inline std::shared_ptr<const Scene> figure_data(const Scene& scene) {
  Scene data{.diagram = {}, .options = scene.options};
  const auto copy = [&](auto... parts) { ((data.*parts = scene.*parts), ...); };
  copy(&Scene::origin, &Scene::scale, &Scene::dot_radius, &Scene::stroke_width, &Scene::dots,
       &Scene::labels, &Scene::boxes, &Scene::paths, &Scene::groups, &Scene::captions);
  return std::make_shared<const Scene>(std::move(data));
}

/// The scene of a diagram without elements, and the start of any other.
inline Scene blank_scene(const View& view, const SceneOptions& options) {
  constexpr double side = 24;
  return {.diagram = view.diagram,
          .width = side,
          .height = side,
          .font_size = font_units,
          .styles = view.diagram.styles,
          .tex_names = options.tex_names,
          .options = options};
}

inline Scene assemble(const Canvas& canvas, const Placement& placement, const Routes& routes,
                      const Labelling& labelling) {
  Scene scene = blank_scene(canvas.view, canvas.options);
  scene.diagram.drawing = placement.drawing;
  scene.diagram.label_places = canvas.label_places;
  if (canvas.direction != Direction::up && !canvas.has_own_drawing()) {
    scene.diagram.hints.direction = canvas.direction;
  }
  scene.origin = placement.projection.origin;
  scene.options.scale = scene.scale = placement.projection.scale;
  scene.dot_radius = placement.dot_radius;
  scene.stroke_width = placement.stroke_width;
  project(scene);
  scene.boxes = placement.boxes.boxes;
  scene.paths = routes.paths;
  scene.options.lines = routes.are_combs ? Lines::combs : Lines::straight;
  scene.labels = labelling.labels;
  for (std::size_t g = 0; g < placement.boxes.frames.size(); ++g) {
    scene.groups.push_back(
        {placement.boxes.frames[g], canvas.sizes.titles[g].lines, routes.titles[g]});
  }
  colour_groups(scene);
  scene.captions = captions_for(scene, canvas.sizes.key_lines, labelling.captions);
  crop(scene);
  scene.diagram.shown = figure_data(scene);
  return scene;
}

}  // namespace hasse::detail
