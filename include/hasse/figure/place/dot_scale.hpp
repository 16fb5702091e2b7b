// The sizes of dots and strokes at each scale. Lengths are in a scene's units.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/canvas/canvas.hpp"
#include "hasse/geometry/proximity.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

/// How near a drawing's dots come to each other and to lines, in its own lengths. `unit` is the
/// mean spacing, which no gap exceeds.
struct Gaps {
  double unit, least_dot, median_dot, least_line;

  Gaps(const Diagram& diagram, const Drawing<2>& whole)
      : unit(mean_spacing(whole)), least_line(unit) {
    const Order& order = diagram.nesting ? diagram.nesting->inner.order : diagram.order;
    const Drawing<2>& drawing = diagram.nesting ? diagram.nesting->inner.drawing : whole;
    std::vector<double> gaps(drawing.size(), mean_spacing(drawing));
    const Proximity<2> proximity(drawing);
    proximity.near_dots(mean_spacing(drawing), [&](std::size_t a, std::size_t b, double gap) {
      for (const std::size_t v : {a, b}) gaps[v] = (std::min)(gaps[v], gap);
    });
    std::sort(gaps.begin(), gaps.end());
    least_dot = gaps.front();
    median_dot = (std::max)(gaps[gaps.size() / 2], unit / 200);
    // In a large order, or where a dot all but meets a line, no scale could part them, so none
    // tries to.
    const double hopeless = (order.size() > readable_size ? 0.1 : 0.06) * mean_spacing(drawing);
    if (order.size() > readable_size) least_line = hopeless;
    if (order.size() > readable_size) return;
    proximity.near_lines(order, unit / 2, [&](std::size_t, Edge, double gap) {
      least_line = (std::min)(least_line, (std::max)(gap, hopeless));
    });
  }
};

/// The width of the lines of a figure with light ink.
inline double light_stroke(const Order& order) {
  constexpr std::size_t many_lines = 60, very_many_lines = 140;
  return order.covers().size() >= very_many_lines ? 0.7
         : order.covers().size() >= many_lines    ? 0.9
                                                  : 1;
}

/// The scales that suit one drawing of dots.
struct DotScales {
  Drawing<2> drawing;
  Direction direction;
  Gaps gaps;
  double
      fineness;  ///< 1 for a small order, and less for a larger one, whose picture is drawn finer.
  double least_radius;  ///< A smaller dot would not show in print.
  double natural;       ///< The scale of a diagram that has all the room it wants, and no labels.
  double widest_stroke;
  double least;  ///< Below this scale, the smallest dots run together or touch lines.

  DotScales(const Canvas& canvas, const Drawing<2>& of)
      : drawing(of),
        direction(canvas.direction),
        gaps(canvas.diagram, of),
        fineness(std::clamp(power(24 / static_cast<double>(of.size()), 0.2), 0.45, 1.0)),
        least_radius(least_dot_radius(canvas)),
        widest_stroke(canvas.options.light_ink ? light_stroke(canvas.diagram.order) : beyond_all) {
    constexpr double per_mean_spacing = 70, per_gap = 24, half_stroke = 0.5;
    natural = fineness * (std::max)(per_mean_spacing / gaps.unit, per_gap / gaps.median_dot);
    if (!is_finite(natural) || natural == 0) {
      throw std::invalid_argument("the drawing is too small or too large to be scaled to a page");
    }
    const double rim = least_radius + half_stroke;
    least = (std::max)({(canvas.diagram.nesting ? 3.5 : 2.5) * rim / gaps.median_dot,
                        2 * rim / (std::max)(gaps.least_dot, gaps.median_dot / 2),
                        (rim + half_stroke) / gaps.least_line});
  }

  /// Dots and strokes grow with the scale, up to a size that suits the text.
  Placement at(double scale) const {
    constexpr double largest_radius = 5, full_weight_from = 80;
    return {.drawing = drawing,
            .projection = Projection::from(range_of(drawing.axis(0)).low,
                                           range_of(drawing.axis(1)).high, direction, scale),
            .dot_radius = (std::max)(
                least_radius, (std::min)({largest_radius * fineness, 0.2 * gaps.least_dot * scale,
                                          0.5 * gaps.least_line * scale})),
            .stroke_width = (std::min)(
                widest_stroke,
                1.2 * std::clamp(scale * gaps.unit / full_weight_from, 0.6, 1.0) * fineness)};
  }

  /// A dot that shows a colour or a second outline must be larger.
  static double least_dot_radius(const Canvas& canvas) {
    constexpr double points = 2, units = 3, for_looks = 1.6;
    const std::vector<Style>& styles = canvas.diagram.styles;
    const bool has_looks = shows_groups_by_colours(canvas.diagram, false) ||
                           std::any_of(styles.begin(), styles.end(), [](const Style& style) {
                             return style.colour || style.doubled;
                           });
    return (has_looks ? for_looks : 1) *
           (std::max)(units, points / points_per_unit(canvas.options));
  }
};

}  // namespace hasse::detail
