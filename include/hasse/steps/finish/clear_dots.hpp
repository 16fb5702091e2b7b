#pragma once

#include "hasse/steps/finish_step.hpp"

namespace hasse::detail {

/// Moves dots that visibly touch a line or a dot sideways, and little else. Heights keep their
/// ratios.
inline void clear_dots(const Order& order, Drawing<2>& drawing, const Options& options) {
  const double side = page_unit(drawing) * std::sqrt(static_cast<double>(order.size()));
  const double factor = std::exp2(std::floor(std::log2(Page::max_side / side)));
  for (const int axis : {0, 1}) {
    rescale(drawing.axis(axis), range_of(drawing.axis(axis)).low, factor);
  }
  Drawing<2> snapped = drawing;
  snap(order, snapped);
  const auto unit = static_cast<float>(page_unit(snapped));
  const Weights weights{.crossing = 0.5F,
                        .touch = 15,
                        .touch_reach = 0.08F * unit,
                        .overflow = 100 / unit,
                        .side = static_cast<float>(side * factor),
                        .step = 10 / unit};
  const Freedom sideways{.generators = {}, .heights = false};
  Annealer annealer(order, snapped, weights, sideways, options.seed);
  annealer.run({.work = Budget(order, options).usual_work / 16,
                .hot = 1e-3,
                .cold = 1e-3,
                .reach = 0.6 * unit},
               options);
  const Drawing<2> cleared = annealer.drawing();
  for (std::size_t v = 0; v < order.size(); ++v) drawing.x(v) += cleared.x(v) - snapped.x(v);
  leave_grid(order, drawing);
}

}  // namespace hasse::detail
