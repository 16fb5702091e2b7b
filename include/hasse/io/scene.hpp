#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "hasse/geometry/proximity.hpp"
#include "hasse/io/scene/label_texts.hpp"

namespace hasse {

struct SceneOptions {
  Labels labels = Labels::reduced;
  /// A longer label ends in "+12 more", and the rest is in its tooltip.
  std::size_t label_lines = 8;
  /// Called once with the index of each element.
  std::function<Style(std::size_t)> style = {};
};

/// Everything on the page, so that all writers show the same.
struct Scene {
  Diagram diagram;
  double width = 0, height = 0;
  /// A point of the drawing is on the page at origin + scale * (x, -y).
  Point origin = {};
  double scale = 1;
  double dot_radius = 5, stroke_width = 1, font_size = 12;
  std::vector<Point> dots = {};
  std::vector<Style> styles = {};
  std::vector<Label> labels = {};
};

namespace detail {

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
  return std::clamp(std::pow(24 / static_cast<double>(scene.diagram.order.size()), 0.2), 0.45, 1.0);
}

/// Dots and strokes grow with the scale, up to a size that suits the text. `least_gap` is the
/// distance between the nearest two dots of the drawing.
inline void set_scale(Scene& scene, double scale, double least_gap) {
  const Drawing<2>& drawing = scene.diagram.drawing;
  const double weight = (std::min)(1.0, scale * page_unit(drawing) / 80);
  scene.dot_radius = (std::max)(
      1.5, (std::min)(5.5 * (std::max)(weight, fineness(scene)), 0.42 * least_gap * scale));
  scene.stroke_width = 1.2 * weight * fineness(scene);
  scene.scale = scale;
  scene.origin = {-scale * range_of(drawing.axis(0)).low, scale * range_of(drawing.axis(1)).high};
  scene.dots.clear();
  for (std::size_t v = 0; v < drawing.size(); ++v) {
    scene.dots.push_back(
        {scene.origin.x + scale * drawing.x(v), scene.origin.y - scale * drawing.y(v)});
  }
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
  const bool is_large = requests.size() > 400;
  const double least =
      scene.scale * (std::max)(1.0, std::sqrt((is_large ? 12 : 3) * text_area) / side);
  // Up to the width of a printed page, growing leaves the text legible, so it costs half.
  constexpr double printed_width = 640;
  const double cheap_growth = (std::max)(1.0, printed_width * scene.scale / (side * least));
  double best_cost = beyond_all;
  double best_scale = least;
  for (int step = 0; step < (is_large ? 2 : 10); ++step) {
    const double growth = std::pow(is_large ? 1.5 : 1.12, step);
    const double charged = growth - 1 - ((std::min)(growth, cheap_growth) - 1) / 2;
    const double price = 0.6 * charged / std::pow(fineness(scene), 4);  // for each label
    if (price >= best_cost) break;
    set_scale(scene, least * growth, least_gap);
    const LabelPlacer placer(scene.dots, scene.dot_radius + scene.stroke_width / 2,
                             scene.diagram.order.covers(), requests);
    const double cost = placer.cost() / static_cast<double>(requests.size()) + price;
    if (cost >= best_cost) continue;
    best_cost = cost;
    best_scale = scene.scale;
    scene.labels = placer.labels();
  }
  set_scale(scene, best_scale, least_gap);
}

inline void fit_page(Scene& scene) {
  constexpr double margin = 12;
  Rectangle all = around(scene.dots.front(), scene.dot_radius);
  for (const Point dot : scene.dots) all = enclosing(all, around(dot, scene.dot_radius));
  for (const Label& label : scene.labels) all = enclosing(all, label.box);
  all = all.grown(margin);
  const auto shift = [&](double& x, double& y) {
    x -= all.left;
    y -= all.top;
  };
  shift(scene.origin.x, scene.origin.y);
  for (Point& dot : scene.dots) shift(dot.x, dot.y);
  for (Label& label : scene.labels) {
    shift(label.box.left, label.box.top);
    shift(label.box.right, label.box.bottom);
  }
  scene.width = std::ceil(all.width());
  scene.height = std::ceil(all.height());
}

}  // namespace detail

/// Scales a drawing to a page and places its labels.
inline Scene make_scene(Diagram diagram, const SceneOptions& options = {}) {
  detail::require_complete(diagram);
  if (options.label_lines == 0) throw std::invalid_argument("label_lines must be at least 1");
  Scene scene{.diagram = std::move(diagram), .width = 24, .height = 24};
  const std::size_t size = scene.diagram.order.size();
  if (size == 0) return scene;
  for (std::size_t v = 0; v < size; ++v) {
    scene.styles.push_back(options.style ? options.style(v) : Style{});
  }

  const double unit = detail::page_unit(scene.diagram.drawing);
  const double fineness = detail::fineness(scene);
  const std::vector<double> gaps = detail::neighbour_gaps(scene.diagram.drawing);
  // A tall or wide order needs more than a unit's worth of pixels to keep its dots apart.
  const double scale =
      (std::max)(80 * fineness / unit, 30 * fineness / (std::max)(gaps[size / 2], unit / 200));
  if (!detail::is_finite(scale) || scale == 0) {
    throw std::invalid_argument("the drawing is too small or too large to be scaled to a page");
  }
  detail::set_scale(scene, scale, gaps.front());
  detail::place_labels(
      scene,
      detail::label_requests(scene.diagram, options.labels, scene.font_size, options.label_lines),
      gaps.front());
  detail::fit_page(scene);
  return scene;
}

}  // namespace hasse
