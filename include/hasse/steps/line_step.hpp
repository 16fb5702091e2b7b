#pragma once

#include "hasse/steps/force_law.hpp"
#include "hasse/steps/relax.hpp"

// The paper's forces on lines.

namespace hasse {
namespace detail {

/// The order and the options must outlive it.
ForceLaw line_forces(const Order& order, const Options& options, int dimension);

}  // namespace detail

/// The forces of LineStep, used as NodeForces are. They come at full strength, where LineStep
/// softens its moves by Options::line_gain.
struct LineForces : detail::PaperForces {
  explicit LineForces(const Order& order, const Options& options = {})
      : PaperForces(detail::line_forces, order, options) {}
};

/// Makes almost parallel lines parallel, opens narrow angles, and pushes dots off foreign lines.
struct LineStep {
  template <int D>
  StepResult operator()(const Order& order, Drawing<D>& drawing,
                        const Options& options = {}) const {
    options.validate();
    Options gentle = options;
    gentle.delta *= options.line_gain;
    gentle.max_move *= options.line_gain;
    gentle.vertical_gain = 1;
    return relax(order, drawing, gentle, "line", LineForces(order, options));
  }
};

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/steps/line_step-inl.hpp"
#endif
