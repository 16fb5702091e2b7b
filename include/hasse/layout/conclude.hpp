#pragma once

#include "hasse/layout/components.hpp"
#include "hasse/layout/reading_order.hpp"
#include "hasse/layout/search.hpp"

// What redraw() does round the paper's loop.

namespace hasse::detail {

/// Options for forces that no finishing step follows, where only Heights::rank asks for rows.
inline Options for_bare_forces(const Order& order, const Options& options) {
  if (options.heights != Heights::rank || !anchors(options.constraints).empty()) return options;
  return holding_ranks(options, order, Ranks(order, Fans(order, {}), Rows::always));
}

/// The published ending: only a scaling. A run that was cut short is repaired as well.
template <int D>
Drawing<D> scaled(const Order& order, Drawing<D> drawing, const Options& options) {
  if (!options.constraints.boxes.empty()) {
    throw std::invalid_argument("boxes need a drawing in the plane");
  }
  impose(order, options.constraints, drawing);
  for (int axis = 0; axis < D && anchors(options.constraints).empty(); ++axis) {
    rescale(drawing.axis(axis), 0,
            axis == D - 1 ? options.vertical_scale : options.horizontal_scale);
  }
  if (options.finish || !report(options, "scale", D, 1)) {
    repair_around(order, drawing, options.constraints);
  }
  return drawing;
}

inline Drawing<2> best_unfinished(const Order& order, const Options& options,
                                  const Composition& how) {
  const Attempt attempt = [&](std::size_t, const Options& own) {
    return scaled(order, how.by_forces(order, for_bare_forces(order, own)), own);
  };
  if (options.starts <= 1 || order.empty()) return attempt(0, options);
  const Study study(order, Rows::where_apt);
  return best_of(options, options.starts, attempt, judge_of(study));
}

enum class Components { apart, together };

/// A template only so that it can be compiled once for a whole program.
template <int D = 2>
requires(D == 2) Drawing<D> conclude(const Order& order, const Options& options,
                                     const Composition& how, Components components) {
  if (!options.finish) return best_unfinished(order, options, how);
  const bool is_anchored = !anchors(options.constraints).empty();
  if ((components == Components::apart && !is_anchored) || order.covers().empty()) {
    return draw_components(order, options, [&](const Order& part, const Options& own) {
      const Drawing<2> drawing = search(part, own, how);
      return how.allows_other_starts ? in_reading_order(part, drawing) : drawing;
    });
  }
  Drawing<2> drawing = search(order, options, how);
  scale_and_restore(order, drawing, options);
  return drawing;
}

}  // namespace hasse::detail
