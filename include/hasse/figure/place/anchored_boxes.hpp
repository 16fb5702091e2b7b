// The placers for boxes at given heights, and for boxes that keep an earlier figure's places.
// Lengths are in a scene's units.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "hasse/figure/place/box_fit.hpp"
#include "hasse/figure/place/parting.hpp"
#include "hasse/order/structure.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// A scale at which the lines between given heights have room to rise, as far as the page allows.
inline double scale_for_heights(const Canvas& canvas, const Drawing<2>& drawing,
                                const Boxes& sizes) {
  constexpr double gap = 24;
  const Order& order = canvas.diagram.order;
  double tallest = 0, wanted = 0;
  for (const Size size : sizes) tallest = most(tallest, size.height);
  for (const auto [lower, upper] : order.covers()) {
    wanted = most(wanted, ((sizes[lower].height + sizes[upper].height) / 2 + gap) /
                              (drawing.y(upper) - drawing.y(lower)));
  }
  const double height = range_of(drawing.axis(1)).length();
  if (order.covers().empty()) {
    return height > 0 ? (tallest + gap) * std::sqrt(static_cast<double>(sizes.size())) / height
                      : gap;
  }
  const double on_page = (turned(canvas.direction, canvas.page).height - tallest) / height;
  // A long chain outgrows the page, however even its heights.
  const double for_chain = (tallest + gap / 2) * static_cast<double>(order.height()) / height;
  return least(wanted, most(on_page, for_chain));
}

/// Given heights stay exactly. The boxes spread over the page, with room for a line between them.
inline std::optional<Placement> place_boxes_at_heights(const Canvas& canvas,
                                                       const Drawing<2>& given, double) {
  constexpr Size gap{14, 7};
  const std::vector<NodeText> texts = canvas.node_texts().usual(canvas.earlier);
  const Boxes sizes = BoxFit(canvas, given, texts).upright_sizes();
  const double scale = scale_for_heights(canvas, given, sizes);
  Drawing<2> drawing = given;
  if (const double width = range_of(drawing.axis(0)).length(); width > 0) {
    double mean = 0;
    for (const Size size : sizes) {
      mean += (size.width + gap.width) / static_cast<double>(sizes.size());
    }
    const double wanted = least(mean * demanded_rows(canvas.diagram.order).widest,
                                turned(canvas.direction, canvas.page).width - 2 * mean);
    rescale(drawing.axis(0), 0,
            canvas.recipe.scales.horizontal * most(mean, wanted) / scale / width);
  }
  return BoxFit(canvas,
                parted_across(drawing, scale, sizes, std::vector<double>(sizes.size(), 1), gap),
                texts)
      .placed(scale);
}

/// The boxes keep the scale of Canvas::earlier, and their places unless they are in each other's
/// way.
inline std::optional<Placement> place_kept_boxes(const Canvas& canvas, const Drawing<2>& given,
                                                 double) {
  constexpr Size gap{4.9, 1.5};  // As near as compact rows leave their boxes.
  const Constraints& constraints = canvas.view.options.layout.constraints;
  const std::vector<NodeText> texts = canvas.node_texts().usual(canvas.earlier);
  const Boxes sizes = BoxFit(canvas, given, texts).upright_sizes();
  const double scale = canvas.earlier->options.scale;
  std::vector<double> weights;
  for (const auto& pin : constraints.pins) {
    const std::size_t v = weights.size();
    weights.push_back(pin && pin->x == given.x(v) && pin->y == given.y(v) ? immovable : 1);
  }
  const Drawing<2> drawing =
      constraints.heights.empty()
          ? parted_upwards(canvas.diagram.order, given, scale, sizes, weights)
          : given;
  return BoxFit(canvas, parted_across(drawing, scale, sizes, weights, gap), texts).placed(scale);
}

}  // namespace hasse::detail
