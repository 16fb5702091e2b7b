#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/io/scene/nested_labels.hpp"
#include "hasse/io/scene/scene_type.hpp"
#include "hasse/io/scene/text_boxes.hpp"
#include "hasse/order/structure.hpp"

// From a diagram with a drawing to a scene.

namespace hasse {
namespace detail {

/// The text block of a printed page, 160 by 220 mm, in pixels that are printed as one point.
inline constexpr double printed_width = 454, printed_height = 624;
inline constexpr double page_margin = 6;

/// The distance from each dot to its nearest neighbour, up to one page unit, ascending.
inline std::vector<double> neighbour_gaps(const Drawing<2>& drawing) {
  const double unit = page_unit(drawing);
  std::vector<double> gaps(drawing.size(), unit);
  Proximity<2>(drawing).near_dots(unit, [&](std::size_t a, std::size_t b, double gap) {
    gaps[a] = (std::min)(gaps[a], gap);
    gaps[b] = (std::min)(gaps[b], gap);
  });
  std::sort(gaps.begin(), gaps.end());
  return gaps;
}

/// 1 for a small order, and less for a larger one, whose picture is drawn finer.
inline double fineness(const Scene& scene) {
  return std::clamp(power(24 / static_cast<double>(scene.diagram.order.size()), 0.2), 0.45, 1.0);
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

/// Dots and strokes grow with the scale, up to a size that suits the text. `least_gap` is the
/// distance between the nearest two dots of the drawing.
inline void set_scale(Scene& scene, double scale, double least_gap) {
  const Drawing<2>& drawing = scene.diagram.drawing;
  const double weight = (std::min)(1.0, scale * page_unit(drawing) / 80);
  scene.dot_radius =
      (std::max)(1.5, (std::min)(5.5 * (std::max)(weight, fineness(scene)),
                                 (scene.diagram.nesting ? 0.22 : 0.42) * least_gap * scale));
  scene.stroke_width = 1.2 * (std::max)(weight, 0.6) * fineness(scene);
  scene.scale = scale;
  scene.origin = {-scale * range_of(drawing.axis(0)).low, scale * range_of(drawing.axis(1)).high};
  project(scene);
}

inline Rectangle bounds_of(const Scene& scene, const std::vector<Label>& labels) {
  Rectangle all = around(scene.dots.front(), scene.dot_radius);
  for (const Point dot : scene.dots) all = enclosing(all, around(dot, scene.dot_radius));
  for (const Rectangle& box : scene.boxes) all = enclosing(all, box);
  for (const Rectangle& frame : scene.frames) all = enclosing(all, frame);
  for (const Label& label : labels) all = enclosing(all, label.box);
  return all.grown(page_margin);
}

inline Obstacles obstacles_of(const Scene& scene) {
  Obstacles obstacles{scene.dots, scene.dot_radius + scene.stroke_width / 2};
  for (const Scene::Stroke& stroke : strokes_of(scene)) {
    if (stroke.kind != Scene::Stroke::Kind::faint) {
      obstacles.lines.push_back({stroke.from, stroke.to});
    }
  }
  if (scene.diagram.nesting) add_nested_obstacles(scene, obstacles);
  return obstacles;
}

/// For each label, what it costs that the picture has grown by a factor, to this size. Growing
/// costs little until the picture fills a printed page. From then on its text is printed smaller,
/// and at last smaller than a footnote.
inline double growth_cost(double growth, const Rectangle& page) {
  constexpr double on_one_page = 0.25, smaller_print = 1.2, fine_print = 1;  // for a factor of e
  constexpr double footnote_share = 8.0 / 12;
  const double shrinking = (std::max)(page.width() / printed_width, page.height() / printed_height);
  return on_one_page * logarithm(growth) + smaller_print * logarithm((std::max)(1.0, shrinking)) +
         fine_print * logarithm((std::max)(1.0, shrinking * footnote_share));
}

/// Grows the picture, but not its text, for as long as the labels gain enough from it.
inline void place_labels(Scene& scene, const std::vector<LabelRequest>& requests,
                         double least_gap) {
  if (requests.empty()) return;
  double text_area = 0;
  for (const LabelRequest& request : requests) {
    text_area += request.blocks.front().width * request.blocks.front().height;
  }
  const double side = scene.scale * page_unit(scene.diagram.drawing) *
                      std::sqrt(static_cast<double>(scene.dots.size()));
  const bool is_large = requests.size() > LabelPlacer::many_labels;
  const double least =
      scene.scale * (std::max)(1.0, std::sqrt((is_large ? 12 : 2.5) * text_area) / side);
  double best_cost = beyond_all;
  double best_scale = least;
  // Each trial places every label.
  const int trials = is_large                                                        ? 1
                     : scene.diagram.order.covers().size() > LabelPlacer::many_lines ? 3
                                                                                     : 14;
  constexpr double most_growth = 3.1;
  for (int trial = 0; trial < trials; ++trial) {
    const double growth = power(most_growth, static_cast<double>(trial) / trials);
    set_scale(scene, least * growth, least_gap);
    if (growth_cost(growth, bounds_of(scene, {})) >= best_cost) break;
    const Obstacles obstacles = obstacles_of(scene);
    const LabelPlacer placer(obstacles, requests);
    std::vector<Label> labels = placer.labels();
    const double cost = placer.cost() / static_cast<double>(requests.size()) +
                        growth_cost(growth, bounds_of(scene, labels));
    if (cost >= best_cost) continue;
    best_cost = cost;
    best_scale = scene.scale;
    scene.labels = std::move(labels);
  }
  set_scale(scene, best_scale, least_gap);
}

/// Takes the least scale at which the boxes have room.
inline void write_in_boxes(Scene& scene, const std::vector<LabelRequest>& requests) {
  constexpr double gap_across = 6, gap_up = 8;
  const Boxes sizes = box_sizes(scene.dots.size(), requests);
  Boxes spaced;
  for (const auto [width, height] : sizes) {
    scene.boxes.push_back(centred({}, width, height));
    spaced.push_back({width + gap_across, height + gap_up});
  }
  const Diagram& diagram = scene.diagram;
  if (!is_valid(diagram.order, diagram.drawing)) {
    throw std::invalid_argument("boxes need a valid drawing");
  }
  const double needed = scale_for_boxes(diagram.order, diagram.drawing, spaced);
  set_scale(scene, (std::max)(0.8 * scene.scale, needed), page_unit(diagram.drawing));
  scene.labels = labels_in_boxes(scene.dots, requests);
}

inline void fit_page(Scene& scene) {
  const Rectangle all = bounds_of(scene, scene.labels);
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

}  // namespace detail

/// Adds the room that a diagram's labels need to the constraints for its layout, whose heights and
/// pins set the scale. A box that is there already grows to hold its label. Beside dots, and
/// without firm boxes, the boxes are soft, since a label has several places to choose
/// from.
inline Constraints with_label_boxes(Constraints given, const Diagram& diagram,
                                    const SceneOptions& options = {}) {
  using namespace detail;
  constexpr double least_pixels_per_unit = 50;
  require_texts(diagram);
  const Given known(diagram.order, given);
  const std::vector<LabelRequest> requests = label_requests(diagram, options);
  const std::size_t size = diagram.order.size();
  const bool are_nodes = options.nodes == Nodes::boxes;
  // In a thicket, lines run through every place.
  if (!are_nodes && (requests.empty() || size > surveyable_size)) return given;

  const Boxes sizes = are_nodes ? box_sizes(size, requests) : text_sizes(size, requests);
  double area = 0;
  for (const auto [width, height] : sizes) area += width * height;
  const double units = std::sqrt(static_cast<double>(size));
  const bool is_anchored = known.is_anchored();
  // A large diagram is not printed on one page, and anchors cannot make room by growing.
  const double pixels = (std::max)(
      {printed_width, least_pixels_per_unit * units, is_anchored ? 3 * std::sqrt(area) : 0});
  const double side =
      is_anchored
          ? anchored_scale(known, Ranks(diagram.order, Fans(diagram.order, {}), Rows::never).of)
                .side
          : units;
  given.soft_boxes = !are_nodes && !known.has_firm_boxes();
  given.boxes.resize(size);
  for (std::size_t v = 0; v < size; ++v) {
    // Pins must not be refused for their boxes, for which the scene makes room by its scale.
    const double factor = are_nodes && known.is_pinned(v) ? 0 : side / pixels;
    given.boxes[v] = {(std::max)(given.boxes[v].width, factor * sizes[v].width),
                      (std::max)(given.boxes[v].height, factor * sizes[v].height)};
  }
  return given;
}

/// Scales a drawing to a page and places its labels.
inline Scene make_scene(Diagram diagram, const SceneOptions& options = {}) {
  detail::require_complete(diagram);
  if (options.label_lines == 0) throw std::invalid_argument("label_lines must be at least 1");
  if (diagram.nesting && options.nodes == Nodes::boxes) {
    throw std::invalid_argument("a nested diagram has dots, not boxes");
  }
  Scene scene{.diagram = std::move(diagram),
              .width = 24,
              .height = 24,
              .font_size = detail::font_pixels,
              .tex_names = options.tex_names};
  const std::size_t size = scene.diagram.order.size();
  if (size == 0) return scene;
  for (std::size_t v = 0; v < size; ++v) {
    scene.styles.push_back(options.style ? options.style(v) : Style{});
  }

  const auto& nesting = scene.diagram.nesting;
  const double unit = detail::page_unit(scene.diagram.drawing);
  const double fineness = detail::fineness(scene);
  const std::vector<double> gaps =
      detail::neighbour_gaps(nesting ? nesting->inner.drawing : scene.diagram.drawing);
  // A tall or wide order needs more than a unit's worth of pixels to keep its dots apart.
  const double scale = (std::max)(70 * fineness / unit,
                                  24 * fineness / (std::max)(gaps[gaps.size() / 2], unit / 200));
  if (!detail::is_finite(scale) || scale == 0) {
    throw std::invalid_argument("the drawing is too small or too large to be scaled to a page");
  }
  detail::set_scale(scene, scale, gaps.front());
  if (options.nodes == Nodes::boxes) {
    detail::write_in_boxes(scene, detail::label_requests(scene.diagram, options));
  } else {
    detail::place_labels(scene,
                         nesting ? detail::nested_requests(scene, *nesting, options)
                                 : detail::label_requests(scene.diagram, options),
                         gaps.front());
  }
  detail::fit_page(scene);
  return scene;
}

}  // namespace hasse
