#pragma once

#include "hasse/steps/finish/annealer.hpp"
#include "hasse/steps/finish/budget.hpp"

namespace hasse::detail {

/// Anneals sideways only, on the true crossings of the straight lines.
inline void untangle_levels(const Order& order, Drawing<2>& drawing, const Options& options) {
  const double levels = range_of(drawing.axis(1)).length();
  const Interval across = range_of(drawing.axis(0));
  // At least six cells between neighbours, so that a dot can step aside from a line.
  const double width = std::clamp(6 * across.length(), 12.0, Page::max_side);
  const double room = width / (std::max)(1.0, across.length());
  const double rise = std::ceil((std::min)((std::max)(room, width / levels),
                                           1.5 * room + longest_run(order, drawing) * room));
  rescale(drawing.axis(0), across.middle(), room);
  rescale(drawing.axis(1), 0, rise);
  snap(order, drawing);
  const double side = (std::max)(width, rise * levels);
  const double unit = side / std::sqrt(static_cast<double>(order.size()));
  const auto gap = static_cast<float>(room);
  const float roomy = roominess(order);
  const Weights weights{.near_dot = 6,
                        .dot_reach = (std::max)(gap, static_cast<float>(0.1 * unit)),
                        .near_line = 2 * roomy,
                        .line_reach = 0.4F * gap,
                        .touch = 20,
                        .touch_reach = static_cast<float>(1.05 * dot_radius * unit),
                        .run = 0.1F * roomy * roomy / (gap * gap),
                        .imbalance = 1 / gap,
                        .overflow = 20 / gap,
                        .side = static_cast<float>(side)};
  const Freedom sideways{.generators = {}, .heights = false};
  Annealer annealer(order, drawing, weights, sideways, options.seed);
  annealer.run({.work = Budget(order, options).work_per_start,
                .hot = 1.5 / std::sqrt(roomy),
                .cold = 0.1,
                .lenience = 0.05,
                .reach = (std::max)(3 * room, width / 4)},
               options);
  drawing = annealer.drawing();
}

}  // namespace hasse::detail
