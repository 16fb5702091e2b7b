// Finds the scale at which a drawing has room for its boxes. Lengths are in a scene's units.
#pragma once

#include <algorithm>
#include <map>
#include <stdexcept>
#include <vector>

#include "hasse/figure/label/line_labels.hpp"
#include "hasse/figure/place/scale_trial.hpp"
#include "hasse/figure/route/route.hpp"
#include "hasse/geometry/constraints.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// Tries a drawing whose nodes have these texts at several scales. The canvas and the texts must
/// outlive it.
class BoxFit {
 public:
  static constexpr double cost_of_stretching = 0.6;

  BoxFit(const Canvas& canvas, Drawing<2> drawing, const std::vector<NodeText>& texts)
      : canvas_(canvas),
        drawing_(std::move(drawing)),
        texts_(texts),
        problem_(canvas.box_problem()) {
    // Sideways, the boxes of a level are equally long, so that none blocks a line to another.
    std::map<double, double> lengths;
    for (std::size_t v = 0; v < texts.size(); ++v) {
      lengths[drawing_.y(v)] = (std::max)(lengths[drawing_.y(v)], texts[v].size.width);
    }
    for (std::size_t v = 0; v < texts.size(); ++v) {
      const bool fills = canvas.options.sideways && is_rectangular(problem_.nodes[v].shape);
      sizes_.push_back(
          {fills ? lengths[drawing_.y(v)] : texts[v].size.width, texts[v].size.height});
    }
  }

  /// The sizes of the boxes, as they would lie in an upright picture.
  Boxes upright_sizes() const {
    Boxes sizes = sizes_;
    for (Size& size : sizes) size = turned(canvas_.direction, size);
    return sizes;
  }

  /// A scale fits if the boxes are apart and on the page, and all lines are straight. It costs by
  /// its area.
  ScaleTrial trial_at(double scale) const {
    return scale >= least_scale(0) ? first_straight(scale) : ScaleTrial();
  }

  ScaleTrial best_on_page() const { return first_straight(least_scale(usual_padding)); }

  std::vector<double> stretches_to_try(const ScaleTrial&) const {
    constexpr double step = 1.2;
    constexpr int most_steps = 7;
    std::vector<double> factors;
    for (int steps = -most_steps; steps <= most_steps; ++steps) {
      if (steps != 0) factors.push_back(power(step, steps));
    }
    return factors;
  }

  /// The least scale without padding, grown until every line finds a way and no text is covered.
  double scale_beyond_page() const {
    constexpr double step = 1.3;
    constexpr int most_steps = 12;
    if (const ScaleTrial tight = first_straight(least_scale(0)); tight.fits) return tight.scale;
    double scale = least_scale(0);
    for (int steps = 0; steps < most_steps; ++steps, scale *= step) {
      const Placement placement = placed(scale);
      const Routes routes = route(canvas_, placement);
      if (routes.blocked == 0 && !LineLabeller(canvas_, placement, routes).covers_anything()) break;
    }
    return scale;
  }

  Placement placed(double scale) const {
    Placement placement = at(scale);
    placement.boxes.frames = frames_around(problem_, placement.boxes.boxes);
    placement.texts = texts_;
    return placement;
  }

 private:
  static constexpr double usual_padding = 5.5;

  /// The least scale at which no boxes meet, and each line rises between its two.
  double least_scale(double padding) const {
    constexpr double gap_in_row = 5, gap_between_rows = 13, for_heads = 11;
    if (!lines_rise(canvas_.diagram.order, drawing_) || !dots_are_apart(drawing_)) {
      throw std::invalid_argument("boxes need a valid drawing");
    }
    const double lines_per_node =
        static_cast<double>(problem_.lines.size()) / static_cast<double>(sizes_.size());
    // The more lines cross, the more of them a text must keep clear of.
    const double crowding = padding > 0 ? 2.5 * most(0.0, lines_per_node - 1) : 0;
    double gap = padding, beside = padding / 2;
    for (const BoxProblem::Line& line : problem_.lines) {
      const Size text = turned(canvas_.direction, line.text);
      gap = most(gap, 1.5 * text.height + crowding * least(text.height, font_units));
      beside = most(beside, crowding * least(text.width, font_units));
    }
    Boxes spaced = upright_sizes();
    for (Size& size : spaced) {
      size = {size.width + gap_in_row + beside,
              size.height + gap_between_rows + (canvas_.options.sideways ? for_heads : 0) + gap};
    }
    const double scale = scale_to_part_boxes(canvas_.diagram.order, drawing_, spaced);
    return scale > 0 ? scale : 1;
  }

  Placement at(double scale) const {
    Placement placement{drawing_,
                        Projection::from(drawing_.x(0), drawing_.y(0), canvas_.direction, scale)};
    placement.boxes.direction = canvas_.direction;
    for (std::size_t v = 0; v < sizes_.size(); ++v) {
      placement.boxes.boxes.push_back(
          centred(placement.dots[v], sizes_[v].width, sizes_[v].height));
    }
    return placement;
  }

  bool are_lines_straight(const BoxPlacement& placement) const {
    constexpr double clearance = 2.5;
    std::vector<Rectangle> boxes;
    for (const Rectangle& box : placement.boxes) {
      boxes.push_back(to_upright(placement.direction, box));
    }
    const BoxIndex index(boxes);
    return std::all_of(
        problem_.lines.begin(), problem_.lines.end(), [&](const BoxProblem::Line& line) {
          const Polyline way = between_ports(boxes[line.ends.lower], boxes[line.ends.upper]);
          return index.met_by(way.front(), way.back(), clearance, [&](std::size_t v) {
            return v != line.ends.lower && v != line.ends.upper;
          }) == no_index;
        });
  }

  /// Flat lines are hard to follow, so a picture with them should use more of the page's height.
  double cost_of_flat_lines() const {
    constexpr double free_slope = 1.5, weight = 2.5;
    double runs = 0, rises = 0;
    for (const BoxProblem::Line& line : problem_.lines) {
      runs += std::abs(drawing_.x(line.ends.upper) - drawing_.x(line.ends.lower));
      rises += drawing_.y(line.ends.upper) - drawing_.y(line.ends.lower);
    }
    return runs > free_slope * rises ? weight * logarithm(runs / (free_slope * rises)) : 0;
  }

  bool has_room_for_texts(double scale) const {
    if (!has_line_texts(canvas_)) return true;
    const Placement placement = placed(scale);
    return !LineLabeller(canvas_, placement, route(canvas_, placement)).covers_anything();
  }

  /// Grows the scale until all lines are straight. The trial does not fit if the page ends first.
  ScaleTrial first_straight(double scale) const {
    constexpr double step = 1.05;
    for (;; scale *= step) {
      const BoxPlacement boxes = at(scale).boxes;
      const Rectangle bounds = bounds_of(boxes);
      if (excess(bounds, problem_.page) > 1) return {};
      if (are_lines_straight(boxes) && has_room_for_texts(scale)) {
        return {scale, logarithm(bounds.width() * bounds.height()) + cost_of_flat_lines(), true};
      }
    }
  }

  const Canvas& canvas_;
  const Drawing<2> drawing_;
  const std::vector<NodeText>& texts_;
  const BoxProblem problem_;
  Boxes sizes_;
};

}  // namespace hasse::detail
