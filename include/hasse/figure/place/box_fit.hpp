// Gives boxes room by the scale alone, so that a drawing keeps its shape. Lengths are in the
// scene's units.
#pragma once

#include <algorithm>
#include <map>
#include <stdexcept>
#include <vector>

#include "hasse/figure/place/box_scene.hpp"
#include "hasse/geometry/constraints.hpp"

namespace hasse::detail {

/// A scene whose nodes have these texts, at several scales. Both must outlive it.
class BoxFit {
 public:
  BoxFit(Scene& scene, const std::vector<NodeText>& texts)
      : scene_(scene), texts_(texts), problem_(box_problem(scene)) {
    // Sideways the boxes of a level are equally long, so that none is in the way of a line to
    // another.
    std::map<double, double> lengths;
    const auto length = [&](std::size_t v) -> double& {
      return lengths[scene.diagram.drawing.y(v)];
    };
    for (std::size_t v = 0; v < texts.size(); ++v) {
      length(v) = (std::max)(length(v), texts[v].size.width);
    }
    for (std::size_t v = 0; v < texts.size(); ++v) {
      const bool fills = scene.options.sideways && is_rectangular(problem_.nodes[v].shape);
      sizes_.push_back({fills ? length(v) : texts[v].size.width, texts[v].size.height});
    }
  }

  /// As they lie on the page.
  const Boxes& sizes() const { return sizes_; }

  /// At which no boxes meet, and each line rises between its two.
  double least_scale(double air) const {
    constexpr double gap_in_row = 5, gap_between_rows = 13, for_heads = 11;
    const double lines_per_node =
        static_cast<double>(problem_.lines.size()) / static_cast<double>(sizes_.size());
    // The more lines cross, the more of them a text must keep clear of.
    const double crowding = air > 0 ? 2.5 * most(0.0, lines_per_node - 1) : 0;
    double gap = air, beside = air / 2;
    for (const BoxProblem::Line& line : problem_.lines) {
      const Size text = turned(scene_.options, line.text);
      gap = most(gap, 1.5 * text.height + crowding * least(text.height, font_units));
      beside = most(beside, crowding * least(text.width, font_units));
    }
    Boxes spaced;
    for (const Size size : sizes_) {
      const auto [width, height] = turned(scene_.options, size);
      spaced.push_back(
          {width + gap_in_row + beside,
           height + gap_between_rows + (scene_.options.sideways ? for_heads : 0) + gap});
    }
    const double scale = scale_to_part_boxes(scene_.diagram.order, scene_.diagram.drawing, spaced);
    return scale > 0 ? scale : 1;
  }

  Placement at(double scale) const {
    const Drawing<2>& drawing = scene_.diagram.drawing;
    Placement placement{direction_of(scene_)};
    scene_.scale = scale;
    scene_.origin = {};
    const Point first = on_scene(scene_, drawing.x(0), drawing.y(0));
    scene_.origin = {-first.x, -first.y};
    for (std::size_t v = 0; v < sizes_.size(); ++v) {
      placement.boxes.push_back(
          centred(on_scene(scene_, drawing.x(v), drawing.y(v)), sizes_[v].width, sizes_[v].height));
    }
    return placement;
  }

  /// The least from `scale` on at which all lines are straight, if that fits the page. Otherwise 0.
  double straight_scale(double scale) const {
    constexpr double step = 1.05, air = 2.5;
    for (;; scale *= step) {
      const Placement placement = at(scale);
      if (excess(bounds_of(placement), problem_.page) > 1) return 0;
      std::vector<Rectangle> boxes;
      for (const Rectangle& box : placement.boxes) {
        boxes.push_back(to_upright(placement.direction, box));
      }
      const BoxIndex index(boxes);
      const auto is_free = [&](const BoxProblem::Line& line) {
        const Polyline way = between_ports(boxes[line.ends.lower], boxes[line.ends.upper]);
        return index.met_by(way.front(), way.back(), air, [&](std::size_t v) {
          return v != line.ends.lower && v != line.ends.upper;
        }) == no_index;
      };
      if (std::all_of(problem_.lines.begin(), problem_.lines.end(), is_free)) return scale;
    }
  }

  /// With air and straight lines if the page has room for those.
  double best_scale() const {
    if (!lines_rise(scene_.diagram.order, scene_.diagram.drawing) ||
        !dots_are_apart(scene_.diagram.drawing)) {
      throw std::invalid_argument("boxes need a valid drawing");
    }
    for (const double air : {ample_air, 0.0}) {
      if (const double scale = straight_scale(least_scale(air)); scale > 0) return scale;
    }
    return least_scale(0);
  }

  /// At the scene's own scale, or else at one at which every line finds a way.
  void finish() {
    constexpr double step = 1.3;
    constexpr int most_steps = 12;
    double scale = scene_.options.scale > 0 ? scene_.options.scale : best_scale();
    for (int steps = scene_.options.scale > 0 ? most_steps : 0;; ++steps, scale *= step) {
      Placement placement = at(scale);
      placement.frames = frames_around(problem_, placement.boxes);
      Routes routes = route(problem_, placement);
      if (routes.blocked == 0 || steps == most_steps) {
        return label_boxes(scene_, texts_, placement, std::move(routes));
      }
    }
  }

  static constexpr double ample_air = 11;

 private:
  Scene& scene_;
  const std::vector<NodeText>& texts_;
  BoxProblem problem_;
  Boxes sizes_;
};

}  // namespace hasse::detail
