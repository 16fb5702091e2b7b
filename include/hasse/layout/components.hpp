#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "hasse/layout/watch.hpp"
#include "hasse/steps/finish_step.hpp"

namespace hasse::detail {

/// `one_row` also leaves each at its scale, which keeps equal levels at equal heights.
enum class Packing { shelves, one_row };

/// Where to put the lower left corner of each box, tallest first, on a page that is about 4 by 3.
inline std::vector<Vector2> pack(const std::vector<Vector2>& sizes, Packing packing) {
  constexpr double gap = 1;
  std::vector<double> shortness;
  double area = 0;
  double page_width = 12;  // a handful of small components reads best in one row
  for (const auto [width, height] : sizes) {
    shortness.push_back(-height);
    area += (width + gap) * (height + gap);
    page_width = (std::max)(page_width, width);
  }
  page_width =
      packing == Packing::one_row ? HUGE_VAL : (std::max)(page_width, std::sqrt(area * 1.6));
  std::vector<Vector2> corners(sizes.size());
  Vector2 next{HUGE_VAL, 0};
  for (const std::size_t i : sorted_by_key(shortness)) {
    if (std::isinf(next.x) || next.x + sizes[i].x > page_width) {
      next = {0, next.y - sizes[i].y - gap};
    }
    corners[i] = next;
    next.x += sizes[i].x + gap;
  }
  return corners;
}

inline void scale_and_restore(const Order& order, Drawing<2>& drawing, const Options& options) {
  rescale(drawing.axis(0), 0, options.horizontal_scale);
  rescale(drawing.axis(1), 0, options.vertical_scale);
  restore_constraints(order, drawing, options.additive);
}

using DrawConnected = std::function<Drawing<2>(const Order&, const Options&)>;

/// Draws each component that has lines by `draw`, packs them, and guarantees the hard constraints.
inline Drawing<2> draw_components(const Order& order, const Options& options,
                                  const DrawConnected& draw, Packing packing = Packing::shelves) {
  const std::vector<Indices> parts = components(order);
  Drawing<2> whole(order.size());
  if (parts.size() == 1 && order.size() > 1) {
    whole = draw(order, options);
  } else {
    std::vector<Vector2> sizes;
    std::size_t done = 0;
    for (const Indices& part : parts) {
      sizes.emplace_back();
      done += part.size();
      if (part.size() == 1) continue;
      const Order own = component_order(order, part);
      const Drawing<2> drawing =
          draw(own, part_of(options, done - part.size(), done, order.size()));
      const Interval across = range_of(drawing.axis(0));
      const Interval up = range_of(drawing.axis(1));
      const double per_level = static_cast<double>(own.height()) / up.length();
      // On shelves, a component takes room by its number of elements.
      const double factor =
          packing == Packing::one_row ? 1 : (std::max)(per_level, 1 / page_unit(drawing));
      for (std::size_t i = 0; i < part.size(); ++i) {
        whole.x(part[i]) = (drawing.x(i) - across.low) * factor;
        whole.y(part[i]) = (drawing.y(i) - up.low) * factor;
      }
      sizes.back() = {across.length() * factor, up.length() * factor};
    }
    const std::vector<Vector2> corners = pack(sizes, packing);
    for (std::size_t p = 0; p < parts.size(); ++p) {
      for (const std::size_t v : parts[p]) {
        whole.x(v) += corners[p].x;
        whole.y(v) += corners[p].y;
      }
    }
    rescale(whole.axis(1), range_of(whole.axis(1)).low, 1);
  }
  scale_and_restore(order, whole, options);
  return whole;
}

}  // namespace hasse::detail
