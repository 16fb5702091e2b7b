#pragma once

#include <functional>

#include "hasse/geometry/repair.hpp"
#include "hasse/steps/relax.hpp"

// What the templates of redraw() hand to the part of it that is compiled once.

namespace hasse::detail {

/// A drawing on its way, and whether the step that made it came to rest.
template <int D = 2>
struct Draft {
  Drawing<D> drawing;
  bool has_converged = true;
};

/// The stages of redraw(), without their types.
struct ErasedStages {
  /// From a start, through the force steps, to the plane.
  std::function<Draft<>(const Order&, const Options&)> by_forces;
  /// Empty for our own finishing step.
  std::function<StepResult(const Order&, Drawing<2>&, const Options&)> finish_step = {};
  /// A caller's own stages, or own start, are never bypassed.
  bool allows_other_starts = false;
};

/// Needs lines that rise. Applies the scales, where no anchor fixes them, and then the anchors.
template <int D>
void scale_and_anchor(const Order& order, const Options& options, const CheckedConstraints& given,
                      Drawing<D>& drawing) {
  require_rising(order, drawing);
  for (int axis = 0; axis < D - 1 && !given.has_pins; ++axis) {
    rescale(drawing.axis(axis), 0, options.horizontal_scale);
  }
  if (!given.is_anchored()) rescale(drawing.axis(D - 1), 0, options.vertical_scale);
  impose(order, given, drawing);
  if (!lines_rise(order, drawing)) steepen(order, drawing);
}

}  // namespace hasse::detail
