#pragma once

#include "hasse/steps/force_law.hpp"
#include "hasse/steps/relax.hpp"

// The paper's forces between dots.

namespace hasse {
namespace detail {

/// The order and the options must outlive it.
ForceLaw node_forces(const Order& order, const Options& options, int dimension);

}  // namespace detail

/// The forces of NodeStep, for relax(): `forces(drawing, sum)` adds them to `sum`. The drawing's
/// lines must rise. It keeps state between iterations, so make one for each call of relax().
struct NodeForces : detail::PaperForces {
  explicit NodeForces(const Order& order, const Options& options = {})
      : PaperForces(detail::node_forces, order, options) {}
};

/// Spaces covers vertically, pulls comparable elements together and pushes the others apart.
struct NodeStep {
  template <int D>
  StepResult operator()(const Order& order, Drawing<D>& drawing,
                        const Options& options = {}) const {
    return relax(order, drawing, options, "node", NodeForces(order, options));
  }
};

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/steps/node_step-inl.hpp"
#endif
